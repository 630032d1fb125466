import { readFile, writeFile } from 'node:fs/promises';
import type { Project } from '../project/index.ts';
import { declaredTables, existingFiles, newDeclaration, propertiesOf } from './declared-tables.ts';
import { formatted, sealed } from './generated-files.ts';
import { isSecret } from './habits/secrets.ts';
import { joinsThrough } from './join-tables.ts';
import { Names } from './names.ts';
import { type Constraint, displayName, type Relation } from './relation.ts';
import type { Tables } from './table.ts';
import { tableSource } from './table-source.ts';

/**
 * Declares the wanted tables and the join tables between them, and brings earlier declarations up to
 * date, which is how one gains its foreign keys to a table that is added later. `renewed` has the ids of the tables
 * whose resource files are about to be written again, and `kept` of those whose declarations must stay as they are.
 */
export async function writeTables(
  project: Project,
  relations: Relation[],
  wanted: Relation[],
  { renewed = [], kept = [] }: { renewed?: string[]; kept?: string[] } = {},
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
    if (file && !kept.includes(relation.id)) {
      // A resource shows each declared column that its file does not leave out.
      const isRenewed = renewed.includes(relation.id);
      const withheld = relation.columns
        .filter((column) => !isRenewed && !properties.has(column.name) && isSecret(relation, column))
        .map(({ name }) => name);
      if (withheld.length > 0)
        notes.push(
          `Left ${withheld.join(', ')} out of ${specifier}, as it looks like a secret. To use it, declare it there.`,
        );
      const rest = without(relation, withheld);
      return { ...declaration, file, relation: rest, properties: propertiesOf(rest) };
    }
    const isStale =
      relation.columns.length !== properties.size ||
      relation.columns.some(({ name }) => !properties.has(name));
    if (isStale)
      notes.push(
        `${specifier} ${file ? 'follows the database only with --guardian' : 'is edited'}, so it stays as it is, though ${displayName(relation)} has other columns.`,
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

function without(relation: Relation, names: string[]): Relation {
  const isClear = ({ columns }: Constraint): boolean => !columns.some((name) => names.includes(name));
  return {
    ...relation,
    columns: relation.columns.filter(({ name }) => !names.includes(name)),
    uniques: relation.uniques.filter(isClear),
    foreignKeys: relation.foreignKeys.filter(isClear),
  };
}
