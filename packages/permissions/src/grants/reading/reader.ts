import type { SQL } from 'drizzle-orm';
import type { Access, GuardedColumns } from '../../engine/index.ts';
import type { ObjectType, RowId } from '../../policy/index.ts';

/** SQL for what a row is called, on its table under its own name. */
interface Wording {
  label: SQL;
  /** Tells apart rows with the same label. It may be null. */
  detail: SQL;
}

/** What things are called, as far as one actor may know. The rows of a type that it lacks have no names. */
export interface Directory {
  titles(type: ObjectType): { title: string; pluralTitle: string };
  /** Of those rows that the actor may see, by `String(id)`. */
  labels(type: ObjectType, ids: readonly RowId[]): Promise<Map<string, string>>;
  wording(type: ObjectType): Promise<Wording | undefined>;
  guardedColumns: GuardedColumns;
}

/** Someone who asks about permissions. They get no name but from their directory. */
export interface Reader {
  access: Access;
  directory: Directory;
}
