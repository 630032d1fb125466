import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { SetupError } from '@ambit/server/database';
import { z } from 'zod';

export const configFile = 'ambit.config.ts';

/** Under "ambit" in package.json, for a project that keeps its files elsewhere than `ambit init` puts them. */
const layout = z.strictObject({
  config: z.string().default(configFile),
  resources: z.string().default('ambit/resources'),
  tables: z.string().default('ambit'),
  /** The name by which resources import from `tables`, where that is a workspace of its own. */
  tablesPackage: z.string().optional(),
});

/** Where a user's files are. Every path is absolute. */
export interface Project {
  /** Holds .env, and by default the data folder. */
  root: string;
  config: string;
  /** The dashboard's slots. The file need not exist. */
  slots: string;
  resources: string;
  /** Holds schema/, from which migrations are made, and existing/, which `ambit add` writes. */
  tables: string;
  tablesPackage?: string | undefined;
}

export function projectAt(root: string): Project {
  const { data, error } = layout.safeParse(layoutIn(root) ?? {});
  if (!data) throw new SetupError(`"ambit" in ${join(root, 'package.json')}: ${z.prettifyError(error)}`);
  const config = resolve(root, data.config);
  return {
    ...data,
    root,
    config,
    slots: join(dirname(config), 'ambit.dashboard.tsx'),
    resources: resolve(root, data.resources),
    tables: resolve(root, data.tables),
  };
}

/** The project in this folder or the nearest above it. One that has a layout may hold its config in a subfolder. */
export function findProject(start: string): Project {
  const folders = foldersUpFrom(start);
  const owners = folders.filter(layoutIn).map(projectAt);
  const nearest = folders.map((folder) => join(folder, configFile)).find(existsSync);
  const project = nearest
    ? (owners.find(({ config }) => config === nearest) ?? projectAt(dirname(nearest)))
    : owners[0];
  if (project && existsSync(project.config)) return project;
  const missing = project ? project.config : `${configFile} in ${start} or above it`;
  throw new SetupError(`There is no ${missing}. Run "npx ambit init" in your project's folder.`);
}

/** The file that exports the project's own tables. */
export function schemaOf({ tables }: Project): string {
  return join(tables, 'schema/index.ts');
}

export function migrationsOf({ tables }: Project): string {
  return join(tables, 'schema/migrations');
}

/** A path as the user would write it. */
export function shownPath({ root }: Project, path: string): string {
  return relative(root, path).replaceAll(sep, '/');
}

function foldersUpFrom(folder: string): string[] {
  return folder === dirname(folder) ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

function layoutIn(folder: string): unknown {
  const file = join(folder, 'package.json');
  try {
    return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).ambit : undefined;
  } catch (error) {
    throw new SetupError(`Cannot read ${file} (${error instanceof Error ? error.message : error}).`);
  }
}
