import { type SQL, type SQLChunk, type SQLWrapper, StringChunk, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { PolicyError, propertyOf } from '../../policy/index.ts';
import { arrayText, columnName, type Database, ownName, tableName } from '../../schema/index.ts';
import { identifier, type SqlText, sqlText, TRUE, trusted } from '../../sql/index.ts';

/** SQL for each column of one row. */
export type SqlRow = (column: PgColumn) => SqlText;

/** For some tables, a subquery to read instead. */
export type StandIns = ReadonlyMap<PgTable, SqlText>;

/** No name in Postgres can hold this character, so it can mark where a parameter goes. */
const MARK = '\0';

/** One query in the making: its parameters, its table aliases, and the sets that its parts share. */
export class Statement {
  readonly #db: Database;
  readonly #embedded: SQLChunk[] = [];
  #shared = new Map<string, { name: SqlText; definition: SqlText }>();
  #standIns: StandIns = new Map();
  #names = 0;
  /** Turned off by whatever writes in something that the app's code gave for this request alone. */
  reusable = true;

  constructor(db: Database) {
    this.#db = db;
  }

  /** Text that stands for a piece of Drizzle's SQL. */
  embed(chunk: SQLChunk): SqlText {
    return trusted(`${MARK}${this.#embedded.push(chunk) - 1}${MARK}`);
  }

  /** As `embed`, and hidden from Drizzle's relational API, which would rename its columns. */
  verbatim(piece: SQL): SqlText {
    return this.embed({ getSQL: () => piece, shouldOmitSQLParens: () => true });
  }

  /** A condition of the caller's, as `verbatim` keeps it. With none, every row passes. */
  given(condition: SQL | undefined): SqlText {
    return condition ? sqlText`(${this.verbatim(condition)})` : TRUE;
  }

  text(value: string): SqlText {
    return sqlText`${this.embed(sql.param(value))}::text`;
  }

  /** A parameter whose value is given when the query runs, to be cast by the caller. */
  placeholder(name: string): SqlText {
    return this.embed(sql.placeholder(name));
  }

  /** An array parameter, to be cast by the caller. A cast by way of text would be redone for every row. */
  array(values: readonly string[]): SqlText {
    return this.embed(sql.param(values, { mapToDriverValue: arrayText }));
  }

  alias(): SqlText {
    this.#names += 1;
    return ownName(this.#names);
  }

  /** A table under a fresh alias. Its columns are plain text, out of reach of Drizzle's rewriting. */
  scan(table: PgTable | null): { from: SqlText; alias: SqlText; row: SqlRow } {
    const alias = this.alias();
    return {
      from: sqlText`${table ? this.source(table) : sqlText`(select)`} ${alias}`,
      alias,
      row: this.row(alias),
    };
  }

  /** What a FROM clause names to read a table. */
  source(table: PgTable): SqlText {
    return this.#standIns.get(table) ?? tableName(table);
  }

  /** As `enclosed`, for a query that reads other rows in place of some tables' own. */
  substituting(standIns: StandIns, write: () => SqlText): SqlText {
    const outer = this.#standIns;
    this.#standIns = standIns;
    const query = this.enclosed(write);
    this.#standIns = outer;
    return query;
  }

  row(alias: SqlText): SqlRow {
    return (column) => sqlText`${alias}.${identifier(columnName(this.#db, column))}`;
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
  share(id: string, define: (name: SqlText) => SqlText): SqlText {
    let found = this.#shared.get(id);
    if (!found) {
      const name = this.alias();
      found = { name, definition: define(name) };
      this.#shared.set(id, found);
    }
    return found.name;
  }

  /** The name of that set, if it has been defined. */
  shared(id: string): SqlText | undefined {
    return this.#shared.get(id)?.name;
  }

  /** A query that defines its own shared sets, so that they may read the rows of a query around it. */
  enclosed(write: () => SqlText): SqlText {
    const outer = this.#shared;
    this.#shared = new Map();
    const query = this.#withSets(write());
    this.#shared = outer;
    return query;
  }

  #withSets(query: SqlText): SqlText {
    const needed: SqlText[] = [];
    for (const { name, definition } of [...this.#shared.values()].reverse()) {
      const mention = new RegExp(`\\b${name}\\b`);
      if (mention.test(query) || needed.some((each) => mention.test(each)))
        needed.unshift(sqlText`${name} ${definition}`);
    }
    return needed.length > 0 ? sqlText`with recursive ${needed} ${query}` : query;
  }

  query(text: SqlText): SQL {
    return this.toSql(this.#withSets(text));
  }

  /** A condition that stands on its own in any query. */
  condition(text: SqlText): SQL<boolean> {
    const query = sqlText`select ${text}`;
    const whole = this.#withSets(query);
    // Nested, because Drizzle strips the table's name from columns at the top of a selected expression.
    return sql<boolean>`(${this.toSql(whole === query ? text : whole)})`;
  }

  toSql(text: SqlText): SQL {
    const pieces = text.split(MARK);
    return sql.fromList(
      pieces.map((piece, index) => (index % 2 ? this.#embedded[Number(piece)] : new StringChunk(piece))),
    );
  }
}
