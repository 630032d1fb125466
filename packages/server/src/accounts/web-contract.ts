import { createHmac } from 'node:crypto';

// What the sign-in procedures and `/api/auth` agree on.

export const signInDays = 14;

/** Proves that a call comes from `/api/auth`, the only caller whose word on a sign-in is taken. */
export const webKeyHeader = 'x-ambit-web-key';

export function webKey(secret: string): string {
  return createHmac('sha256', secret).update(webKeyHeader).digest('base64url');
}

/** Browsers share cookies between the ports of a host, so the port is in the name. */
export function cookieName(origin: string, purpose: string): string {
  const { protocol, port } = new URL(origin);
  return `${protocol === 'https:' ? '__Host-' : ''}ambit${port && `-${port}`}.${purpose}`;
}
