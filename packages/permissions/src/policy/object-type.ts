import type { InferSelectModel } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { checked } from './check-type.ts';
import { assertKnown, PolicyError } from './errors.ts';
import { assertColumnsOf, resolveLink, type Through } from './links.ts';
import { type ColumnOf, primaryKeyOf } from './table-keys.ts';
import type { AsTenant, TenantLink } from './tenants.ts';

/** Something that permissions are about: the rows of a table, or, with no table, a set of permissions. */
export interface ObjectType<
  Name extends string = string,
  Table extends PgTable | null = PgTable | null,
  Action extends string = string,
  Role extends string = string,
> {
  readonly name: Name;
  readonly table: Table;
  readonly key: readonly PgColumn[];
  readonly actions: readonly Action[];
  readonly roles: Readonly<Record<Role, readonly string[]>>;
  readonly holders: readonly { role: string; link: PgColumn | Through }[];
  readonly groups: readonly string[];
  readonly reads: readonly string[];
  readonly public: boolean;
  readonly signedIn: boolean;
  readonly shareLinks: boolean;
  readonly asTenant: AsTenant | undefined;
  readonly tenant: TenantLink | undefined;
  readonly limits: readonly RoleLimit[];
}

/** A row must keep so many active people who are named to a role, by a holder or a grant that has no end. */
export interface RoleLimit<Role extends string = string> {
  role: Role;
  min: number;
  message: string;
}

export type RowType = ObjectType<string, PgTable>;
export type PermissionSet = ObjectType<string, null>;
export type ActionOf<Type extends ObjectType> = Type['actions'][number];
export type RoleOf<Type extends ObjectType> = keyof Type['roles'] & string;
/** An action or a role. */
export type PermissionOf<Type extends ObjectType> = ActionOf<Type> | RoleOf<Type>;
export type RowOf<Type extends RowType> = InferSelectModel<Type['table']>;

interface PermissionOptions<Action extends string, Role extends string> {
  actions: readonly Action[];
  /** What each role includes: actions, and other roles. */
  roles?: { [Name in Role]: readonly NoInfer<Action | Role>[] };
  /** Actions, besides `view` and `list`, that change nothing, so that a read-only actor keeps them. */
  reads?: readonly NoInfer<Action>[];
  /** Lets grants be made to the public, visitors included. */
  public?: boolean;
  /** `false` forbids grants to everyone who is signed in. */
  signedIn?: boolean;
}

type Holder<Table extends PgTable> = ColumnOf<Table['_']['name']> | Through;

interface TableOptions<Table extends PgTable, Action extends string, Role extends string>
  extends PermissionOptions<Action, Role> {
  /** Columns and join tables that name a user, who thereby holds a role on the row. */
  holders?: { [Name in NoInfer<Role>]?: Holder<Table> | readonly Holder<Table>[] };
  /** Roles and actions whose holders can be the subject of a grant: "the managers of a site". */
  groups?: readonly NoInfer<Action | Role>[];
  /** The columns that identify a row, if not the table's primary key. They must be unique and not null. */
  key?: readonly ColumnOf<Table['_']['name']>[];
  /** Lets whoever may share a row make a link that opens it without an account. */
  shareLinks?: boolean;
  /** Makes each row a tenant: `{ members: 'member' }`. */
  asTenant?: AsTenant<NoInfer<Role>>;
  /**
   * Puts the rows behind a tenant's walls: every action then demands membership of the row's tenant, and no grant or
   * reference leads to another. Name the link to the tenant, or to a row that has one.
   *
   * @example tenant: [projects.organizationId, organization]
   */
  tenant?: readonly [
    link: ColumnOf<Table['_']['name']> | readonly ColumnOf<Table['_']['name']>[],
    type: RowType,
  ];
  /** Each binds superusers too: `{ role: 'owner', min: 1, message }`. */
  limits?: readonly RoleLimit<NoInfer<Role>>[];
}

/**
 * Names a table's rows as objects of permissions.
 *
 * @example
 * const ticket = objectType('ticket', tickets, {
 *   actions: ['view', 'update', 'share'],
 *   roles: { viewer: ['view'], owner: ['viewer', 'update', 'share'] },
 *   holders: { owner: tickets.createdBy },
 * });
 */
export function objectType<
  const Name extends string,
  Table extends PgTable,
  const Action extends string,
  const Role extends string = never,
>(
  name: Name,
  table: Table,
  options: TableOptions<Table, Action, Role>,
): ObjectType<Name, Table, Action, Role> {
  const key = options.key ?? primaryKeyOf(table);
  if (key.length === 0) {
    throw new PolicyError(`${name}: its table has no primary key. Add one, or name unique columns in "key".`);
  }
  assertColumnsOf(`${name}, key`, key, table);
  const declared: Record<string, Holder<Table> | readonly Holder<Table>[] | undefined> =
    options.holders ?? {};
  const holders = Object.entries(declared).flatMap(([role, links]) =>
    [links ?? []].flat().map((link) => ({ role, link: link as PgColumn | Through })),
  );
  const { groups = [], shareLinks = false, asTenant, limits = [] } = options;
  const tenant = options.tenant && tenantLinkOf(name, { table, key }, options.tenant);
  return checked({
    ...permissionsOf(name, options),
    table,
    key,
    holders,
    groups,
    shareLinks,
    asTenant,
    tenant,
    limits,
  });
}

function tenantLinkOf(
  name: string,
  own: Pick<RowType, 'table' | 'key'>,
  [columns, type]: readonly [PgColumn | readonly PgColumn[], RowType],
): TenantLink {
  if (!type?.asTenant && !type?.tenant) {
    throw new PolicyError(
      `${name}: "tenant" must lead to a type with "asTenant", or to one with a "tenant" of its own, declared before this one.`,
    );
  }
  return { link: resolveLink(`${name}, tenant`, [columns].flat(), own, type), type };
}

/**
 * Names permissions that belong to no row.
 *
 * @example const reports = permissionSet('reports', { actions: ['exportPayments'] });
 */
export function permissionSet<
  const Name extends string,
  const Action extends string,
  const Role extends string = never,
>(name: Name, options: PermissionOptions<Action, Role>): ObjectType<Name, null, Action, Role> {
  const rowless = { table: null, key: [], holders: [], groups: [], limits: [] };
  return checked({
    ...permissionsOf(name, options),
    ...rowless,
    shareLinks: false,
    asTenant: undefined,
    tenant: undefined,
  });
}

function permissionsOf<Name extends string, Action extends string, Role extends string>(
  name: Name,
  { actions, roles, reads = [], public: isPublic = false, signedIn = true }: PermissionOptions<Action, Role>,
): Pick<
  ObjectType<Name, null, Action, Role>,
  'name' | 'actions' | 'roles' | 'reads' | 'public' | 'signedIn'
> {
  const usualReads = actions.filter((action) => action === 'view' || action === 'list');
  // With no roles given, Role is never, and the empty object is the whole record.
  const allRoles = roles ?? ({} as Record<Role, never>);
  return { name, actions, roles: allRoles, reads: [...usualReads, ...reads], public: isPublic, signedIn };
}

export function permissionNames(type: ObjectType): string[] {
  return [...type.actions, ...Object.keys(type.roles)];
}

export function assertAction(type: ObjectType, action: string): void {
  assertKnown(`${type.name} has no action`, action, type.actions);
}

export function hasRows(type: ObjectType): type is RowType {
  return type.table !== null;
}
