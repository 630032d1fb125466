import type { Database } from '@ambit/server/database';
import { type SQL, sql } from 'drizzle-orm';
import type { Batch } from './plan.ts';
import { grantColumns, grantIn, recorded } from './recorded.ts';

/** So few that a delete in Django never waits long for the rows that one transaction has locked. */
const ROWS_AT_ONCE = 2000;

const isUncopied = sql`not exists (
  select from ambit.django_copies copy where copy.source = source.tableoid and copy.source_id = source.id::text)`;

/** Makes those of the wanted grants that were never copied, and counts them. */
export async function addMissing(db: Database, batch: Batch, wanted: SQL): Promise<number> {
  const missing = await db.execute<{ id: string }>(
    sql`select source_id as id from (${wanted} where ${isUncopied}) missing`,
  );
  let added = 0;
  for (let start = 0; start < missing.length; start += ROWS_AT_ONCE) {
    const ids = missing.slice(start, start + ROWS_AT_ONCE).map(({ id }) => id);
    added += await recorded(db, 'Copied from Django', copying(batch, wanted, ids));
  }
  return added;
}

/**
 * The locks make a delete in Django wait until its triggers can see the new grant. A row that Django is
 * changing just now is left for the next run, since waiting for it could end in a deadlock.
 */
function copying({ source }: Batch, wanted: SQL, ids: string[]): SQL {
  const idType = source.relation.columns.find(({ name }) => name === 'id')?.type.sql ?? 'bigint';
  const lockTarget = source.on === 'model' ? sql`` : sql`for key share of target skip locked`;
  const columns = sql.raw(grantColumns.join(', '));
  const addedColumns = sql.raw(grantColumns.map((name) => `added.${name}`).join(', '));
  return sql`with missing as (
      ${wanted} where ${isUncopied}
        and source.id = any (array(select json_array_elements_text(${JSON.stringify(ids)}::text::json)::${sql.raw(idType)}))
      for share of source skip locked ${lockTarget}
    ), added as (
      insert into ambit.grants (${columns}, subject_permission) select ${columns}, subject_permission from missing
      on conflict do nothing returning *
    ), noted as (
      insert into ambit.django_copies (source, source_id, grant_id, ${columns})
      select distinct on (added.id) source, source_id, added.id, ${addedColumns}
      from added join missing on ${grantIn('added')} = ${grantIn('missing')} returning 1
    )
    select count(*)::int from noted`;
}
