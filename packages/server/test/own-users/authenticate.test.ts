import { boolean, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { getIronSession } from 'iron-session';
import { afterAll, expect, test } from 'vitest';
import { codeOf, refusalOf } from '../support/refusal.ts';
import { notesOf, notesTable, otherAppsDatabase } from './project.ts';

const table = pgTable('people', {
  id: uuid().primaryKey().defaultRandom(),
  email: text().notNull(),
  active: boolean(),
});
const database = await otherAppsDatabase(`
  create table people (id uuid primary key default gen_random_uuid(), email text not null, active boolean);
  ${notesTable('uuid', 'people')}`);
afterAll(database.drop);
const [ann, closed] = await database.sql(
  `insert into people (email, active) values ('ann@example.com', true), ('closed@example.com', false) returning id`,
);

const sessions = { cookieName: 'shop', password: 'the secret with which the other app seals its cookies' };
const project = {
  users: { table, key: table.id, email: table.email, active: table.active },
  resources: [notesOf(uuid, table.id)],
};
const app = await database.start({
  ...project,
  signInUrl: '/login',
  authenticate: async (request) =>
    (await getIronSession<{ userId?: string }>(request, new Response(), sessions)).userId,
});

/** The Cookie header of someone who has signed in to the other app. */
async function cookieOf(userId: unknown, options = sessions) {
  const response = new Response();
  const session = await getIronSession(new Request('http://127.0.0.1/login'), response, options);
  await Object.assign(session, { userId }).save();
  return response.headers.getSetCookie()[0].replace(/;.*/, '');
}
const cookie = await cookieOf(ann.id);
const write = (api) => api.note.create.mutate({ values: { title: 'Hello' } });

test("the other app's session is the sign-in, for reads, writes and exports", async () => {
  const browser = app.client({ cookie, origin: app.url });
  expect((await write(browser)).values.author).toBe(ann.id);
  expect(await (await fetch(`${app.url}/api/export/note.csv`, { headers: { cookie } })).text()).toContain(
    'Hello',
  );
  expect(await app.visitor.signIn.methods.query()).toMatchObject({
    external: { signInUrl: '/login', signOutUrl: null },
    passwordReset: false,
  });
});

test('a forged session, and that of a closed or unknown account, make a visitor', async () => {
  const forged = await cookieOf(ann.id, { ...sessions, password: 'x'.repeat(40) });
  for (const each of [
    forged,
    await cookieOf(closed.id),
    await cookieOf(crypto.randomUUID()),
    await cookieOf('no uuid'),
  ])
    expect(await app.client({ cookie: each }).account.me.query()).toBeNull();
});

test('a page on another origin cannot write with the session', async () => {
  for (const headers of [{ origin: 'https://elsewhere.example' }, { 'sec-fetch-site': 'cross-site' }])
    expect((await refusalOf(write(app.client({ cookie, ...headers })))).message).toMatch(
      /^A page on another origin/,
    );
});

test("tokens go on working, and Ambit's own sign-in does not", async () => {
  const { token } = await app.client({ cookie }).account.tokens.create.mutate({ name: 'Script' });
  expect(await app.client({}, token).account.me.query()).toMatchObject(ann);
  expect(await codeOf(app.client({ cookie }, `${token}x`).account.me.query())).toBe('UNAUTHORIZED');
  expect(await app.client({ cookie }, "the other app's own token").account.me.query()).toMatchObject(ann);
  expect(await codeOf(app.signIn('ann@example.com', 'any password'))).toBe('FORBIDDEN');
  expect(await codeOf(app.visitor.mailedLink.requestReset.mutate({ email: 'ann@example.com' }))).toBe(
    'PRECONDITION_FAILED',
  );
});

test.each([
  ['throws', () => Promise.reject(new Error('The session store is down'))],
  ['gives no key', () => ann],
])('a request fails if authenticate %s', async (_, authenticate) => {
  const broken = await database.start({ ...project, authenticate }, { AMBIT_LOG_LEVEL: 'silent' });
  const { code, message } = await refusalOf(broken.visitor.note.list.query());
  expect(code).toBe('INTERNAL_SERVER_ERROR');
  expect(message).not.toContain('session store');
});
