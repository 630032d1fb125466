import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { codeOf, SetupError } from '@ambit/server/database';
import { capitalize, formatted, wordsOf } from '../introspect/index.ts';
import { migrationsOf, type Project, schemaOf, shownPath, writeResourceIndex } from '../project/index.ts';
import { type ConfigParts, configSource, emptyJournal, schemaSource, tsconfigSource } from './templates.ts';

/** The data folder holds the database and the secret, and .env may hold passwords. */
const ignored = ['node_modules', '.ambit', '.env'];

/** Writes each of a project's first files that is not there yet, and says what it did, a line for each. */
export async function initProject(project: Project, parts: ConfigParts = {}): Promise<string[]> {
  const name = capitalize(wordsOf(basename(project.root)).join(' ') || 'Ambit');
  const [config = ''] = await formatted(project, [configSource(project, name, parts)]);
  const files: [path: string, text: string][] = [
    [project.config, config],
    [schemaOf(project), schemaSource],
    [join(migrationsOf(project), 'meta/_journal.json'), emptyJournal],
    [join(project.root, 'tsconfig.json'), tsconfigSource],
  ];
  const report = (path: string, isNew: boolean): string =>
    isNew ? `Wrote ${shownPath(project, path)}` : `Kept ${shownPath(project, path)}, which was there`;
  try {
    const lines = files.map(([path, text]) => report(path, writeIfAbsent(path, text)));
    const index = join(project.resources, 'index.ts');
    lines.push(report(index, !existsSync(index) && (await writeResourceIndex(project))));
    return [...lines, ...ignoreInGit(project.root)];
  } catch (error) {
    if (!/^E(ACCES|PERM|ROFS|NOTDIR|EXIST|NOSPC)$/.test(codeOf(error) ?? '')) throw error;
    throw new SetupError(`Cannot write the project's files (${error instanceof Error && error.message}).`);
  }
}

function writeIfAbsent(path: string, text: string): boolean {
  if (existsSync(path)) return false;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { flag: 'wx' });
  return true;
}

function ignoreInGit(root: string): string[] {
  const file = join(root, '.gitignore');
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  const listed = text.split('\n').map((line) => line.trim().replace(/^\/|[/*]$/g, ''));
  const missing = ignored.filter((name) => !listed.includes(name));
  if (missing.length === 0) return [];
  appendFileSync(file, `${/[^\n]$/.test(text) ? '\n' : ''}${missing.join('\n')}\n`);
  return [`Added ${missing.join(', ')} to .gitignore`];
}
