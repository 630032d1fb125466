import { type Assumptions, importLimits, inMegabytes } from '../contract.ts';
import type { Cell } from '../read/line.ts';
import { shownNumber, shownText } from '../read/number-format.ts';
import { quote, Unreadable } from '../unreadable.ts';
import { canonicalNumber } from './numbers.ts';

/** What a numeric field can keep. */
export interface NumberRoom {
  isFloat: boolean;
  /** Undefined if it has no limit. */
  places: number | undefined;
}

/** Decides what a workbook's cell means where it shows something other than it holds, and takes notes of that. */
export class ShownValues {
  /** Whether a number was read that holds more decimals than it shows. */
  hasRounding = false;
  readonly #told = new Set<string>();
  /** A format of a few bytes can add to each of a million cells. */
  #addedTextLeft = importLimits.textBytes;

  constructor(
    private readonly notes: Set<string>,
    private readonly rounding: Assumptions['rounding'],
  ) {}

  /** Only the first note of each kind is kept. */
  tell(kind: string, note: string): void {
    if (!this.#told.has(kind)) this.notes.add(note);
    this.#told.add(kind);
  }

  text(cell: Cell): string {
    const stored = cell.type === 'number' ? significant(cell.text) : cell.text;
    const shown = shownText({ ...cell, text: stored });
    this.#addedTextLeft -= shown.length - stored.length;
    if (this.#addedTextLeft < 0)
      throw new Unreadable(`Number formats may add at most ${inMegabytes(importLimits.textBytes)} of text.`);
    if (cell.format && shown !== stored)
      this.tell(
        'text',
        `Text was read as its number format shows it, such as ${quote(shown)} for ${stored.slice(0, 60)}.`,
      );
    return shown;
  }

  /**
   * A formula's author saw only its rounded result. Whoever typed 7.5% into a cell that shows 8% saw both, so that
   * is rounded only if the field cannot keep it.
   */
  number(cell: Cell, { isFloat, places }: NumberRoom): string {
    const { format, isFormula } = cell;
    const stored = isFloat && !isFormula ? cell.text : significant(cell.text, isFloat);
    const fits = places === undefined || decimalsOf(stored) <= places;
    const number = Number(stored);
    const shown = format?.places === undefined ? number : shownNumber(number, format);
    if (format?.shows === 'percent' || format?.shows === 'abbreviated') {
      const what =
        format.shows === 'percent'
          ? 'Percentages were read as fractions'
          : 'Abbreviated numbers were read in full';
      this.tell(format.shows, `${what}: ${quote(shownText(cell))} is stored as ${stored}.`);
    }
    if (shown === Number(number.toPrecision(15))) return isFormula || !fits ? withoutResidue(stored) : stored;

    this.hasRounding = true;
    const rounds = this.rounding ? this.rounding === 'shown' : isFormula || !fits;
    const example = `${stored}, which is shown as ${quote(shownText(cell))}`;
    const how = rounds
      ? 'as shown, without the decimals that their cells hide'
      : 'with the decimals that their cells hide';
    this.tell(`rounds ${rounds}`, `Some numbers were read ${how}, such as ${example}.`);
    return rounds ? String(shown) : stored;
  }
}

/** A spreadsheet shows 15 digits, and the rest is what binary arithmetic left behind. */
export function significant(text: string, mayBeLarge = false): string {
  if (mayBeLarge || Math.abs(Number(text)) < 1e15) return String(Number(Number(text).toPrecision(15)));
  throw new Unreadable(`${quote(text)} is stored as a number, which may have lost digits. Store it as text.`);
}

export function decimalsOf(number: string): number {
  return canonicalNumber(number)?.split('.')[1]?.length ?? 0;
}

/** Subtracting leaves more behind: 1000.1 - 1000 gives 0.100000000000023, which a cell with no format shows as 0.1. */
function withoutResidue(text: string): string {
  const rounded = Number(Number(text).toFixed(6));
  return rounded !== 0 && Math.abs(rounded - Number(text)) < 1e-10 ? String(rounded) : text;
}
