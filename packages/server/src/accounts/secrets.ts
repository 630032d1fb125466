import { createHash, randomBytes } from 'node:crypto';

export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

/** What is stored in place of a secret. A quick hash is enough for 256 random bits, though not for a password. */
export function digest(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}
