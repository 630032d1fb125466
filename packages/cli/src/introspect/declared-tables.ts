import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import * as ambitsTables from '@ambit/server/schema';
import { getTableColumns, is } from 'drizzle-orm';
import { getTableConfig, PgTable } from 'drizzle-orm/pg-core';
import { loadFiles, type Project, schemaOf, specifierOf, tablesSpecifier } from '../project/index.ts';
import { isUnedited } from './generated-files.ts';
import { asciiOf, camelCase, kebabCase, Names } from './names.ts';
import { type Relation, relationId } from './relation.ts';
import type { Declaration } from './table.ts';

/** Apart from `schema`, from which migrations are made, so that no migration ever takes these tables on. */
function existingFolder({ tables }: Project): string {
  return join(tables, 'existing');
}

export function idOfTable(table: PgTable): string {
  const config = getTableConfig(table);
  return relationId(config.schema ?? 'public', config.name);
}

/** The tables that are declared already: Ambit's, the project's own, and those that were read from the database before. */
export async function declaredTables(project: Project): Promise<Map<string, Declaration>> {
  const ambits = '@ambit/server/schema';
  const declared = declarationsIn(ambitsTables, { specifier: ambits, siblingSpecifier: ambits });
  const existing = (await existingFiles(project)).map((name) => join(existingFolder(project), `${name}.ts`));
  const files = [schemaOf(project), ...existing].filter(existsSync);
  const exported = await loadFiles(project, files);
  for (const [position, file] of files.entries()) {
    const isOurs = isUnedited(await readFile(file, 'utf8'));
    const place = { ...specifiersOf(project, file), file: isOurs ? file : undefined };
    declared.push(...declarationsIn(exported[position] ?? {}, place));
  }
  return new Map(declared);
}

export async function existingFiles(project: Project): Promise<string[]> {
  await mkdir(existingFolder(project), { recursive: true });
  return (await readdir(existingFolder(project)))
    .filter((name) => /^[^.].*\.ts$/.test(name))
    .map((name) => basename(name, '.ts'));
}

function declarationsIn(
  exported: object,
  place: Omit<Declaration, 'variable' | 'properties'>,
): [id: string, declaration: Declaration][] {
  return Object.entries(exported).flatMap(([variable, table]) => {
    if (!is(table, PgTable)) return [];
    const properties = Object.entries(getTableColumns(table)).map(([key, { name }]) => [name, key] as const);
    return [[idOfTable(table), { ...place, variable, properties: new Map(properties) }]];
  });
}

function specifiersOf(project: Project, file: string): Pick<Declaration, 'specifier' | 'siblingSpecifier'> {
  return {
    specifier: tablesSpecifier(project, file),
    siblingSpecifier: specifierOf(project, existingFolder(project), file),
  };
}

/** The table's own name, unless another has more right to it, and then that name after its schema's. */
export function namesFor({ schema, name, onPath, hasNamesake }: Relation): string[] {
  const own = camelCase(asciiOf(name), 'table');
  const qualified = camelCase(asciiOf(`${schema} ${own}`), 'table');
  return hasNamesake && !onPath ? [qualified] : [own, qualified];
}

export function newDeclaration(project: Project, relation: Relation, files: Names): Declaration {
  const name = files.claim(...namesFor(relation));
  const file = join(existingFolder(project), `${kebabCase(name)}.ts`);
  return {
    ...specifiersOf(project, file),
    variable: `${name}Table`,
    properties: propertiesOf(relation),
    file,
  };
}

/** What filters, Drizzle's tables and all objects have a use for already. */
export const takenProperties: string[] = [
  'and',
  'or',
  'not',
  'then',
  'getSQL',
  'enableRLS',
  ...Object.getOwnPropertyNames(Object.prototype),
];

export function propertiesOf({ columns }: Relation): Map<string, string> {
  const names = new Names(takenProperties);
  const propertyFor = (column: string): string => {
    const name = camelCase(column, 'column');
    return takenProperties.includes(name) ? names.claim(`${name}Column`) : names.claim(name);
  };
  return new Map(columns.map(({ name }) => [name, propertyFor(name)]));
}
