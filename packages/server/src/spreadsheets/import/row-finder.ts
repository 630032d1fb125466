import { AmbitError, type FieldDescription, type OpenResource, type Row } from '@ambit/permissions';
import { completeLinks, includeLinks } from '../columns.ts';
import { readPinned } from '../notation.ts';
import { spreadsheetError } from '../read/grid.ts';
import { isFilled, type Line } from '../read/line.ts';
import { quote, Unreadable } from '../unreadable.ts';
import { notAChoice } from './choices.ts';
import { plainLabel } from './labels.ts';
import type { Matched, Matching } from './match-columns.ts';
import type { Readers } from './read-cell.ts';
import { referenceText } from './reference-text.ts';

export interface FinderSetting {
  operations: OpenResource;
  /** How many of these rows the person may open, whether or not they may list them. */
  countVisible(ids: string[]): Promise<number>;
  readers: Readers;
  matching: Matching;
  mayKeepIds: boolean;
}

/** Finds the row that a line updates. */
export class RowFinder {
  readonly #operations: OpenResource;
  readonly #countVisible: FinderSetting['countVisible'];
  readonly #readers: Readers;
  readonly #finders: Matching['finders'];
  readonly #include: Record<string, true>;
  readonly #mayKeepIds: boolean;
  #fetched: Row[] = [];
  /** The values that no row had, at the last `prefetch`. */
  #absent = new Set<string>();
  /** What the lines of this batch have sought. Their rows may not be written yet. */
  readonly #inBatch = new Set<string>();

  constructor({
    operations,
    countVisible,
    readers,
    mayKeepIds,
    matching: { finders, matched },
  }: FinderSetting) {
    this.#countVisible = countVisible;
    this.#operations = operations;
    this.#readers = readers;
    this.#mayKeepIds = mayKeepIds;
    this.#finders = finders;
    this.#include = includeLinks(matched.map(({ column }) => column));
  }

  /** Call it once all the lines so far are written. */
  beginBatch(): void {
    this.#inBatch.clear();
  }

  /** Call it when rows may have been made that no line stands for. */
  forgetAbsent(): void {
    this.#absent.clear();
  }

  /** Fetches these lines' rows in a query or two, where it can. Whatever it misses, `find` asks for alone. */
  async prefetch(lines: readonly Line[]): Promise<void> {
    [this.#fetched, this.#absent] = [[], new Set()];
    const [finder, second] = this.#finders;
    if (!finder || second) return;
    const { name } = finder.column;
    try {
      const sought: unknown[] = [];
      for (const line of lines) sought.push(await this.#sought(finder, line));
      const values = sought.filter((value) => value !== undefined);
      const found = await this.#listWith(name, values);
      if (!found) return;
      this.#fetched = found;
      // Postgres may have matched another spelling of a value, so the rest are asked for by themselves.
      const spelt = new Set(found.map((row) => String(row.values[name])));
      const rest = values.filter((value) => !spelt.has(String(value)));
      const areAbsent = isId(finder.column)
        ? (await this.#countVisible(rest.map(String))) === 0
        : found.length === 0 || (await this.#listWith(name, rest))?.length === 0;
      if (areAbsent) this.#absent = new Set(rest.map(String));
    } catch (error) {
      if (!(error instanceof AmbitError || error instanceof Unreadable)) throw error;
    }
  }

  /** Undefined if they are more than a page. */
  async #listWith(name: string, values: readonly unknown[]): Promise<Row[] | undefined> {
    if (values.length === 0) return [];
    const filter = { [name]: { in: values } };
    const { rows, nextCursor } = await this.#operations.list({ filter, include: this.#include, limit: 200 });
    return nextCursor ? undefined : rows;
  }

  /** Undefined, if the line is to make a new row. `writeEarlier` is called if an earlier line may have made it. */
  async find(line: Line, writeEarlier: () => Promise<void>): Promise<Row | undefined> {
    const [first] = this.#finders;
    const filter: Record<string, unknown> = {};
    for (const finder of this.#finders) filter[finder.column.name] = await this.#sought(finder, line);
    if (!first || Object.values(filter).includes(undefined)) return undefined;

    const { key, name, title, creatable } = first.column;
    const sought = plainLabel(Object.values(filter).join());
    const isRepeated = this.#inBatch.has(sought);
    this.#inBatch.add(sought);
    if (isRepeated) await writeEarlier();
    const isAbsent = !isRepeated && this.#absent.has(String(filter[name]));
    const fetched = this.#fetched.filter(({ values }) => String(values[name]) === String(filter[name]));
    const [row, another] = fetched.length > 0 || isAbsent ? fetched : await this.#ask(first.column, filter);
    const given = `${title} ${quote(line.cell(first.index)?.text ?? '')}`;
    if (another) throw new Unreadable(`More than one row has ${given}.`);
    if (row) await completeLinks(this.#operations, row);
    else if (key && !creatable) {
      const orKeep = this.#mayKeepIds ? ', or choose to keep the ids of the file' : '';
      throw new Unreadable(
        `No row that you may see has ${given}. Empty this cell to add a new one${orKeep}.`,
      );
    }
    return row;
  }

  async #ask(column: FieldDescription, filter: Record<string, unknown>): Promise<Row[]> {
    const include = this.#include;
    if (this.#finders.length > 1 || !isId(column))
      return (await this.#operations.list({ filter, include, limit: 2 })).rows;
    try {
      // Someone may open a row, and change it, without being allowed to list.
      return [await this.#operations.get({ id: String(filter[column.name]), include })];
    } catch (error) {
      if (error instanceof AmbitError && error.code === 'NOT_FOUND') return [];
      throw error;
    }
  }

  async #sought({ column, index, inUtc }: Matched<FieldDescription>, line: Line): Promise<unknown> {
    const { values, choices } = this.#readers;
    const cell = line.cell(index);
    if (!isFilled(cell)) return undefined;
    if (cell.type === 'error') throw spreadsheetError(cell);
    if (!column.references) return values.read({ ...column, inUtc }, cell);
    const text = referenceText(cell);
    const id = readPinned(text)?.id ?? (await choices.find(column, text, {}, 'filter')).choice?.id;
    if (id === undefined) throw notAChoice(text);
    return id;
  }
}

function isId({ key, kind }: FieldDescription): boolean {
  return key && ['integer', 'bigint', 'text', 'uuid'].includes(kind);
}
