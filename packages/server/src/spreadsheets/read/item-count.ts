import { importLimits } from '../contract.ts';
import { Unreadable } from '../unreadable.ts';
import type { Cell } from './line.ts';

const { itemsInCell, itemsInFile, depth: mostDepth } = importLimits;

/** Counts the items of lists and JSON before they are parsed, since 10 MB of `{},` parse to 200 MB of objects. */
export class ItemCount {
  #inFile = 0;

  /** Adds one item, which is the `inCell`th of its cell, and stands so deep. */
  add(inCell: number, depth: number): void {
    this.#inFile += 1;
    if (depth > mostDepth) throw new Unreadable(`A value is nested too deeply: past ${mostDepth} levels.`);
    if (inCell > itemsInCell || this.#inFile > itemsInFile) {
      throw new Unreadable(
        `Lists and JSON values may hold at most ${itemsInCell.toLocaleString('en')} items in a cell, and ${itemsInFile.toLocaleString('en')} in a file.`,
      );
    }
  }

  /** Whether the text is a list or JSON is not known yet, so whatever could start an item counts, even in quotes. */
  addCell({ text, type, json }: Cell): void {
    // The reader of JSON files has counted these.
    if (type === 'json' && typeof json !== 'string') return;
    let [inCell, depth] = [0, 0];
    for (let index = 0; index < text.length; index += 1) {
      const character = text[index];
      if (character === ']' || character === '}') depth = Math.max(depth - 1, 0);
      else if (character === '[' || character === '{') this.add(++inCell, ++depth);
      else if (character === ',' || character === ';' || character === '\n') this.add(++inCell, depth);
    }
  }
}
