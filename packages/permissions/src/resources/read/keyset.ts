import { type SQL, sql } from 'drizzle-orm';
import { defaultPageSize } from '../bounds.ts';
import type { ColumnType } from '../columns/column-type.ts';
import { toWire, wireParameter } from '../columns/wire.ts';
import type { Page } from '../contract/rows.ts';
import { allOf, commas, oneOf } from './combine.ts';
import { badCursor, type Position, readCursor, writeCursor } from './cursor.ts';
import type { CellReader, PageCells, Selection } from './selection.ts';

export interface OrderTerm {
  name: string;
  value: SQL;
  type: Pick<ColumnType, 'kind' | 'array' | 'sqlType'>;
  descending: boolean;
  nullable: boolean;
  /** Part of what tells the rows apart. */
  key: boolean;
  /** It is null on every row, and so sorts nothing. */
  constant?: boolean;
}

export interface KeysetPaging {
  cursor?: string | null | undefined;
  limit?: number | undefined;
}

const longText = 300;

/** Pages by the sort values of the last row. Nulls sort as Postgres has them, so a plain index serves. */
export class Keyset {
  /** One more than the page holds, to learn whether there is a next. */
  readonly fetchSize: number;
  readonly order: SQL[];
  readonly #terms: readonly OrderTerm[];
  readonly #name: string;
  readonly #positions: Position[] | undefined;

  constructor(terms: readonly OrderTerm[], { cursor, limit = defaultPageSize }: KeysetPaging) {
    this.fetchSize = limit + 1;
    this.order = terms
      .filter(({ constant, key }) => key || !constant)
      .map(({ value, descending }) => (descending ? sql`${value} desc` : value));
    this.#terms = terms;
    this.#name = terms.map(({ name, descending }) => (descending ? `-${name}` : name)).join();
    this.#positions = cursor ? readCursor(this.#name, cursor, terms.length) : undefined;
  }

  get orderAndLimit(): SQL {
    return sql`order by ${commas(this.order)} limit ${sql.raw(String(this.fetchSize))}`;
  }

  /** The rows after the cursor. `visible` gives the clauses of the rows in which a long text can be looked up. */
  async after(visible: () => Promise<SQL> | SQL): Promise<SQL | undefined> {
    const positions = this.#positions;
    if (!positions) return undefined;
    const bounds = this.#terms.map((term, index) => boundAt(term, positions[index] ?? null));
    for (const [index, bound] of bounds.entries()) {
      if (typeof positions[index] !== 'object' || !bound.at) continue;
      const sameRow = bounds.filter(({ key }) => key).map(equals);
      bound.at = sql`coalesce((select ${bound.value} ${await visible()} and ${allOf(...sameRow)} limit 1), ${bound.at})`;
    }
    return beyond(bounds);
  }

  /** Adds the sort values to a selection, and gives the function that makes a cursor at one of its rows. */
  cursors(selection: Selection): CellReader<string> {
    const positions = this.#terms.map(({ type, value, key }): CellReader<Position> => {
      if (type.kind !== 'text' || key) return selection.add<Position>(toWire(type, value));
      const start = selection.plain<string>(sql`left(${value}::text, ${sql.raw(String(2 * longText + 1))})`);
      return (cells) => shortened(start(cells));
    });
    return (cells) =>
      writeCursor(
        this.#name,
        positions.map((position) => position(cells)),
      );
  }

  /** As `cursors`, and gives the function that makes a page of the selection's rows. */
  pager<Item>(selection: Selection, read: CellReader<Item>): (rows: PageCells) => Page<Item> {
    const cursorAt = this.cursors(selection);
    return (fetched) => {
      const rows = fetched.filter((cells) => cells !== null).slice(0, this.fetchSize - 1);
      const last = fetched.length > rows.length ? rows.at(-1) : undefined;
      return { rows: rows.map(read), nextCursor: last ? cursorAt(last) : null };
    };
  }
}

function shortened(position: Position): Position {
  if (typeof position !== 'string' || position.length <= 2 * longText) return position;
  return { start: [...position.slice(0, 2 * longText)].slice(0, longText).join('') };
}

type Bound = OrderTerm & { at: SQL | null };

function boundAt(term: OrderTerm, position: Position): Bound {
  if (position === null) return { ...term, at: null };
  if (typeof position !== 'object') return { ...term, at: wireParameter(term.type, position) };
  if (term.type.kind !== 'text') throw badCursor();
  return { ...term, at: wireParameter(term.type, position.start) };
}

function equals({ value, at }: Bound): SQL {
  return at ? sql`${value} = ${at}` : sql`${value} is null`;
}

function isPast({ value, at, descending, nullable }: Bound): SQL {
  if (!at) return descending ? sql`${value} is not null` : sql`false`;
  if (descending) return sql`${value} < ${at}`;
  return nullable ? sql`${value} > ${at} or ${value} is null` : sql`${value} > ${at}`;
}

function beyond(bounds: readonly Bound[]): SQL {
  const [first, ...rest] = bounds;
  if (!first) return sql`false`;
  const { descending } = first;
  // Descending, nulls came first, so the comparison rightly drops them.
  const isPlain = (each: Bound): boolean => each.descending === descending && (descending || !each.nullable);
  const ats = bounds.flatMap(({ at }) => at ?? []);
  if (ats.length === bounds.length && bounds.every(isPlain)) {
    return sql`(${commas(bounds.map(({ value }) => value))}) ${sql.raw(descending ? '<' : '>')} (${commas(ats)})`;
  }
  // Says no more than what follows it, but lets an index on the first column start in the right place.
  const start =
    first.at && isPlain(first)
      ? sql`${first.value} ${sql.raw(descending ? '<=' : '>=')} ${first.at}`
      : undefined;
  return allOf(start, oneOf(isPast(first), allOf(equals(first), beyond(rest))));
}
