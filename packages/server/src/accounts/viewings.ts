import { type Access, unrestricted } from '@ambit/permissions';
import { and, eq, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { viewings } from '../schema/index.ts';
import type { Users } from '../services/index.ts';
import { actorIdOf } from './actor-id.ts';
import { inFuture } from './moments.ts';

/** An administrator's look at the app through someone else's permissions. */
export type Viewing = typeof viewings.$inferSelect;

export function runningViewing(access: Access, id: string): SQL | undefined {
  return and(eq(viewings.id, id), eq(viewings.viewerId, actorIdOf(access)), inFuture(viewings.endsAt));
}

/** The id is no secret: it works only for whoever started the viewing, and only while they may still do so. */
export async function readViewing(
  { types: { user } }: Users,
  access: Access,
  id: string,
): Promise<Viewing | undefined> {
  if (!z.uuid().safeParse(id).success) return undefined;
  const { db } = unrestricted(access, 'a viewer need not be allowed to read the record of viewings');
  const [viewing] = await db.select().from(viewings).where(runningViewing(access, id));
  if (!viewing) return undefined;
  const { viewedId } = viewing;
  const allowed = viewedId === null ? access.canAny(user, 'viewAs') : access.can(user, 'viewAs', viewedId);
  return (await allowed) ? viewing : undefined;
}
