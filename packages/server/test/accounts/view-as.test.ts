import { everyRow, grant, revoke } from '@ambit/permissions';
import { describeProcedures } from '@ambit/permissions/trpc';
import { getUntypedClient } from '@trpc/client';
import { eq, sql } from 'drizzle-orm';
import { afterAll, expect, test } from 'vitest';
import { type Client, viewAsHeader } from '../../../../apps/api/src/client.ts';
import { user } from '../../src/accounts/types.ts';
import { viewings } from '../../src/schema/index.ts';
import { startApp } from '../support/app.ts';
import { codeOf, refusalOf } from '../support/refusal.ts';

const app = await startApp();
afterAll(app.stop);
const admin = await app.as('admin');

async function view(viewer: string, viewed: string | null, reason?: string) {
  const userId = viewed === null ? null : (await app.user(viewed)).id;
  const { id } = await (await app.as(viewer)).viewAs.start.mutate({ userId, reason });
  return { id, api: await app.inBrowser(viewer, { [viewAsHeader]: id }) };
}

const tickets = async (api: Client) =>
  (await api.ticket.list.query({ limit: 200 })).rows.map(({ id, values }) => ({ id, values }));

test("an administrator gets the other person's rows and fields, with nothing to change", async () => {
  const { api } = await view('admin', 'tech.north');
  expect(await api.account.me.query()).toMatchObject({
    email: 'tech.north@example.com',
    superuser: false,
    readOnly: true,
  });
  expect(await api.viewAs.current.query()).toMatchObject({ viewed: expect.stringContaining('tech.north') });
  expect(await tickets(api)).toEqual(await tickets(await app.as('tech.north')));
  const { rows } = await api.ticket.list.query();
  expect(new Set(rows.flatMap(({ can, writable }) => [...can, ...writable]))).toEqual(new Set(['view']));
});

test("or a visitor's", async () => {
  const { api } = await view('admin', null);
  expect(await api.account.me.query()).toBeNull();
  expect(await api.article.count.query()).toBe(await app.visitor.article.count.query());
  expect(await codeOf(api.user.list.query())).toBe('UNAUTHORIZED');
});

test.each(['admin', null])('every mutation is refused while viewing as %s', async (viewed) => {
  const { api } = await view('admin', viewed);
  const mutations = describeProcedures(app.router).filter(({ kind }) => kind === 'mutation');
  const refusals = await Promise.all(
    mutations.map(({ path }) => refusalOf(getUntypedClient(api).mutation(path, {}))),
  );
  expect(new Set(refusals.map(({ code, message }) => `${code} ${message}`))).toEqual(
    new Set(['FORBIDDEN Nothing can be changed while you view as someone else.']),
  );
});

test("the other person's sign-ins and tokens stay private", async () => {
  const { account } = (await view('admin', 'tech.north')).api;
  const calls = [account.signIns.list.query(), account.tokens.list.query(), account.security.query()];
  expect(await Promise.all(calls.map(codeOf))).toEqual(['FORBIDDEN', 'FORBIDDEN', 'FORBIDDEN']);
});

test('it never shows more than the viewer may see, and ends with their permission', async () => {
  const change = {
    on: everyRow,
    to: { user: (await app.user('tech.south')).id },
    reason: 'Support duty',
  } as const;
  for (const action of ['viewAs', 'seeDetails'] as const)
    await grant(app.system, user, { ...change, action });

  const { api } = await view('tech.south', 'admin');
  expect(await tickets(api)).toEqual(await tickets(await app.as('tech.south')));
  expect(await codeOf(api.viewing.list.query())).toBe('FORBIDDEN');

  await revoke(app.system, user, { ...change, action: 'viewAs' });
  expect(await codeOf(api.ticket.count.query())).toBe('FORBIDDEN');
});

test('it is recorded, where nobody can change the record', async () => {
  const { id } = await view('admin', 'customer', 'She cannot find her ticket');
  const { values, writable } = await admin.viewing.get.query({ id });
  expect(values).toMatchObject({
    viewer: expect.stringContaining('<admin@example.com>'),
    viewed: expect.stringContaining('<customer@example.com>'),
    reason: 'She cannot find her ticket',
  });
  expect(writable).toEqual([]);
  await refusalOf(getUntypedClient(admin).mutation('viewing.delete', { id }));
  expect(await codeOf((await app.as('manager.north')).viewing.get.query({ id }))).toBe('NOT_FOUND');
});

test('it is for administrators, and its id is no use to anyone else', async () => {
  const userId = (await app.user('tech.north')).id;
  expect(await codeOf((await app.as('manager.north')).viewAs.start.mutate({ userId }))).toBe('FORBIDDEN');
  expect(await codeOf(app.visitor.viewAs.start.mutate({ userId }))).toBe('UNAUTHORIZED');
  expect(await codeOf(admin.viewAs.start.mutate({ userId: 999_999 }))).toBe('NOT_FOUND');

  const header = { [viewAsHeader]: (await view('admin', 'tech.north')).id };
  const otherSuperuser = await app.as(await app.addUser({ superuser: true }), header);
  expect(await codeOf(otherSuperuser.account.me.query())).toBe('FORBIDDEN');
  expect(await codeOf(app.client(header).account.me.query())).toBe('UNAUTHORIZED');
  expect(await codeOf((await app.as('admin', { [viewAsHeader]: String(userId) })).account.me.query())).toBe(
    'FORBIDDEN',
  );
});

test('it ends when it is stopped, or after an hour', async () => {
  const [stopped, old] = [await view('admin', 'auditor'), await view('admin', 'auditor')];
  await admin.viewAs.stop.mutate({ id: stopped.id });
  expect(await old.api.account.me.query()).not.toBeNull();
  await app.db
    .update(viewings)
    .set({ endsAt: sql`ends_at - interval '1 hour'` })
    .where(eq(viewings.id, old.id));
  for (const { api } of [stopped, old]) {
    expect(await refusalOf(api.account.me.query())).toMatchObject({
      code: 'FORBIDDEN',
      fields: { viewAs: expect.any(String) },
    });
  }
});
