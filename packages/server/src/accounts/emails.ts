import type { Database } from '@ambit/permissions';
import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { UserId } from '../schema/index.ts';
import { mailedLinks, type User, users } from '../schema/index.ts';

export const emailAddress = z
  .string()
  .trim()
  .max(254, 'An address has at most 254 characters.')
  .pipe(z.email('Enter an address such as name@example.com.'));

/** A domain stands for itself alone, and not for its subdomains. */
export function inDomains(email: string, domains: readonly string[]): boolean {
  return domains.includes(email.slice(email.lastIndexOf('@') + 1).toLowerCase());
}

export function emailIn(domains: readonly string[]): z.ZodType<string, string> {
  const message = `Use an address at ${domains.join(' or ')}.`;
  return emailAddress.refine((email) => domains.length === 0 || inDomains(email, domains), message);
}

/** Looks in the ready-made table, at official addresses only, in any letter case. */
export async function userByEmail(db: Database, email: string): Promise<User | undefined> {
  const [found] = await db.select().from(users).where(sql`lower(${users.email}) = lower(${email})`);
  return found;
}

export function deliveryEmailOf(user: Pick<User, 'email' | 'preferredEmail'>): string {
  return user.preferredEmail ?? user.email;
}

/** For the ready-made table. Links that went to the earlier address stop working, since losing that mailbox may be the reason. */
export async function setPreferredEmail(tx: Database, userId: UserId, email: string | null): Promise<void> {
  await tx.delete(mailedLinks).where(eq(mailedLinks.userId, userId));
  await tx
    .update(users)
    .set({ preferredEmail: email })
    .where(eq(users.id, Number(userId)));
}
