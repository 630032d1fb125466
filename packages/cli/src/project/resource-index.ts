import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const resourceFolder: string = fileURLToPath(
  new URL('../../../../apps/api/src/resources', import.meta.url),
);

/**
 * Lists the folder's files in its index.ts, and says whether that changed it. The server could
 * find them as it starts, but the typed client learns its procedures only from static imports.
 */
export async function writeResourceIndex(folder: string = resourceFolder): Promise<boolean> {
  const path = join(folder, 'index.ts');
  const index = renderIndex((await readdir(folder)).filter(isResourceFile).sort());
  if (index === (await readFile(path, 'utf8').catch(() => undefined))) return false;
  await writeFile(path, index);
  return true;
}

/** Editors keep their locks and drafts beside a file, under names that start with a dot. */
function isResourceFile(name: string): boolean {
  return name.endsWith('.ts') && name !== 'index.ts' && !/^\.|\.(d|test)\.ts$/.test(name);
}

function renderIndex(files: string[]): string {
  const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;
  return [
    '// Written by `npm start`, `npm run dev` and `npm run ambit`. To add a resource, put a file beside this one.',
    '// biome-ignore-all format: generated',
    '// biome-ignore-all assist/source/organizeImports: generated',
    ...files.map((file, position) => `import * as file${position + 1} from ${quote(`./${file}`)};`),
    '',
    'export const modules = [',
    ...files.map((_, position) => `  file${position + 1},`),
    '] as const;',
    '',
  ].join('\n');
}
