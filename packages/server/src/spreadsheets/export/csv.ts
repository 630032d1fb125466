import { stringify } from 'csv-stringify/sync';
import { type Column, cellText, kindOf, shownValue } from '../columns.ts';
import { defuseFormula } from '../notation.ts';
import { isNumeric } from '../values/numbers.ts';
import type { Table } from './tables.ts';

// Where the list separator is a semicolon or a tab, an unquoted one would start a cell of its own.
const dialect = { record_delimiter: 'windows', quoted_match: /[;\t\r\n]|^\s/ } as const;

/** A person can read it, and its open quotation mark makes a program refuse the file. */
export const brokenCsvEnd = '"This export broke off here, and is not complete.';

/** Without the byte-order mark, Excel reads UTF-8 as the machine's code page. */
export async function* csvOf({ columns, pages }: Table): AsyncGenerator<string> {
  yield stringify([columns.map(({ title }) => defuseFormula(title))], { ...dialect, bom: true });
  for await (const rows of pages()) {
    yield stringify(
      rows.map((row) => columns.map((column) => safeText(column, shownValue(row, column)))),
      dialect,
    );
  }
}

function safeText(column: Column, value: unknown): string {
  const text = cellText(column, value);
  return isNumeric(kindOf(column)) && Number.isFinite(Number(text)) ? text : defuseFormula(text);
}
