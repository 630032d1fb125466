import { type Access, AmbitError, unrestricted } from '@ambit/permissions';
import { sql } from 'drizzle-orm';
import type { Services } from '../services/index.ts';
import { type Account, findAccounts } from '../services/index.ts';

/**
 * Undoes a write to `before` that left no active superuser. It looks after the write and under a lock,
 * so that neither a bulk change nor two people demoting each other can slip through.
 */
export async function keepASuperuser(
  { settings, users }: Services,
  access: Access,
  before: Account,
): Promise<void> {
  if (!before.superuser || !before.active || before.service || (before.demo && !settings.demo)) return;
  const { db } = unrestricted(access, 'superusers whom the caller cannot see count too');
  await db.execute(sql`select pg_advisory_xact_lock(hashtext('ambit.superusers'))`);
  const { superuser, active, service, demo } = users.account;
  const usable = sql`${superuser} and ${active} and not ${service} and (${settings.demo} or not ${demo})`;
  if ((await findAccounts(db, users, usable, 1)).length === 0) {
    throw new AmbitError('PRECONDITION_FAILED', 'This is the last active superuser. Make another one first.');
  }
}
