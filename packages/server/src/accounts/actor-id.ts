import type { Access } from '@ambit/permissions';
import { type UserId, userIdOf } from '../schema/index.ts';

/** Null for a visitor, and for the system. */
export function actorIdOf({ actor }: Access): UserId | null {
  return actor.id === null ? null : userIdOf(actor.id);
}
