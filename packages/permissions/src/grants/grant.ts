import { type Access, type Subject, sessionOf } from '../engine/index.ts';
import type { RowType } from '../policy/index.ts';
import {
  type ActionOf,
  assertAction,
  assertKnown,
  type ObjectType,
  PolicyError,
  type RoleOf,
  type RowId,
} from '../policy/index.ts';
import { addLink } from './add-link.ts';
import { addGrants, type GrantWrite, removeGrants } from './write-grants.ts';

/** As the target of a grant: the whole type, rows to come included. */
export const everyRow: unique symbol = Symbol('every row');

type TargetOption<Type extends ObjectType> = Type['table'] extends null
  ? { on?: typeof everyRow }
  : { on: RowId | readonly RowId[] | typeof everyRow };

type OneOf<Choices> = {
  [Key in keyof Choices]: Pick<Choices, Key> & { [Other in Exclude<keyof Choices, Key>]?: never };
}[keyof Choices];

type PermissionOption<Type extends ObjectType> = OneOf<{
  role: RoleOf<Type>;
  action: ActionOf<Type>;
  runtimeRole: string;
}>;

export type GrantSpec<Type extends ObjectType> = TargetOption<Type> &
  PermissionOption<Type> & {
    to: Subject;
    /** Goes in the history. */
    reason: string;
  };

/**
 * Grants a role or an action on rows, all or none. The actor must hold `share` and all that is given,
 * for as long as it is given. Granting again only changes the end. Returns how many grants changed.
 *
 * @example await grant(access, ticket, { on: id, to: { user: ana.id }, role: 'editor', reason: 'Covers for Bo' })
 */
export async function grant<Type extends ObjectType>(
  access: Access,
  type: Type,
  spec: GrantSpec<Type> & { until?: Date | null | undefined },
): Promise<number> {
  return addGrants(sessionOf(access), grantWriteOf(access, type, spec), spec.until ?? null);
}

/** Removes what `grant` made, which requires `share`. If that lifts a deny, it counts as giving. Returns how many grants there were. */
export async function revoke<Type extends ObjectType>(
  access: Access,
  type: Type,
  spec: GrantSpec<Type>,
): Promise<number> {
  return removeGrants(sessionOf(access), grantWriteOf(access, type, spec));
}

/**
 * Makes a link that opens one row without an account, and returns its secret, which is not kept. It is a grant: making
 * it requires the same, and it is listed and revoked with the others. `ambit.access({ userId: null, link })` follows it.
 *
 * @example const secret = await shareByLink(access, project, { on: id, role: 'viewer', until, reason: 'For the client' })
 */
export async function shareByLink<Type extends RowType>(
  access: Access,
  type: Type,
  spec: PermissionOption<Type> & { on: RowId; until: Date; reason: string },
): Promise<string> {
  return addLink(sessionOf(access), grantWriteOf(access, type, { ...spec, to: 'public' }), spec.until);
}

interface LooseSpec extends Pick<GrantWrite, 'to' | 'reason'> {
  on?: RowId | readonly RowId[] | typeof everyRow;
  role?: string;
  action?: string;
  runtimeRole?: string;
}

function grantWriteOf(
  access: Access,
  type: ObjectType,
  { on, to, role, action, runtimeRole, reason }: LooseSpec,
): GrantWrite {
  sessionOf(access).settings.declared.assertType(type);
  const [permission, ...more] = [role, action, runtimeRole].filter((name) => name !== undefined);
  if (permission === undefined || more.length > 0)
    throw new PolicyError('Give one of role, action and runtimeRole.');
  if (action !== undefined) assertAction(type, action);
  if (role !== undefined) assertKnown(`${type.name} has no role`, role, Object.keys(type.roles));
  if (on === everyRow || !type.table) return { type, ids: null, to, permission, reason };
  if (on === undefined || on === null)
    throw new PolicyError(`Say which ${type.name} with "on": an id, ids, or everyRow.`);
  return { type, ids: [on].flat(), to, permission, reason };
}
