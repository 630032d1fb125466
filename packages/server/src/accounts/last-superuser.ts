import { type Access, AmbitError, unrestricted } from '@ambit/permissions';
import { and, not, sql } from 'drizzle-orm';
import { type User, users } from '../schema/index.ts';
import type { Settings } from '../settings.ts';

/**
 * Undoes a write to `before` that left no active superuser. It looks after the write and under a lock,
 * so that neither a bulk change nor two people demoting each other can slip through.
 */
export async function keepASuperuser(access: Access, settings: Settings, before: User): Promise<void> {
  if (!before.superuser || !before.active || (before.demo && !settings.demo)) return;
  const { db } = unrestricted(access, 'superusers whom the caller cannot see count too');
  await db.execute(sql`select pg_advisory_xact_lock(hashtext('ambit.superusers'))`);
  const usable = and(
    sql`${users.superuser} and ${users.active}`,
    settings.demo ? undefined : not(users.demo),
  );
  if ((await db.$count(users, usable)) === 0) {
    throw new AmbitError('PRECONDITION_FAILED', 'This is the last active superuser. Make another one first.');
  }
}
