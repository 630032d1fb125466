import type { RowId } from '../../policy/index.ts';

/** What the types of one resource's inputs and outputs are made from. */
export interface Shape {
  id: RowId;
  /** The readable fields; those that can be hidden are optional. */
  values: object;
  create: object;
  update: object;
  filter: object;
  action: string;
  link: string;
}

/** The shape of a resource that is known only by its description. */
export interface AnyShape extends Shape {
  values: Record<string, unknown>;
  create: Record<string, unknown>;
  update: Record<string, unknown>;
  filter: Record<string, unknown>;
}

export interface Option {
  id: RowId;
  label: string;
}

/** A referenced row: its id and label, and the rest if `include` asked for it. */
export type NestedRow = Option & Partial<Row>;

export interface LinkedRow extends Option {
  /** The join table's extra columns. */
  values: Record<string, unknown>;
  exact?: Row['exact'];
}

export interface Page<Item> {
  rows: Item[];
  nextCursor: string | null;
}

export interface Row<S extends Shape = AnyShape> {
  id: S['id'];
  label: string;
  values: S['values'];
  /**
   * The fields of which `values` cannot hold every digit, in a form that does and that a write accepts: JSON as
   * `{ $json: text }`, and time stamps with microseconds and long numbers as strings. Absent if there are none.
   */
  exact?: Record<string, unknown>;
  /** The actions that the caller may take on this row. */
  can: S['action'][];
  /** Pass it back with an update, to be told if the row has changed since. */
  version: string;
  /** The fields and links that the caller may change on this row. */
  writable: string[];
  /** By readable reference field: its target, or null if there is none that the caller may see. */
  references: Record<string, NestedRow | null>;
  /** The first page of each included link. `links` gives the next. */
  links: { [Name in S['link']]?: Page<LinkedRow> };
  /** The number of visible rows in each included child table. */
  counts: Record<string, number>;
}

/** A write gives the row back, or only its id if the caller may not read it now. */
export type Written<S extends Shape = AnyShape> =
  Row<S> | ({ id: S['id'] } & { [Key in Exclude<keyof Row, 'id'>]?: undefined });

export interface Refusal {
  code: string;
  message: string;
  fields?: Record<string, string>;
}

export interface BulkResult<S extends Shape = AnyShape> {
  /** The rows written, or in a dry run those that would be. */
  done: S['id'][];
  refused: (Refusal & { id: RowId })[];
}

export interface DeletePreview {
  /** The visible rows that would be deleted too. */
  takes: { resource: string; count: number }[];
  /** Why the delete would be refused, if it would. */
  refusal: Refusal | null;
}

export interface FieldChange {
  /** A field or a link. An added link has no `from`, and a removed one no `to`. */
  field: string;
  from: unknown;
  to: unknown;
  /** Where `from` or `to` cannot hold every digit, as a row's `exact`. */
  fromExact?: unknown;
  toExact?: unknown;
  /** For references and links, where the caller may see the target. */
  fromLabel?: string;
  toLabel?: string;
  /** Where `field` is `link.column`: the target of the link whose extra column changed. */
  target?: Option;
}

export interface HistoryEntry {
  id: string;
  kind: 'create' | 'update';
  /** The named action that made the change, if one did. */
  action: string | null;
  /** Null where a hidden stamp would be given away. */
  at: Date | null;
  /** Null for a visitor, the system, or someone whom the caller may not see. */
  by: Option | null;
  reason: string | null;
  changes: FieldChange[];
}
