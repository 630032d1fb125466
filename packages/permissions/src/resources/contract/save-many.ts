import type { AmbitError, RowId } from '../../policy/index.ts';
import type { Reasoned } from './operations.ts';
import type { Resource } from './resource.ts';

export interface SaveManyInput extends Reasoned {
  /** At most 500. One with an `id` is an update, and one without is a new row. */
  rows: readonly { id?: RowId | undefined; version?: string | undefined; values: Record<string, unknown> }[];
  /**
   * Lets a new row's `values` give a key that the database would otherwise make. Its sequence is moved past them
   * as the transaction ends. Only for a superuser.
   */
  keepIds?: boolean | undefined;
}

export type Saved = { id: RowId; error?: undefined } | { id?: undefined; error: AmbitError };

/**
 * Does what a `create` or an `update` for each row would, but by sets. It gives each row's id, or the
 * refusal that left it out. A row cannot refer to one that the same call makes.
 *
 * @example await saveMany('ticket', { rows: [{ values: { title, siteId } }, { id: 7, values: { title } }] })
 */
export type SaveMany = (resource: Resource | string, input: SaveManyInput) => Promise<Saved[]>;
