import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { ObjectType, Program } from '../../policy/index.ts';
import type { Image } from './images.ts';

/** A write that has been made and not yet committed, as the gate is told of it. */
export interface ChangeSet {
  /** In the order in which they were written. */
  rows?: readonly RowChange[];
  grants?: readonly GrantChange[];
  role?: RoleChange;
  tenantRole?: TenantRoleChange;
  /** The action that stands for `share` on a type. By default, `share` itself. */
  shareOf?(type: ObjectType): string;
}

export interface RowChange {
  table: PgTable;
  /** Null for a new row. */
  before: Image | null;
  /** Null for a deleted row. */
  after: Image | null;
  /** A new row as it would be had the author left out the fields that need a permission. */
  baseline?: Image;
  /** The columns that the author set. What stamps, hooks, named actions and triggers set is the developer's doing. */
  causes: ReadonlyMap<PgColumn, Cause>;
  /** The key of the row that the author asked to change, so that a bulk write can tell its refusals apart. */
  requestedId: string;
}

/** Why a column changed. */
export interface Cause {
  /** The field or link to name in a refusal. */
  field?: string;
  /** The developer has said who may do this, by a `write` or in code. It is then an exception to all but the end of `permits`. */
  exempt: boolean;
  /** What allowed the write. If the write gives anything, these must last as long as that does. */
  permits: readonly Permit[];
  /** The row is a join row, and the author must also be able to share the row that it opens. */
  needsShareOnTarget?: boolean;
  /** A foreign key made the change, so that nothing has yet asked whether the author may. */
  cascade?: boolean;
}

/** Any one of some permissions, on one row or, with no key, on the whole type. */
export interface Permit {
  type: ObjectType;
  key: string | null;
  anyOf: readonly string[];
  /** Judge it on these values instead of those that the row had. */
  image?: Image | undefined;
}

/** A row of `ambit.grants`, as JSON has it. */
export interface GrantRow {
  id: number;
  target_type: string;
  target_id: string | null;
  permission: string;
  subject_type: string;
  subject_id: string;
  expires_at: string | null;
}

export interface GrantChange {
  before: GrantRow | null;
  after: GrantRow | null;
  /** It went with a deleted row or role, whose own change is judged. */
  incidental?: boolean;
}

export interface RoleChange {
  type: ObjectType;
  /** What the role is now defined to include. */
  includes: readonly string[];
  /** The policies under the roles as they were. */
  before: Program;
}

/** A row of `ambit.tenant_roles`, as JSON has it. */
export interface TenantRoleRow {
  id: number;
  tenant_type: string;
  tenant_id: string;
  type: string;
  permission: string;
  includes: string[];
}

export interface TenantRoleChange {
  before: TenantRoleRow | null;
  after: TenantRoleRow | null;
}
