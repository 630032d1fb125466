import type { Database } from '@ambit/permissions';
import { z } from 'zod';
import type { UserId } from '../schema/index.ts';
import { tokens } from '../schema/index.ts';
import { fromNow } from './moments.ts';
import { plainText } from './plain-text.ts';
import { digest, newSecret } from './secrets.ts';
import { type Scope, scopeRequest } from './token-scope.ts';

const daysMessage = 'Give a whole number of days from 1 to 3650.';

export const tokenRequest = z.strictObject({
  name: plainText(100).min(1, 'Say what the token is for.'),
  readOnly: z.boolean().default(false),
  /** Without it the token never expires. */
  days: z.int(daysMessage).min(1, daysMessage).max(3650, daysMessage).optional(),
  ...scopeRequest,
});

// A token says what it is: to people, to secret scanners, and to the API before its lookup.
export function isAmbitToken(token: string): boolean {
  return /^ambit_r[ow]s?_/.test(token);
}

export function isReadOnlyToken(token: string): boolean {
  return !token.startsWith('ambit_rw');
}

export function isScopedToken(token: string): boolean {
  return /^ambit_r[ow]s_/.test(token);
}

interface NewToken extends Pick<z.output<typeof tokenRequest>, 'name' | 'readOnly' | 'days'> {
  scope?: Scope | null;
  maker?: string;
}

/** Gives the token itself, which is not kept. */
export async function createToken(
  db: Database,
  userId: UserId,
  { name, readOnly, days, scope, maker }: NewToken,
): Promise<string> {
  const token = `ambit_${readOnly ? 'ro' : 'rw'}${scope ? 's' : ''}_${newSecret()}`;
  const expiresAt = days === undefined ? null : fromNow(`${days} days`);
  await db.insert(tokens).values({
    userId,
    name,
    readOnly,
    scope,
    maker,
    expiresAt,
    hash: digest(token),
    ending: token.slice(-4),
  });
  return token;
}
