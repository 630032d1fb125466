import { sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import { sqlTypeOf } from '../drizzle/index.ts';
import {
  leavesOf,
  nameOfColumn,
  PolicyError,
  type Program,
  reachableFrom,
  relationsOf,
  tablesBehind,
  tablesOf,
} from '../policy/index.ts';
import {
  arrayText,
  type Database,
  grants,
  queryRows,
  roles,
  tableName,
  tenantRoles,
} from '../schema/index.ts';
import type { Settings } from './settings.ts';

/** Refuses a connection on which Ambit would give wrong answers, by a setting that it cannot override. */
export async function assertFit(db: Database, { declared, users }: Settings): Promise<void> {
  await assertSettings(db, { declared, users });
  const shadowed = await firstTable(
    db,
    tablesOf(declared, users),
    `(select relnamespace from pg_class where oid = found) = 'ambit'::regnamespace`,
  );
  if (shadowed) {
    throw new PolicyError(
      `The search_path finds Ambit's own ${shadowed} before yours. Take the schema "ambit" off it, and connect again.`,
    );
  }
  const filtered = await firstTable(
    db,
    [grants, roles, tenantRoles, ...tablesThatDeny(declared)],
    'row_security_active(found)',
  );
  if (filtered) {
    throw new PolicyError(
      `Row security on ${filtered} applies to Ambit's role, and a row that it hid could lift a deny. Exempt that role (ALTER ROLE … BYPASSRLS), and start again.`,
    );
  }
}

type Requirement = [setting: string, accepted: RegExp, standard: string];

/** Keys of these types are stored and compared as Postgres prints them, in the app's own queries too. */
const PRINTED_KEYS: [sqlType: RegExp, ...Requirement][] = [
  [/^bytea/, 'bytea_output', /^hex$/, 'hex'],
  [/^interval/, 'IntervalStyle', /^postgres$/, 'postgres'],
  [/^(real|double precision)/, 'extra_float_digits', /^[123]$/, '1'],
  [/^(date|ts|tstz)range/, 'DateStyle', /^ISO/, 'ISO'],
];

async function assertSettings(
  db: Database,
  { declared, users }: Pick<Settings, 'declared' | 'users'>,
): Promise<void> {
  const demand = async ([setting, accepted, standard]: Requirement, why: string): Promise<void> => {
    const [found] = await queryRows<{ value: string }>(db, sql`select current_setting(${setting}) as value`);
    if (accepted.test(found?.value ?? '')) return;
    throw new PolicyError(
      `${setting} is ${found?.value}, ${why}. Run ALTER ROLE CURRENT_USER SET ${setting} = '${standard}', and connect again.`,
    );
  };
  await demand(
    ['session_replication_role', /^(origin|local)$/, 'origin'],
    "which turns off the triggers that record changes and remove a deleted row's grants",
  );
  for (const column of [users.key, ...[...declared.types.values()].flatMap(({ key }) => key)]) {
    for (const [sqlType, ...requirement] of PRINTED_KEYS) {
      if (sqlType.test(sqlTypeOf(column)))
        await demand(requirement, `which changes the ids of ${nameOfColumn(column)}`);
    }
  }
}

/** The tables in which a missing row would count in someone's favour. */
function tablesThatDeny({ relations }: Program): PgTable[] {
  const denying = relations.flatMap(({ term }) =>
    leavesOf(term).flatMap(({ leaf, positive }) => (positive ? [] : leaf)),
  );
  const beneath = [...reachableFrom(denying.flatMap(relationsOf))].flatMap(({ term }) => leavesOf(term));
  return [...denying, ...beneath.map(({ leaf }) => leaf)].flatMap(tablesBehind);
}

/** The name of the first table that meets a condition on `found`, its regclass. */
async function firstTable(
  db: Database,
  tables: readonly PgTable[],
  condition: string,
): Promise<string | undefined> {
  const [table] = await queryRows<{ name: string }>(
    db,
    sql`select name from unnest(${arrayText(tables.map(tableName))}::text::text[]) name, to_regclass(name) found
      where ${sql.raw(condition)} limit 1`,
  );
  return table?.name;
}
