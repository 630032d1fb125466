import { eq, sql } from 'drizzle-orm';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { webKeyHeader } from '../../src/accounts/web-contract.ts';
import { networkOf } from '../../src/network/ip-addresses.ts';
import { attempts, passwords, signIns, users } from '../../src/schema/index.ts';
import { startApp } from '../support/app.ts';
import { codeOf, refusalOf } from '../support/refusal.ts';
import { linkTo, password, signIn } from './support.ts';

const app = await startApp();
afterAll(app.stop);
beforeEach(() => app.db.delete(attempts));

const from = (address: string) => ({ 'x-forwarded-for': address });
const times = <T>(count: number, call: (index: number) => Promise<T>) =>
  Promise.all(Array.from({ length: count }, (_, index) => call(index)));

describe('by password', () => {
  test('the official address signs in, in any letter case', async () => {
    const person = await app.addUser({ email: 'Mixed.Case@example.com', password });
    const { id } = await signIn(app, ' mixed.CASE@EXAMPLE.com ');
    const me = await app.client({ cookie: await app.cookieOf(id) }).account.me.query();
    expect(me).toMatchObject({ id: person.id, email: 'Mixed.Case@example.com' });
  });

  test('a password is stored as argon2id, and matches however its accents were typed', async () => {
    const person = await app.addUser({ password: 'caf\u00e9 au lait, merci' });
    const [{ hash }] = await app.db.select().from(passwords).where(eq(passwords.userId, person.id));
    expect(hash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/);
    await expect(signIn(app, person.email, 'cafe\u0301 au lait, merci')).resolves.toBeDefined();
  });

  test('an unknown address, a wrong password, no password and a deactivated account get one answer', async () => {
    const known = await app.addUser({ password: 'another password' });
    const invited = await app.addUser();
    const closed = await app.addUser({ password, active: false });
    const statements = new Set<string>();
    for (const email of ['nobody@example.com', known.email, invited.email, closed.email]) {
      app.queries.length = 0;
      expect(await refusalOf(signIn(app, email))).toEqual({
        code: 'UNAUTHORIZED',
        message: 'That address and password do not match.',
      });
      statements.add(app.queries.join());
    }
    expect(statements.size).toBe(1);
  });

  test('only the first sign-in is marked as the first, even among parallel ones', async () => {
    const { email } = await app.addUser({ password });
    const results = await times(3, () => signIn(app, email));
    expect(results.map(({ first }) => first).sort()).toEqual([false, false, true]);
    expect((await signIn(app, email)).first).toBe(false);
  });

  test('nobody but the web process can ask for a sign-in', async () => {
    const { email } = await app.addUser({ password });
    for (const api of [app.visitor, app.client({ [webKeyHeader]: 'a guess' }), await app.as('admin')]) {
      const calls = [
        api.signIn.byPassword.mutate({ email, password }),
        api.signIn.byDemo.mutate({ email: 'admin@example.com' }),
        api.signIn.byProvider.mutate({ claims: {} }),
        api.signIn.end.mutate({ id: crypto.randomUUID() }),
      ];
      for (const code of await Promise.all(calls.map(codeOf))) expect(code).toMatch(/UNAUTHORIZED|FORBIDDEN/);
    }
  });

  test('signing out ends the sign-in on the server, so a copied cookie dies', async () => {
    const { id } = await signIn(app, (await app.addUser({ password })).email);
    const copy = app.client({ cookie: await app.cookieOf(id) });
    expect(await copy.account.me.query()).not.toBeNull();
    await app.asWebProcess().signIn.end.mutate({ id });
    expect(await copy.account.me.query()).toBeNull();
    expect(await codeOf(copy.account.tokens.list.query())).toBe('UNAUTHORIZED');
  });

  test('a sign-in ends at its time', async () => {
    const person = await app.addUser();
    const api = await app.inBrowser(person);
    await app.db.update(signIns).set({ expiresAt: sql`now()` }).where(eq(signIns.userId, person.id));
    expect(await api.account.me.query()).toBeNull();
  });
});

describe('throttling', async () => {
  const proxied = await app.another({ AMBIT_TRUSTED_PROXIES: '127.0.0.1' });
  /** As if the one attempt so far had been made this often, without hashing a password each time. */
  const repeatAttempts = (count: number) => app.db.update(attempts).set({ count });

  test('parallel guesses through two servers share one count, with or without an account', async () => {
    const person = await app.addUser({ password });
    for (const email of [person.email, 'nobody@example.com']) {
      const codes = await times(14, (index) => codeOf(signIn(index % 2 ? app : proxied, email, 'wrong')));
      expect(codes.filter((code) => code === 'UNAUTHORIZED')).toHaveLength(10);
      expect(await codeOf(signIn(app, email.toUpperCase()))).toBe('TOO_MANY_REQUESTS');
    }
    await app.db.update(attempts).set({ expiresAt: sql`now()` });
    await expect(signIn(app, person.email)).resolves.toBeDefined();
  });

  test('successful sign-ins are not counted', async () => {
    const { email } = await app.addUser({ password });
    for (let turn = 0; turn < 12; turn += 1) await expect(signIn(app, email)).resolves.toBeDefined();
  });

  test('one client cannot lock the owner out, and a forwarding header counts only from a configured proxy', async () => {
    const { email } = await app.addUser({ password });
    await times(55, () => codeOf(signIn(proxied, email, 'wrong', from('192.0.2.1'))));
    await expect(signIn(proxied, email, password, from('192.0.2.2'))).resolves.toBeDefined();

    await times(10, (index) => codeOf(signIn(app, email, 'wrong', from(`192.0.2.${index + 10}`))));
    expect(await codeOf(signIn(app, email, password, from('192.0.2.99')))).toBe('TOO_MANY_REQUESTS');
  });

  test('guesses at one account from many clients are stopped, and a reset lets the owner back in', async () => {
    const { email } = await app.addUser({ password });
    const guessFrom = (address: string) => codeOf(signIn(proxied, email, 'wrong', from(address)));
    await guessFrom('192.0.2.1');
    await repeatAttempts(49);
    expect(await guessFrom('192.0.2.2')).toBe('UNAUTHORIZED');
    expect(await codeOf(signIn(app, email))).toBe('TOO_MANY_REQUESTS');
    await app.visitor.mailedLink.requestReset.mutate({ email });
    await app.visitor.mailedLink.setPassword.mutate({ secret: await linkTo(app, email), password });
    await expect(signIn(app, email)).resolves.toBeDefined();
  });

  test('guesses at many accounts from one client are stopped', async () => {
    await codeOf(signIn(app, 'first@example.com'));
    await repeatAttempts(99);
    expect(await codeOf(signIn(app, 'second@example.com'))).toBe('UNAUTHORIZED');
    expect(await codeOf(signIn(app, 'third@example.com'))).toBe('TOO_MANY_REQUESTS');
  });

  test('the addresses of one IPv6 network count as one client', () => {
    const spellings = ['2001:db8::1', '2001:0DB8:0:0:ffff::2', '2001:db8:0:0:1:2:3:4', '2001:db8::192.0.2.1'];
    expect(new Set(spellings.map(networkOf))).toEqual(new Set(['2001:db8:0:0']));
    expect(networkOf('2001:db8:0:1::1')).toBe('2001:db8:0:1');
    expect(networkOf('::1')).toBe('0:0:0:0');
  });
});

describe('demo accounts', () => {
  const email = 'tech.north@example.com';

  test('are offered with what each may see, and sign in without a password', async () => {
    const { demoAccounts } = await app.visitor.signIn.methods.query();
    expect(demoAccounts).toHaveLength(6);
    expect(demoAccounts).toContainEqual({ email, name: expect.any(String), description: expect.any(String) });
    expect(await app.asWebProcess().signIn.byDemo.mutate({ email })).toMatchObject({ email, first: false });
  });

  test('no other account signs in that way', async () => {
    const person = await app.addUser();
    expect(await codeOf(app.asWebProcess().signIn.byDemo.mutate({ email: person.email }))).toBe('FORBIDDEN');
  });

  test.each([
    ['behind a proxy that announces itself', {}, from('192.0.2.1')],
    ['behind a configured proxy', { AMBIT_TRUSTED_PROXIES: '10.0.0.0/8' }, {}],
    ['under a public address', { AMBIT_URL: 'https://ambit.example.com' }, {}],
    ['where HOST is not loopback', { HOST: '0.0.0.0' }, {}],
  ])('are refused %s, unless AMBIT_DEMO=1 was set', async (_, settings, headers) => {
    const closed = await app.another(settings);
    expect((await closed.client(headers).signIn.methods.query()).demoAccounts).toEqual([]);
    expect(await codeOf(closed.asWebProcess(headers).signIn.byDemo.mutate({ email }))).toBe('FORBIDDEN');
    expect(await (await closed.inBrowser(email, headers)).account.me.query()).toBeNull();

    const open = await app.another({ ...settings, AMBIT_DEMO: '1' });
    await expect(open.asWebProcess(headers).signIn.byDemo.mutate({ email })).resolves.toBeDefined();
    expect(await (await open.inBrowser(email, headers)).account.me.query()).toMatchObject({ email });
  });

  test('a password does not get one past that', async () => {
    const person = await app.addUser({ password });
    await app.db.update(users).set({ demo: true }).where(eq(users.id, person.id));
    expect(await codeOf(signIn(app, person.email, password, from('192.0.2.1')))).toBe('UNAUTHORIZED');
  });

  test('stop working, tokens too, once the demo is turned off', async () => {
    const off = await app.another({ AMBIT_DEMO: '0' });
    expect(await codeOf(off.asWebProcess().signIn.byDemo.mutate({ email }))).toBe('FORBIDDEN');
    expect(await codeOf((await off.as('admin')).account.me.query())).toBe('UNAUTHORIZED');
  });
});
