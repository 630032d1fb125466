import { finished } from 'node:stream/promises';
import { CsvError, type Options, type Parser, parse } from 'csv-parse';
import { importLimits } from '../contract.ts';
import { restoreFormula, tidy } from '../notation.ts';
import type { Pace } from '../pace.ts';
import { Unreadable } from '../unreadable.ts';
import { headerReach, LineList, sheetSize, tooManyColumns, tooManyRows } from './grid.ts';
import { findHeader, type Recognises } from './header.ts';
import type { Line } from './line.ts';

const stepLength = 8192;
const delimiters = [',', ';', '\t', '|'];

const lenient = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  skip_empty_lines: true,
  trim: true,
} satisfies Options;

export async function readCsv(whole: string, recognises: Recognises, pace: Pace): Promise<Line[]> {
  // Excel takes a first line such as "sep=;" as the delimiter, and does not show it.
  const [directive = '', declared] = /^"?sep=([^\r\n"])"?[,;\t]*(?:\r\n?|\n)/i.exec(whole) ?? [];
  const text = withoutEmptyEnd(whole.slice(directive.length));
  try {
    return await linesOf(text, { delimiter: declared ?? (await delimiterOf(text, recognises, pace)) }, pace);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = Number(error.records) + Number(error.empty_lines) + 1;
    throw new Unreadable(`A quotation mark in row ${row} is never closed, or is out of place.`);
  }
}

async function linesOf(
  text: string,
  options: Pick<Options, 'delimiter' | 'to' | 'skip_records_with_error'>,
  pace: Pace,
): Promise<Line[]> {
  const list = new LineList();
  const parser = parse({
    ...lenient,
    ...options,
    on_record(record: string[], { records, empty_lines }) {
      // Rows of bare delimiters are dropped, but they take time all the same.
      if (records > 2 * importLimits.rows) throw tooManyRows();
      const cells = record.map((cell) => ({ text: tidy(restoreFormula(cell)) }));
      list.add(records + empty_lines, cells);
      return null;
    },
  });
  const outcome = finished(parser.resume()).catch((error: unknown) => error);
  for (let start = 0; start < text.length && parser.writable; ) {
    // A character of two code units is not cut in half.
    const end = start + stepLength + ((text.codePointAt(start + stepLength - 1) ?? 0) > 0xffff ? 1 : 0);
    parser.write(text.slice(start, end));
    start = end;
    if (cellsInHand(parser) > sheetSize.columns) throw tooManyColumns();
    if (parser.info.empty_lines > sheetSize.rows) throw tooManyRows();
    await pace();
  }
  if (parser.writable) parser.end();
  const error = await outcome;
  if (error) throw error;
  return list.lines;
}

/** The parser has no limit on a row's cells, and its types leave out the row that it is reading. */
function cellsInHand(parser: Parser): number {
  return (parser as Parser & { state: { record: unknown[] } }).state.record.length;
}

/** The delimiter under which the most headings are known, or else the one that gives the most columns. */
async function delimiterOf(text: string, recognises: Recognises, pace: Pace): Promise<string> {
  const start = text.slice(0, 16_384);
  const trials: { delimiter: string; known: number; width: number }[] = [];
  for (const delimiter of delimiters) {
    const header = await linesOf(
      start,
      { delimiter, to: headerReach, skip_records_with_error: true },
      pace,
    ).then(
      (lines) => findHeader(lines, recognises),
      (error: unknown) => {
        // Under the wrong delimiter, one long cell may pass for too many columns.
        if (error instanceof Unreadable) return { known: 0, width: importLimits.columns + 1 };
        throw error;
      },
    );
    trials.push({ delimiter, known: header?.known ?? 0, width: header?.width ?? 0 });
  }
  return trials.sort((one, other) => other.known - one.known || other.width - one.width)[0]?.delimiter ?? ',';
}

/** A sheet that was formatted to its end is saved with a million rows of delimiters. DOS adds a Ctrl-Z. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ',;\t| \r\n\x1a'.includes(text.charAt(end - 1))) end -= 1;
  while (end < text.length && !'\r\n\x1a'.includes(text.charAt(end))) end += 1;
  return text.slice(0, end);
}
