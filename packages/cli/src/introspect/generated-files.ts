import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Project } from '../project/index.ts';

/** The style of a project that has no Biome settings of its own. */
const defaultStyle = {
  formatter: { indentStyle: 'space', lineWidth: 110 },
  javascript: { formatter: { quoteStyle: 'single' } },
};

/** Formats the sources as the rest of the project is, away from it, so that a failure leaves nothing behind. */
export async function formatted(project: Project, sources: string[]): Promise<string[]> {
  if (sources.length === 0) return [];
  const folder = await mkdtemp(join(tmpdir(), 'ambit-add-'));
  try {
    const pathOf = (position: number): string => join(folder, `${position}.ts`);
    for (const [position, source] of sources.entries()) await writeFile(pathOf(position), source);
    const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome');
    const options = ['--write', '--linter-enabled=false', '--vcs-enabled=false'];
    const format = (settings: string): Promise<unknown> =>
      promisify(execFile)(process.execPath, [biome, 'check', ...options, `--config-path=${settings}`, '.'], {
        cwd: folder,
      });
    // The project may have no settings, or those of another version of Biome.
    await format(project.root).catch(async () => {
      await writeFile(join(folder, 'biome.json'), JSON.stringify(defaultStyle));
      await format(folder);
    });
    const results: string[] = [];
    for (const position of sources.keys()) results.push(await readFile(pathOf(position), 'utf8'));
    return results;
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** Heads a source with its own checksum, which no longer fits once someone edits the file. */
export function sealed(source: string): string {
  const checksum = createHash('sha256').update(source).digest('hex').slice(0, 8);
  return `// Read from the database by \`ambit add\`, which keeps it up to date until you edit it. (${checksum})\n${source}`;
}

export function isUnedited(content: string): boolean {
  const text = content.replaceAll('\r\n', '\n');
  return text === sealed(text.slice(text.indexOf('\n') + 1));
}
