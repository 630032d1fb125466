import { type SQL, sql } from 'drizzle-orm';
import { withinPageBytes } from './page-bytes.ts';

export type Cells = readonly unknown[];
/** The rows of a page. A null stands for further rows that did not fit. */
export type PageCells = readonly (Cells | null)[];
export type CellReader<Value> = (cells: Cells) => Value;

/** A select list of JSON cells, which can nest. Adding a cell gives the function that reads it back. */
export class Selection {
  readonly #cells: SQL[] = [];

  add<Value = unknown>(json: SQL): CellReader<Value> {
    const index = this.#cells.push(json) - 1;
    // The caller wrote the expression, and so knows its type.
    return (cells) => cells[index] as Value;
  }

  plain<Value extends string | number>(value: SQL): CellReader<Value> {
    return this.add(sql`to_json(${value})`);
  }

  test(condition: SQL): CellReader<boolean> {
    return this.add(sql`to_json((${condition}) is true)`);
  }

  /** A subquery that gives one row or none. */
  one(inner: Selection, rest: SQL): CellReader<Cells | null> {
    return this.add(sql`(select ${inner.json} ${rest} limit 1)`);
  }

  page(inner: Selection, rest: SQL): CellReader<PageCells> {
    const page = withinPageBytes(sql`select ${inner.json}::text as cells ${rest}`);
    return this.add(sql`array_to_json(array(select cells::json from (${page}) page))`);
  }

  get json(): SQL {
    return sql`array_to_json(array[${sql.join(this.#cells, sql`, `)}]::json[])`;
  }
}
