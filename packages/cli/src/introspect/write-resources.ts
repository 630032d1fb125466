import { readdir, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { type App, collect } from '@ambit/server/internal';
import { type Project, writeResourceIndex } from '../project/index.ts';
import { idOfTable, namesFor, takenProperties } from './declared-tables.ts';
import { formatted } from './generated-files.ts';
import { joinsThrough, linkNamesFor } from './join-tables.ts';
import { kebabCase, Names } from './names.ts';
import type { Relation } from './relation.ts';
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

/** Writes a resource file for each wanted relation, and registers them. */
export async function writeResources(
  project: Project,
  relations: Relation[],
  wanted: Relation[],
  tables: Tables,
  served: Served,
): Promise<NewResource[]> {
  const resources = await planResources(project, relations, wanted, tables, served);
  const sources = await formatted(
    project,
    resources.map((resource) => resourceSource(resource)),
  );
  for (const [position, resource] of resources.entries())
    await writeFile(fileOf(project, resource), sources[position] ?? '', { flag: 'wx' });
  await writeResourceIndex(project);
  return resources;
}

export function fileOf(project: Project, { name }: NewResource): string {
  return join(project.resources, `${kebabCase(name)}.ts`);
}

/** Gives each wanted relation a name and its links. One that has a resource keeps its name in `named`, by its id. */
export async function planResources(
  project: Project,
  relations: Relation[],
  wanted: Relation[],
  tables: Tables,
  served: Served,
  named: ReadonlyMap<string, string> = new Map(),
): Promise<NewResource[]> {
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
