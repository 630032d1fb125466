import { type Answers, type Assumptions, fileTooLarge, importLimits } from '../contract.ts';
import { type Pace, paceOf } from '../pace.ts';
import { Unreadable } from '../unreadable.ts';
import { readChosenSheet } from './choose-sheet.ts';
import { readCsv } from './csv.ts';
import { decode } from './decode.ts';
import { columnLetters, emptyLayout, type Grid, tooManyRows } from './grid.ts';
import { findHeader, type Recognises } from './header.ts';
import { readJson } from './json.ts';
import { emptyCell, type Line } from './line.ts';
import { shownText } from './number-format.ts';
import { findRecords, hiddenColumnsNotes, type Records } from './records.ts';
import { readXlsx } from './xlsx/workbook.ts';

/** The lines under a file's header. */
export interface Table extends Records {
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
  answers: Answers & Assumptions = {},
  pace: Pace = paceOf(),
): Promise<Table> {
  if (bytes.length > importLimits.fileBytes) throw new Unreadable(fileTooLarge);
  const { lines, notes, layout = emptyLayout() } = await readGrid(bytes, wanted, answers, pace);
  const index = lines[0]?.number === 0 ? 0 : (findHeader(lines, wanted.recognises)?.index ?? 0);
  const header = lines[index];
  if (!header) throw new Unreadable('The file is empty.');
  if (index > 0) notes.push(`The header is row ${header.number}. What stands above it was left out.`);

  // A JSON file has records and nothing else.
  const below = lines.slice(index + 1);
  const records = header.number === 0 ? undefined : await findRecords(below, layout, answers, pace);
  const body = records?.lines ?? below;
  if (body.length === 0) throw new Unreadable('The file has a header, but no rows under it.');
  if (body.length > importLimits.rows) throw tooManyRows();
  const headings = headingsOf(header, body);
  notes.push(...(records?.notes ?? []), ...hiddenColumnsNotes(headings, body, layout));
  return { headings, lines: body, notes, assumptions: records?.assumptions ?? [] };
}

async function readGrid(bytes: Buffer, wanted: Wanted, answers: Answers, pace: Pace): Promise<Grid> {
  const signature = bytes.toString('hex', 0, 4);
  if (signature === '504b0304')
    return readChosenSheet(await readXlsx(bytes, wanted.recognises, pace), wanted.title, answers.sheet);
  if (signature === 'd0cf11e0') {
    throw new Unreadable(
      'This is an old XLS workbook, or one with a password. Save it as XLSX or CSV, with none.',
    );
  }
  const { text: whole, notes } = decode(bytes, answers.encoding);
  const text = withoutCodeFence(whole);
  const start = text.slice(0, 1000);
  if (/^\s*(%PDF-|<(\?xml|!doctype|html|table)\b)/i.test(start)) {
    throw new Unreadable('This is a PDF, a web page or XML. Save its table as XLSX or CSV.');
  }
  const isJson = /^\s*(\[\s*[[\]{]|\{\s*")/.test(start);
  return { lines: await (isJson ? readJson(text, pace) : readCsv(text, wanted.recognises, pace)), notes };
}

/** Text that was copied from a chat or a README may still stand between its lines of backticks. */
function withoutCodeFence(text: string): string {
  const [opening] = /^```\w*(?=[\r\n])/.exec(text) ?? [];
  return opening && text.trimEnd().endsWith('\n```') ? text.trimEnd().slice(opening.length, -3) : text;
}

function headingsOf(header: Line, body: readonly Line[]): string[] {
  const width = body.reduce((most, line) => Math.max(most, line.width), header.width);
  const headings = new Set<string>();
  for (let index = 0; index < width; index += 1) {
    const letters = columnLetters(index);
    let heading =
      shownText(header.cell(index) ?? emptyCell)
        .slice(0, 2000)
        .replace(/\s+/g, ' ')
        .slice(0, 200) || `Column ${letters}`;
    while (headings.has(heading)) heading += ` (${letters})`;
    headings.add(heading);
  }
  return [...headings];
}
