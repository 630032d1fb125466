import { getTableConfig, type PgTable } from 'drizzle-orm/pg-core';
import { type Ambit, settingsBehind } from '../../engine/index.ts';
import { tablesOf } from '../../policy/index.ts';
import { attachedTriggers, tableName } from '../../schema/index.ts';
import type { Resource } from '../contract/resource.ts';
import { ambiguousTables } from './ambiguous-tables.ts';
import { readStoredTables } from './stored-tables.ts';
import { RIGHTS, type SchemaDifference, shownName, tableDifferences } from './table-differences.ts';

/**
 * Compares the tables of the policies and resources with the database, and with the rights of Ambit's role there.
 * It changes nothing, and works before `ambit.migrate()` too. Give `schema` if the connection string names one.
 *
 * @example for (const { problem } of await schemaDifferences(ambit, [ticketResource])) console.warn(problem);
 */
export async function schemaDifferences(
  ambit: Ambit,
  resources: readonly Resource[],
  { schema }: { schema?: string | undefined } = {},
): Promise<SchemaDifference[]> {
  const { db, declared, users } = settingsBehind(ambit);
  const needs = new Map(tablesOf(declared, users).map((table) => [table, new Set<string>()]));
  const need = (table: PgTable, rights: string[]): void =>
    void needs.set(table, new Set([...(needs.get(table) ?? []), ...rights]));
  for (const { type, config } of resources.map(({ declaration }) => declaration)) {
    const rights = { ...RIGHTS, ...(config.softDelete && { delete: RIGHTS.update }) };
    const offered = Object.entries(rights).filter(([action]) => type.actions.includes(action));
    need(type.table, config.readOnly ? [] : offered.map(([, right]) => right));
    for (const { from, write } of Object.values(config.links ?? {}))
      need(from.table, config.readOnly || write === false ? [] : [RIGHTS.create, RIGHTS.delete]);
  }

  // Ambit migrates the tables in its own schemas itself.
  const tables = [...needs.keys()].filter(
    (table) => !/^ambit(_accounts|_notifications)?$/.test(schemaOf(table)),
  );
  const stored = await readStoredTables(db, tables.map(tableName), tables.map(schemaOf));
  const triggers = await attachedTriggers(db);
  const ambiguous = schema ? await ambiguousTables(db, tables, schema) : [];
  const differences = tables.flatMap((table): SchemaDifference[] => {
    const found = stored.find((each) => each.declared === tableName(table));
    if (found?.name) return tableDifferences(db, table, found, needs.get(table));
    if (found?.closedSchema) {
      const { role, closedSchema } = found;
      const problem = `The role ${role} may not use the schema of ${shownName(table)}.`;
      return [{ problem, sql: `GRANT USAGE ON SCHEMA ${closedSchema} TO ${role};` }];
    }
    // Triggers stay with a table that is renamed.
    const renamed = triggers.find(({ type }) => declared.types.get(type)?.table === table);
    const fate = renamed ? `has been renamed to ${renamed.table}` : 'is not in this database';
    return [{ problem: `The table ${shownName(table)} ${fate}.` }];
  });
  return [...ambiguous, ...differences];
}

function schemaOf(table: PgTable): string {
  return getTableConfig(table).schema ?? '';
}
