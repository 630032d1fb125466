import { format, getFormatInfo, isValidFormat, round, TOKEN_DURATION, TOKEN_TEXT, tokenize } from 'numfmt';
import { tidy } from '../notation.ts';
import { serialOf } from './serial-dates.ts';

/** How a workbook shows a cell. One that shows it as it is stored has none. */
export interface NumberFormat {
  /** Such as `#,##0.00`. */
  code: string;
  /** What it makes of a number. `abbreviated` is in thousands or millions, and `other` scientific or a fraction. */
  shows: 'number' | 'percent' | 'abbreviated' | 'other' | 'date' | 'time' | 'datetime' | 'duration';
  /** The decimal places of the stored number that it shows. Undefined if it does not round to places. */
  places: number | undefined;
  /** It puts something around a text, as `"SKU-"@` does. */
  wrapsText: boolean;
}

/** Excel takes no longer one. */
const longestCode = 255;

export function numberFormat(code: string): NumberFormat | undefined {
  if (/^(general|@|)$/i.test(code) || code.length > longestCode || !isValidFormat(code)) return undefined;
  const { type, scale, maxDecimals, isPercent } = getFormatInfo(code);
  const tokens = tokenize(code).map((token) => token.type);
  const wrapsText = tokens.filter((token) => token === TOKEN_TEXT).length === 1 && shownBy(code, 'a') !== 'a';
  const as = (shows: NumberFormat['shows'], places?: number): NumberFormat => ({
    code,
    shows,
    places,
    wrapsText,
  });
  if (tokens.includes(TOKEN_DURATION)) return as('duration');
  if (type === 'date' || type === 'time' || type === 'datetime') return as(type);
  if (type === 'scientific' || type === 'fraction') return as('other');
  if (type === 'general' || type === 'text') return as('number');
  if (scale < 1) return as('abbreviated');
  return as(isPercent ? 'percent' : 'number', maxDecimals + Math.round(Math.log10(scale)));
}

export function showsMoment({ shows }: NumberFormat): boolean {
  return shows === 'date' || shows === 'time' || shows === 'datetime' || shows === 'duration';
}

export function shownBy(code: string, value: number | string): string {
  return tidy(format(code, value, { throws: false, nbsp: false, leap1900: false }));
}

/** What its author saw in a cell of a workbook. One that its format blanks gives what it holds. */
export function shownText(cell: { text: string; type?: string; format?: NumberFormat }): string {
  const { text, type, format } = cell;
  if (type === 'boolean') return text.toUpperCase();
  if (!format) return text;
  if (type === undefined) return shownBy(format.code, text) || text;
  // These would drop the end of a long code, and nobody means 4.01E+12 as one.
  if (format.shows === 'other' && Number.isInteger(Number(text))) return text;
  return shownBy(format.code, type === 'moment' ? serialOf(text) : Number(text)) || text;
}

/** The number rounded to the places that its format shows. */
export function shownNumber(number: number, { code, places }: NumberFormat): number {
  if (places === undefined) return number;
  const rounded = round(number, places);
  // The places are those of the first section, and another may show this number.
  return shownBy(code, rounded) === shownBy(code, number) || rounded === 0 ? rounded : number;
}
