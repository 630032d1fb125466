import { type Database, SetupError } from '@ambit/server/database';
import type { Sql } from 'postgres';

const reportEveryMs = 3000;

/** Runs the statements one after another, and says how far each has come. One that fails does not stop the rest. */
export async function buildIndexes(
  { $client: sql }: Database,
  missing: readonly { sql: string; neededBy: string[] }[],
): Promise<void> {
  let failed = 0;
  for (const [index, { sql: statement, neededBy }] of missing.entries()) {
    console.log(`-- ${index + 1} of ${missing.length}, for ${neededBy.join(', ')}\n${statement}`);
    if (statement.startsWith('create index on')) {
      console.log('-- Not run: on a partitioned table it blocks writes. Run it yourself at a quiet time.');
      continue;
    }
    const invalidBefore = await invalidIndexes(sql, statement);
    const reporting = setInterval(() => reportProgress(sql, statement), reportEveryMs);
    try {
      await sql.unsafe(statement);
    } catch (error) {
      failed += 1;
      console.error(`That failed: ${error instanceof Error ? error.message : error}`);
      // A concurrent build that fails leaves an index behind, which slows writes and serves no read.
      for (const name of await invalidIndexes(sql, statement)) {
        if (!invalidBefore.includes(name)) await sql.unsafe(`drop index concurrently ${name}`);
      }
    } finally {
      clearInterval(reporting);
    }
  }
  if (failed > 0)
    throw new SetupError(`${failed} of ${missing.length} statements failed, for the reasons above.`);
}

/** The quoted names of those on the statement's table. While somebody is building one there, it gives none. */
async function invalidIndexes(sql: Sql, statement: string): Promise<string[]> {
  const table = / on ((?:"[^"]*"|[^\s"])+) /.exec(statement)?.[1] ?? null;
  const found = await sql`select indexrelid::regclass::text as name from pg_index
    where indrelid = to_regclass(${table}) and not indisvalid
      and not exists (select from pg_locks where relation = indrelid and mode = 'ShareUpdateExclusiveLock')`;
  return found.map(({ name }) => name);
}

async function reportProgress(sql: Sql, statement: string): Promise<void> {
  const [step] = await sql`select phase,
      coalesce(100 * tuples_done / nullif(tuples_total, 0), 100 * blocks_done / nullif(blocks_total, 0)) as percent
    from pg_stat_progress_create_index join pg_stat_activity using (pid) where query = ${statement}`.catch(
    () => [],
  );
  if (step) console.error(`   ${step.phase}${step.percent === null ? '' : `, ${step.percent}%`}`);
}
