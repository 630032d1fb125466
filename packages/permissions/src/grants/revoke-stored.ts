import { and, eq, isNull } from 'drizzle-orm';
import { type Access, isLinkSubject, sessionOf, subjectOf } from '../engine/index.ts';
import { AmbitError, keyOfId } from '../policy/index.ts';
import { grants } from '../schema/index.ts';
import { requireSharer, type Target } from './reading/target.ts';
import { removeGrants } from './write-grants.ts';

/** By the grant's own id, since whoever may share a row must be able to remove a subject hidden from them. */
export async function revokeStored(
  access: Access,
  target: Target,
  grantId: number,
  reason: string,
): Promise<void> {
  await requireSharer(access, target);
  const { type, id } = target;
  const session = sessionOf(access);
  const isOnTarget = id === null ? isNull(grants.targetId) : eq(grants.targetId, keyOfId(type, id) ?? '');
  const [stored] = await session.db
    .select()
    .from(grants)
    .where(and(eq(grants.id, grantId), eq(grants.targetType, type.name), isOnTarget));
  const { declared: program, users } = session.settings;
  const removed =
    stored &&
    (await removeGrants(session, {
      type,
      ids: id === null ? null : [id],
      to: subjectOf({ program, users }, stored),
      link: isLinkSubject(stored) ? stored.subjectPermission : undefined,
      permission: stored.permission,
      reason,
    }));
  if (!removed)
    throw new AmbitError('NOT_FOUND', 'This grant was not found. It may have been revoked already.');
}
