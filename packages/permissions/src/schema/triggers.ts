import { sql } from 'drizzle-orm';
import { PolicyError } from '../policy/index.ts';
import { identifier } from '../sql/index.ts';
import { type Database, queryRows, tableName } from './database.ts';
import { failureOf } from './database-failure.ts';
import { type Followed, type Trigger, wantedTriggers } from './trigger-definitions.ts';

interface Attached extends Trigger {
  type: string;
  /** Ambit's role owns the table. */
  owned: boolean;
  /** Made by an earlier release, whose triggers stood in the way of changing a key. */
  obsolete: boolean;
}

/** Attaches the triggers that make grants die with their rows. Returns the tables that lacked some. */
export async function attachTriggers(tx: Database, followed: readonly Followed[]): Promise<string[]> {
  const plans = [];
  for (const each of followed) plans.push({ each, ...(await wantedTriggers(tx, each)) });
  const wanted = plans.flatMap(({ triggers }) => triggers);
  const outdated = (await attachedTriggers(tx)).filter((trigger) =>
    followed.some(({ name }) => name === trigger.type) ? !isAmong(wanted, trigger) : trigger.obsolete,
  );
  await dropTriggers(tx, outdated);

  const attached = await attachedTriggers(tx);
  const changed = new Set<string>();
  for (const { each, keySql, triggers } of plans) {
    const missing = triggers.filter((trigger) => !isAmong(attached, trigger));
    if (missing.length === 0) continue;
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

function isAmong(triggers: readonly Trigger[], { table, name }: Trigger): boolean {
  return triggers.some((other) => other.table === table && other.name === name);
}

async function dropTriggers(tx: Database, triggers: readonly Attached[]): Promise<void> {
  if (triggers.some(({ owned }) => !owned)) return dropEveryTrigger(tx);
  for (const { table, name } of triggers)
    await tx.execute(sql.raw(`drop trigger ${identifier(name)} on ${table}`));
}

/** Only a table's owner may drop a trigger from it. But the owner of a function may drop that, with its triggers. */
async function dropEveryTrigger(tx: Database): Promise<void> {
  const [found] = await queryRows<{ definition: string }>(
    tx,
    sql`select pg_get_functiondef('ambit.follow_rows'::regproc) as definition`,
  );
  await tx.execute(sql`drop function ambit.follow_rows cascade`);
  await tx.execute(sql.raw(found?.definition ?? ''));
  await tx.execute(sql`revoke execute on function ambit.follow_rows from public`);
}

export function attachedTriggers(tx: Database): Promise<Attached[]> {
  return queryRows(
    tx,
    sql`select tgrelid::regclass::text as table, tgname::text as name,
        split_part(encode(tgargs, 'escape'), encode(decode('00', 'hex'), 'escape'), 1) as type,
        pg_has_role(relowner, 'usage') as owned, tgnargs = 2 as obsolete
      from pg_trigger join pg_class c on c.oid = tgrelid
      where tgfoid = to_regproc('ambit.follow_rows') and tgparentid = 0`,
  );
}
