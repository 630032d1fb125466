import { importLimits } from '../contract.ts';
import { endOfString, jsonParts, tidy } from '../notation.ts';
import type { Pace } from '../pace.ts';
import { Unreadable } from '../unreadable.ts';
import { LineList, tooManyColumns, tooManyRows } from './grid.ts';
import { ItemCount } from './item-count.ts';
import { type Cell, jsonCell, type Line } from './line.ts';

/** An array of objects, as an export writes it. Its keys stand for a header, and its rows count from 1. */
export async function readJson(text: string, pace: Pace): Promise<Line[]> {
  const columns = new Map<string, number>();
  const body = new LineList();
  let number = 0;
  for (const row of rowTexts(text)) {
    number += 1;
    if (number > importLimits.rows) throw tooManyRows();
    const cells: (Cell | undefined)[] = [];
    assertRow(row, number);
    const parts = jsonParts(row);
    for (let at = 0; at < parts.length; at += 2) {
      const key: string = JSON.parse(parts[at] ?? '');
      const index = columns.get(key) ?? columns.size;
      columns.set(key, index);
      cells[index] = jsonCell(parts[at + 1] ?? '');
    }
    if (columns.size > importLimits.columns) throw tooManyColumns();
    body.add(number, cells);
    await pace();
  }
  const header = new LineList();
  const headings = [...columns.keys()].map((key) => ({ text: tidy(key) }));
  header.add(0, headings);
  return [...header.lines, ...body.lines];
}

/** Cuts the outer array into its elements, unparsed, and refuses one that is too large to parse. */
function* rowTexts(text: string): Generator<string> {
  if (!/^\s*\[/.test(text)) throw notRows();
  const items = new ItemCount();
  let start = text.indexOf('[') + 1;
  let [depth, keys, inCell, isFirst] = [0, 1, 0, true];
  for (let at = start; at < text.length; at += 1) {
    const character = text[at];
    if (character === '"') at = endOfString(text, at);
    else if (depth === 0 && (character === ',' || character === ']')) {
      const row = text.slice(start, at);
      if (!isFirst || character === ',' || row.trim()) yield row;
      if (character === ']') return assertNothingFollows(text.slice(at + 1));
      [start, keys, inCell, isFirst] = [at + 1, 1, 0, false];
    } else if (character === '{' || character === '[') {
      if (depth === 0 && character === '[') throw notRows();
      if (depth > 0) items.add(++inCell, depth);
      depth += 1;
    } else if (character === '}' || character === ']') depth -= 1;
    else if (character === ',' && depth > 1) items.add(++inCell, depth - 1);
    else if (character === ',') {
      inCell = 0;
      if (++keys > importLimits.columns) throw tooManyColumns();
    }
  }
  throw new Unreadable('This is not valid JSON: a bracket or a quotation mark is never closed.');
}

function assertNothingFollows(rest: string): void {
  if (rest.trim()) throw new Unreadable('This is not valid JSON: there is more after its array.');
}

function assertRow(text: string, number: number): void {
  if (!text.trim()) throw new Unreadable('This is not valid JSON: its array has a comma too many.');
  let row: unknown;
  try {
    row = JSON.parse(text);
  } catch (error) {
    throw new Unreadable(`Row ${number} is not valid JSON: ${error instanceof Error && error.message}.`);
  }
  if (typeof row !== 'object' || row === null) throw notRows();
}

function notRows(): Unreadable {
  return new Unreadable('A JSON file to import must be an array of objects, one for each row.');
}
