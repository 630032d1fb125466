import { tidy } from '../../notation.ts';
import type { Cell } from '../line.ts';
import { type NumberFormat, showsMoment } from '../number-format.ts';
import { type DateSystem, durationOf, momentOf, serialOf } from '../serial-dates.ts';
import { damaged } from './refusals.ts';
import { unescapeText } from './xml.ts';

/** What a `<c>` element says. */
export interface StoredCell {
  type: string;
  /** For a shared text, that text. Undefined if the element has no value at all. */
  value: string | undefined;
  hasFormula: boolean;
  format: NumberFormat | undefined;
}

export interface CellSetting {
  dateSystem: DateSystem;
  /** The sheet is as Ambit exported it, so no spreadsheet has touched its line ends or its microseconds. */
  isUntouched: boolean;
}

export const noSavedResult: Cell = { text: 'a formula with no saved result', type: 'error' };

const booleans = new Map(Object.entries({ 0: 'false', 1: 'true', false: 'false', true: 'true' }));

/** Undefined if it is empty. An error is kept as one, since an empty cell would empty its field. */
export function cellOf(stored: StoredCell, setting: CellSetting): Cell | undefined {
  const { type, value, hasFormula, format } = stored;
  const isText = type === 's' || type === 'str' || type === 'inlineStr';
  if (hasFormula && (value === undefined || (value === '' && !isText))) return noSavedResult;
  if (!value) return undefined;
  if (isText) return textCell(value, format, setting);
  const text = value.trim();
  if (type === 'e') return { text, type: 'error' };
  if (type === 'b' && booleans.has(text)) return { text: booleans.get(text) ?? '', type: 'boolean' };
  if (type === 'd') return isoCell(text, format);
  if (type !== 'n') throw damaged();
  // Some programs write text, or NaN, and call it a number.
  if (text === '' || !Number.isFinite(Number(text))) return { text: tidy(text) };
  if (format && showsMoment(format)) return momentCell(Number(text), format, setting);
  // A spreadsheet stores 0.1 as 0.10000000000000001.
  const number = /^-?\d+$/.test(text) ? text : String(Number(text));
  return { text: number, type: 'number', format };
}

function textCell(value: string, format: NumberFormat | undefined, { isUntouched }: CellSetting): Cell {
  // XML has one line end, however it is written. Excel puts `_x000D_` before it for a text's own CR.
  const text = unescapeText(value.replace(/\r\n?/g, '\n'));
  if (isUntouched) return { text, type: 'verbatim' };
  return { text: tidy(text), ...(format?.wrapsText && { format }) };
}

function momentCell(serial: number, format: NumberFormat | undefined, setting: CellSetting): Cell {
  const { dateSystem, isUntouched } = setting;
  const shows = format?.shows;
  // Day zero is a real day only in the 1904 system.
  const hasNoDay = serial >= 0 && serial < 1 && (shows === 'time' || dateSystem !== '1904');
  const isSpan = shows === 'duration' || hasNoDay || (shows === 'time' && serial < 0);
  const text =
    isSpan && Math.abs(serial) < 1e5 ? durationOf(serial) : momentOf(serial, dateSystem, isUntouched);
  if (text === undefined) return { text: 'a date that does not exist', type: 'error' };
  return { text, type: 'moment', format };
}

/** The strict form of XLSX spells dates out. One with a zone is left for the field to read. */
function isoCell(text: string, format: NumberFormat | undefined): Cell {
  const isPlain = /^(\d{4}-\d\d-\d\d(T[\d:.]+)?|\d\d:\d\d[\d:.]*)Z?$/.test(text);
  const serial = isPlain ? serialOf(text.replace('Z', '')) : Number.NaN;
  if (Number.isNaN(serial)) return { text };
  const own = format && showsMoment(format) ? format : undefined;
  return momentCell(serial, own, { dateSystem: '1900 without leap day', isUntouched: false });
}
