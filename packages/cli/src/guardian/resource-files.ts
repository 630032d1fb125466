import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { collect } from '@ambit/server/internal';
import {
  fileOf,
  formatted,
  idOfTable,
  isUnedited,
  type NewResource,
  planResources,
  type Relation,
  resourceSource,
  type Served,
  sealed,
  type Tables,
} from '../introspect/index.ts';
import { isResourceFile, loadFiles, type Project, shownPath } from '../project/index.ts';
import { ANONYMOUS_TYPE } from './group-source.ts';
import { withDjangoLinks } from './link-tables.ts';
import { modelSource } from './model-source.ts';
import type { Site } from './site.ts';

/** A file of the project that declares one resource. */
export interface ResourceFile {
  path: string;
  text: string;
  name: string;
  tableId: string;
}

export async function readResourceFiles(project: Project): Promise<ResourceFile[]> {
  const names = await readdir(project.resources).catch(() => []);
  const paths = names.filter(isResourceFile).map((name) => join(project.resources, name));
  const modules = await loadFiles(project, paths);
  const files: ResourceFile[] = [];
  for (const [position, path] of paths.entries()) {
    const { policies, resources } = collect([modules[position] ?? {}]);
    const [name, ...others] = Object.keys(resources);
    const table = policies.find(({ type }) => type.name === name)?.type.table;
    if (name && table && others.length === 0)
      files.push({ path, name, text: await readFile(path, 'utf8'), tableId: idOfTable(table) });
  }
  return files;
}

/** Ambit would not start with a resource whose table a Django migration has dropped or renamed. */
export async function removeOrphanedFiles(
  project: Project,
  files: ResourceFile[],
  relations: Relation[],
): Promise<string[]> {
  const orphaned = files.filter(
    ({ text, tableId }) => isUnedited(text) && !relations.some(({ id }) => id === tableId),
  );
  for (const { path } of orphaned) await rm(path);
  return orphaned.map(({ path }) => `Removed ${shownPath(project, path)}: its table is gone.`);
}

interface Writing {
  project: Project;
  relations: Relation[];
  site: Site;
  tables: Tables;
  served: Served;
  files: ResourceFile[];
}

/** Writes a file for each wanted table, and brings up to date those that nobody has edited, a plain `add`'s included. */
export async function writeResourceFiles(
  writing: Writing,
  wanted: Relation[],
): Promise<{ added: NewResource[]; notes: string[] }> {
  const { project, relations, site, tables, served } = writing;
  const modelOf = (id: string) => [...site.tables].find(([, relation]) => relation.id === id)?.[0];
  const files = writing.files.filter(({ tableId, text }) => modelOf(tableId) || isUnedited(text));
  const planned = await planResources(
    project,
    relations,
    [...relations.filter(({ id }) => files.some(({ tableId }) => tableId === id)), ...wanted],
    tables,
    { ...served, names: [...served.names, ANONYMOUS_TYPE, 'memberships'] },
    new Map(files.map(({ tableId, name }) => [tableId, name])),
  );
  const plainSources = await formatted(
    project,
    planned.map((resource) => resourceSource(resource)),
  );
  const resources = planned.map((resource) =>
    withDjangoLinks(resource, site.links, site.django.memberships.relation),
  );
  const sources = await formatted(
    project,
    resources.map((resource) => {
      const model = modelOf(resource.table.relation.id);
      return model ? modelSource(resource, model, site, tables) : resourceSource(resource);
    }),
  );

  const added: NewResource[] = [];
  const notes: string[] = [];
  for (const [position, resource] of resources.entries()) {
    const { id } = resource.table.relation;
    const text = sealed(sources[position] ?? '');
    const file = files.find(({ tableId }) => tableId === id);
    if (!file) {
      await writeFile(fileOf(project, resource), text, { flag: 'wx' });
      added.push(resource);
    } else if (file.text !== text && (isUnedited(file.text) || file.text === plainSources[position])) {
      await writeFile(file.path, text);
      notes.push(`Brought ${shownPath(project, file.path)} up to date.`);
    }
  }
  return { added, notes };
}
