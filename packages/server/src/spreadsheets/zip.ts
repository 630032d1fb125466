import { PassThrough, type Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';

export type ZipEntry = [path: string, content: Iterable<string> | AsyncIterable<string>];

/** Asks for each entry when the last has been written, and for its content no faster than the zip is read. */
export function zip(
  entries: Iterable<ZipEntry> | AsyncIterable<ZipEntry>,
  { compress = true } = {},
): Readable {
  const archive = new ZipFile();
  // yazl's types promise less than the PassThrough that it makes.
  const output = archive.outputStream as PassThrough;
  const closed = new AbortController();
  output.once('close', () => closed.abort());

  async function fill(): Promise<void> {
    for await (const [path, content] of entries) {
      const input = new PassThrough();
      archive.addReadStream(input, path, { compress });
      await pipeline(content, input, { signal: closed.signal });
    }
    archive.end();
  }
  archive.on('error', (error) => output.destroy(error));
  fill().catch((error) => output.destroy(error));
  return output;
}
