import { type Answers, fileTooLarge, importLimits } from '../contract.ts';
import { fold } from '../notation.ts';
import { type Pace, paceOf } from '../pace.ts';
import { quote, Unreadable } from '../unreadable.ts';
import { readCsv } from './csv.ts';
import { decode } from './decode.ts';
import { columnLetters, type Grid, tooManyRows } from './grid.ts';
import { findHeader, type Recognises } from './header.ts';
import { readJson } from './json.ts';
import type { Line } from './line.ts';
import { readXlsx, type Sheet } from './xlsx/workbook.ts';

/** The lines under a file's header. */
export interface Table extends Grid {
  /** One for each column, all different. A column with none is called by its letter. */
  headings: string[];
}

export interface Wanted {
  title: string;
  recognises: Recognises;
}

/**
 * Reads CSV, XLSX or JSON, whichever the bytes are: a file's name is often wrong. Each is read in small
 * steps, and refused at the step that passes a limit. Throws only `Unreadable`, or what `pace` throws.
 */
export async function readTable(
  bytes: Buffer,
  wanted: Wanted,
  answers: Answers = {},
  pace: Pace = paceOf(),
): Promise<Table> {
  if (bytes.length > importLimits.fileBytes) throw new Unreadable(fileTooLarge);
  const { lines, notes } = await readGrid(bytes, wanted, answers, pace);
  const index = lines[0]?.number === 0 ? 0 : (findHeader(lines, wanted.recognises)?.index ?? 0);
  const header = lines[index];
  if (!header) throw new Unreadable('The file is empty.');
  if (index > 0) notes.push(`The header is row ${header.number}. What stands above it was left out.`);

  const body = lines.slice(index + 1);
  if (body.length === 0) throw new Unreadable('The file has a header, but no rows under it.');
  if (body.length > importLimits.rows) throw tooManyRows();
  return { headings: headingsOf(header, body), lines: body, notes };
}

async function readGrid(bytes: Buffer, wanted: Wanted, answers: Answers, pace: Pace): Promise<Grid> {
  const signature = bytes.toString('hex', 0, 4);
  if (signature === '504b0304')
    return chooseSheet(await readXlsx(bytes, wanted.recognises, pace), wanted, answers.sheet);
  if (signature === 'd0cf11e0') {
    throw new Unreadable(
      'This is an old XLS workbook, or one with a password. Save it as XLSX or CSV, with none.',
    );
  }
  const { text, notes } = decode(bytes, answers.encoding);
  const start = text.slice(0, 1000);
  if (/^\s*(%PDF-|<(\?xml|!doctype|html|table)\b)/i.test(start)) {
    throw new Unreadable('This is a PDF, a web page or XML. Save its table as XLSX or CSV.');
  }
  const isJson = /^\s*(\[\s*[[\]{]|\{\s*")/.test(start);
  return { lines: await (isJson ? readJson(text, pace) : readCsv(text, wanted.recognises, pace)), notes };
}

async function chooseSheet(
  sheets: readonly Sheet[],
  { title }: Wanted,
  name: string | undefined,
): Promise<Grid> {
  if (sheets.length === 0) return { lines: [], notes: [] };
  const fitting = sheets.filter(({ fits }) => fits);
  const only = (some: readonly Sheet[]): Sheet | undefined => (some.length === 1 ? some[0] : undefined);
  const sheet =
    name === undefined
      ? (only(sheets) ?? only(fitting) ?? only(fitting.filter((each) => fold(each.name) === fold(title))))
      : sheets.find((each) => each.name === name);
  if (!sheet) {
    const cause =
      name === undefined ? 'The workbook has several sheets' : `No sheet with rows is named ${quote(name)}`;
    const answers = sheets.map((each) => ({ value: each.name, label: each.name }));
    throw new Unreadable(`${cause}. Which one should be imported?`, { about: 'sheet', answers });
  }
  const notes = sheets.length > 1 ? [`Of ${sheets.length} sheets, only ${quote(sheet.name)} was read.`] : [];
  return { lines: await sheet.lines(), notes };
}

function headingsOf(header: Line, body: readonly Line[]): string[] {
  const width = body.reduce((most, line) => Math.max(most, line.width), header.width);
  const headings = new Set<string>();
  for (let index = 0; index < width; index += 1) {
    const letters = columnLetters(index);
    let heading =
      header.cell(index)?.text.slice(0, 2000).replace(/\s+/g, ' ').slice(0, 200) || `Column ${letters}`;
    while (headings.has(heading)) heading += ` (${letters})`;
    headings.add(heading);
  }
  return [...headings];
}
