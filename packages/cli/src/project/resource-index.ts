import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SetupError } from '@ambit/server/database';
import { type Project, shownPath } from './project.ts';
import { specifierOf } from './specifiers.ts';

/**
 * Lists the folder's files in its index.ts, and says whether that changed it. The server could
 * find them as it starts, but the typed client learns its procedures only from static imports.
 */
export async function writeResourceIndex(project: Project): Promise<boolean> {
  const folder = project.resources;
  const path = join(folder, 'index.ts');
  await mkdir(folder, { recursive: true });
  const files = (await readdir(folder)).filter(isResourceFile).sort();
  const index = renderIndex(files.map((file) => specifierOf(project, folder, join(folder, file))));
  const before = await readFile(path, 'utf8').catch(() => '');
  if (index === before) return false;
  if (before && !before.includes('// Written by ')) {
    throw new SetupError(
      `Ambit lists the resource files in ${shownPath(project, path)}, but did not write that one. Move it away.`,
    );
  }
  await writeFile(path, index);
  return true;
}

/** Editors keep their locks and drafts beside a file, under names that start with a dot. */
export function isResourceFile(name: string): boolean {
  return name.endsWith('.ts') && name !== 'index.ts' && !/^\.|\.(d|test)\.ts$/.test(name);
}

function renderIndex(files: string[]): string {
  const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;
  return [
    '// Written by Ambit whenever it starts. To add a resource, put a file beside this one.',
    '// biome-ignore-all format: generated',
    '// biome-ignore-all assist/source/organizeImports: generated',
    ...files.map((file, position) => `import * as file${position + 1} from ${quote(file)};`),
    '',
    'export const modules = [',
    ...files.map((_, position) => `  file${position + 1},`),
    '] as const;',
    '',
  ].join('\n');
}
