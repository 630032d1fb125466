import { type SQL, type SQLChunk, type SQLWrapper, StringChunk, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { PolicyError, propertyOf } from '../../policy/index.ts';
import { arrayText, columnName, type Database, identifier, ownName, tableName } from '../../schema/index.ts';

/** SQL for each column of one row. */
export type SqlRow = (column: PgColumn) => string;

/** For some tables, a subquery to read instead. */
export type StandIns = ReadonlyMap<PgTable, string>;

/** No name in Postgres can hold this character, so it can mark where a parameter goes. */
const MARK = '\0';

/** One query in the making: its parameters, its table aliases, and the sets that its parts share. */
export class Statement {
  readonly #db: Database;
  readonly #embedded: SQLChunk[] = [];
  #shared = new Map<string, { name: string; definition: string }>();
  #standIns: StandIns = new Map();
  #names = 0;
  /** Turned off by whatever writes in something that the app's code gave for this request alone. */
  reusable = true;

  constructor(db: Database) {
    this.#db = db;
  }

  /** Text that stands for a piece of Drizzle's SQL. */
  embed(chunk: SQLChunk): string {
    return `${MARK}${this.#embedded.push(chunk) - 1}${MARK}`;
  }

  /** As `embed`, and hidden from Drizzle's relational API, which would rename its columns. */
  verbatim(piece: SQL): string {
    return this.embed({ getSQL: () => piece, shouldOmitSQLParens: () => true });
  }

  text(value: string): string {
    return `${this.embed(sql.param(value))}::text`;
  }

  /** A parameter whose value is given when the query runs, to be cast by the caller. */
  placeholder(name: string): string {
    return this.embed(sql.placeholder(name));
  }

  /** An array parameter, to be cast by the caller. A cast by way of text would be redone for every row. */
  array(values: readonly string[]): string {
    return this.embed(sql.param(values, { mapToDriverValue: arrayText }));
  }

  alias(): string {
    this.#names += 1;
    return ownName(this.#names);
  }

  /** A table under a fresh alias. Its columns are plain text, out of reach of Drizzle's rewriting. */
  scan(table: PgTable | null): { from: string; alias: string; row: SqlRow } {
    const alias = this.alias();
    return { from: `${table ? this.source(table) : '(select)'} ${alias}`, alias, row: this.row(alias) };
  }

  /** What a FROM clause names to read a table. */
  source(table: PgTable): string {
    return this.#standIns.get(table) ?? tableName(table);
  }

  /** As `enclosed`, for a query that reads other rows in place of some tables' own. */
  substituting(standIns: StandIns, write: () => string): string {
    const outer = this.#standIns;
    this.#standIns = standIns;
    const query = this.enclosed(write);
    this.#standIns = outer;
    return query;
  }

  row(alias: string): SqlRow {
    return (column) => `${alias}.${identifier(columnName(this.#db, column))}`;
  }

  /** The row of the caller's own query. Its columns stay Drizzle's, so that its relational API can rename them. */
  outerRow(as?: object): SqlRow {
    return (column) => {
      const found: SQLWrapper | undefined = as ? Reflect.get(as, propertyOf(column)) : column;
      if (!found) throw new PolicyError(`The table given as "as" has no column ${propertyOf(column)}.`);
      return this.embed(found);
    };
  }

  /** The name of a set that is computed once, however often it is used. `define` may refer to that name. */
  share(id: string, define: (name: string) => string): string {
    let found = this.#shared.get(id);
    if (!found) {
      const name = this.alias();
      found = { name, definition: define(name) };
      this.#shared.set(id, found);
    }
    return found.name;
  }

  /** The name of that set, if it has been defined. */
  shared(id: string): string | undefined {
    return this.#shared.get(id)?.name;
  }

  /** A query that defines its own shared sets, so that they may read the rows of a query around it. */
  enclosed(write: () => string): string {
    const outer = this.#shared;
    this.#shared = new Map();
    const query = this.#withSets(write());
    this.#shared = outer;
    return query;
  }

  #withSets(query: string): string {
    let needed = '';
    for (const { name, definition } of [...this.#shared.values()].reverse()) {
      const mention = new RegExp(`\\b${name}\\b`);
      if (mention.test(query) || mention.test(needed))
        needed = `${name} ${definition}${needed && ', '}${needed}`;
    }
    return needed ? `with recursive ${needed} ${query}` : query;
  }

  query(text: string): SQL {
    return this.toSql(this.#withSets(text));
  }

  /** A condition that stands on its own in any query. */
  condition(text: string): SQL<boolean> {
    const query = `select ${text}`;
    const whole = this.#withSets(query);
    // Nested, because Drizzle strips the table's name from columns at the top of a selected expression.
    return sql<boolean>`(${this.toSql(whole === query ? text : whole)})`;
  }

  toSql(text: string): SQL {
    const pieces = text.split(MARK);
    return sql.fromList(
      pieces.map((piece, index) => (index % 2 ? this.#embedded[Number(piece)] : new StringChunk(piece))),
    );
  }
}
