import { readdir, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { type Project, writeResourceIndex } from '../project/index.ts';
import { namesFor, takenProperties } from './declared-tables.ts';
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
  const files = (await readdir(project.resources)).map((file) => basename(file, '.ts'));
  const names = new Names([...takenNames, ...served.names, ...files]);
  const hasResource = (id: string): boolean =>
    served.tables.has(id) || wanted.some((other) => other.id === id);
  const joins = relations.flatMap(joinsThrough).filter(({ to }) => hasResource(to.target));

  const resources = wanted.flatMap((relation): NewResource[] => {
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
    return [{ name: names.claim(...namesFor(relation)), table, links, readOnly: isReadOnly(relation) }];
  });

  const sources = await formatted(project, resources.map(resourceSource));
  for (const [position, { name }] of resources.entries()) {
    await writeFile(join(project.resources, `${kebabCase(name)}.ts`), sources[position] ?? '', {
      flag: 'wx',
    });
  }
  await writeResourceIndex(project);
  return resources;
}
