import type { ZodType } from 'zod';
import type { Access } from '../../engine/index.ts';
import type { RowId, RowType } from '../../policy/index.ts';
import type { Declaration } from '../model/declaration.ts';
import type { ActionInput, Operations } from './operations.ts';
import type { AnyShape, Shape, Written } from './rows.ts';

export interface Resource<Name extends string = string, S extends Shape = Shape, Inputs = unknown> {
  readonly name: Name;
  readonly type: RowType;
  /** @internal */
  readonly declaration: Declaration;
  /** Carries types alone, and is never set. */
  readonly types?: { shape: S; inputs: Inputs };
}

export type InputOfAction<Schema> = Schema extends ZodType ? Schema['_input'] : undefined;

export type OpenResource<S extends Shape = AnyShape, Inputs = Record<string, ZodType>> = Operations<S> & {
  actions: {
    [Name in keyof Inputs]: (input: ActionInput<S, InputOfAction<Inputs[Name]>>) => Promise<Written<S>>;
  };
};

export interface Open {
  <S extends Shape, Inputs>(resource: Resource<string, S, Inputs>): OpenResource<S, Inputs>;
  (name: string): OpenResource;
}

/** One row's part in a write. */
export interface Change {
  resource: string;
  id: RowId;
  kind: 'create' | 'update' | 'delete';
  /** The fields and links that changed, stamps aside. Empty for a delete. */
  fields: string[];
  /** For each link among `fields`, the keys of the targets that it gained, lost or changed. */
  targets?: Record<string, string[]>;
  /** The named action that made the change, if one did. */
  action?: string;
}

/** Hears of every resource's writes inside their transaction, so it is undone with them and can undo them. */
export interface WriteListener {
  /**
   * Rows are about to go, cascades included: the last moment to ask who may see them. `rootOf`
   * gives the row that was asked for and that takes this one with it, perhaps itself.
   */
  beforeDelete?(access: Access, changes: readonly Change[], rootOf?: (change: Change) => Change): unknown;
  /** Called once for a whole write, bulk write or `transaction`, and not for a dry run. */
  afterWrite?(access: Access, changes: readonly Change[]): unknown;
}
