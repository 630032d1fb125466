import { importLimits } from '../contract.ts';
import type { Pace } from '../pace.ts';
import { Unreadable } from '../unreadable.ts';
import { type Cell, isFilled, Line } from './line.ts';

/** A file's lines, without the empty ones. */
export interface Grid {
  lines: Line[];
  notes: string[];
  layout?: Layout;
}

/** What a workbook says of its rows, by their numbers, and of its columns, by index. */
export interface Layout {
  totalsRows: Set<number>;
  hiddenRows: Set<number>;
  hiddenColumns: boolean[];
  /** Rows that were given the value of a merged cell that begins further up. */
  mergedDown: Set<number>;
  mergedAcross: Set<number>;
}

export function emptyLayout(): Layout {
  return {
    totalsRows: new Set(),
    hiddenRows: new Set(),
    hiddenColumns: new Array<boolean>(importLimits.columns).fill(false),
    mergedDown: new Set(),
    mergedAcross: new Set(),
  };
}

/** How far down a header is looked for, in lines that are not empty. */
export const headerReach = 30;

/** The rows and columns of the largest sheet that a spreadsheet can have. */
export const sheetSize = { rows: 1_048_576, columns: 16_384 };

/** 0 gives "A", and 26 "AA". */
export function columnLetters(index: number): string {
  return (
    (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26))
  );
}

export function spreadsheetError({ text }: Cell): Unreadable {
  return new Unreadable(`The spreadsheet has ${text.slice(0, 60)} here.`);
}

export function tooManyRows(): Unreadable {
  return new Unreadable(
    `A file to import may have at most ${importLimits.rows.toLocaleString('en')} rows. Split it into parts.`,
  );
}

export function tooManyColumns(): Unreadable {
  return new Unreadable(`A file to import may have at most ${importLimits.columns} columns.`);
}

/** A file's lines, as they are read. */
export class LineList {
  readonly lines: Line[] = [];
  #cells = 0;

  /** Keeps a line unless it is empty, and refuses as soon as a limit is passed. */
  add(number: number, cells: readonly (Cell | undefined)[]): void {
    const width = cells.findLastIndex(isFilled) + 1;
    if (width === 0) return;
    if (width > importLimits.columns) throw tooManyColumns();
    this.#keep(new Line(number, cells.slice(0, importLimits.columns), this.lines.at(-1)));
  }

  /** Gives lines other cells, within the same limits. `change` gives undefined for a line that stays as it is. */
  async rewrite(
    change: (line: Line) => readonly (Cell | undefined)[] | undefined,
    pace: Pace,
  ): Promise<void> {
    // Each old line is let go as soon as its new one is made.
    const waiting = this.lines.splice(0).reverse();
    this.#cells = 0;
    for (let line = waiting.pop(); line; line = waiting.pop()) {
      const cells = change(line);
      if (cells) this.add(line.number, cells.slice(0, cells.findLastIndex(isFilled) + 1));
      else this.#keep(line);
      await pace();
    }
  }

  #keep(line: Line): void {
    this.lines.push(line);
    this.#cells += line.length;
    if (this.lines.length > importLimits.rows + headerReach) throw tooManyRows();
    if (this.#cells > importLimits.cells + headerReach * importLimits.columns) throw tooManyCells();
  }
}

function tooManyCells(): Unreadable {
  return new Unreadable(
    `A file to import may have at most ${importLimits.cells.toLocaleString('en')} cells. Split it into parts.`,
  );
}
