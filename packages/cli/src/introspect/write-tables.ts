import { readFile, writeFile } from 'node:fs/promises';
import type { Project } from '../project/index.ts';
import { declaredTables, existingFiles, newDeclaration, propertiesOf } from './declared-tables.ts';
import { formatted, sealed } from './generated-files.ts';
import { joinsThrough } from './join-tables.ts';
import { Names } from './names.ts';
import { displayName, type Relation } from './relation.ts';
import type { Tables } from './table.ts';
import { tableSource } from './table-source.ts';

/**
 * Declares the wanted tables and the join tables between them, and brings earlier declarations up to
 * date, which is how one gains its foreign keys to a table that is added later.
 */
export async function writeTables(
  project: Project,
  relations: Relation[],
  wanted: Relation[],
): Promise<{ tables: Tables; notes: string[] }> {
  const before = await declaredTables(project);
  const tables = new Map(before);
  const files = new Names([...(await existingFiles(project)), 'pg']);
  const declare = (relation: Relation): void => {
    if (!tables.has(relation.id)) tables.set(relation.id, newDeclaration(project, relation, files));
  };
  wanted.forEach(declare);
  for (const { relation, from, to } of relations.filter(({ readable }) => readable).flatMap(joinsThrough)) {
    if (wanted.some(({ id }) => id === from.target) && tables.has(to.target)) declare(relation);
  }

  const notes: string[] = [];
  const ours = relations.flatMap((relation) => {
    const declaration = tables.get(relation.id);
    if (!declaration) return [];
    const { file, properties, specifier } = declaration;
    if (file) return { ...declaration, file, relation, properties: propertiesOf(relation) };
    const isStale =
      relation.columns.length !== properties.size ||
      relation.columns.some(({ name }) => !properties.has(name));
    if (isStale)
      notes.push(
        `${specifier} is edited, so it stays as it is, though ${displayName(relation)} has other columns.`,
      );
    return [];
  });
  for (const table of ours) tables.set(table.relation.id, table);

  const sources = await formatted(
    project,
    ours.map((table) => tableSource(table, tables)),
  );
  for (const [position, { file, relation, specifier }] of ours.entries()) {
    const source = sealed(sources[position] ?? '');
    if (!before.has(relation.id)) await writeFile(file, source, { flag: 'wx' });
    else if (source !== (await readFile(file, 'utf8'))) {
      await writeFile(file, source);
      notes.push(`Brought ${specifier} up to date.`);
    }
  }
  return { tables, notes };
}
