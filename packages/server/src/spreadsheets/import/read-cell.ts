import type { FieldDescription, LinkDescription, Option, Row, RowId } from '@ambit/permissions';
import {
  type Column,
  cellText,
  isLink,
  jsonText,
  kindOf,
  plainValue,
  shownValue,
  storedValue,
} from '../columns.ts';
import { withLineEndsOf } from '../line-ends.ts';
import { splitList, tidy } from '../notation.ts';
import { spreadsheetError } from '../read/grid.ts';
import type { ItemCount } from '../read/item-count.ts';
import type { Cell } from '../read/line.ts';
import { shownText } from '../read/number-format.ts';
import { Unreadable } from '../unreadable.ts';
import { isNumeric } from '../values/numbers.ts';
import { sameValue } from '../values/same-value.ts';
import { assertNotShortened, type ValueReader } from '../values/value-reader.ts';
import { type Choices, notAChoice } from './choices.ts';
import { names } from './labels.ts';
import type { Matched } from './match-columns.ts';
import { referenceText } from './reference-text.ts';

export interface Readers {
  values: ValueReader;
  choices: Choices;
  items: ItemCount;
  actorId: RowId;
}

export interface Reading {
  /** What the cell holds. */
  value: unknown;
  /** Absent where the row would stay as it is. */
  change?: { send: unknown; shown: string };
}

interface Around {
  /** The row that the line updates. */
  row: Row | undefined;
  /** The values that the row will have, as far as they are known. */
  values: Record<string, unknown>;
}

/** Undefined where the cell says nothing: it is empty, and its field is new or is hidden from this person. */
export async function readCell(
  readers: Readers,
  { column, inUtc }: Matched,
  cell: Cell,
  around: Around,
): Promise<Reading | undefined> {
  if (cell.type === 'error') throw spreadsheetError(cell);
  const { row } = around;
  const shown = row && shownValue(row, column);
  // JSON tells an empty text from none.
  const isEmpty = cell.text === '' && !(typeof cell.json === 'string' && takesAnyText(column));
  if (shown === undefined && (row ? cell.text === '' : isEmpty)) return undefined;
  if (isLink(column) || column.array || column.kind === 'json') readers.items.addCell(cell);
  if (isLink(column)) return readLink(readers, column, cell, row?.links[column.name]?.rows ?? []);

  const stored = row && storedValue(row, column);
  // A cell that is as an export wrote it changes nothing, even where its label is shared or is no longer a choice.
  if (shown !== undefined && isAsExported(column, cell, shown)) return { value: stored };
  if (isEmpty) return { value: null, change: { send: null, shown: '' } };
  if (column.references) return readReference(readers, column, cell, around);

  const read = readers.values.read({ ...column, inUtc }, cell);
  const isTidied =
    !cell.type && column.kind === 'text' && typeof read === 'string' && typeof stored === 'string';
  const value = isTidied ? untidied(stored, read) : read;
  // A spreadsheet keeps a moment only to about a millisecond.
  if (stored !== undefined && sameValue(column, value, stored, cell.type === 'moment' ? 1 : 0))
    return { value: stored };
  const send = column.kind === 'json' && row?.exact?.[column.name] ? asJsonText(column, value) : value;
  return { value, change: { send, shown: cellText(column, value) } };
}

function takesAnyText(column: Column): boolean {
  return kindOf(column) === 'text' || kindOf(column) === 'json';
}

function isAsExported(field: FieldDescription, cell: Cell, shown: unknown): boolean {
  if (cell.source !== undefined)
    return cell.source === jsonText(field, shown) || (cell.text === '' && shown === null);
  // A number that is merely shown rounded has not been edited.
  if (cell.type === 'number' && isNumeric(kindOf(field))) return sameValue(field, cell.text, shown);
  const text = field.references ? referenceText(cell) : field.kind === 'text' ? shownText(cell) : cell.text;
  return tidy(text) === tidy(cellText(field, shown));
}

/** An edited text gets back the line ends, and the space around unchanged lines, that saving the file took from it. */
function untidied(stored: string, edited: string): string {
  const [before, after] = [tidy(stored).split('\n'), edited.split('\n')];
  const start = before[0] === after[0] ? stored.slice(0, stored.length - stored.trimStart().length) : '';
  const end = before.at(-1) === after.at(-1) ? stored.slice(stored.trimEnd().length) : '';
  return start + withLineEndsOf(stored.trim(), edited) + end;
}

/** Sent plain, a number would keep the stored digits that round to it, though the file has others. */
function asJsonText(field: FieldDescription, value: unknown): unknown {
  const wrap = (each: unknown): unknown => ({ $json: jsonText({ ...field, array: false }, each) });
  return field.array && Array.isArray(value) ? value.map(wrap) : wrap(value);
}

async function readReference(
  { choices }: Readers,
  field: FieldDescription,
  cell: Cell,
  { row, values }: Around,
): Promise<Reading> {
  const text = referenceText(cell);
  const stored = row?.values[field.name];
  const target = row?.references[field.name];
  const unchanged = { value: plainValue(field, stored) };
  if (target && names(text, target)) return unchanged;

  const writable = row ? row.writable.includes(field.name) : field.creatable;
  const { choice, occurs } = await choices.find(field, text, values);
  if (stored !== undefined && stored !== null && String(choice?.id ?? text) === String(stored))
    return unchanged;
  if (!writable) throw new Unreadable('You may not set this.');
  if (choice)
    return { value: plainValue(field, choice.id), change: { send: choice.id, shown: choice.label } };
  if (!field.naturalKey || !(occurs || field.findOrCreate)) throw notAChoice(text);
  assertNotShortened(cell);
  const naturalKey = { [field.naturalKey]: text };
  return { value: naturalKey, change: { send: naturalKey, shown: text } };
}

async function readLink(
  readers: Readers,
  link: LinkDescription,
  cell: Cell,
  current: readonly Option[],
): Promise<Reading> {
  const wanted = link.own ? ownLink(readers, cell, current) : await targetsOf(readers, link, cell, current);
  const missingFrom = (some: readonly Option[], others: readonly Option[]): RowId[] =>
    some.map(({ id }) => id).filter((id) => !others.some((other) => String(other.id) === String(id)));
  const [add, remove] = [[...new Set(missingFrom(wanted, current))], missingFrom(current, wanted)];
  const value = link.own
    ? wanted.length > 0
    : wanted.map(({ id }) => (typeof id === 'bigint' ? String(id) : id));
  if (add.length + remove.length === 0) return { value };
  const shown = cellText(link, link.own ? value : wanted.map(({ label }) => label));
  return { value, change: { send: { add, remove }, shown } };
}

function ownLink({ values, actorId }: Readers, cell: Cell, current: readonly Option[]): readonly Option[] {
  const isOn = cell.text !== '' && values.read({ kind: 'boolean', array: false }, cell);
  return isOn ? [current[0] ?? { id: actorId, label: '' }] : [];
}

async function targetsOf(
  { choices }: Readers,
  link: LinkDescription,
  cell: Cell,
  current: readonly Option[],
): Promise<readonly Option[]> {
  const text = referenceText(cell);
  if (
    tidy(text) ===
    tidy(
      cellText(
        link,
        current.map(({ label }) => label),
      ),
    )
  )
    return current;
  const targets: Option[] = [];
  for (const item of splitList(text)) {
    const kept = current.filter((option) => names(item, option));
    const target =
      kept.find((option) => !targets.includes(option)) ??
      kept[0] ??
      (await choices.find(link, item, {})).choice;
    if (!target) throw notAChoice(item);
    targets.push(target);
  }
  return targets;
}
