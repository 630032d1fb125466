import type { ActionOf, ObjectType, Program, Relation, RowId, RowType } from '../policy/index.ts';
import { assertAction, INSIDER, keyOfId, PolicyError, tenantTypeOf } from '../policy/index.ts';
import { grants, keyIs } from '../schema/index.ts';
import type { SqlText } from '../sql/index.ts';
import { and, exists, FALSE, sqlText, TRUE } from '../sql/index.ts';
import type { UserRef } from './actor-snapshot.ts';
import type { CompileContext } from './compile/context.ts';
import type { SqlRow } from './compile/statement.ts';
import { isCurrent } from './compile/stored-grants.ts';
import { isInTenant } from './compile/tenant-key.ts';

type ActionsOf<Types extends readonly ObjectType[]> = {
  readonly [Index in keyof Types]: readonly [type: Types[Index], action: NoInfer<ActionOf<Types[Index]>>];
};

/** Limits that bind a superuser too. */
export interface CeilingOptions<Types extends readonly ObjectType[] = readonly ObjectType[]> {
  readOnly?: boolean | undefined;
  /** No more than this user holds. */
  within?: UserRef | undefined;
  /** Only these actions: `[[ticket, 'view'], [ticket, 'update']]`. */
  actions?: ActionsOf<Types> | undefined;
  /** Only this tenant's rows, with it as the active one. A type that has no tenants is closed, but for its `actions`. */
  tenant?: readonly [type: RowType, id: RowId] | undefined;
}

/** The limits on what, and on which rows. */
export interface Ceiling {
  /** By the ids of their relations. */
  actions?: ReadonlySet<string> | undefined;
  /** With no key, no row is in it. */
  tenant?: { type: RowType; key: string | undefined } | undefined;
  /** The one row that a share link opens, and the subject of that link's grant. */
  link?: { type: RowType; key: string; subject: string } | undefined;
}

/** The row that a question is about. With no row, it is about all of them. */
export type About = SqlRow | 'some row' | undefined;

export function ceilingOf(program: Program, { actions, tenant }: CeilingOptions): Ceiling | undefined {
  if (!actions && !tenant) return undefined;
  for (const [type, action] of actions ?? []) {
    program.assertType(type);
    assertAction(type, action);
  }
  if (tenant && !tenant[0].asTenant)
    throw new PolicyError(
      `A ceiling's tenant must be of a type with "asTenant", which ${tenant[0].name} lacks.`,
    );
  return {
    actions: actions && new Set(actions.map(([type, action]) => program.relation(type, action).id)),
    tenant: tenant && { type: tenant[0], key: keyOfId(...tenant) },
  };
}

/** Whether a ceiling leaves a relation open on any row. A role is only a reason for actions, and is not limited itself. */
export function leavesOpen(ceiling: Ceiling | undefined, { id, type, name }: Relation): boolean {
  if (!ceiling) return true;
  const { actions, tenant, link } = ceiling;
  if (link && link.type !== type) return false;
  if (Object.hasOwn(type.roles, name) || name === INSIDER) return true;
  if (actions && !actions.has(id)) return false;
  const home = tenantTypeOf(type);
  return !tenant || (home ? home === tenant.type : actions !== undefined);
}

/** SQL for whether a ceiling leaves a relation open on a row. */
export function underCeiling(
  context: CompileContext,
  ceiling: Ceiling | undefined,
  relation: Relation,
  about: About,
): SqlText {
  if (!leavesOpen(ceiling, relation)) return FALSE;
  const { type } = relation;
  const [link, tenant] = [ceiling?.link, tenantTypeOf(type) && ceiling?.tenant];
  if ((!link && !tenant) || about === 'some row') return TRUE;
  const { statement } = context;
  statement.reusable = false;
  if (!about) return FALSE;
  if (!link)
    return tenant?.key === undefined ? FALSE : isInTenant(context, type, about, statement.text(tenant.key));
  // Asked by the statement itself, so that a write notices a link that has just been revoked.
  const { from, alias: grant } = statement.scan(grants);
  const isOpen = exists(
    from,
    and(sqlText`${grant}.subject = ${statement.text(link.subject)}`, isCurrent(context, grant)),
  );
  return and(keyIs(type, type.key.map(about), statement.text(link.key)), isOpen);
}

/** Tells apart the ceilings under which one question has different texts. */
export function ceilingId(ceiling: Ceiling | undefined): unknown {
  return (
    ceiling && [ceiling.actions && [...ceiling.actions], ceiling.tenant?.type.name, ceiling.link?.type.name]
  );
}
