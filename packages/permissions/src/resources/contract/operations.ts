import type { RowId } from '../../policy/index.ts';
import type { Filter, Sort } from './filter.ts';
import type {
  AnyShape,
  BulkResult,
  DeletePreview,
  HistoryEntry,
  LinkedRow,
  Option,
  Page,
  Row,
  Shape,
  Written,
} from './rows.ts';

/**
 * What to add to each row, by name: a reference as a whole row (with an `Include` of its own), a link's
 * first page, or a child table's count.
 *
 * @example
 * { siteId: { organizationId: true }, labels: true, 'comment.ticketId': true }
 */
export interface Include {
  [name: string]: true | Include;
}

/** A row's key, or its natural key: `7`, `{ email: 'ada@example.com' }`. */
export type ReferenceInput = RowId | Record<string, unknown>;

/** A target, or a target with values for the join table's extra columns. */
export type LinkInput = ReferenceInput | { id: ReferenceInput; values: Record<string, unknown> };

/** A list replaces the links that the caller can see. Adding a link that exists changes its values. */
export type LinksInput = readonly LinkInput[] | { add?: readonly LinkInput[]; remove?: readonly RowId[] };

export interface ById<S extends Shape> {
  id: S['id'] | string;
}

export interface Paging {
  cursor?: string | null;
  /** 50 unless given, and at most 200. */
  limit?: number;
}

export interface Reasoned {
  /** Kept in the row's history. */
  reason?: string;
}

export interface Bulk<S extends Shape> extends Reasoned {
  ids: readonly (S['id'] | string)[];
  /** Writes the allowed rows and reports the rest. Without it, one refusal undoes all. */
  partial?: boolean;
  /** Reports what would happen, and writes nothing. */
  dryRun?: boolean;
}

export interface CountInput<S extends Shape = AnyShape> {
  filter?: Filter<S['filter']>;
  search?: string;
}

export interface ListInput<S extends Shape = AnyShape> extends CountInput<S>, Paging {
  sort?: readonly Sort<keyof S['values'] & string>[];
  include?: Include;
}

export interface OptionsInput extends Paging {
  /** A reference field or a link. */
  field: string;
  for: 'form' | 'filter';
  /** The row being edited. Its stored values stand in for those missing from `values`. */
  id?: RowId;
  /** The form's other values, for a dropdown that depends on them. */
  values?: Record<string, unknown>;
  search?: string;
  /** Only the choices with one of these ids. */
  ids?: readonly RowId[];
}

/** What can be done with a resource, alike in server code and through its router. */
export interface Operations<S extends Shape = AnyShape> {
  list(input?: ListInput<S>): Promise<Page<Row<S>>>;
  count(input?: CountInput<S>): Promise<number>;
  /** Includes every link, unless `include` is given. */
  get(input: ById<S> & { include?: Include }): Promise<Row<S>>;
  options(input: OptionsInput): Promise<Page<Option>>;
  links(input: ById<S> & Paging & { link: S['link'] }): Promise<Page<LinkedRow>>;
  /** Newest first. */
  history(input: ById<S> & Paging): Promise<Page<HistoryEntry>>;
  /** Of `update`, `delete` and the named actions, those that only a business rule or a deny stops, with its message. */
  blocked(input: ById<S>): Promise<Record<string, string>>;
  deletePreview(input: ById<S>): Promise<DeletePreview>;

  create(input: Reasoned & { values: S['create'] }): Promise<Written<S>>;
  update(input: ById<S> & Reasoned & { values: S['update']; version?: string }): Promise<Written<S>>;
  /**
   * Updates the row that has the same values in the fields `by`, or creates one if the caller sees none. A row that is
   * hidden is never taken over: if it is in the way, that is a `CONFLICT`.
   */
  upsert(
    input: Reasoned & { by: readonly (keyof S['create'] & string)[]; values: S['create'] },
  ): Promise<Written<S>>;
  delete(input: ById<S> & Reasoned): Promise<{ id: S['id'] }>;
  /** Changes links alone, which requires the links' permission and not `update`. */
  link(input: ById<S> & Reasoned & { values: { [Name in S['link']]?: LinksInput } }): Promise<Written<S>>;
  updateMany(input: Bulk<S> & { values: S['update'] }): Promise<BulkResult<S>>;
  deleteMany(input: Bulk<S>): Promise<BulkResult<S>>;
}

export type ActionInput<S extends Shape, Input> = ById<S> &
  Reasoned & { version?: string } & (undefined extends Input ? { input?: Input } : { input: Input });
