import { and, eq, sql } from 'drizzle-orm';
import { type Access, forbidden, Question, type Session, sessionOf } from '../engine/index.ts';
import { type GrantChange, type GrantRow, grantJson, requireNoWayUp } from '../escalation/index.ts';
import type { RowId } from '../policy/index.ts';
import {
  AmbitError,
  badField,
  buildProgram,
  inWords,
  isName,
  NAME_RULE,
  type ObjectType,
  PolicyError,
  type Program,
  type StoredRole,
} from '../policy/index.ts';
import { grants, queryRows, roles } from '../schema/index.ts';
import { sqlText } from '../sql/index.ts';
import { actorHas, sharing } from './authority.ts';
import { recorded } from './recorded.ts';
import { defineTenantRole, removeTenantRole } from './tenant-roles/define.ts';

interface RoleSpec {
  name: string;
  /** The id of the tenant whose own role it is. */
  tenant?: RowId | undefined;
  reason: string;
}

/**
 * Defines a role at run time, or redefines it. Under the name of a role that the code declares, it sets
 * what is added to that role. The actor must hold `share`, and all that the role includes, on the whole type.
 * With a `tenant`, the role exists only there, and it is enough to hold them in that tenant.
 *
 * @example await defineRole(access, ticket, { name: 'closer', includes: ['viewer', 'close'], reason: 'Night shift' })
 */
export async function defineRole(
  access: Access,
  type: ObjectType,
  { name, includes, reason, tenant }: RoleSpec & { includes: readonly string[] },
): Promise<void> {
  if (tenant !== undefined)
    return defineTenantRole(sessionOf(access), type, { tenant, name, includes, reason });
  await changeRoles(access, type, reason, async (session, before, stored) => {
    if (!isName(name)) throw badField('name', NAME_RULE);
    if (type.actions.includes(name)) throw badField('name', `"${name}" is the name of an action.`);
    const known = before.roles(type);
    const unknown = includes.find(
      (each) => each === name || !(type.actions.includes(each) || known.has(each)),
    );
    if (unknown !== undefined) throw badField('includes', `"${unknown}" is not an action or another role.`);
    if (!known.has(name) && (await session.db.$count(grants, ofRole(type, name))) > 0) {
      throw badField(
        'name',
        `Grants of an earlier "${name}" are still stored. Revoke them, or choose another name.`,
      );
    }
    const role = { type: type.name, name, includes: [...new Set(includes)] };
    requireSound(session, [...stored.filter((each) => !isRole(each, type, name)), role]);
    await session.db
      .insert(roles)
      .values(role)
      .onConflictDoUpdate({ target: [roles.type, roles.name], set: { includes: role.includes } });
    await requireNoWayUp(session, { role: { type, includes: role.includes, before } });
  });
}

/** Removes a run-time role and its grants. Of a role that the code declares, it removes only what was added. */
export async function removeRole(
  access: Access,
  type: ObjectType,
  { name, reason, tenant }: RoleSpec,
): Promise<void> {
  if (tenant !== undefined) return removeTenantRole(sessionOf(access), type, { tenant, name, reason });
  await changeRoles(access, type, reason, async (session, before, stored) => {
    if (!stored.some((each) => isRole(each, type, name))) {
      throw new AmbitError('NOT_FOUND', `${inWords(type.name)} has no run-time role of that name.`);
    }
    let revoked: GrantChange[] = [];
    if (!Object.hasOwn(type.roles, name)) {
      const user = stored.find((each) => each.type === type.name && each.includes.includes(name));
      if (user)
        throw new AmbitError(
          'PRECONDITION_FAILED',
          `The role "${user.name}" includes it. Change that one first.`,
        );
      revoked = await revokeAll(session, type, name);
    }
    await session.db.delete(roles).where(and(eq(roles.type, type.name), eq(roles.name, name)));
    await requireNoWayUp(session, { role: { type, includes: [], before }, grants: revoked });
  });
}

async function revokeAll({ db }: Session, type: ObjectType, name: string): Promise<GrantChange[]> {
  const rows = await queryRows<{ before: GrantRow }>(
    db,
    sql`delete from ambit.grants where ${ofRole(type, name)} returning ${sql.raw(grantJson(sqlText`ambit.grants`))} as before`,
  );
  return rows.map(({ before }) => ({ before, after: null, incidental: true }));
}

const isRole = (role: StoredRole, type: ObjectType, name: string): boolean =>
  role.type === type.name && role.name === name;
const ofRole = (type: ObjectType, name: string) =>
  and(eq(grants.targetType, type.name), eq(grants.permission, name));

function changeRoles(
  access: Access,
  type: ObjectType,
  reason: string,
  change: (session: Session, before: Program, stored: readonly StoredRole[]) => Promise<void>,
): Promise<void> {
  sessionOf(access).settings.declared.assertType(type);
  return recorded(sessionOf(access), reason, async (session) => {
    // One at a time: two definitions that are each sound may not be so together.
    await session.db.execute(sql`select pg_advisory_xact_lock(hashtext('ambit.roles'))`);
    session.forget();
    await requireTypeSharer(session, type);
    const { program, roles: stored } = await session.snapshot();
    await change(session, program, JSON.parse(stored));
  });
}

/** Whoever may not share the whole type learns nothing of its roles. */
async function requireTypeSharer(session: Session, type: ObjectType): Promise<void> {
  const permissions = sharing(type);
  const question = await Question.ask(session, { live: true });
  const held = await question.decide(permissions.map((name) => actorHas(question, type, name)));
  const missing = permissions.find((_, index) => !held[index]);
  if (missing === undefined) return;
  throw forbidden(
    session.actor,
    `This requires "${inWords(missing)}" on all of ${inWords(type.name)}, with no end.`,
  );
}

function requireSound({ settings }: Session, stored: readonly StoredRole[]): void {
  try {
    buildProgram(settings.policies, settings.users, stored);
  } catch (error) {
    if (error instanceof PolicyError) throw badField('includes', `With this role, ${error.message}`);
    throw error;
  }
}
