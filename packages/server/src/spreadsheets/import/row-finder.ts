import { AmbitError, type FieldDescription, type OpenResource, type Row } from '@ambit/permissions';
import { completeLinks, includeLinks } from '../columns.ts';
import { readPinned } from '../notation.ts';
import { spreadsheetError } from '../read/grid.ts';
import { isFilled, type Line } from '../read/line.ts';
import { quote, Unreadable } from '../unreadable.ts';
import { notAChoice } from './choices.ts';
import type { Matched, Matching } from './match-columns.ts';
import type { Readers } from './read-cell.ts';

/** Finds the row that a line updates. */
export class RowFinder {
  readonly #operations: OpenResource;
  readonly #readers: Readers;
  readonly #finders: Matching['finders'];
  readonly #include: Record<string, true>;
  #fetched: Row[] = [];

  constructor(operations: OpenResource, readers: Readers, { finders, matched }: Matching) {
    this.#operations = operations;
    this.#readers = readers;
    this.#finders = finders;
    this.#include = includeLinks(matched.map(({ column }) => column));
  }

  /** Fetches these lines' rows in one query, where it can. Whatever it misses, `find` asks for alone. */
  async prefetch(lines: readonly Line[]): Promise<void> {
    this.#fetched = [];
    const [finder, second] = this.#finders;
    if (!finder || second) return;
    try {
      const values: unknown[] = [];
      for (const line of lines) values.push(await this.#sought(finder, line));
      const filter = { [finder.column.name]: { in: values.filter((value) => value !== undefined) } };
      const { rows, nextCursor } = await this.#operations.list({
        filter,
        include: this.#include,
        limit: 200,
      });
      if (!nextCursor) this.#fetched = rows;
    } catch (error) {
      if (!(error instanceof AmbitError || error instanceof Unreadable)) throw error;
    }
  }

  /** Undefined, if the line is to make a new row. */
  async find(line: Line): Promise<Row | undefined> {
    const [first] = this.#finders;
    const filter: Record<string, unknown> = {};
    for (const finder of this.#finders) filter[finder.column.name] = await this.#sought(finder, line);
    if (!first || Object.values(filter).includes(undefined)) return undefined;

    const { key, name, title, creatable } = first.column;
    const fetched = this.#fetched.filter(({ values }) => String(values[name]) === String(filter[name]));
    const [row, another] = fetched.length > 0 ? fetched : await this.#ask(first.column, filter);
    const given = `${title} ${quote(line.cell(first.index)?.text ?? '')}`;
    if (another) throw new Unreadable(`More than one row has ${given}.`);
    if (row) await completeLinks(this.#operations, row);
    else if (key && !creatable) {
      throw new Unreadable(`No row that you may see has ${given}. Empty this cell to add a new one.`);
    }
    return row;
  }

  async #ask({ key, kind, name }: FieldDescription, filter: Record<string, unknown>): Promise<Row[]> {
    const include = this.#include;
    const isId = key && this.#finders.length === 1 && ['integer', 'bigint', 'text', 'uuid'].includes(kind);
    if (!isId) return (await this.#operations.list({ filter, include, limit: 2 })).rows;
    try {
      // Someone may open a row, and change it, without being allowed to list.
      return [await this.#operations.get({ id: String(filter[name]), include })];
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
    const id = readPinned(cell.text)?.id ?? (await choices.find(column, cell.text, {}, 'filter')).choice?.id;
    if (id === undefined) throw notAChoice(cell.text);
    return id;
  }
}
