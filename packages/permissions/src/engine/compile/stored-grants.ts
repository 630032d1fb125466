import type { StoredGrants, Term } from '../../policy/index.ts';
import { tenantTypeOf } from '../../policy/index.ts';
import { encodeKey, grants, keyInArray, keyInSet, tenantRoles } from '../../schema/index.ts';
import {
  and,
  exists,
  FALSE,
  isOneOf,
  literal,
  or,
  rowByRow,
  type SqlText,
  select,
  sqlText,
  truth,
} from '../../sql/index.ts';
import { type CompileContext, type Holding, narrowingOf, prefetchedOf } from './context.ts';
import { counts, isToPerson } from './grant-subjects.ts';
import type { SqlRow } from './statement.ts';

export function isCurrent(context: CompileContext, grant: SqlText): SqlText {
  const end = sqlText`${grant}.expires_at`;
  return (
    context.outlook?.countsGrant(context, end) ?? sqlText`(${end} is null or ${end} > statement_timestamp())`
  );
}

function givesOneOf(
  { statement }: CompileContext,
  { type, permissions }: StoredGrants,
  grant: SqlText,
): SqlText {
  const named = isOneOf(sqlText`${grant}.permission`, permissions);
  if (!tenantTypeOf(type)) return named;
  const { from, alias: role } = statement.scan(tenantRoles);
  // The offset keeps Postgres from reading every tenant's roles into a hash.
  const includes = sqlText`exists (select from ${from} where ${role}.permission = ${grant}.permission
    and ${role}.includes && array[${permissions.map(literal)}]::text[] offset 0)`;
  return or(named, and(isOfTenantRole(grant), includes));
}

/** Spelt as the index of such grants is. */
export function isOfTenantRole(grant: SqlText): SqlText {
  return sqlText`strpos(${grant}.permission, '@') > 0`;
}

/** The grants table under an alias, and the condition for a current grant of the term's permissions. */
export function scanGrants(
  context: CompileContext,
  stored: StoredGrants,
): { from: SqlText; grant: SqlText; confers: SqlText } {
  const grant = context.statement.alias();
  const confers = and(
    sqlText`${grant}.target_type = ${literal(stored.type.name)}`,
    givesOneOf(context, stored, grant),
    isCurrent(context, grant),
  );
  return { from: sqlText`${context.statement.source(grants)} ${grant}`, grant, confers };
}

/** As `scanGrants`, for the grants that reach the person. */
export function scanHeldGrants(
  context: CompileContext,
  stored: StoredGrants,
): { from: SqlText; grant: SqlText; held: SqlText } {
  const { from, grant, confers } = scanGrants(context, stored);
  return { from, grant, held: and(confers, isToPerson(context, stored, grant)) };
}

/** As `scanHeldGrants`, for those on rows. It names only the subjects and permissions that are known to occur. */
function scanGrantsOnRows(
  context: CompileContext,
  stored: StoredGrants,
): { from: SqlText; grant: SqlText; held: SqlText } {
  const holdings = amongKnown(context, stored, 'onRows');
  if (!holdings) return scanHeldGrants(context, stored);
  // Each tenant's roles have other names, which would give each tenant statements of its own.
  const permissions = tenantTypeOf(stored.type)
    ? stored.permissions
    : [...new Set(holdings.map(({ permission }) => permission))];
  const subjects = [...new Set(holdings.map(({ subject }) => subject))];
  const { from, grant, confers } = scanGrants(context, { ...stored, permissions });
  const [only, ...more] = subjects;
  // One value makes an index probe twice as quick as a list of one does.
  const subject =
    only !== undefined && more.length === 0
      ? context.statement.text(only)
      : sqlText`any (${context.statement.array(subjects)}::text[])`;
  return { from, grant, held: and(confers, sqlText`${grant}.subject = ${subject}`) };
}

function amongKnown(
  context: CompileContext,
  stored: StoredGrants,
  which: 'typeWide' | 'onRows',
): Holding[] | undefined {
  return prefetchedOf(context)
    ?.grants.get(stored.type.name)
    ?.[which]?.filter(
      ({ permission, includes, subject }) =>
        (includes ?? [permission]).some((each) => stored.permissions.includes(each)) &&
        counts(context, stored, subject),
    );
}

/** The rows that were granted one by one, some perhaps twice, if the grant prefetch found them all. */
export function knownGrantedKeys(context: CompileContext, stored: StoredGrants): string[] | undefined {
  const found = amongKnown(context, stored, 'onRows');
  if (!found?.every(({ keys }) => keys)) return undefined;
  return ([] as string[]).concat(...found.map(({ keys = [] }) => keys));
}

export function grantedTypeWide(context: CompileContext, stored: StoredGrants): SqlText {
  if (!narrowingOf(context).typeWide) return FALSE;
  const known = amongKnown(context, stored, 'typeWide');
  if (known) return truth(known.length > 0);
  const { from, grant, held } = scanHeldGrants(context, stored);
  return exists(from, and(held, sqlText`${grant}.target_id is null`));
}

/** A term's rows, where they follow from the grant prefetch with no further query. `ofOther` answers for what is no grant. */
export function alreadyKnown(
  context: CompileContext,
  term: Term,
  ofOther: (term: Term) => readonly string[] | undefined = () => undefined,
): readonly string[] | undefined {
  if (!prefetchedOf(context)) return undefined;
  if (term.kind === 'stored' && grantedTypeWide(context, term) === FALSE)
    return knownGrantedKeys(context, term);
  if (term.kind === 'same' && !term.relation.cycle) return alreadyKnown(context, term.relation.term, ofOther);
  if (term.kind !== 'any') return ofOther(term);
  const each = term.terms.map((branch) => alreadyKnown(context, branch, ofOther));
  return each.every((keys) => keys !== undefined) ? [...new Set(each.flat())] : undefined;
}

/** Postgres plans a list of up to 100 values by comparing each with each, and a longer one at once. */
function padded(keys: readonly string[]): readonly string[] {
  if (keys.length < 20 || keys.length > 100) return keys;
  return Array.from({ length: 101 }, (_, index) => `${keys[index % keys.length]}`);
}

export function grantedOnRow(context: CompileContext, stored: StoredGrants, row: SqlRow): SqlText {
  const { type } = stored;
  const keys = type.table ? knownGrantedKeys(context, stored) : [];
  if (keys)
    return keys.length > 0
      ? keyInArray(type, type.key.map(row), context.statement.array(padded(keys)))
      : FALSE;
  const { from, grant, held } = scanGrantsOnRows(context, stored);
  const key = type.key.map(row);
  const alone = exists(from, and(held, sqlText`${grant}.target_id = ${encodeKey(type, key)}`));
  if (context.batch?.row !== row) return alone;
  if (!context.batch.keys) return rowByRow(alone);
  const inBatch = and(held, sqlText`${grant}.target_id = any (${context.batch.keys})`);
  const [granted] = select(sqlText`${grant}.target_id`, from, inBatch);
  return granted ? keyInSet(type, key, granted) : FALSE;
}

/** Queries for the keys of the rows that were granted one by one. */
export function grantedKeys(context: CompileContext, stored: StoredGrants): SqlText[] {
  const keys = stored.type.table ? knownGrantedKeys(context, stored) : [];
  if (keys) return keys.length > 0 ? [sqlText`select unnest(${context.statement.array(keys)}::text[])`] : [];
  const { from, grant, held } = scanGrantsOnRows(context, stored);
  return select(sqlText`${grant}.target_id`, from, and(held, sqlText`${grant}.target_id is not null`));
}
