import { eq, sql } from 'drizzle-orm';
import { afterAll, describe, expect, test } from 'vitest';
import { passwords, tokens } from '../../src/schema/index.ts';
import { startApp } from '../support/app.ts';
import { codeOf, refusalOf } from '../support/refusal.ts';
import { password, signIn } from './support.ts';

const app = await startApp();
afterAll(app.stop);

const newPassword = 'a brand new password';

describe('a password change', () => {
  test('takes the old password, keeps this sign-in and ends the others', async () => {
    const person = await app.addUser({ password });
    const [here, elsewhere] = [await app.inBrowser(person), await app.inBrowser(person)];
    const bystander = await app.inBrowser(await app.addUser());

    const wrong = await refusalOf(
      here.account.changePassword.mutate({ currentPassword: 'wrong', newPassword }),
    );
    expect(wrong).toMatchObject({ code: 'BAD_REQUEST', fields: { currentPassword: expect.any(String) } });
    expect(await elsewhere.account.me.query()).not.toBeNull();

    await here.account.changePassword.mutate({ currentPassword: password, newPassword });
    expect(await here.account.me.query()).not.toBeNull();
    expect(await elsewhere.account.me.query()).toBeNull();
    expect(await bystander.account.me.query()).not.toBeNull();
    expect(await codeOf(signIn(app, person.email))).toBe('UNAUTHORIZED');
    await expect(signIn(app, person.email, newPassword)).resolves.toBeDefined();
  });

  test("is one's own only, even for a superuser", async () => {
    const person = await app.addUser({ password });
    const admin = await app.inBrowser(await app.addUser({ superuser: true, password }));
    const aimed = { userId: person.id, currentPassword: password, newPassword };
    expect(await codeOf(admin.account.changePassword.mutate(aimed))).toBe('BAD_REQUEST');
    const values = { password: newPassword } as never;
    expect(await codeOf(admin.user.update.mutate({ id: person.id, values }))).toBe('BAD_REQUEST');
    await expect(signIn(app, person.email)).resolves.toBeDefined();
  });

  test('cannot give a first password to an account that has none', async () => {
    const { account } = await app.inBrowser(await app.addUser());
    expect(await codeOf(account.changePassword.mutate({ currentPassword: '', newPassword }))).toBe(
      'PRECONDITION_FAILED',
    );
  });

  test('is throttled, so a borrowed browser cannot guess the password', async () => {
    const { account } = await app.inBrowser(await app.addUser({ password }));
    const attempt = (currentPassword: string) =>
      codeOf(account.changePassword.mutate({ currentPassword, newPassword }));
    await Promise.all(Array.from({ length: 10 }, () => attempt('wrong')));
    expect(await attempt(password)).toBe('TOO_MANY_REQUESTS');
  });
});

test('no hash leaves the server', async () => {
  const person = await app.addUser({ superuser: true, password });
  const api = await app.inBrowser(person);
  await api.account.tokens.create.mutate({ name: 'Mine' });
  await api.account.changePassword.mutate({ currentPassword: password, newPassword });
  const said = JSON.stringify([
    await api.user.list.query({ limit: 200 }),
    await api.user.history.query({ id: person.id }),
    await api.account.me.query(),
    await api.account.security.query(),
    await api.account.tokens.list.query(),
    await signIn(app, person.email, newPassword),
  ]);
  const stored = [...(await app.db.select().from(passwords)), ...(await app.db.select().from(tokens))];
  expect(said).toContain(person.email);
  for (const { hash } of stored) expect(said).not.toContain(hash);
});

describe("one's own sign-ins", () => {
  test('are listed, and ended one by one or all at once', async () => {
    const person = await app.addUser();
    const [here, second, third] = [
      await app.inBrowser(person),
      await app.inBrowser(person),
      await app.inBrowser(person),
    ];
    const listed = await second.account.signIns.list.query();
    expect(listed.map(({ current }) => current)).toEqual([false, true, false]);
    expect(listed[1]).toMatchObject({ address: '127.0.0.1', method: 'password', userAgent: 'Test' });

    const { id } = listed[1];
    expect(await codeOf((await app.as('admin')).account.signIns.revoke.mutate({ id }))).toBe('NOT_FOUND');
    await here.account.signIns.revoke.mutate({ id });
    expect(await second.account.me.query()).toBeNull();
    expect(await third.account.me.query()).not.toBeNull();

    await here.account.signIns.revokeOthers.mutate();
    expect(await here.account.signIns.list.query()).toMatchObject([{ current: true }]);
  });
});

describe('a token', () => {
  test('is shown once, stored hashed, listed, and revoked only by its owner', async () => {
    const person = await app.addUser();
    const { account } = await app.inBrowser(person);
    const { token } = await account.tokens.create.mutate({ name: 'Nightly report' });
    const program = app.client({}, token);
    expect(await program.account.me.query()).toMatchObject({ id: person.id, readOnly: false });
    expect(JSON.stringify(await app.db.select().from(tokens))).not.toContain(token.slice(-20));

    const [{ id, ...listed }] = await account.tokens.list.query();
    expect(listed).toMatchObject({ name: 'Nightly report', ending: token.slice(-4), expiresAt: null });
    expect(await codeOf((await app.as('admin')).account.tokens.revoke.mutate({ id }))).toBe('NOT_FOUND');
    await account.tokens.revoke.mutate({ id });
    expect(await codeOf(program.account.me.query())).toBe('UNAUTHORIZED');
  });

  test('can expire', async () => {
    const person = await app.addUser();
    const program = app.client({}, await app.token(person, { days: 2 }));
    const age = () =>
      app.db
        .update(tokens)
        .set({ expiresAt: sql`expires_at - interval '1 day'` })
        .where(eq(tokens.userId, person.id));
    await age();
    expect(await program.account.me.query()).not.toBeNull();
    await age();
    expect(await codeOf(program.account.me.query())).toBe('UNAUTHORIZED');
  });

  test('can be read-only, which binds a superuser and cannot be spelt away', async () => {
    const token = await app.token('admin', { readOnly: true });
    const program = app.client({}, token);
    const [ticket] = (await program.ticket.list.query({ limit: 1 })).rows;
    expect(ticket.can.sort()).toEqual(['seeCosts', 'view']);
    expect(
      await refusalOf(program.ticket.update.mutate({ id: ticket.id, values: { title: 'Changed' } })),
    ).toEqual({
      code: 'FORBIDDEN',
      message: 'This token is read-only.',
    });
    expect(await codeOf(app.client({}, token.replace('_ro_', '_rw_')).account.me.query())).toBe(
      'UNAUTHORIZED',
    );
  });

  test('cannot make another token, or change the password or where mail goes', async () => {
    const { account } = await app.as(await app.addUser({ password }));
    const calls = [
      account.tokens.create.mutate({ name: 'For ever' }),
      account.changePassword.mutate({ currentPassword: password, newPassword }),
      account.preferAddress.mutate({ email: 'thief@example.net', currentPassword: password }),
    ];
    expect(await Promise.all(calls.map(codeOf))).toEqual(['FORBIDDEN', 'FORBIDDEN', 'FORBIDDEN']);
  });

  test.each([{ name: ' ' }, { name: 'a\0b' }, { name: 'Ok', days: 0 }, { name: 'Ok', days: 1e9 }])(
    'is not made from %j',
    async (input) => {
      const { account } = await app.inBrowser('customer');
      expect(await codeOf(account.tokens.create.mutate(input))).toBe('BAD_REQUEST');
    },
  );
});
