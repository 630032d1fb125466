import type { FieldDescription, LinkDescription, Option, Row, RowId } from '@ambit/permissions';
import { cellText, isLink, plainValue, shownValue } from '../columns.ts';
import { splitList, tidy } from '../notation.ts';
import { spreadsheetError } from '../read/grid.ts';
import type { ItemCount } from '../read/item-count.ts';
import type { Cell } from '../read/line.ts';
import { Unreadable } from '../unreadable.ts';
import { sameValue } from '../values/same-value.ts';
import type { ValueReader } from '../values/value-reader.ts';
import { type Choices, notAChoice } from './choices.ts';
import { names } from './labels.ts';
import type { Matched } from './match-columns.ts';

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
  if (cell.text === '' && shown === undefined) return undefined;
  if (isLink(column) || column.array || column.kind === 'json') readers.items.addCell(cell);
  if (isLink(column)) return readLink(readers, column, cell, row?.links[column.name]?.rows ?? []);

  const stored = plainValue(column, row?.values[column.name]);
  // A cell that is as an export wrote it changes nothing, even where its label is shared or is no longer a choice.
  if (shown !== undefined && cell.type !== 'json' && tidy(cell.text) === tidy(cellText(column, shown)))
    return { value: stored };
  if (cell.type === 'json' && JSON.stringify(cell.json) === JSON.stringify(shown)) return { value: stored };
  if (cell.text === '') return { value: null, change: { send: null, shown: '' } };
  if (column.references) return readReference(readers, column, cell.text, around);

  const value = readers.values.read({ ...column, inUtc }, cell);
  // A spreadsheet keeps a moment only to about a millisecond.
  if (stored !== undefined && sameValue(column, value, stored, cell.type === 'moment' ? 1 : 0))
    return { value: stored };
  return { value, change: { send: value, shown: cellText(column, value) } };
}

async function readReference(
  { choices }: Readers,
  field: FieldDescription,
  text: string,
  { row, values }: Around,
): Promise<Reading> {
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
  { text }: Cell,
  current: readonly Option[],
): Promise<readonly Option[]> {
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
