import type { Cell } from '../read/line.ts';
import { shownText } from '../read/number-format.ts';

/** What a cell names a row by: the code 01234 as it is shown, but the key 1234 without a format's `1,234.00`. */
export function referenceText(cell: Cell | undefined): string {
  if (!cell?.format) return cell?.type === 'verbatim' ? cell.text.trim() : (cell?.text ?? '');
  const shown = shownText(cell);
  return cell.type === 'number' && shown.replace(/,|\.0+$/g, '') === cell.text ? cell.text : shown;
}
