import { AmbitError, type Database } from '@ambit/permissions';
import { and, eq, isNull, not } from 'drizzle-orm';
import type { Caller } from '../network/index.ts';
import { users as readyMade, signIns } from '../schema/index.ts';
import type { Account, Services } from '../services/index.ts';
import { passwordGuesses } from './allowances.ts';
import { maySignIn } from './demo-accounts.ts';
import { fromNow, inFuture, now } from './moments.ts';
import { holdHash, passwordMatches, storedHash } from './passwords.ts';
import { refund, spend } from './throttle.ts';
import { accountByLogin } from './users.ts';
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

export const nobodySignsIn = 'Nobody signs in to a service account.';

export async function startSignIn(
  db: Database,
  user: Account,
  method: (typeof signIns.$inferSelect)['method'],
  { address, userAgent }: Browser,
): Promise<StartedSignIn> {
  if (user.service) throw new AmbitError('FORBIDDEN', nobodySignsIn);
  const id = crypto.randomUUID();
  await db.delete(signIns).where(and(eq(signIns.userId, user.id), not(inFuture(signIns.expiresAt))));
  await db
    .insert(signIns)
    .values({ id, userId: user.id, method, address, userAgent, expiresAt: fromNow(`${signInDays} days`) });
  const first = user.firstSignInAt === null && (await noteFirstSignIn(db, Number(user.id)));
  return { id, name: user.name, email: user.email, first: first && !user.demo };
}

/** False if another sign-in came first. */
async function noteFirstSignIn(db: Database, id: number): Promise<boolean> {
  const noted = await db
    .update(readyMade)
    .set({ firstSignInAt: now })
    .where(and(eq(readyMade.id, id), isNull(readyMade.firstSignInAt)))
    .returning({ id: readyMade.id });
  return noted.length > 0;
}

/** An unknown address, a wrong password and a closed account all take the same steps to the same refusal. */
export async function signInByPassword(
  db: Database,
  { settings, users }: Services,
  browser: Browser,
  { email, password }: { email: string; password: string },
): Promise<StartedSignIn> {
  const guesses = Object.values(passwordGuesses(email, browser));
  await spend(db, guesses);
  const user = await accountByLogin(db, users, email);
  const stored = await storedHash(db, users, user?.id ?? null);
  const matches = await passwordMatches(db, users, stored, password);

  const typed = users.config.users?.username ? 'user name' : 'address';
  const wrong = new AmbitError('UNAUTHORIZED', `That ${typed} and password do not match.`);
  if (!user || !stored || !matches || !maySignIn(user, browser, settings)) throw wrong;
  await refund(db, guesses);
  return db.transaction(async (tx) => {
    if (!(await holdHash(tx, users, user.id, stored))) throw wrong;
    return startSignIn(tx, user, 'password', browser);
  });
}
