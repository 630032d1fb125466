import { AmbitError, type Database } from '@ambit/permissions';
import { and, eq, inArray, not, or, type SQL } from 'drizzle-orm';
import { mailedLinks } from '../schema/index.ts';
import { fromNow, inFuture } from './moments.ts';
import { digest, newSecret } from './secrets.ts';

export type MailedLink = typeof mailedLinks.$inferSelect;
export type Purpose = MailedLink['purpose'];

export const linkKinds: Record<Purpose, { page: string; lasts: string }> = {
  invitation: { page: '/set-password', lasts: '7 days' },
  reset: { page: '/set-password', lasts: '1 hour' },
  registration: { page: '/set-password', lasts: '24 hours' },
  preferredEmail: { page: '/confirm-address', lasts: '24 hours' },
};

export type NewLink = Pick<MailedLink, 'purpose' | 'userId' | 'email'>;

/** Gives the link's address. An earlier link for the same person and purpose stops working. */
export async function issueLink(db: Database, origin: string, link: NewLink): Promise<string> {
  const { page, lasts } = linkKinds[link.purpose];
  const secret = newSecret();
  const owner =
    link.userId === null ? eq(mailedLinks.email, link.email) : eq(mailedLinks.userId, link.userId);
  const replaced = and(eq(mailedLinks.purpose, link.purpose), owner);
  const stale = db
    .select({ hash: mailedLinks.hash })
    .from(mailedLinks)
    .where(or(replaced, not(inFuture(mailedLinks.expiresAt))))
    .for('update', { skipLocked: true });
  await db.delete(mailedLinks).where(inArray(mailedLinks.hash, stale));
  await db.insert(mailedLinks).values({ ...link, hash: digest(secret), expiresAt: fromNow(lasts) });
  // A browser sends no fragment, so the secret stays out of logs and Referer headers.
  return `${origin}${page}#${secret}`;
}

/** What is stored for the link at this address. */
export function hashOfLink(url: string): string {
  return digest(new URL(url).hash.slice(1));
}

export async function isLinkUsable(db: Database, hash: string): Promise<boolean> {
  return (await db.$count(mailedLinks, usable(hash))) > 0;
}

export async function readLink(db: Database, secret: string): Promise<MailedLink> {
  const [link] = await db
    .select()
    .from(mailedLinks)
    .where(usable(digest(secret)));
  if (!link) throw deadLink();
  return link;
}

/** Uses the link up, unless the transaction is undone. Of two parallel uses, one fails. */
export async function redeemLink(tx: Database, secret: string, purposes: Purpose[]): Promise<MailedLink> {
  const [link] = await tx
    .delete(mailedLinks)
    .where(and(usable(digest(secret)), inArray(mailedLinks.purpose, purposes)))
    .returning();
  if (!link) throw deadLink();
  return link;
}

export function deadLink(): AmbitError {
  return new AmbitError('NOT_FOUND', 'This link has expired or was already used.');
}

function usable(hash: string): SQL | undefined {
  return and(eq(mailedLinks.hash, hash), inFuture(mailedLinks.expiresAt));
}
