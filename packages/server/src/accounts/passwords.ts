import type { Database } from '@ambit/permissions';
import { hash, verify } from '@node-rs/argon2';
import { and, eq, ne } from 'drizzle-orm';
import { z } from 'zod';
import { mailedLinks, passwords, signIns } from '../schema/index.ts';
import { newSecret } from './secrets.ts';

export const givenPassword = z.string().max(256, 'A password has at most 256 characters.');
export const newPassword = givenPassword.min(12, 'Use at least 12 characters.');

// The algorithm is the library's default, argon2id.
const cost = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

// Keyboards differ in how they compose an accented letter.
const normalized = (password: string): string => password.normalize('NFKC');

let decoy: Promise<string> | undefined;

/** Takes as long with no hash as with one, so that time does not tell who has an account. */
export async function passwordMatches(stored: string | undefined, password: string): Promise<boolean> {
  decoy ??= hash(newSecret(), cost);
  const unmatchable = await decoy;
  return verify(stored ?? unmatchable, normalized(password));
}

export async function storedHash(db: Database, userId: number): Promise<string | undefined> {
  const [stored] = await db.select().from(passwords).where(eq(passwords.userId, userId));
  return stored?.hash;
}

/** Holds off a change of password until this transaction ends, and says whether one came first. */
export async function holdHash(tx: Database, userId: number, expected: string): Promise<boolean> {
  const [held] = await tx.select().from(passwords).where(eq(passwords.userId, userId)).for('update');
  return held?.hash === expected;
}

/** Also ends all that the old password may have let in: sign-ins but `keep`, and links in the mail. */
export async function setPassword(
  tx: Database,
  userId: number,
  password: string,
  keep?: string,
): Promise<void> {
  const set = { hash: await hash(normalized(password), cost) };
  await tx
    .insert(passwords)
    .values({ userId, ...set })
    .onConflictDoUpdate({ target: passwords.userId, set });
  await tx.delete(signIns).where(and(eq(signIns.userId, userId), keep ? ne(signIns.id, keep) : undefined));
  await tx.delete(mailedLinks).where(eq(mailedLinks.userId, userId));
}
