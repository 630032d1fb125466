import { expect, test } from 'vitest';
import { returnAddress } from '../src/accounts/return-address.ts';

const origin = 'http://127.0.0.1:3000';

test.each(['/r/ticket?q=lift#top', `${origin}/r/ticket?q=lift#top`])('sign-in returns to %s', (asked) => {
  expect(returnAddress(asked, origin)).toBe(`${origin}/r/ticket?q=lift#top`);
});

test.each([
  null,
  '//elsewhere.example',
  '/\\elsewhere.example',
  '/\t/elsewhere.example',
  'https://elsewhere.example',
  `${origin}@elsewhere.example/`,
  `${origin}1/`,
  `blob:${origin}/x`,
  'javascript:alert(1)',
  'http://[',
])('sign-in goes home instead of to %j', (asked) => {
  expect(returnAddress(asked, origin)).toBe(`${origin}/`);
});

test('a path that resolves to two slashes stays on the origin', () => {
  expect(new URL(returnAddress('/.//elsewhere.example', origin), origin).origin).toBe(origin);
});
