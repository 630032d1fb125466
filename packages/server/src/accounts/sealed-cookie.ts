import { hkdfSync, randomUUID } from 'node:crypto';
import { EncryptJWT, type JWTPayload, jwtDecrypt } from 'jose';

// The format is next-auth 4's, down to this label, so that the cookies which it made still open.
const keyLabel = 'NextAuth.js Generated Encryption Key';

const keyOf = (secret: string): Uint8Array => new Uint8Array(hkdfSync('sha256', secret, '', keyLabel, 32));

/** A cookie's value that its holder can neither read nor change. */
export function sealCookie(claims: JWTPayload, secret: string, seconds: number): Promise<string> {
  return new EncryptJWT(claims)
    .setProtectedHeader({ alg: 'dir', enc: 'A256GCM' })
    .setIssuedAt()
    .setExpirationTime(`${seconds}s`)
    .setJti(randomUUID())
    .encrypt(keyOf(secret));
}

/** Undefined for a value that is missing, expired, or not sealed with this secret. */
export async function openCookie(value: string | undefined, secret: string): Promise<JWTPayload | undefined> {
  if (!value) return undefined;
  const opened = await jwtDecrypt(value, keyOf(secret), {
    keyManagementAlgorithms: ['dir'],
    clockTolerance: 15,
  }).catch(() => undefined);
  return opened?.payload;
}
