import { createHash } from 'node:crypto';
import { sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { PolicyError } from '../policy/index.ts';
import { identifier, literal, type SqlText, sqlText } from '../sql/index.ts';
import { columnName, type Database, queryRows, tableName } from './database.ts';
import { failureOf } from './database-failure.ts';
import { encodeKey } from './key-sql.ts';

/** A table whose rows grants can name, as their target or their subject. */
export interface Followed {
  /** Its name in `target_type` and `subject_type`. */
  name: string;
  table: PgTable;
  key: readonly PgColumn[];
}

interface Trigger {
  table: string;
  name: string;
}

/** Attaches the triggers that make grants die with their rows. Returns the tables that lacked some. */
export async function attachTriggers(tx: Database, followed: readonly Followed[]): Promise<string[]> {
  const attached = await attachedTriggers(tx);
  const changed = new Set<string>();
  for (const each of followed) {
    const keySql = encodeKey(each, keyColumns(tx, each, sqlText`r`));
    const wanted = await wantedTriggers(tx, each, keySql);
    const missing = wanted.filter((trigger) => !attached.some((other) => isSame(trigger, other)));
    if (missing.length === 0) continue;
    const outdated = attached.filter(
      (trigger) => trigger.type === each.name && !wanted.some((other) => isSame(trigger, other)),
    );
    await dropTriggers(tx, outdated);
    for (const { definition } of missing) await tx.execute(sql.raw(definition));
    await forgetMissing(tx, each, keySql);
    changed.add(tableName(each.table));
  }
  return [...changed];
}

/** What `ambit.forget_missing` raises rather than remove the grants on rows that may only be hidden. */
const HIDDEN_BY_ROW_SECURITY = 'AM001';

async function forgetMissing(tx: Database, { name, table }: Followed, keySql: string): Promise<void> {
  try {
    await tx.execute(sql`select ambit.forget_missing(${name}, ${tableName(table)}::text::regclass, ${keySql},
      'The row was gone when Ambit attached its triggers')`);
  } catch (error) {
    const failure = failureOf(error);
    throw failure?.state === HIDDEN_BY_ROW_SECURITY ? new PolicyError(failure.message) : error;
  }
}

/** Removes all that `attachTriggers` added. Returns the tables that had some. */
export async function detachTriggers(tx: Database): Promise<string[]> {
  // With this on, Postgres would quote every name in the answer.
  await tx.execute(sql`set local quote_all_identifiers = off`);
  const attached = await attachedTriggers(tx);
  await dropTriggers(tx, attached);
  return [...new Set(attached.map(({ table }) => table))];
}

const isSame = (a: Trigger, b: Trigger): boolean => a.table === b.table && a.name === b.name;

function keyColumns(tx: Database, { key }: Followed, row: SqlText): SqlText[] {
  return key.map((column) => sqlText`${row}.${identifier(columnName(tx, column))}`);
}

async function dropTriggers(tx: Database, triggers: readonly Trigger[]): Promise<void> {
  for (const { table, name } of triggers)
    await tx.execute(sql.raw(`drop trigger ${identifier(name)} on ${table}`));
}

function attachedTriggers(tx: Database): Promise<(Trigger & { type: string })[]> {
  return queryRows(
    tx,
    sql`select tgrelid::regclass::text as table, tgname::text as name,
        split_part(encode(tgargs, 'escape'), encode(decode('00', 'hex'), 'escape'), 1) as type
      from pg_trigger where tgfoid = to_regproc('ambit.follow_rows') and tgparentid = 0`,
  );
}

async function wantedTriggers(
  tx: Database,
  followed: Followed,
  keySql: string,
): Promise<(Trigger & { definition: string })[]> {
  const name = tableName(followed.table);
  const [found] = await queryRows<{ table: string; kind: string; partitions: string[] }>(
    tx,
    sql`select oid::regclass::text as table, relkind::text as kind,
        to_json(array(select relid::text from pg_partition_tree(oid) where level > 0)) as partitions
      from pg_class where oid = to_regclass(${name})`,
  );
  if (!found)
    throw new PolicyError(
      `The table ${name} does not exist. Run the app's migrations before Ambit's, and check the search_path.`,
    );
  if (found.kind !== 'r' && found.kind !== 'p') {
    throw new PolicyError(
      `${name} is not a table, so a grant could outlive its row. Give its type no roles, and do not use "granted".`,
    );
  }
  const call = `execute function ambit.follow_rows(${literal(followed.name)}, ${literal(keySql)})`;
  // The name carries a hash of the definition, so that a changed key shows as a missing trigger.
  const trigger = (table: string, event: string, how: string): Trigger & { definition: string } => {
    const triggerName = `ambit_${event}_${hashOf(`${how} ${call}`)}`;
    return {
      table,
      name: triggerName,
      definition: `create trigger ${triggerName} after ${event} on ${table} ${how} ${call}`,
    };
  };
  const keyChanged = await keyChangeFunction(tx, followed);
  return [
    // Only row triggers are handed down to partitions; a statement trigger is quicker everywhere else.
    trigger(found.table, 'delete', found.kind === 'p' ? 'for each row' : 'referencing old table as deleted'),
    trigger(found.table, 'update', `for each row when (${keyChanged}(old.*, new.*))`),
    ...[found.table, ...found.partitions].map((table) => trigger(table, 'truncate', '')),
  ];
}

/**
 * Makes the function that compares the keys of two rows, and returns its name. Postgres refuses to change the type
 * of a column that a trigger names, as from integer to bigint. It does not look inside a function for that, and
 * inlines this one all the same. Tables whose keys have the same names share it.
 */
async function keyChangeFunction(tx: Database, followed: Followed): Promise<string> {
  const [before, after] = [sqlText`$1`, sqlText`$2`].map((row) =>
    keyColumns(tx, followed, row).map((column) => `${column}::text`),
  );
  const body = `select (${before}) is distinct from (${after})`;
  const name = `ambit.key_changed_${hashOf(body)}`;
  const existing = await queryRows(tx, sql`select 1 as found where to_regproc(${name}) is not null`);
  if (existing.length > 0) return name;
  await tx.execute(
    sql.raw(
      `create function ${name}(anyelement, anyelement) returns boolean language sql stable as ${literal(body)}`,
    ),
  );
  await tx.execute(sql.raw(`grant execute on function ${name} to public`));
  return name;
}

function hashOf(text: string): string {
  return createHash('sha1').update(text).digest('hex').slice(0, 10);
}
