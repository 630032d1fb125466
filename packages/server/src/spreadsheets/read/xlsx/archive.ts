import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { type Entry, fromBuffer, type Options, type ZipFile } from 'yauzl';
import { importLimits } from '../../contract.ts';
import type { Pace } from '../../pace.ts';
import { damaged, tooLargeUnpacked, tooMany } from './refusals.ts';
import { type XmlVisitor, xmlParser } from './xml.ts';

export const mostParts = 2000;
const stepBytes = 16_384;

/** The XML files of a workbook. None is ever held whole. The case of a path does not matter. */
export interface Archive {
  /** Unpacked, in bytes. Undefined if there is no such file. */
  sizeOf(path: string): number | undefined;
  /** Reads a file to its end, or until `isEnough`. */
  visit(path: string, visitor: XmlVisitor, isEnough?: () => boolean): Promise<void>;
}

/** Declared sizes are added up before anything is unpacked, and yauzl stops at a file that turns out larger. */
export async function openArchive(bytes: Buffer, pace: Pace): Promise<Archive> {
  const open = promisify<Buffer, Options, ZipFile>(fromBuffer);
  const zip = await open(bytes, { autoClose: false }).catch(asDamage);
  if (zip.entryCount > mostParts) throw tooMany(mostParts, 'parts');
  const parts = new Map<string, Entry>();
  await new Promise((resolve, reject) => {
    zip.on(
      'entry',
      (entry: Entry) =>
        /\.(xml|rels)$/i.test(entry.fileName) && parts.set(entry.fileName.toLowerCase(), entry),
    );
    zip.once('end', resolve).on('error', reject);
  }).catch(asDamage);
  const size = [...parts.values()].reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0);
  if (size > importLimits.unpackedBytes) throw tooLargeUnpacked();

  async function* chunksOf(entry: Entry): AsyncGenerator<Buffer> {
    try {
      yield* await promisify<Entry, Readable>(zip.openReadStream.bind(zip))(entry);
    } catch {
      throw damaged();
    }
  }

  // A sheet is read twice, for its header and for its rows. More than that takes sheets that share a file.
  let left = 2 * size;
  return {
    sizeOf: (path) => parts.get(path.toLowerCase())?.uncompressedSize,
    async visit(path, visitor, isEnough) {
      const entry = parts.get(path.toLowerCase());
      if (!entry) throw damaged();
      const parser = xmlParser(visitor);
      for await (const chunk of chunksOf(entry)) {
        left -= chunk.length;
        if (left < 0) throw damaged();
        for (let start = 0; start < chunk.length; start += stepBytes) {
          parser.write(chunk.subarray(start, start + stepBytes));
          if (isEnough?.()) return;
          await pace();
        }
      }
      parser.end();
    },
  };
}

function asDamage(): never {
  throw damaged();
}
