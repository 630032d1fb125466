import {
  idOfKey,
  type PermissionOf,
  type Program,
  type RowId,
  type RowType,
  type Users,
} from '../policy/index.ts';
import { LINK, PUBLIC, SIGNED_IN, USER } from '../schema/index.ts';

/** Whoever has a role or an action on one row. */
export interface Holders {
  type: string;
  id: RowId;
  permission: string;
}

/** Whom a grant is to. */
export type Subject = 'public' | 'signedIn' | { user: RowId } | Holders;

/**
 * A row acting as a group. The role or action must be among its type's `groups`.
 *
 * @example holders(site, north.id, 'manager')
 */
export function holders<Type extends RowType>(
  type: Type,
  id: RowId,
  permission: PermissionOf<Type>,
): Holders {
  return { type: type.name, id, permission };
}

/** A subject as Ambit's tables hold it. */
export interface SubjectColumns {
  subjectType: string;
  subjectId: string;
  subjectPermission: string;
}

export function isLinkSubject({
  subjectType,
  subjectPermission,
}: Omit<SubjectColumns, 'subjectId'>): boolean {
  return subjectType === USER && subjectPermission.startsWith(LINK);
}

export function subjectOf(
  { program, users }: { program: Program; users: Users },
  { subjectType, subjectId, subjectPermission }: SubjectColumns,
): Subject {
  if (subjectType === PUBLIC) return 'public';
  if (subjectType === SIGNED_IN) return 'signedIn';
  if (subjectType === USER) return { user: idOfKey({ key: [users.key] }, subjectId) };
  const type = program.types.get(subjectType);
  return {
    type: subjectType,
    id: type ? idOfKey(type, subjectId) : subjectId,
    permission: subjectPermission,
  };
}

/** The object type, if there is one, whose rows are the users. It says who may see whom. */
export function typeOfUsers(program: Program, users: Users): RowType | undefined {
  return [...program.types.values()].find(
    (type): type is RowType =>
      type.table === users.table && type.key.length === 1 && type.key[0] === users.key,
  );
}
