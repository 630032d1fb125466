import { type SQL, sql } from 'drizzle-orm';
import { type Access, keyText, sessionOf } from '../../engine/index.ts';
import { whatMayBeGiven } from '../../escalation/index.ts';
import {
  hasRows,
  idOfKey,
  includedIn,
  inWords,
  keyOfId,
  type ObjectType,
  type RowType,
} from '../../policy/index.ts';
import { PUBLIC, SIGNED_IN, USER } from '../../schema/index.ts';
import { storedTerms } from '../authority.ts';
import { type NamedSubject, namedSubject, usersOf } from './labels.ts';
import { type Labelled, type Page, type Paging, pageByLabel } from './paging.ts';
import type { Reader } from './reader.ts';
import { matchesSearch } from './search.ts';
import { requireSharer, type Target } from './target.ts';

// What a form for a new grant offers. The grant itself judges all of it again.

export interface Grantable {
  name: string;
  kind: 'role' | 'action';
  /** The actions that come with it. */
  actions: string[];
  /** The actor's own hold on it ends, so the grant must end too. */
  needsEnd: boolean;
}

/** The roles, and then the actions, that the actor may give on the target. */
export async function grantableOn(access: Access, target: Target): Promise<Grantable[]> {
  await requireSharer(access, target);
  const { type, id } = target;
  const session = sessionOf(access);
  const { program } = await session.snapshot();
  const roles = program.roles(type);
  const counted = storedTerms(program, type).flatMap(({ permissions }) => permissions);
  const offers = [...roles.keys(), ...type.actions].filter((name) => counted.includes(name));
  const key = id === null ? null : (keyOfId(type, id) ?? '');
  return (await whatMayBeGiven(session, type, key, offers)).map(({ name, needsEnd }) => ({
    name,
    kind: roles.has(name) ? 'role' : 'action',
    actions: type.actions.filter((action) => includedIn(roles, name).includes(action)),
    needsEnd,
  }));
}

interface Section {
  subjectType: string;
  subjectPermission: string;
  type?: RowType | undefined;
  /** Words that a search finds it by, besides a row's own. */
  words: string;
}

/**
 * People, then groups, then the crowds, as far as the reader may list them. With a type, only those whose
 * grants its rules count.
 */
export async function listSubjects(
  reader: Reader,
  type: ObjectType | undefined,
  query: Paging & { search?: string | undefined },
): Promise<Page<{ subject: NamedSubject; detail: string | null }>> {
  const session = sessionOf(reader.access);
  const { settings } = session;
  const users = usersOf(reader.access);
  const counted = type && storedTerms(settings.declared, type).flatMap(({ groups }) => groups);
  const groups = settings.declared.groups.filter((group) => counted?.includes(group) ?? true);
  const sections: Section[] = [
    ...(users ? [{ subjectType: USER, subjectPermission: '', type: users, words: '' }] : []),
    ...groups.flatMap(({ type, name }) =>
      hasRows(type)
        ? {
            subjectType: type.name,
            subjectPermission: name,
            type,
            words: `${inWords(name)}s of ${inWords(type.name)}`,
          }
        : [],
    ),
    { subjectType: SIGNED_IN, subjectPermission: '', words: 'everyone who is signed in' },
    ...(type?.public === false
      ? []
      : [{ subjectType: PUBLIC, subjectPermission: '', words: 'the public, visitors' }]),
  ];

  const queries: SQL[] = [];
  for (const [index, section] of sections.entries()) {
    const found = await sectionQuery(reader, section, query.search);
    if (found) queries.push(sql`select ${sql.raw(String(index))} as section, ${found}`);
  }
  const all = sql.join(queries, sql` union all `);
  const { rows, nextCursor } = await pageByLabel<Labelled & { detail: string | null }>(session, all, query);
  return {
    nextCursor,
    rows: rows.flatMap(({ section: index, key, label, detail }) => {
      const section = sections[index];
      const row = section?.type && { type: section.type.name, id: idOfKey(section.type, key), label };
      return section ? { subject: namedSubject(section, row ?? null), detail } : [];
    }),
  };
}

async function sectionQuery(
  { access, directory }: Reader,
  { type, words }: Section,
  search: string | undefined,
): Promise<SQL | undefined> {
  const own = sql`${words}::text`;
  if (!type) return sql`'' as label, '' as key, null as detail where ${matchesSearch(search, own)}`;
  const wording = await directory.wording(type);
  if (!wording) return undefined;
  const listable = await access.scope(type, type.actions.includes('list') ? ['view', 'list'] : 'view');
  return sql`${wording.label} as label, ${keyText(sessionOf(access).db, type)} as key, ${wording.detail} as detail
    from ${type.table} where ${listable} and ${matchesSearch(search, wording.label, wording.detail, own)}`;
}
