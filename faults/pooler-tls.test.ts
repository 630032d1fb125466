import { afterAll, expect, test } from 'vitest';
import { reach } from '../packages/server/src/database/index.ts';
import { startPgBouncer } from './support/pgbouncer.ts';

// Behind a pooler Ambit sets up TLS itself, so each mode must still mean what the driver documents.
const [plain, secure] = await Promise.all([startPgBouncer(), startPgBouncer({ tls: true })]);
afterAll(() => Promise.all([plain.stop(), secure.stop()]));

const poolers = { plain, secure };
function reachThrough(pooler: keyof typeof poolers, query: string, hostname = '127.0.0.1') {
  const url = new URL(poolers[pooler].before(process.env.TEST_DATABASE_URL as string));
  return reach(Object.assign(url, { hostname, search: query.replace('OURS', secure.certificate) }).href);
}

test.each([
  ['secure', 'sslmode=require'],
  ['secure', 'sslmode=prefer'],
  ['secure', 'sslmode=verify-full&sslrootcert=OURS'],
  ['plain', 'sslmode=prefer'],
  ['plain', 'sslmode=disable'],
] as const)('the %s pooler is reached with %s', async (pooler, query) => {
  expect(await reachThrough(pooler, query)).toEqual({ pooled: true });
});

test.each([
  ['secure', 'sslmode=verify-full', /self.signed certificate/],
  ['secure', 'sslmode=disable', /SSL required/],
  ['plain', 'sslmode=require', /does not support SSL/],
  ['plain', 'sslmode=verify-full', /does not support SSL/],
] as const)('the %s pooler is refused with %s', async (pooler, query, reason) => {
  await expect(reachThrough(pooler, query)).rejects.toThrow(reason);
});

test('a certificate for another host is refused', async () => {
  await expect(reachThrough('secure', 'sslmode=verify-full&sslrootcert=OURS', 'localhost')).rejects.toThrow(
    /does not match/,
  );
});
