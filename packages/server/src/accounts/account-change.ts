import { type Access, unrestricted } from '@ambit/permissions';
import { eq } from 'drizzle-orm';
import { mailedLinks, signIns, tokens } from '../schema/index.ts';
import type { Account, Services } from '../services/index.ts';
import { keepASuperuser } from './last-superuser.ts';
import { refuseTakeover } from './takeover.ts';

/** Follows every change to an account, in its transaction. It throws to undo one that must not stand. */
export async function afterAccountChange(
  services: Services,
  access: Access,
  account: Account,
  before: Account,
): Promise<void> {
  refuseTakeover(access, account, before);
  await keepASuperuser(services, access, before);
  const { db } = unrestricted(access, "an account's credentials end with it");
  // Deleted, and not only refused, so that reactivating an account revives none of them.
  const ended = account.active !== before.active ? [signIns, tokens, mailedLinks] : [];
  if (account.email !== before.email) ended.push(mailedLinks);
  for (const table of ended) await db.delete(table).where(eq(table.userId, account.id));
}
