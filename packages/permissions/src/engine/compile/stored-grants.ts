import type { Relation, Stored, Term } from '../../policy/terms.ts';
import { encodeKey, keyInArray, keyInSet } from '../../schema/key-sql.ts';
import {
  and,
  exists,
  FALSE,
  isOneOf,
  literal,
  or,
  rowByRow,
  select,
  TRUE,
  truth,
  unionAll,
} from '../../schema/sql-text.ts';
import { grants, PUBLIC, SIGNED_IN, USER } from '../../schema/tables.ts';
import { type Holding, knownOf, meaningOf, narrowingOf, type Reading } from './context.ts';
import { keysOfRelation } from './lookup.ts';
import { cycleSet } from './recursion.ts';
import type { Row } from './statement.ts';

// A subject is spelt `type#permission:key`, as in `team#member:7`, `@user#:42` and `@public#:`.
const THE_PUBLIC = `${PUBLIC}#:`;

/** A query of one row, whose one column `list` holds every subject that the person is, or is part of. */
export function subjectsQuery(reading: Reading, groups: readonly Relation[]): string {
  const { statement, person } = reading;
  const name = statement.share(`subjects ${meaningOf(reading)} ${groups.map(({ id }) => id)}`, () => {
    const signedIn = person.key === null ? [] : [literal(`${SIGNED_IN}#:`), `'${USER}#:' || ${person.key}`];
    const own = `array[${[literal(THE_PUBLIC), ...signedIn].join(', ')}]`;
    const memberships = membershipsOf({ ...reading, assumed: undefined }, groups);
    return `(list) as materialized (select ${own}${memberships.length > 0 ? ` || array(${unionAll(memberships)})` : ''})`;
  });
  return `select list from ${name}`;
}

function membershipsOf(reading: Reading, groups: readonly Relation[]): string[] {
  const cycles = new Set(groups.flatMap(({ cycle }) => cycle ?? []));
  const inCycles = [...cycles].flatMap((cycle) => {
    const set = cycleSet(reading, cycle);
    const ids = groups.filter((group) => group.cycle === cycle).map(({ id }) => id);
    return set ? select(`relation || ':' || key`, set, isOneOf('relation', ids)) : [];
  });
  const others = groups
    .filter(({ cycle }) => !cycle)
    .flatMap((group) =>
      keysOfRelation(reading, group).map((keys) => `select '${group.id}:' || key from (${keys}) found (key)`),
    );
  return [...inCycles, ...others];
}

export function countedGroups(reading: Reading, groups: readonly Relation[]): readonly Relation[] {
  return narrowingOf(reading).groups ? groups : [];
}

function counts(reading: Reading, { groups, type }: Stored, subject: string): boolean {
  if (subject.startsWith('@')) return subject !== THE_PUBLIC || type.public;
  return countedGroups(reading, groups).some(({ id }) => subject.startsWith(`${id}:`));
}

function isToPerson(reading: Reading, stored: Stored, grant: string): string {
  const groups = countedGroups(reading, stored.groups);
  const settled = groups.filter((group) => !reading.assumed?.has(group));
  const assumed = groups.flatMap((group) => {
    const keys = reading.assumed?.get(group);
    return keys ? `${grant}.subject in (select '${group.id}:' || unnest(${keys}))` : [];
  });
  return and(
    or(`${grant}.subject = any ((${subjectsQuery(reading, settled)})::text[])`, ...assumed),
    stored.type.public ? TRUE : `${grant}.subject <> '${THE_PUBLIC}'`,
  );
}

export function isCurrent(reading: Reading, grant: string): string {
  const end = `${grant}.expires_at`;
  return reading.outlook?.countsGrant(reading, end) ?? `(${end} is null or ${end} > statement_timestamp())`;
}

/** The grants table under an alias, and the condition for a current grant of the term's permissions. */
export function scanGrants(
  reading: Reading,
  stored: Stored,
): { from: string; grant: string; confers: string } {
  const grant = reading.statement.alias();
  const confers = and(
    `${grant}.target_type = ${literal(stored.type.name)}`,
    isOneOf(`${grant}.permission`, stored.permissions),
    isCurrent(reading, grant),
  );
  return { from: `${reading.statement.source(grants)} ${grant}`, grant, confers };
}

/** As `scanGrants`, for the grants that reach the person. */
export function scanHeldGrants(
  reading: Reading,
  stored: Stored,
): { from: string; grant: string; held: string } {
  const { from, grant, confers } = scanGrants(reading, stored);
  return { from, grant, held: and(confers, isToPerson(reading, stored, grant)) };
}

/** As `scanHeldGrants`, for those on rows. It names only the subjects and permissions that are known to occur. */
function scanGrantsOnRows(reading: Reading, stored: Stored): { from: string; grant: string; held: string } {
  const holdings = amongKnown(reading, stored, 'onRows');
  if (!holdings) return scanHeldGrants(reading, stored);
  const permissions = [...new Set(holdings.map(({ permission }) => permission))];
  const subjects = [...new Set(holdings.map(({ subject }) => subject))];
  const { from, grant, confers } = scanGrants(reading, { ...stored, permissions });
  const [only, ...more] = subjects;
  // One value makes an index probe twice as quick as a list of one does.
  const subject =
    only !== undefined && more.length === 0
      ? reading.statement.text(only)
      : `any (${reading.statement.array(subjects)}::text[])`;
  return { from, grant, held: and(confers, `${grant}.subject = ${subject}`) };
}

function amongKnown(reading: Reading, stored: Stored, which: 'typeWide' | 'onRows'): Holding[] | undefined {
  return knownOf(reading)
    ?.grants.get(stored.type.name)
    ?.[which]?.filter(
      ({ permission, subject }) =>
        stored.permissions.includes(permission) && counts(reading, stored, subject),
    );
}

/** The rows that were granted one by one, some perhaps twice, if the first look found them all. */
export function knownGrantedKeys(reading: Reading, stored: Stored): string[] | undefined {
  const found = amongKnown(reading, stored, 'onRows');
  if (!found?.every(({ keys }) => keys)) return undefined;
  return ([] as string[]).concat(...found.map(({ keys = [] }) => keys));
}

export function grantedTypeWide(reading: Reading, stored: Stored): string {
  if (!narrowingOf(reading).typeWide) return FALSE;
  const known = amongKnown(reading, stored, 'typeWide');
  if (known) return truth(known.length > 0);
  const { from, grant, held } = scanHeldGrants(reading, stored);
  return exists(from, and(held, `${grant}.target_id is null`));
}

/** A term's rows, where they follow from the first look with no further query. `ofOther` answers for what is no grant. */
export function alreadyKnown(
  reading: Reading,
  term: Term,
  ofOther: (term: Term) => readonly string[] | undefined = () => undefined,
): readonly string[] | undefined {
  if (!knownOf(reading)) return undefined;
  if (term.kind === 'stored' && grantedTypeWide(reading, term) === FALSE)
    return knownGrantedKeys(reading, term);
  if (term.kind === 'same' && !term.relation.cycle) return alreadyKnown(reading, term.relation.term, ofOther);
  if (term.kind !== 'any') return ofOther(term);
  const each = term.terms.map((branch) => alreadyKnown(reading, branch, ofOther));
  return each.every((keys) => keys !== undefined) ? [...new Set(each.flat())] : undefined;
}

/** Postgres plans a list of up to 100 values by comparing each with each, and a longer one at once. */
function padded(keys: readonly string[]): readonly string[] {
  if (keys.length < 20 || keys.length > 100) return keys;
  return Array.from({ length: 101 }, (_, index) => `${keys[index % keys.length]}`);
}

export function grantedOnRow(reading: Reading, stored: Stored, row: Row): string {
  const { type } = stored;
  const keys = type.table ? knownGrantedKeys(reading, stored) : [];
  if (keys)
    return keys.length > 0
      ? keyInArray(type, type.key.map(row), reading.statement.array(padded(keys)))
      : FALSE;
  const { from, grant, held } = scanGrantsOnRows(reading, stored);
  const key = type.key.map(row);
  const alone = exists(from, and(held, `${grant}.target_id = ${encodeKey(type, key)}`));
  if (reading.batch?.row !== row) return alone;
  if (!reading.batch.keys) return rowByRow(alone);
  const inBatch = and(held, `${grant}.target_id = any (${reading.batch.keys})`);
  const [granted] = select(`${grant}.target_id`, from, inBatch);
  return granted ? keyInSet(type, key, granted) : FALSE;
}

/** Queries for the keys of the rows that were granted one by one. */
export function grantedKeys(reading: Reading, stored: Stored): string[] {
  const keys = stored.type.table ? knownGrantedKeys(reading, stored) : [];
  if (keys) return keys.length > 0 ? [`select unnest(${reading.statement.array(keys)}::text[])`] : [];
  const { from, grant, held } = scanGrantsOnRows(reading, stored);
  return select(`${grant}.target_id`, from, and(held, `${grant}.target_id is not null`));
}
