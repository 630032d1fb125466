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
}

/** Attaches the triggers that make grants die with their rows. Returns the tables that lacked some. */
export async function attachTriggers(tx: Database, followed: readonly Followed[]): Promise<string[]> {
  const plans = [];
  for (const each of followed) plans.push({ each, ...(await wantedTriggers(tx, each)) });
  const wanted = plans.flatMap(({ triggers }) => triggers);
  // The triggers of any other type may be those of another program on this database.
  const outdated = (await attachedTriggers(tx)).filter(
    (trigger) => followed.some(({ name }) => name === trigger.type) && !isAmong(wanted, trigger),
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
  await (attached.every(({ owned }) => owned) ? dropTriggers(tx, attached) : dropEveryTrigger(tx));
  return [...new Set(attached.map(({ table }) => table))];
}

function isAmong(triggers: readonly Trigger[], { table, name }: Trigger): boolean {
  return triggers.some((other) => other.table === table && other.name === name);
}

async function dropTriggers(tx: Database, triggers: readonly Attached[]): Promise<void> {
  for (const { table, name } of triggers.filter(({ owned }) => owned))
    await tx.execute(sql.raw(`drop trigger ${identifier(name)} on ${table}`));
  const others = triggers.filter(({ owned }) => !owned);
  if (others.length === 0) return;
  // Only a table's owner may drop a trigger from it. But the owner of a function may drop that, with its triggers,
  // so these are first moved to a function of their own.
  await tx.execute(
    sql`create function ambit.outdated() returns trigger language plpgsql as 'begin return null; end'`,
  );
  for (const { table, name } of others) {
    await tx.execute(
      sql.raw(
        `create or replace trigger ${identifier(name)} after delete on ${table} execute function ambit.outdated()`,
      ),
    );
  }
  await tx.execute(sql`drop function ambit.outdated cascade`);
}

/** Needs no right on any table. */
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
        pg_has_role(relowner, 'usage') as owned
      from pg_trigger join pg_class c on c.oid = tgrelid
      where tgfoid = to_regproc('ambit.follow_rows') and tgparentid = 0`,
  );
}
