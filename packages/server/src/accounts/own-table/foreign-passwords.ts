import type { Database } from '@ambit/permissions';
import { desc, like } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { isKnownHash, matchesForeignHash } from './foreign-hashes.ts';

const decoys = new WeakMap<PgColumn, string>();

/**
 * With no usable hash, it works through that of a recent user and ignores the outcome, so that time
 * does not tell who has an account.
 */
export async function foreignPasswordMatches(
  db: Database,
  columns: Record<'key' | 'password', PgColumn>,
  stored: string | undefined,
  password: string,
): Promise<boolean> {
  const decoy = decoys.get(columns.password) ?? (await findDecoy(db, columns));
  if (stored && isKnownHash(stored)) return matchesForeignHash(stored, password);
  if (decoy) await matchesForeignHash(decoy, password);
  return false;
}

async function findDecoy(
  db: Database,
  { key, password }: Record<'key' | 'password', PgColumn>,
): Promise<string | undefined> {
  const recent = await db
    .select({ password })
    .from(key.table)
    .where(like(password, '%$%'))
    .orderBy(desc(key))
    .limit(20);
  const decoy = recent.map((row) => String(row.password)).find(isKnownHash);
  if (decoy) decoys.set(password, decoy);
  return decoy;
}
