import type { Database } from '@ambit/permissions';
import { z } from 'zod';
import type { UserId } from '../schema/index.ts';
import { tokens } from '../schema/index.ts';
import { fromNow } from './moments.ts';
import { plainText } from './plain-text.ts';
import { digest, newSecret } from './secrets.ts';

const daysMessage = 'Give a whole number of days from 1 to 3650.';

export const tokenRequest = z.strictObject({
  name: plainText(100).min(1, 'Say what the token is for.'),
  readOnly: z.boolean().default(false),
  /** Without it the token never expires. */
  days: z.int(daysMessage).min(1, daysMessage).max(3650, daysMessage).optional(),
});

// A token says what it is: to people, to secret scanners, and to the API before its lookup.
const prefixes = { readOnly: 'ambit_ro_', full: 'ambit_rw_' };

export function isAmbitToken(token: string): boolean {
  return Object.values(prefixes).some((prefix) => token.startsWith(prefix));
}

export function isReadOnlyToken(token: string): boolean {
  return !token.startsWith(prefixes.full);
}

/** Gives the token itself, which is not kept. */
export async function createToken(
  db: Database,
  userId: UserId,
  { name, readOnly, days }: z.output<typeof tokenRequest>,
): Promise<string> {
  const token = (readOnly ? prefixes.readOnly : prefixes.full) + newSecret();
  const expiresAt = days === undefined ? null : fromNow(`${days} days`);
  await db
    .insert(tokens)
    .values({ userId, name, readOnly, expiresAt, hash: digest(token), ending: token.slice(-4) });
  return token;
}
