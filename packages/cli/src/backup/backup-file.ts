import { createReadStream, createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline as join } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { codeOf, SetupError } from '@ambit/server/database';
import { z } from 'zod';

// A backup is gzipped lines of JSON: a header, and then entries to apply in order.
// gzip's own checksum exposes a file that was damaged or cut short.
const format = 1;
const header = z.object({ ambitBackup: z.number() });
const entry = z.union([
  z.object({ statements: z.array(z.string()) }),
  z.object({ into: z.string(), rows: z.string().describe("Whole lines in COPY's text format") }),
]);

export type Entry = z.infer<typeof entry>;

/** The file appears whole or not at all, and only its owner can read it. */
export async function writeBackupFile(file: string, entries: AsyncIterable<Entry>): Promise<void> {
  async function* lines(): AsyncGenerator<string> {
    yield `${JSON.stringify({ ambitBackup: format, madeAt: new Date() })}\n`;
    for await (const each of entries) yield `${JSON.stringify(each)}\n`;
  }
  const draft = `${file}.${process.pid}.part`;
  try {
    await pipeline(lines, createGzip(), createWriteStream(draft, { mode: 0o600, flush: true }));
    await rename(draft, file);
  } finally {
    await rm(draft, { force: true });
  }
}

export async function* readBackupFile(file: string): AsyncGenerator<Entry> {
  let version: number | undefined;
  try {
    for await (const line of linesOf(file)) {
      if (version === undefined) version = header.parse(JSON.parse(line)).ambitBackup;
      else yield entry.parse(JSON.parse(line));
      if (version !== format) break;
    }
  } catch (error) {
    const code = codeOf(error);
    if (code?.startsWith('E')) throw new SetupError(`Cannot read ${file} (${code}).`);
    throw new SetupError(
      `${file} is damaged, cut short, or not made by "ambit backup". Nothing was restored.`,
    );
  }
  if (version === undefined) throw new SetupError(`${file} is empty. Nothing was restored.`);
  if (version !== format)
    throw new SetupError(`${file} was made by a newer release. Restore it with that one.`);
}

/** Node's readline would also break a line at U+2028, which JSON leaves unescaped. */
async function* linesOf(file: string): AsyncGenerator<string> {
  // An error in either stream ends the iteration with that error.
  const text = join(createReadStream(file), createGunzip(), () => {}).setEncoding('utf8');
  let unfinished = '';
  for await (const chunk of text) {
    const [first, ...others] = chunk.split('\n');
    const lines = [unfinished + first, ...others];
    unfinished = lines.pop();
    yield* lines;
  }
  if (unfinished) yield unfinished;
}
