import { importLimits } from '../../contract.ts';
import type { Pace } from '../../pace.ts';
import { type Cell, emptyCell, isFilled, type Line } from '../line.ts';
import type { Range } from './address.ts';
import { type SheetReader, spendText, type Workbook } from './sheet-reader.ts';

/** A merged range, with what its first cell holds. */
type Merged = Range & { cell: Cell | undefined };

/**
 * A merged cell's value goes to each row that it spans, in its first column only: a title across the sheet is no
 * row of values. Whatever the range covers up is dropped, and so is a row that has nothing else of its own.
 */
export async function applyMerges(
  { list, layout, merges }: SheetReader,
  workbook: Workbook,
  pace: Pace,
): Promise<void> {
  if (merges.length === 0) return;
  merges.sort((one, other) => other.top - one.top);
  /** By column, the last range to have begun there. */
  const begun = new Array<Merged | undefined>(importLimits.columns).fill(undefined);
  let width = 0;

  function unmerge(line: Line): (Cell | undefined)[] | undefined {
    const row = line.number;
    while ((merges.at(-1)?.top ?? Infinity) <= row) {
      const range = merges.pop();
      if (!range || range.bottom < row) continue;
      const cell = range.top === row ? line.cell(range.left - 1) : undefined;
      const { top, left, bottom, right } = range;
      begun.fill({ top, left, bottom, right, cell }, left - 1, right);
      width = Math.max(width, Math.min(range.left, importLimits.columns));
    }
    const spanning = begun
      .slice(0, Math.max(width, line.length))
      .map((range) => (range && range.bottom >= row ? range : undefined));
    if (!spanning.some(Boolean)) return undefined;

    const own = spanning.map((range, index) => {
      const isCovered = range && (range.top < row || range.left - 1 < index);
      return isCovered ? emptyCell : (line.cell(index) ?? emptyCell);
    });
    if (!own.some(isFilled)) return [];
    for (const [index, range] of spanning.entries()) {
      if (range?.left !== index + 1 || !isFilled(range.cell)) continue;
      if (range.right > range.left) layout.mergedAcross.add(row);
      if (range.top === row) continue;
      spendText(workbook, range.cell.text.length);
      layout.mergedDown.add(row);
      own[index] = range.cell;
    }
    return own;
  }
  await list.rewrite(unmerge, pace);
}
