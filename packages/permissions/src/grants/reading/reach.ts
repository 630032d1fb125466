import { and, or, type SQL, sql } from 'drizzle-orm';
import type { Holders } from '../../engine/index.ts';
import { type Access, hasId, keyText, type Subject, sessionOf } from '../../engine/index.ts';
import {
  badField,
  confersMembership,
  hasRows,
  idOfKey,
  type ObjectType,
  type RowType,
  tenantTypeOf,
} from '../../policy/index.ts';
import { isReader } from './explain-for.ts';
import { type NamedRow, type NamedSubject, requireSubject } from './labels.ts';
import { type Page, type Paging, pageByLabel } from './paging.ts';
import type { Reader } from './reader.ts';
import { matchesSearch } from './search.ts';
import { accessOf, standIn } from './stand-in.ts';
import { allTypes, sharedRows, sharesAll, tenantOfTarget, typeNamed } from './target.ts';
import { actionsOnRows } from './who-has-access.ts';

export interface Reach {
  of: NamedSubject;
  /** How many rows of each type are within reach, if any are. */
  counts: { type: string; count: number }[];
  /** The permissions that belong to no row. */
  sets: { type: string; actions: string[] }[];
}

interface Reacher {
  named: NamedSubject;
  access: Access;
  /** For a group: someone outside it, whose reach is not the group's doing. */
  outsider?: Access;
}

async function reacherOf(reader: Reader, of: Subject): Promise<Reacher> {
  const { named } = await requireSubject(reader, 'of', of);
  const { access } = reader;
  if (of === 'public') return { named, access: await accessOf(access, null) };
  if (of === 'signedIn') return { named, access: await standIn(access) };
  if ('user' in of)
    return { named, access: isReader(reader, of.user) ? access : await accessOf(access, of.user) };
  const tenant = await tenantAround(access, of);
  return { named, access: await standIn(access, of, ...tenant), outsider: await standIn(access, ...tenant) };
}

/** A group behind walls gives something only to its tenant's members, so it is compared with the rest of those. */
async function tenantAround(access: Access, { type: name, id, permission }: Holders): Promise<Holders[]> {
  const type = typeNamed(access, name);
  const home = tenantTypeOf(type);
  const key = await tenantOfTarget(access, { type, id });
  if (!home?.asTenant || key === undefined || confersMembership(type, permission)) return [];
  return [{ type: home.name, id: key, permission: home.asTenant.members }];
}

/** For each action on a row, SQL for whether the reacher has it. */
async function reachedActions({ access, outsider }: Reacher, type: RowType): Promise<Record<string, SQL>> {
  const actions = actionsOnRows(type);
  const own = await access.tests(type, actions);
  const others = await outsider?.tests(type, actions);
  if (!others) return own;
  return Object.fromEntries(
    actions.map((action) => [action, sql`(${own[action]} and not ${others[action]})`]),
  );
}

/** Of another's reach, the reader learns only the part that they may share. Undefined if that is none. */
async function reachedScope(reader: Reader, reacher: Reacher, type: RowType): Promise<SQL | undefined> {
  const told = reacher.access === reader.access ? sql`true` : await sharedRows(reader.access, type);
  if (!told || !(await reacher.access.might(type, 'view'))) return undefined;
  const isOwnDoing = (await reacher.outsider?.might(type, 'view'))
    ? or(...Object.values(await reachedActions(reacher, type)))
    : undefined;
  // This is a list like any other, so it requires `list` where the type declares that.
  const listed = type.actions.includes('list') ? await reader.access.scope(type, 'list') : undefined;
  return and(told, listed, await reacher.access.scope(type, 'view'), isOwnDoing);
}

async function reachedInSet(
  reader: Reader,
  { access, outsider }: Reacher,
  type: ObjectType,
): Promise<string[]> {
  if (access !== reader.access && !(await sharesAll(reader.access, type))) return [];
  const actions: string[] = [];
  for (const action of type.actions)
    if ((await access.might(type, action)) && !(await outsider?.might(type, action))) actions.push(action);
  return actions;
}

/** All that a person may see, or that being in a group gives. */
export async function reachOf(reader: Reader, of: Subject): Promise<Reach> {
  const reacher = await reacherOf(reader, of);
  const reach: Reach = { of: reacher.named, counts: [], sets: [] };
  for (const type of allTypes(reader.access)) {
    if (!hasRows(type)) {
      const actions = await reachedInSet(reader, reacher, type);
      if (actions.length > 0) reach.sets.push({ type: type.name, actions });
    } else if (await reader.directory.wording(type)) {
      const scope = await reachedScope(reader, reacher, type);
      const count = scope
        ? await sessionOf(reader.access).withoutJit((db) => db.$count(type.table, scope))
        : 0;
      if (count > 0) reach.counts.push({ type: type.name, count });
    }
  }
  return reach;
}

/** The rows behind one of those counts, by label, with what may be done to each. */
export async function reachedRows(
  reader: Reader,
  of: Subject,
  type: ObjectType,
  query: Paging & { search?: string | undefined },
): Promise<Page<{ row: NamedRow; actions: string[] }>> {
  if (!hasRows(type)) throw badField('type', 'This type has no rows.');
  const reacher = await reacherOf(reader, of);
  const wording = await reader.directory.wording(type);
  const scope = wording && (await reachedScope(reader, reacher, type));
  if (!wording || !scope) return { rows: [], nextCursor: null };

  const session = sessionOf(reader.access);
  const key = keyText(session.db, type);
  const { rows, nextCursor } = await pageByLabel(
    session,
    sql`select 0 as section, ${wording.label} as label, ${key} as key from ${type.table}
      where ${scope} and ${matchesSearch(query.search, wording.label)}`,
    query,
  );
  const keys = rows.map((row) => row.key);
  const tests = await reachedActions(reacher, type);
  const found = await session.withoutJit((db) =>
    db
      .select({ key, tests })
      .from(type.table)
      .where(hasId(db, type, keys)),
  );
  const allowed = new Map(found.map((each) => [each.key, each.tests]));
  return {
    nextCursor,
    rows: rows.map(({ key, label }) => ({
      row: { type: type.name, id: idOfKey(type, key), label },
      actions: Object.keys(tests).filter((action) => allowed.get(key)?.[action] === true),
    })),
  };
}
