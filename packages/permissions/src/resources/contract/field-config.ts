import type { SQL } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { ZodType } from 'zod';
import type { RowType } from '../../policy/index.ts';

/**
 * The action that a write requires, or `false` if nobody may. `{ update: false }` makes a field write-once.
 * On creation the action is judged on the proposed row. Whoever holds it may write, even to their own gain.
 */
export type WriteRule<Action extends string> =
  Action | false | { create?: Action | false; update?: Action | false };

/** The target's actions that make it a choice, besides `view`; with `scope`'s switches and a condition. */
export type Choices<Action extends string = string> =
  | Action
  | readonly Action[]
  | {
      actions?: Action | readonly Action[];
      match?: 'any' | 'all';
      groups?: boolean;
      superuser?: boolean;
      typeWide?: boolean;
      /** A condition on the target's columns, such as `eq(devices.retired, false)`. */
      where?: SQL;
    };

export interface TargetConfig {
  /** Found from the column's foreign key, if left out. */
  references?: RowType;
  /** By default, the rows that the caller may list. */
  choices?: Choices;
  /** A unique column of the target, by which it can be named instead of by id. */
  naturalKey?: PgColumn;
  /** Creates the target when no choice has that natural key, which requires `create` there. */
  findOrCreate?: boolean;
  /** The target's columns that must equal this row's fields: `{ siteId: devices.siteId }`. */
  dependsOn?: Record<string, PgColumn>;
}

export interface ValueConfig {
  title?: string;
  help?: string;
  multiline?: boolean;
  /** Checked after the column's own type, and never for null. It may transform the value. */
  validate?: ZodType;
  /** Set by the server to the time or to the actor: on `create` alone, or on every write. */
  stamp?: 'create' | 'update';
  /**
   * What a new row gets when no value is given, for a column that your app fills in and the database does not.
   * A function is called for each row. With `''`, emptying a text that cannot be null makes it `''`.
   */
  default?: string | number | boolean | (() => unknown);
}

export interface FieldConfig<Action extends string = string> extends ValueConfig, TargetConfig {
  /** The action that reading requires, row by row. `false` makes the field write-only. */
  read?: Action | false;
  /** By default: what reading requires, and `share` too if a rule reads the column. Nobody, for a stamp. */
  write?: WriteRule<Action>;
  /** The title of this resource's table on the target's page, or `false` for no table there. */
  childTitle?: string | false;
}

/** At most `max` rows that meet `where` may have the same values in `per`, and no write may leave fewer than `min`. */
export interface Limit {
  max?: number;
  min?: number;
  /** For a link, by default the column that points to this resource. */
  per?: readonly PgColumn[];
  where?: SQL;
  message: string;
}

export interface LinkConfig<Action extends string = string> extends TargetConfig {
  /** The join table's column that points to this resource. */
  from: PgColumn;
  /** Its column that points to the target. */
  to: PgColumn;
  title?: string;
  /** The action on this row that seeing its links requires, besides `view` on each target. */
  read?: Action;
  /** By default `update`, or `share` if a rule reads the join table. */
  write?: WriteRule<Action>;
  /** The target is the actor: each person sees and changes only their own link. */
  own?: boolean;
  /** The join table's extra columns to expose, by their names in that table. */
  fields?: Record<string, ValueConfig>;
  limits?: readonly Limit[];
}
