import { is, SQL, type SQLChunk, sql } from 'drizzle-orm';
import { PgColumn, type PgTable } from 'drizzle-orm/pg-core';

/** A boolean column of the users table, or a condition on its columns, such as `eq(users.role, 'admin')`. */
type Flag = PgColumn | SQL;

/** Where the app keeps its users. Any other column of the table can be read by `actor` and `actorWhere`. */
export interface Users {
  table: PgTable;
  key: PgColumn;
  /** Without it, every user is active. */
  active?: Flag;
  /** Without it, nobody is a superuser. */
  superuser?: Flag;
  /** Read by the rule `staff`. Without it, nobody is staff. */
  staff?: Flag;
  /** What `whoCan` shows and searches. Without it, the key. */
  label?: PgColumn;
}

export type UserFlag = 'active' | 'superuser' | 'staff';

export const USER_FLAGS: readonly UserFlag[] = ['active', 'superuser', 'staff'];

/** The columns of the users table that decide a flag. */
export function columnsOfFlag(users: Users, flag: UserFlag): PgColumn[] {
  const columns = new Set<PgColumn>();
  flagSql(users, flag, (column) => {
    columns.add(column);
    return column.getSQL();
  });
  return [...columns];
}

/** A flag as SQL, with each column of the users table replaced by what `read` gives for it. */
export function flagSql(users: Users, flag: UserFlag, read: (column: PgColumn) => SQL): SQL {
  const replace = (chunk: SQLChunk): SQLChunk => {
    if (is(chunk, SQL)) return sql.fromList(chunk.queryChunks.map(replace));
    if (Array.isArray(chunk)) return chunk.map(replace);
    return is(chunk, PgColumn) && chunk.table === users.table ? read(chunk) : chunk;
  };
  return sql.fromList([replace(users[flag])]);
}
