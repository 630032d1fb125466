import { getTableName } from 'drizzle-orm';
import { getTableConfig, type PgColumn, type PgTable } from 'drizzle-orm/pg-core';
import { foreignKeysOf, primaryKeyOf } from '../../policy/index.ts';
import type { Field } from './field.ts';

/** `local` and `columns` pair up, and end with the field that leads the key. */
interface ForeignKey {
  local: Field[];
  table: PgTable;
  columns: PgColumn[];
}

/** The foreign keys whose dropdown is on this field, narrowest first. */
export function foreignKeysLedBy(own: Field, siblings: readonly Field[]): ForeignKey[] {
  const declared = getTableConfig(own.column.table).foreignKeys.map((key) =>
    key.reference().columns.flatMap(({ name }) => siblings.filter(({ column }) => column.name === name)),
  );
  const keysOf = (local: Field[]): ForeignKey[] =>
    foreignKeysOf(local.map(({ column }) => column)).map((key) => ({ local, ...key }));
  return declared
    .filter((local) => local.includes(own) && keysOf(local).some((key) => leaderOf(key) === own))
    .sort((one, other) => one.length - other.length)
    .flatMap((local) => keysOf([...local.filter((field) => field !== own), own]));
}

/**
 * Of `(team_id, org_id)`, in either order, it is `team_id` that picks the team, while `org_id` only says where to
 * look. Each test below keeps the columns that pass it, if any does. Of those that remain, the last leads.
 */
function leaderOf({ local, table, columns }: ForeignKey): Field | undefined {
  const leadsElsewhere = (column: PgColumn): boolean =>
    foreignKeysOf([column]).some((key) => key.table !== table);
  const stem = plain(getTableName(table)).replace(/(ies|es|s)$/, '');
  const tests: ((own: Field, theirs: PgColumn) => boolean)[] = [
    ({ config }) => config.references?.table === table,
    (own) => !leadsElsewhere(own.column),
    ({ config }) => Boolean(config.choices ?? config.naturalKey ?? config.dependsOn),
    (_, theirs) => primaryKeyOf(table).every((column) => column === theirs),
    (_, theirs) => !leadsElsewhere(theirs),
    (own, theirs) => plain(own.column.name) !== plain(theirs.name),
    (own) => plain(own.column.name).includes(stem),
  ];
  let pairs = local.flatMap((own, index) => (columns[index] ? { own, theirs: columns[index] } : []));
  for (const test of tests) {
    const passing = pairs.filter(({ own, theirs }) => test(own, theirs));
    if (passing.length > 0) pairs = passing;
  }
  return pairs.at(-1)?.own;
}

const plain = (name: string): string => name.toLowerCase().replaceAll('_', '');
