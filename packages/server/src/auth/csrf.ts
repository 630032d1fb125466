import { randomBytes } from 'node:crypto';
import { digest } from '../accounts/index.ts';
import type { AuthRequest } from './auth-request.ts';

// A form proves that it comes from this site by repeating a cookie's token, which no other site can read.
// The cookie holds the token with a hash that takes the secret, so that no other site can make one up.

function tokenInCookie({ cookies, settings }: AuthRequest): string | undefined {
  const [token = '', hash = ''] = cookies.get('csrf')?.split('|') ?? [];
  return same(hash, digest(token + settings.secret)) ? token : undefined;
}

/** Digests are compared, so the time that takes says nothing about either text. */
const same = (a: string, b: string): boolean => digest(a) === digest(b);

/** This browser's token. It is given one if it has none. */
export function csrfToken(auth: AuthRequest): string {
  const known = tokenInCookie(auth);
  if (known) return known;
  const token = randomBytes(32).toString('hex');
  auth.cookies.set('csrf', `${token}|${digest(token + auth.settings.secret)}`);
  return token;
}

export function comesFromThisSite(auth: AuthRequest): boolean {
  const token = tokenInCookie(auth);
  return token !== undefined && same(token, auth.form.get('csrfToken') ?? '');
}
