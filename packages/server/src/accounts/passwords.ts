import type { Database } from '@ambit/permissions';
import { hash, verify } from '@node-rs/argon2';
import { and, eq, ne, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { UserId } from '../schema/index.ts';
import { mailedLinks, passwords, signIns } from '../schema/index.ts';
import type { Users } from '../services/index.ts';
import { foreignPasswordMatches } from './own-table/foreign-passwords.ts';
import { newSecret } from './secrets.ts';

export const givenPassword = z.string().max(256, 'A password has at most 256 characters.');
export const newPassword = givenPassword.min(12, 'Use at least 12 characters.');

// The algorithm is the library's default, argon2id.
const cost = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

// Keyboards differ in how they compose an accented letter.
const normalized = (password: string): string => password.normalize('NFKC');

let decoy: Promise<string> | undefined;

/** Takes as long with no hash as with one, so that time does not tell who has an account. */
export async function passwordMatches(
  db: Database,
  { key, config }: Users,
  stored: string | undefined,
  password: string,
): Promise<boolean> {
  const column = config.users?.password;
  if (column) return foreignPasswordMatches(db, { key, password: column }, stored, password);
  decoy ??= hash(newSecret(), cost);
  const unmatchable = await decoy;
  return verify(stored ?? unmatchable, normalized(password));
}

/** From the users table's own column, if it has one, and otherwise from Ambit's table of passwords. */
function selectHash(db: Database, { key, config }: Users, userId: UserId | null) {
  const column = config.users?.password;
  const [owner, hash] = column ? [key, column] : [passwords.userId, passwords.hash];
  return db
    .select({ hash: sql<string | null>`${hash}` })
    .from(hash.table)
    .where(sql`${owner} = ${userId}`);
}

export async function storedHash(
  db: Database,
  users: Users,
  userId: UserId | null,
): Promise<string | undefined> {
  const [stored] = await selectHash(db, users, userId);
  return stored?.hash ?? undefined;
}

/** Holds off a change of password until this transaction ends, and says whether one came first. */
export async function holdHash(
  tx: Database,
  users: Users,
  userId: UserId,
  expected: string,
): Promise<boolean> {
  const [held] = await selectHash(tx, users, userId).for('no key update');
  return held?.hash === expected;
}

/** Also ends all that the old password may have let in: sign-ins but `keep`, and links in the mail. */
export async function setPassword(
  tx: Database,
  userId: UserId,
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
