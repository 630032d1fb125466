import { expect, test } from 'vitest';
import { callerReader } from '../../src/network/caller.ts';
import { readSettings } from '../../src/settings/settings.ts';

const secret = 's'.repeat(32);

function callerOf(peer: string, headers: Record<string, string> = {}, env: Record<string, string> = {}) {
  const settings = readSettings({ DATABASE_URL: 'postgres://unused', AMBIT_SECRET: secret, ...env });
  return callerReader(settings)(new Headers({ host: 'localhost:3000', ...headers }), peer);
}

const behindProxy = { AMBIT_TRUSTED_PROXIES: '127.0.0.1, 10.0.0.0/8' };

test('forwarding headers are ignored unless the peer is a configured proxy', () => {
  const forged = {
    'x-forwarded-for': '10.1.1.1',
    'x-forwarded-host': 'bank.example',
    'x-forwarded-proto': 'https',
  };
  const direct = { origin: 'http://localhost:3000', local: false };
  expect(callerOf('127.0.0.1', forged)).toEqual({ ...direct, address: '127.0.0.1' });
  expect(callerOf('192.0.2.7', forged, behindProxy)).toEqual({ ...direct, address: '192.0.2.7' });
  expect(callerOf('127.0.0.1', forged, behindProxy)).toMatchObject({
    address: '10.1.1.1',
    origin: 'https://bank.example',
  });
});

test.each([
  ['192.0.2.7', '192.0.2.7'],
  ['10.9.9.9, 192.0.2.7, 10.0.0.2', '192.0.2.7'],
  ['::ffff:192.0.2.7', '192.0.2.7'],
  ['2001:db8::1', '2001:db8::1'],
  ['192.0.2.7:51234', '192.0.2.7'],
  ['[2001:db8::1]:51234', '2001:db8::1'],
  ['10.9.9.9, unknown', undefined],
  ['', undefined],
])('behind proxies, X-Forwarded-For "%s" means %s', (forwarded, address) => {
  expect(callerOf('::ffff:127.0.0.1', { 'x-forwarded-for': forwarded }, behindProxy).address).toBe(address);
});

test('a request is local only when nothing speaks of a proxy or another machine', () => {
  expect(callerOf('127.0.0.1').local).toBe(true);
  expect(callerOf('::1', { host: '[::1]:3000' }).local).toBe(true);
  for (const caller of [
    callerOf('192.0.2.7'),
    callerOf('127.0.0.1', { host: 'rebound.example:3000' }),
    callerOf('127.0.0.1', { via: '1.1 proxy' }),
    callerOf('127.0.0.1', { forwarded: 'for=192.0.2.7' }),
    callerOf('127.0.0.1', {}, behindProxy),
    callerOf('127.0.0.1', {}, { HOST: '0.0.0.0' }),
    callerOf('127.0.0.1', {}, { AMBIT_URL: 'https://ambit.example' }),
  ]) {
    expect(caller.local).toBe(false);
  }
});

test("AMBIT_URL gives its own host's scheme", () => {
  const env = { AMBIT_URL: 'https://ambit.example/' };
  expect(callerOf('127.0.0.1', { host: 'ambit.example' }, env).origin).toBe('https://ambit.example');
  expect(callerOf('127.0.0.1', { host: 'not a host' }, env).origin).toBe('https://ambit.example');
});
