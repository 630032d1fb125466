import { tidy } from '../../notation.ts';
import { instantOf } from '../../values/moments.ts';
import type { Cell } from '../line.ts';
import { damaged } from './refusals.ts';
import { unescapeText } from './xml.ts';

/** What a `<c>` element says. */
export interface StoredCell {
  type: string;
  /** For a shared text, that text. */
  value: string;
  hasFormula: boolean;
  /** Whether its style shows a number as a date or a time. Undefined if the workbook has no such style. */
  isMoment: boolean | undefined;
}

const dayLength = 86_400_000;
/** The number of 1 January 1970 in each of a workbook's two calendars. */
export const unixDays = { from1900: 25_569, from1904: 24_107 };

/** Undefined if it is empty. An error is kept as one, since an empty cell would empty its field. */
export function cellOf({ type, value, hasFormula, isMoment }: StoredCell, unixDay: number): Cell | undefined {
  if (type === 'e' || (hasFormula && value === '' && type !== 'str' && type !== 'inlineStr'))
    return { text: value || 'a formula with no saved result', type: 'error' };
  if (value === '') return undefined;
  if (type === 's' || type === 'str' || type === 'inlineStr') return { text: tidy(unescapeText(value)) };
  if (type === 'b' && (value === '0' || value === '1')) return { text: String(value === '1') };
  if (type === 'd' && !Number.isNaN(instantOf(value))) return momentOf(instantOf(value));
  if (type !== 'n' || isMoment === undefined) throw damaged();
  if (isMoment) return momentOf(Math.floor((Number(value) - unixDay) * dayLength));
  // A spreadsheet stores 0.1 as 0.10000000000000001.
  return { text: /^-?\d+$/.test(value) ? value : String(Number(value)), type: 'number' };
}

function momentOf(floored: number): Cell {
  // A whole second is often stored as a hair less.
  const moment = new Date((floored + 1) % 1000 === 0 ? floored + 1 : floored).toJSON();
  if (!moment) return { text: 'a date out of range', type: 'error' };
  // A time of day is a moment on day zero, of the 1900 or the 1904 calendar.
  const text = moment.replace(/(\.000)?Z$/, '').replace(/^(1899-12-30|1904-01-01)T|T00:00:00$/, '');
  return { text, type: 'moment' };
}
