import { type Column, cellText, kindOf, shownValue } from '../columns.ts';
import { utcSuffix } from '../notation.ts';
import { columnLetters, sheetSize } from '../read/grid.ts';
import { microsecondsEnd, serialOf } from '../read/serial-dates.ts';
import { isNumeric } from '../values/numbers.ts';
import type { ZipEntry } from '../zip.ts';
import { distinctName } from './names.ts';
import type { Table } from './tables.ts';
import { escapeXml, sheetEnd, sheetPath, sheetStart, styles, workbookParts } from './xlsx-parts.ts';

/** Spreadsheets disagree about the days before the first, and have none from the second on. */
const [firstDay, endOfDays] = [serialOf('1900-03-01'), serialOf('9999-12-31') + 1];

/** The files of a workbook. A table with more rows than a sheet can hold goes on in the next. */
export async function* workbookOf(
  tables: readonly Table[],
  sheetRows = sheetSize.rows,
): AsyncGenerator<ZipEntry> {
  const names: string[] = [];
  for (const { title, columns, pages } of tables) {
    const source = pages();
    let next = await source.next();

    async function* sheet(): AsyncGenerator<string> {
      let number = 1;
      yield sheetStart(columns.map(widthOf));
      yield rowXml(
        number,
        columns.map((column) => textCell(headingOf(column), styles.heading)),
      );
      for (; !next.done && number + next.value.length <= sheetRows; next = await source.next()) {
        const rows = next.value.map((row) =>
          columns.map((column) => cellOf(column, shownValue(row, column))),
        );
        yield rows.map((cells) => rowXml(++number, cells)).join('');
      }
      yield sheetEnd;
    }

    do {
      names.push(distinctName(title, names));
      yield [`xl/${sheetPath(names.length)}`, sheet()];
    } while (!next.done);
  }
  for (const [path, xml] of workbookParts(names)) yield [path, [xml]];
}

function headingOf(column: Column): string {
  return kindOf(column) === 'timestamptz' ? column.title + utcSuffix : column.title;
}

function widthOf(column: Column): number {
  const kind = kindOf(column);
  const usual = !kind || kind === 'text' ? 28 : kind.startsWith('timestamp') ? 20 : 12;
  return Math.max(usual, headingOf(column).length + 2);
}

/** Each cell is what follows its address in a `<c>`, or nothing. */
function rowXml(number: number, cells: readonly string[]): string {
  const written = cells.map((cell, index) => cell && `<c r="${columnLetters(index)}${number}" ${cell}</c>`);
  return `<row r="${number}">${written.join('')}</row>`;
}

function textCell(text: string, style = styles.text): string {
  return text && `s="${style}" t="inlineStr"><is><t xml:space="preserve">${escapeXml(text)}</t></is>`;
}

/** A number or a date that a spreadsheet would alter is written as text. */
function cellOf(column: Column, value: unknown): string {
  const [kind, text] = [kindOf(column), cellText(column, value)];
  if (text === '') return '';
  if (kind === 'boolean') return `t="b"><v>${Number(value)}</v>`;
  if (isNumeric(kind) && Number.isFinite(Number(text))) {
    if (kind === 'float' || text.replace(/\D/g, '').length <= 15) return `s="${styles.plain}"><v>${text}</v>`;
  }
  const serial = kind === 'date' || kind?.startsWith('timestamp') ? serialOf(text) : Number.NaN;
  if (serial >= firstDay && serial < (/\.\d{4}/.test(text) ? microsecondsEnd : endOfDays))
    return `s="${kind === 'date' ? styles.day : styles.moment}"><v>${serial}</v>`;
  return textCell(text);
}
