import type { Database } from '@ambit/permissions';
import { TRPCError } from '@trpc/server';
import { eq, inArray, not, sql } from 'drizzle-orm';
import { attempts } from '../schema/index.ts';
import { fromNow, inFuture } from './moments.ts';
import { digest } from './secrets.ts';

/** At most `max` attempts under one key in a window. */
export interface Allowance {
  key: string;
  max: number;
}

const window = '15 minutes';

// Keys are hashed because people type passwords into the address box.
export function allowance(max: number, ...parts: (string | number)[]): Allowance {
  return { key: digest(JSON.stringify(parts).toLowerCase()), max };
}

/**
 * Counts an attempt before it is tried, so that parallel guesses cannot outrun the count. It stops at the
 * first allowance that is spent: put the narrowest first, and one client cannot spend a wider one.
 */
export async function spend(db: Database, allowances: readonly Allowance[]): Promise<void> {
  await forgetExpired(db);
  const running = inFuture(attempts.expiresAt);
  for (const { key, max } of allowances) {
    const [spent] = await db
      .insert(attempts)
      .values({ key, count: 1, expiresAt: fromNow(window) })
      .onConflictDoUpdate({
        target: attempts.key,
        set: {
          count: sql`case when ${running} then ${attempts.count} + 1 else 1 end`,
          expiresAt: sql`case when ${running} then ${attempts.expiresAt} else excluded.expires_at end`,
        },
      })
      .returning();
    if (!spent || spent.count > max) {
      throw new TRPCError({
        code: 'TOO_MANY_REQUESTS',
        message: `Too many attempts. Try again in ${window}.`,
      });
    }
  }
}

/** Takes back an attempt that succeeded. The failures before it still count. */
export async function refund(db: Database, allowances: readonly Allowance[]): Promise<void> {
  for (const { key } of allowances) {
    await db
      .update(attempts)
      .set({ count: sql`greatest(${attempts.count} - 1, 0)` })
      .where(eq(attempts.key, key));
  }
}

export async function forgive(db: Database, allowances: readonly Allowance[]): Promise<void> {
  for (const { key } of allowances) await db.delete(attempts).where(eq(attempts.key, key));
}

async function forgetExpired(db: Database): Promise<void> {
  const expired = db
    .select({ key: attempts.key })
    .from(attempts)
    .where(not(inFuture(attempts.expiresAt)))
    .limit(100)
    .for('update', { skipLocked: true });
  await db.delete(attempts).where(inArray(attempts.key, expired));
}
