import { expect, test } from 'vitest';
import { matchesForeignHash } from '../../src/accounts/own-table/foreign-hashes.ts';
import { hashes, password } from './hashes.ts';

test.each(Object.entries(hashes))('%s matches its password as typed, and no other', async (_, hash) => {
  expect(await matchesForeignHash(hash, password)).toBe(true);
  expect(await matchesForeignHash(hash, password.normalize('NFKC'))).toBe(false);
});

test('bcrypt takes a password of over 72 bytes, as its makers did', async () => {
  const hash = 'bcrypt$$2b$12$jewQuxUdYv.0npnnmYZkB.1tYAusIGBLA0lq5VP5oGZa0BEkEmCh6';
  expect(await matchesForeignHash(hash, 'long'.repeat(30))).toBe(true);
});

test.each([
  ['empty', ''],
  ['unusable', `!${hashes.bcrypt2a}`],
  ['plain text', password],
  ['salted MD5', 'md5$V0vU9gx6Aw6tWtcoZxaonq$c01309a4fa3a93a1813000d7f7a73d58'],
  ['cut short', hashes.pbkdf2.slice(0, -8)],
  ['with no digest', 'pbkdf2_sha256$1$salt$='],
  ['damaged', hashes.argon2.replace('m=102400', 'm=0')],
  ['hours of work', hashes.bcrypt2a.replace('$04$', '$31$')],
])('a hash that is %s matches nothing', async (_, hash) => {
  for (const typed of [password, hash, '']) expect(await matchesForeignHash(hash, typed)).toBe(false);
});
