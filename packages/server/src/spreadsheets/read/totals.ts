import { decimalMarks } from '../contract.ts';
import { fold } from '../notation.ts';
import type { Pace } from '../pace.ts';
import { decimals } from '../values/numbers.ts';
import { type Cell, isFilled, type Line } from './line.ts';

// A row of totals that no formula or table marks as one, as in any CSV file.

const words =
  'total totals grandtotal sum summe gesamt gesamtsumme gesamtergebnis totalgeneral somme totale totaal suma soma razem итого 合計 合计 总计 합계';
const labels = new Set(words.split(' ').map(fold));

/** So many of its numbers are checked. */
const mostColumns = 5;

export function isCalledTotal({ cells }: Line): boolean {
  return labels.has(fold(cells.find(isFilled)?.text.slice(0, 40) ?? ''));
}

/** Whether one of its numbers is the sum of two or more above it, to a cent. */
export async function addsUp(total: Line, above: readonly Line[], pace: Pace): Promise<boolean> {
  for (const mark of decimalMarks) {
    const numberIn = (cell: Cell | undefined): number =>
      cell?.type === 'number'
        ? Number(cell.text)
        : Number(new Map(decimals.readings(cell?.text ?? '')).get(mark));
    const sums = total.cells.flatMap((cell, index) =>
      numberIn(cell) ? { index, stated: numberIn(cell) } : [],
    );
    for (const { index, stated } of sums.slice(0, mostColumns)) {
      let [sum, count] = [0, 0];
      for (const line of above) {
        const number = numberIn(line.cell(index));
        if (number) [sum, count] = [sum + number, count + 1];
        await pace();
      }
      if (count > 1 && Math.abs(sum - stated) < 0.011) return true;
    }
  }
  return false;
}
