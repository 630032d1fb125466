import { mkdir, readdir, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { SetupError } from '@ambit/server/database';
import { getTableColumns, is } from 'drizzle-orm';
import { getTableConfig, PgTable } from 'drizzle-orm/pg-core';
import { isUnedited, projectRoot } from './generated-files.ts';
import { asciiOf, camelCase, kebabCase, Names } from './names.ts';
import { type Relation, relationId } from './relation.ts';
import type { Declaration } from './table.ts';

/** Apart from `schema`, from which migrations are made, so that no migration ever takes these tables on. */
const existingFolder: string = join(projectRoot, 'packages/db/src/existing');

export function idOfTable(table: PgTable): string {
  const config = getTableConfig(table);
  return relationId(config.schema ?? 'public', config.name);
}

/** The tables that the project declares already: its own, and those that were read from the database before. */
export async function declaredTables(): Promise<Map<string, Declaration>> {
  const schema = await import(pathToFileURL(join(projectRoot, 'packages/db/src/schema/index.ts')).href);
  const declared = declarationsIn(schema, {
    specifier: '@ambit/db/schema',
    siblingSpecifier: '../schema/index.ts',
  });
  for (const name of await existingFiles()) {
    const file = join(existingFolder, `${name}.ts`);
    const exported = await import(pathToFileURL(file).href).catch((error: Error) => {
      throw new SetupError(`${file} does not load: ${error.message.split('\n')[0]}`);
    });
    const isOurs = isUnedited(await readFile(file, 'utf8'));
    declared.push(...declarationsIn(exported, { ...specifiersOf(name), file: isOurs ? file : undefined }));
  }
  return new Map(declared);
}

export async function existingFiles(): Promise<string[]> {
  await mkdir(existingFolder, { recursive: true });
  return (await readdir(existingFolder))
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

function specifiersOf(name: string): Pick<Declaration, 'specifier' | 'siblingSpecifier'> {
  return { specifier: `@ambit/db/existing/${name}`, siblingSpecifier: `./${name}.ts` };
}

/** The table's own name, unless another has more right to it, and then that name after its schema's. */
export function namesFor({ schema, name, onPath, hasNamesake }: Relation): string[] {
  const own = camelCase(asciiOf(name), 'table');
  const qualified = camelCase(asciiOf(`${schema} ${own}`), 'table');
  return hasNamesake && !onPath ? [qualified] : [own, qualified];
}

export function newDeclaration(relation: Relation, files: Names): Declaration {
  const name = files.claim(...namesFor(relation));
  return {
    ...specifiersOf(kebabCase(name)),
    variable: `${name}Table`,
    properties: propertiesOf(relation),
    file: join(existingFolder, `${kebabCase(name)}.ts`),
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
