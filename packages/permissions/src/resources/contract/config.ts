import type { InferSelectModel } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { ZodType } from 'zod';
import type { Access } from '../../engine/index.ts';
import type { Limit } from './field-config.ts';
import type { Open } from './resource.ts';

type Stored<Table extends PgTable> = InferSelectModel<Table>;

/** What guards, hooks and actions work with. Their `row` is the whole stored row, hidden fields included. */
export interface Work {
  /** The caller's access, inside the write's transaction. */
  access: Access;
  /** Any resource's operations, as the caller and in that transaction. */
  open: Open;
}

/** A business rule. It binds superusers too, and fails with `PRECONDITION_FAILED`. */
export interface Guard<Row> {
  message: string;
  /** `values` holds what an update would change; on creation, `row` is the proposed row. */
  allows(subject: Work & { row: Row; values: Partial<Row> }): boolean | Promise<boolean>;
}

export type Guards<Row> = Guard<Row> | readonly Guard<Row>[];

/** Nothing fits this. Beside a row that is still being inferred, it keeps `'closed'` from widening to `string`. */
type KeepLiterals = Record<string, '' | 0> & Record<typeof Symbol.species, never>;

// biome-ignore lint/suspicious/noConfusingVoidType: a hook need not return anything
type NewValues<Row> = Partial<Row> | KeepLiterals | void;
type Adjustment<Row> = NewValues<Row> | Promise<NewValues<Row>>;

/** Hooks run in the write's transaction, and throw to undo it. A dry run calls them too. */
export interface Hooks<Row> {
  /** Returns values to set besides the caller's. Field rules do not apply to those. */
  beforeCreate?(work: Work & { values: Partial<Row> }): Adjustment<Row>;
  afterCreate?(work: Work & { row: Row; reason?: string }): unknown;
  beforeUpdate?(work: Work & { row: Row; values: Partial<Row> }): Adjustment<Row>;
  afterUpdate?(work: Work & { row: Row; before: Row; reason?: string }): unknown;
  beforeDelete?(work: Work & { row: Row; reason?: string }): unknown;
  afterDelete?(work: Work & { row: Row; reason?: string }): unknown;
}

export interface ActionConfig<Row, Action extends string, Input> {
  title?: string;
  /** The action that it requires on the row, besides `view`. */
  permission: Action;
  guard?: Guards<Row>;
  input?: Input & ZodType;
  /** Returns values to set on the row, if any. Field rules do not apply to those. */
  run(
    work: Work & { row: Row; input: Input extends ZodType ? Input['_output'] : undefined; reason?: string },
  ): Adjustment<Row>;
}

export interface ResourceConfig<
  Table extends PgTable,
  Action extends string,
  Fields,
  Links,
  Inputs,
  Role extends string = string,
> {
  title?: string;
  pluralTitle?: string;
  help?: string;
  section?: string;
  /** What names a row. Several columns are joined by spaces, and a reference gives its target's label. */
  label?: PgColumn | readonly PgColumn[];
  /** The columns that `search` looks in; by default, every text field. */
  search?: readonly PgColumn[];
  sort?: readonly (readonly [PgColumn, 'asc' | 'desc'])[];
  /** The columns that a list shows at first. */
  list?: readonly PgColumn[];
  readOnly?: boolean;
  /** Every column is a field, unless it is `false` here. */
  fields?: Fields;
  links?: Links;
  /** The action that changing what a rule reads requires, instead of `share`. */
  share?: Action;
  /** The action that reading a row's history requires, besides `view`; or `false` to keep none. */
  history?: Action | false;
  /** A JSON column in which unknown keys and invalid values are kept, instead of being refused. */
  leftovers?: PgColumn;
  /** A time or a boolean that marks a row as deleted. A delete then only sets it, and marked rows are left out. */
  softDelete?: PgColumn | readonly PgColumn[];
  /** Shows the message with which a trigger refuses a write: any, or those that match. It may quote hidden rows. */
  triggerMessages?: boolean | RegExp;
  /**
   * A role that whoever creates a row gets on it, before its links are written and `afterCreate` runs. That adds a row to
   * the role's join table or, if it has none, a grant.
   */
  creator?: NoInfer<Role>;
  limits?: readonly Limit[];
  guards?: { [Kind in 'create' | 'update' | 'delete']?: Guards<Stored<Table>> };
  hooks?: Hooks<Stored<Table>>;
  actions?: { [Name in keyof Inputs]: ActionConfig<Stored<Table>, Action, Inputs[Name]> };
}
