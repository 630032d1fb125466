import { type SQL, sql } from 'drizzle-orm';
import { type Access, isInTenant, keyText, Question, sessionOf } from '../../engine/index.ts';
import type { RowId } from '../../policy/index.ts';
import {
  hasRows,
  idOfKey,
  inWords,
  type ObjectType,
  type RowType,
  tenantTypeOf,
} from '../../policy/index.ts';
import { PUBLIC, SIGNED_IN, USER } from '../../schema/index.ts';
import { sqlText } from '../../sql/index.ts';
import { storedTerms } from '../authority.ts';
import { isAmongMembers } from '../within-tenant.ts';
import { type NamedSubject, namedSubject, usersOf } from './labels.ts';
import { type Labelled, type Page, type Paging, pageByLabel } from './paging.ts';
import type { Reader } from './reader.ts';
import { matchesSearch } from './search.ts';
import { requireSharer, type Target, tenantOfTarget } from './target.ts';

interface Section {
  subjectType: string;
  subjectPermission: string;
  type?: RowType | undefined;
  /** Words that a search finds it by, besides a row's own. */
  words: string;
}

/**
 * People, then groups, then the crowds, as far as the reader may list them. With a type, only those whose
 * grants its rules count; and with the `id` of a row that the reader may share, only those inside its tenant's walls.
 */
export async function listSubjects(
  reader: Reader,
  type: ObjectType | undefined,
  query: Paging & { search?: string | undefined; id?: RowId | null | undefined },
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
    ...(type?.signedIn === false
      ? []
      : [{ subjectType: SIGNED_IN, subjectPermission: '', words: 'everyone who is signed in' }]),
    ...(type?.public === false
      ? []
      : [{ subjectType: PUBLIC, subjectPermission: '', words: 'the public, visitors' }]),
  ];

  const walls = type && (await wallsAround(reader.access, { type, id: query.id ?? null }));
  const queries: SQL[] = [];
  for (const [index, section] of sections.entries()) {
    const found = await sectionQuery(reader, section, query.search, walls);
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
  isInside: ((type: RowType) => SQL) | undefined,
): Promise<SQL | undefined> {
  const own = sql`${words}::text`;
  if (!type) return sql`'' as label, '' as key, null as detail where ${matchesSearch(search, own)}`;
  const wording = await directory.wording(type);
  if (!wording) return undefined;
  const listable = await access.scope(type, type.actions.includes('list') ? ['view', 'list'] : 'view');
  return sql`${wording.label} as label, ${keyText(sessionOf(access).db, type)} as key, ${wording.detail} as detail
    from ${type.table} where ${listable} and ${isInside?.(type) ?? sql`true`} and ${matchesSearch(search, wording.label, wording.detail, own)}`;
}

/** Gives a condition on a table of people or groups: whether each is in the target's tenant. */
async function wallsAround(access: Access, target: Target): Promise<((type: RowType) => SQL) | undefined> {
  const home = tenantTypeOf(target.type);
  if (!home || target.id === null) return undefined;
  await requireSharer(access, target);
  const tenant = await tenantOfTarget(access, target);
  const question = await Question.ask(sessionOf(access));
  const { statement, contexts } = question;
  const key = tenant === undefined ? sqlText`null::text` : statement.text(tenant);
  const row = statement.outerRow();

  return (type) => {
    if (tenantTypeOf(type) === home) return statement.condition(isInTenant(contexts[0], type, row, key));
    // A grant on the tenant itself can be what makes a person a member.
    if (type !== usersOf(access) || target.type === home) return sql`true`;
    return statement.condition(isAmongMembers(question, home, key, row));
  };
}
