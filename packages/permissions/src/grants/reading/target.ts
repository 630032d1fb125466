import { type SQL, sql } from 'drizzle-orm';
import {
  type Access,
  allowedOn,
  forbidden,
  notFound,
  refusalOn,
  sessionOf,
  tenantsOf,
} from '../../engine/index.ts';
import { badField, hasRows, inWords, type ObjectType, type RowId, type RowType } from '../../policy/index.ts';
import { sharing, typesShared } from '../authority.ts';

/** One row or, with a null id, a whole type. */
export interface Target {
  type: ObjectType;
  id: RowId | null;
}

export function allTypes(access: Access): ObjectType[] {
  return [...sessionOf(access).settings.declared.types.values()];
}

export function typeNamed(access: Access, name: string): ObjectType {
  const type = sessionOf(access).settings.declared.types.get(name);
  if (!type) throw badField('type', 'There is no such type.');
  return type;
}

export function targetNamed(access: Access, named: { type: string; id: RowId | null }): Target {
  const type = typeNamed(access, named.type);
  if (!hasRows(type) && named.id !== null) throw badField('id', 'This type has no rows. Give null.');
  return { type, id: named.id };
}

/** For a question that a whole table cannot answer at once. */
export function requireOneRow({ type, id }: Target): void {
  if (hasRows(type) && id === null) throw badField('id', `Say which ${inWords(type.name)}.`);
}

export function requireAction(type: ObjectType, action: string): void {
  if (!type.actions.includes(action)) throw badField('action', 'This type has no such action.');
}

export async function sharesAll(access: Access, type: ObjectType): Promise<boolean> {
  const session = sessionOf(access);
  const shared = await session.remember('types shared', () => typesShared(session, allTypes(access)));
  return shared.includes(type);
}

/** Refuses a row that the actor may not see as if there were none. Returns whether they may share it too. */
export async function requireVisible(access: Access, { type, id }: Target): Promise<boolean> {
  if (!hasRows(type) || id === null) return sharesAll(access, type);
  const declared = sharing(type).filter((action) => type.actions.includes(action));
  // A type that declares neither is for superusers, who pass its first action on any row that exists.
  const asked = declared.length > 0 ? declared : type.actions.slice(0, 1);
  const allowed = await allowedOn(sessionOf(access), type, asked, id);
  const shares = declared.includes('share') ? allowed.includes('share') : await sharesAll(access, type);
  const visible = declared.includes('view') ? allowed.includes('view') : shares && allowed.length > 0;
  if (!visible) throw notFound(access.actor, type);
  return shares;
}

/** What is required to learn anything of a target's grants. */
export async function requireSharer(access: Access, target: Target): Promise<void> {
  if (await requireVisible(access, target)) return;
  const { type, id } = target;
  throw hasRows(type) && id === null
    ? forbidden(access.actor, `You may not share all of ${inWords(type.name)}.`)
    : await refusalOn(sessionOf(access), type, 'share', id);
}

/** The scope of the rows that the actor may share, or undefined if there can be none. */
export async function sharedRows(access: Access, type: RowType): Promise<SQL | undefined> {
  if (await sharesAll(access, type)) return sql`true`;
  if (!type.actions.includes('share') || !(await access.might(type, 'share'))) return undefined;
  return access.scope(type, sharing(type), { live: false });
}

export async function tenantOfTarget(access: Access, { type, id }: Target): Promise<string | undefined> {
  const [tenant] =
    hasRows(type) && id !== null ? (await tenantsOf(sessionOf(access), type, [id])).values() : [];
  return tenant;
}
