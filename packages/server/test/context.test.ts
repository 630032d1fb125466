import { afterAll, describe, expect, test } from 'vitest';
import { sealCookie } from '../src/accounts/sealed-cookie.ts';
import { cookieName } from '../src/accounts/web-contract.ts';
import { startApp } from './support/app.ts';
import { codeOf } from './support/refusal.ts';

const app = await startApp();
afterAll(app.stop);
const caller = { address: '127.0.0.1', origin: app.url, local: true };

test('each request looks its user up, in one query, by token or by cookie', async () => {
  const { id } = await app.user('tech.north');
  const proofs = [
    { authorization: `Bearer ${await app.token('tech.north')}` },
    { cookie: await app.cookie('tech.north') },
  ];
  for (const headers of [...proofs, ...proofs]) {
    app.queries.length = 0;
    expect((await app.createContext(caller, new Request(app.url, { headers }))).access.actor.id).toBe(id);
    expect(app.queries).toHaveLength(1);
  }
});

test('a context holds no database handle, and no setting', async () => {
  const context = await app.createContext(
    caller,
    new Request(app.url, { headers: { cookie: await app.cookie('admin') } }),
  );
  const { access, ...rest } = context;
  expect(structuredClone(rest)).toEqual({
    caller,
    accountId: access.actor.id,
    credential: expect.any(Object),
    fromWebProcess: false,
  });
  expect(Object.keys(access)).toEqual([]);
});

test.each(['Bearer', 'Bearer nonsense', 'bearer ambit_rw_guess'])(
  '"%s" is refused, even beside a good cookie',
  async (authorization) => {
    const api = await app.inBrowser('admin', { authorization });
    expect(await codeOf(api.article.count.query())).toBe('UNAUTHORIZED');
  },
);

test("a proxy's own Basic sign-in does not get in the cookie's way", async () => {
  const api = await app.inBrowser('auditor', { authorization: 'Basic YTpi' });
  expect(await api.account.me.query()).toMatchObject({ email: 'auditor@example.com' });
});

test("a damaged or forged cookie, or another port's, makes a visitor", async () => {
  const [{ id: signInId }] = await (await app.inBrowser('customer')).account.signIns.list.query();
  const name = cookieName(app.url, 'session');
  const cookies = [
    `${name}=%E0%A4%A`,
    `${name}=${signInId}`,
    `${name}=${await sealCookie({ signInId }, 'another secret', 3600)}`,
    await app.cookieOf('no uuid'),
    await app.cookieOf(signInId, 'http://127.0.0.1:1'),
  ];
  for (const cookie of cookies) expect(await app.client({ cookie }).account.me.query()).toBeNull();
  expect(await app.client({ cookie: await app.cookieOf(signInId) }).account.me.query()).not.toBeNull();
});

describe('a write by cookie', async () => {
  const person = await app.addUser();
  const write = { id: person.id, values: { jobTitle: 'Changed' } };

  test.each([
    { origin: 'https://elsewhere.example' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site' },
  ])('is refused with %j, while one by token is not', async (headers) => {
    expect(await codeOf((await app.inBrowser(person, headers)).user.update.mutate(write))).toBe('FORBIDDEN');
    await expect((await app.as(person, headers)).user.update.mutate(write)).resolves.toBeDefined();
  });

  test('goes through from the same origin', async () => {
    const api = await app.inBrowser(person, { origin: app.url, 'sec-fetch-site': 'same-origin' });
    await expect(api.user.update.mutate(write)).resolves.toBeDefined();
  });

  test('cannot be made by following a link', async () => {
    const cookie = await app.cookie(person);
    const response = await fetch(`${app.url}/api/trpc/account.signIns.revokeOthers`, { headers: { cookie } });
    expect(response.status).toBe(405);
  });
});
