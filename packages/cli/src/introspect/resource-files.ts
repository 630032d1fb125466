import { readdir, readFile, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { collect } from '@ambit/server/internal';
import { isResourceFile, loadFiles, type Project, shownPath } from '../project/index.ts';
import { idOfTable } from './declared-tables.ts';
import { isUnedited } from './generated-files.ts';
import { keyOf, type Relation } from './relation.ts';

/** A resource file that is still as `ambit add` wrote it, and so follows its table. */
export interface GeneratedFile {
  path: string;
  text: string;
  name: string;
  tableId: string;
}

async function readAll(project: Project): Promise<{ path: string; text: string }[]> {
  const names = await readdir(project.resources).catch(() => []);
  const paths = names.filter(isResourceFile).map((name) => join(project.resources, name));
  const files = [];
  for (const path of paths) files.push({ path, text: await readFile(path, 'utf8') });
  return files;
}

export async function generatedFiles(project: Project): Promise<GeneratedFile[]> {
  const unedited = (await readAll(project)).filter(({ text }) => isUnedited(text));
  const paths = unedited.map(({ path }) => path);
  const modules = paths.length > 0 ? await loadFiles(project, paths) : [];
  return unedited.flatMap((file, position) =>
    Object.values(collect([modules[position] ?? {}]).resources).map(({ name, declaration }) => ({
      ...file,
      name,
      tableId: idOfTable(declaration.type.table),
    })),
  );
}

/** Those that can be written again. The key that somebody gave to a view is recorded nowhere else. */
export function renewable(files: GeneratedFile[], relations: Relation[]): GeneratedFile[] {
  return files.filter(({ tableId }) => relations.some((each) => each.id === tableId && keyOf(each)));
}

/** Removes those whose table a migration has dropped or renamed, unless another resource imports them. */
export async function removeOrphanedFiles(
  project: Project,
  files: GeneratedFile[],
  relations: Relation[],
): Promise<string[]> {
  const all = await readAll(project);
  const isImported = (path: string): boolean =>
    all.some(({ text }) => new RegExp(`['"]\\./${basename(path, '.ts')}(\\.[jt]s)?['"]`).test(text));
  const orphaned = files.filter(
    ({ path, tableId }) => !relations.some(({ id }) => id === tableId) && !isImported(path),
  );
  for (const { path } of orphaned) await rm(path);
  return orphaned.map(({ path }) => `Removed ${shownPath(project, path)}: its table is gone.`);
}
