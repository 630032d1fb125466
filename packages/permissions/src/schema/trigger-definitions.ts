import { createHash } from 'node:crypto';
import { sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { PolicyError } from '../policy/index.ts';
import { identifier, literal, type SqlText, sqlText } from '../sql/index.ts';
import { columnName, type Database, queryRows, tableName } from './database.ts';
import { arrayText, encodeKey } from './key-sql.ts';

/** A table whose rows grants can name, as their target or their subject. */
export interface Followed {
  /** Its name in `target_type` and `subject_type`. */
  name: string;
  table: PgTable;
  key: readonly PgColumn[];
}

export interface Trigger {
  table: string;
  name: string;
}

interface Stored {
  table: string;
  kind: string;
  partitions: string[];
  /** Those of the key's columns that the table has. */
  key: { name: string; type: string }[];
  /** The unique index on just those columns. The primary key's is given no name, since a migration may change that. */
  index: { name: string; columns: string[] } | null;
}

/** The triggers that a table should have, and SQL for the canonical key of its row `r`. */
export async function wantedTriggers(
  tx: Database,
  followed: Followed,
): Promise<{ keySql: string; triggers: (Trigger & { definition: string })[] }> {
  const names = followed.key.map((column) => columnName(tx, column));
  const { table, kind, partitions, key, index } = await readStored(tx, followed.table, names);
  const keySql = encodeKey(followed, columnsOf(sqlText`r`, names));
  const parameters = [followed.name, keySql, index?.name ?? '(none)', ...(index?.columns ?? names)];
  const call = `execute function ambit.follow_rows(${parameters.map(literal).join(', ')})`;
  // The name carries a hash of the definition, so that a changed key shows as a missing trigger.
  const hash = hashOf(JSON.stringify([call, kind, key]));
  const trigger = (on: string, event: string, how: string): Trigger & { definition: string } => {
    const name = `ambit_${event}_${on === table ? '' : 'partition_'}${hash}`;
    return { table: on, name, definition: `create trigger ${name} after ${event} on ${on} ${how} ${call}` };
  };
  // Postgres discards the arm that is not taken before it looks inside, so a renamed column fails no update.
  const mayHaveNewKey = `case when ambit.has_columns(${literal(table)}, ${literal(arrayText(names))})
    then ${await keyChangeFunction(tx, names)}(old.*, new.*) else true end`;
  const triggers = [
    // Only row triggers are handed down to partitions; a statement trigger is quicker everywhere else.
    trigger(table, 'delete', kind === 'p' ? 'for each row' : 'referencing old table as deleted'),
    trigger(table, 'update', `for each row when (${mayHaveNewKey})`),
    ...[table, ...partitions].map((each) => trigger(each, 'truncate', '')),
  ];
  return { keySql, triggers };
}

async function readStored(tx: Database, table: PgTable, names: readonly string[]): Promise<Stored> {
  const name = tableName(table);
  const key = sql`${arrayText(names)}::text::text[]`;
  const [found] = await queryRows<Stored>(
    tx,
    sql`select oid::regclass::text as table, relkind::text as kind,
        to_json(array(select relid::text from pg_partition_tree(oid) where level > 0)) as partitions,
        to_json(array(select json_build_object('name', attname, 'type', typname)
          from pg_attribute join pg_type t on t.oid = atttypid
          where attrelid = c.oid and attname = any (${key}) order by attname)) as key,
        (select json_build_object('name', case when indisprimary then '' else i.relname end, 'columns', indexed)
          from pg_index join pg_class i on i.oid = indexrelid, lateral (
            select array_agg(attname::text order by place) from generate_series(0, indnkeyatts - 1) place
            join pg_attribute on attrelid = indrelid and attnum = indkey[place]) parts (indexed)
          where indrelid = c.oid and indisunique and indexprs is null and indexed @> ${key} and indexed <@ ${key}
          order by indisprimary desc, i.relname limit 1) as index
      from pg_class c where oid = to_regclass(${name})`,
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
  const lacking = names.find((column) => !found.key.some((each) => each.name === column));
  if (lacking !== undefined) {
    throw new PolicyError(
      `The table ${name} has no column ${identifier(lacking)}, by which grants name its rows. Bring its declaration up to date.`,
    );
  }
  return found;
}

function columnsOf(row: SqlText, names: readonly string[]): SqlText[] {
  return names.map((name) => sqlText`${row}.${identifier(name)}`);
}

/**
 * Makes the function that compares the keys of two rows, and returns its name. Postgres refuses to change the type
 * of a column that a trigger names, as from integer to bigint. It does not look inside a function for that, and
 * inlines this one all the same. Tables whose keys have the same names share it.
 */
async function keyChangeFunction(tx: Database, names: readonly string[]): Promise<string> {
  const [before, after] = [sqlText`$1`, sqlText`$2`].map((row) =>
    columnsOf(row, names).map((column) => `${column}::text`),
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
