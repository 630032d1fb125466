import { type SQL, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { isOneOfIds, Statement } from '../../engine/index.ts';
import { idOfKey, type RowId } from '../../policy/index.ts';
import { columnName, type Database, encodeKey, tableName } from '../../schema/index.ts';
import { identifier, type SqlText, sqlText } from '../../sql/index.ts';
import type { CellReader, Selection } from './selection.ts';

type Key = readonly PgColumn[];

/** One appearance of a table in a statement. */
export class TableUse {
  /** Its alias, or else its name. */
  readonly name: SQL;
  /** For a `FROM` clause. */
  readonly from: SQL;
  readonly #db: Database;
  readonly #qualifier: SqlText;

  constructor(db: Database, table: PgTable, alias: SqlText | undefined) {
    this.#db = db;
    this.#qualifier = alias ?? tableName(table);
    this.name = sql.raw(this.#qualifier);
    this.from = sql.raw(`${tableName(table)} ${alias ?? ''}`);
  }

  column(column: PgColumn): SQL {
    return sql.raw(this.#text(column));
  }

  /** The canonical text of these columns, as a key. */
  keyText(key: Key): SQL {
    return sql.raw(encodeKey({ key }, this.#texts(key)));
  }

  selectId(selection: Selection, key: Key): CellReader<RowId> {
    const text = selection.plain<string>(this.keyText(key));
    return (cells) => idOfKey({ key }, text(cells));
  }

  /** An id that no row could have matches none. */
  hasId(key: Key, ids: readonly RowId[]): SQL {
    const statement = new Statement(this.#db);
    return statement.condition(isOneOfIds(statement, { key }, this.#texts(key), ids));
  }

  #text(column: PgColumn): SqlText {
    return sqlText`${this.#qualifier}.${identifier(columnName(this.#db, column))}`;
  }

  #texts(key: Key): SqlText[] {
    return key.map((column) => this.#text(column));
  }
}
