import { importLimits } from '../../contract.ts';
import type { Archive } from './archive.ts';
import { damaged, tooLargeUnpacked, tooMany } from './refusals.ts';
import type { XmlVisitor } from './xml.ts';

const mostSharedTexts = 2_000_000;

/** Gathers what `<t>` and `<v>` elements hold, as bytes: a string made of many pieces takes far more room. */
export class TextCollector implements XmlVisitor {
  /** How many bytes have been gathered. Setting it to 0 starts afresh. */
  length = 0;
  readonly #bytes: Buffer;
  #inText = false;
  /** A hint at the pronunciation of Japanese text is no part of that text. */
  #inHint = false;

  constructor(fileSize: number) {
    // A byte that is not UTF-8 becomes three. The system gives memory only to the part that is written.
    this.#bytes = Buffer.allocUnsafe(Math.min(3 * fileSize, importLimits.textBytes));
  }

  open(name: string): void {
    this.#inText = name === 't' || name === 'v';
    if (name === 'rPh') this.#inHint = true;
  }

  close(name: string): void {
    this.#inText = false;
    if (name === 'rPh') this.#inHint = false;
  }

  text(piece: string): void {
    if (!this.#inText || this.#inHint) return;
    if (this.length + Buffer.byteLength(piece) > this.#bytes.length) throw tooLargeUnpacked();
    this.length += this.#bytes.write(piece, this.length);
  }

  slice(start = 0, end = this.length): string {
    return this.#bytes.toString('utf8', start, end);
  }
}

export type SharedTexts = (index: number) => string;

/** A workbook stores each text once, and its cells give that text's number. */
export async function readSharedTexts(archive: Archive, path: string): Promise<SharedTexts> {
  const size = archive.sizeOf(path) ?? 0;
  const texts = new TextCollector(size);
  const ends = new Uint32Array(Math.min(Math.ceil(size / '<si/>'.length), mostSharedTexts));
  let count = 0;
  const visitor: XmlVisitor = {
    open: (name) => texts.open(name),
    text: (piece) => texts.text(piece),
    close(name) {
      texts.close(name);
      if (name !== 'si') return;
      if (count === mostSharedTexts) throw tooMany(mostSharedTexts, 'different texts');
      ends[count++] = texts.length;
    },
  };
  if (size > 0) await archive.visit(path, visitor);
  return (index) => {
    if (!Number.isInteger(index) || index < 0 || index >= count) throw damaged();
    return texts.slice(ends[index - 1] ?? 0, ends[index]);
  };
}
