import { AmbitError, type Database } from '@ambit/permissions';
import { and, eq, isNull, not } from 'drizzle-orm';
import type { Caller } from '../http/caller.ts';
import { signIns, type User, users } from '../schema/index.ts';
import type { Settings } from '../settings.ts';
import { userByAddress } from './addresses.ts';
import { passwordGuesses } from './allowances.ts';
import { maySignIn } from './demo-accounts.ts';
import { fromNow, inFuture, now } from './moments.ts';
import { holdHash, passwordMatches, storedHash } from './passwords.ts';
import { refund, spend } from './throttle.ts';
import { signInDays } from './web-contract.ts';

export interface Browser extends Caller {
  userAgent: string | undefined;
}

export interface StartedSignIn {
  id: string;
  name: string;
  email: string;
  /** This account has never signed in before. */
  first: boolean;
}

export async function startSignIn(
  db: Database,
  user: User,
  method: (typeof signIns.$inferSelect)['method'],
  { address, userAgent }: Browser,
): Promise<StartedSignIn> {
  const id = crypto.randomUUID();
  await db.delete(signIns).where(and(eq(signIns.userId, user.id), not(inFuture(signIns.expiresAt))));
  await db
    .insert(signIns)
    .values({ id, userId: user.id, method, address, userAgent, expiresAt: fromNow(`${signInDays} days`) });
  const welcomed = await db
    .update(users)
    .set({ firstSignInAt: now })
    .where(and(eq(users.id, user.id), isNull(users.firstSignInAt)))
    .returning({ id: users.id });
  return { id, name: user.name, email: user.email, first: welcomed.length > 0 && !user.demo };
}

/** An unknown address, a wrong password and a closed account all take the same steps to the same refusal. */
export async function signInByPassword(
  db: Database,
  settings: Settings,
  browser: Browser,
  { email, password }: { email: string; password: string },
): Promise<StartedSignIn> {
  const guesses = Object.values(passwordGuesses(email, browser));
  await spend(db, guesses);
  const user = await userByAddress(db, email);
  const stored = await storedHash(db, user?.id ?? 0);
  const matches = await passwordMatches(stored, password);

  const wrong = new AmbitError('UNAUTHORIZED', 'That address and password do not match.');
  if (!user || !stored || !matches || !maySignIn(user, browser, settings)) throw wrong;
  await refund(db, guesses);
  return db.transaction(async (tx) => {
    if (!(await holdHash(tx, user.id, stored))) throw wrong;
    return startSignIn(tx, user, 'password', browser);
  });
}
