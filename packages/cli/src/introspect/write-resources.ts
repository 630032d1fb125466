import { readdir, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { type App, collect } from '@ambit/server/internal';
import { type Project, shownPath, writeResourceIndex } from '../project/index.ts';
import { idOfTable, namesFor, takenProperties } from './declared-tables.ts';
import { formatted, sealed } from './generated-files.ts';
import { joinsThrough, linkNamesFor } from './join-tables.ts';
import { kebabCase, Names } from './names.ts';
import type { Relation } from './relation.ts';
import type { GeneratedFile } from './resource-files.ts';
import { type NewResource, resourceSource } from './resource-source.ts';
import { isReadOnly } from './select.ts';
import type { Tables } from './table.ts';

/** What the app is made of before anything is added. */
export interface Served {
  /** Those of its routers and object types. */
  names: string[];
  /** The ids of the relations that have a resource. */
  tables: Set<string>;
}

export function servedBy({ router, config, users }: App): Served {
  const types = [...users.policies, ...collect(config.resources).policies].map(({ type }) => type);
  return {
    names: [...Object.keys(router._def.record), ...types.map(({ name }) => name)],
    tables: new Set(types.flatMap(({ table }) => (table ? idOfTable(table) : []))),
  };
}

/** What tRPC's routers and clients, and all objects, have a use for already. */
const takenNames = [
  ...['then', 'call', 'apply', 'toJSON', 'createCaller', 'createClient', 'client', 'Provider'],
  ...[
    'useContext',
    'useUtils',
    'useQueries',
    'useSuspenseQueries',
    ...Object.getOwnPropertyNames(Object.prototype),
  ],
];

export interface Writing {
  project: Project;
  relations: Relation[];
  tables: Tables;
  served: Served;
  /** The files to bring up to date. */
  files: GeneratedFile[];
}

/** Writes a file for each wanted relation, writes the others again where they would now differ, and registers them. */
export async function writeResources(
  writing: Writing,
  wanted: Relation[],
  adapt = (resource: NewResource) => ({ resource, source: resourceSource(resource) }),
): Promise<{ added: NewResource[]; notes: string[] }> {
  const { project, relations, files } = writing;
  const fileOf = ({ id }: Relation): GeneratedFile | undefined => files.find(({ tableId }) => tableId === id);
  const planned = (await planResources(writing, [...relations.filter(fileOf), ...wanted])).map(adapt);
  const sources = await formatted(
    project,
    planned.map(({ source }) => source),
  );
  const added: NewResource[] = [];
  const notes: string[] = [];
  for (const [position, { resource }] of planned.entries()) {
    const text = sealed(sources[position] ?? '');
    const file = fileOf(resource.table.relation);
    if (!file) {
      await writeFile(join(project.resources, `${kebabCase(resource.name)}.ts`), text, { flag: 'wx' });
      added.push(resource);
    } else if (file.text !== text) {
      await writeFile(file.path, text);
      notes.push(`Brought ${shownPath(project, file.path)} up to date.`);
    }
  }
  await writeResourceIndex(project);
  return { added, notes };
}

/** Gives each wanted relation a name and its links. One that has a file keeps its name. */
async function planResources(
  { project, relations, tables, served, files: generated }: Writing,
  wanted: Relation[],
): Promise<NewResource[]> {
  const named = new Map(generated.map(({ tableId, name }) => [tableId, name]));
  const files = (await readdir(project.resources)).map((file) => basename(file, '.ts'));
  const names = new Names([...takenNames, ...served.names, ...files]);
  const hasResource = (id: string): boolean =>
    served.tables.has(id) || wanted.some((other) => other.id === id);
  const joins = relations.flatMap(joinsThrough).filter(({ to }) => hasResource(to.target));

  return wanted.flatMap((relation): NewResource[] => {
    const declaration = tables.get(relation.id);
    if (!declaration) return [];
    // A declaration that a person wrote may leave columns out.
    const columns = relation.columns.filter(({ name }) => declaration.properties.has(name));
    const linkNames = new Names([...takenProperties, ...declaration.properties.values()]);
    const links = joins.flatMap((link) => {
      const through = tables.get(link.relation.id);
      if (!through || link.from.target !== relation.id) return [];
      return { ...link, through, name: linkNames.claim(...linkNamesFor(link)) };
    });
    const table = { ...declaration, relation: { ...relation, columns } };
    const name = named.get(relation.id) ?? names.claim(...namesFor(relation));
    return [{ name, table, links, readOnly: isReadOnly(relation) }];
  });
}
