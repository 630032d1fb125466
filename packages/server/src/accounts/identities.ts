import { type Access, AmbitError, type Database, type Guard, unrestricted } from '@ambit/permissions';
import { and, eq, notExists, or } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { identities, signIns, type UserId } from '../schema/index.ts';

// An identity links an account to one subject of one issuer, as the provider's tokens spell them.

export async function isLinked(db: Database, userId: UserId): Promise<boolean> {
  return (await db.$count(identities, eq(identities.userId, userId))) > 0;
}

/** Earlier releases stored the issuer as the setting spelt it. Their links move to the token's spelling. */
export async function adoptEarlierLinks(tx: Database, issuer: string, setting: string): Promise<void> {
  const bare = [issuer, setting].map((each) => each.replace(/\/+$/, ''));
  const spellings = new Set([setting, ...bare, ...bare.map((each) => `${each}/`)]);
  spellings.delete(issuer);
  const current = alias(identities, 'current');
  const rival = tx
    .select()
    .from(current)
    .where(
      and(
        eq(current.issuer, issuer),
        or(eq(current.subject, identities.subject), eq(current.userId, identities.userId)),
      ),
    );
  for (const spelling of spellings) {
    await tx
      .update(identities)
      .set({ issuer })
      .where(and(eq(identities.issuer, spelling), notExists(rival)));
  }
}

interface UnlinkAction<Row> {
  title: string;
  permission: 'administer';
  guard: Guard<Row>;
  run(subject: { access: Access; row: Row }): Promise<void>;
}

/** The next sign-on with the account's address takes the account, so this requires what changing the address does. */
export function unlinkAction<Row>(idOf: (row: Row) => UserId): UnlinkAction<Row> {
  const tablesOf = (access: Access): Database => unrestricted(access, 'identities are no resource').db;
  return {
    title: 'Unlink single sign-on',
    permission: 'administer',
    guard: {
      message: 'This account is not linked to single sign-on.',
      allows: ({ access, row }) => isLinked(tablesOf(access), idOf(row)),
    },
    async run({ access, row }) {
      if (access.request && access.request.credential !== 'signIn')
        throw new AmbitError('FORBIDDEN', 'A token cannot unlink an account. Sign in to the dashboard.');
      const db = tablesOf(access);
      await db.delete(identities).where(eq(identities.userId, idOf(row)));
      await db.delete(signIns).where(and(eq(signIns.userId, idOf(row)), eq(signIns.method, 'sso')));
    },
  };
}
