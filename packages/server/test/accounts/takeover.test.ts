import { afterAll, describe, expect, test } from 'vitest';
import { users } from '../../src/schema/index.ts';
import { errorsOf, routesOf } from '../spreadsheets/support.ts';
import { startApp } from '../support/app.ts';
import { refusalOf } from '../support/refusal.ts';
import { linkTo } from './support.ts';

const app = await startApp();
afterAll(app.stop);
const owner = await app.addUser({ superuser: true });
const [program, browser] = [await app.as(owner), await app.inBrowser(owner)];
const { upload } = routesOf(app);

const newAddress = () => `${crypto.randomUUID()}@example.com`;
const everyAccount = () => app.db.select().from(users).orderBy(users.id);
const refusal = (field: string) => ({
  code: 'FORBIDDEN',
  fields: { [field]: expect.stringContaining('A token cannot') },
});

describe.each([
  ["change its owner's address", async () => owner, { email: newAddress() }],
  ["change another's address", () => app.addUser(), { email: newAddress() }],
  ['make someone a superuser', () => app.addUser(), { superuser: true }],
  ['reactivate a superuser', () => app.addUser({ superuser: true, active: false }), { active: true }],
])("a superuser's token cannot %s", async (_, person, values) => {
  const { id } = await person();
  const [field] = Object.keys(values);

  test('by an update, a bulk update or an import', async () => {
    const before = await everyAccount();
    expect(await refusalOf(program.user.update.mutate({ id, values }))).toMatchObject(refusal(field));
    await refusalOf(program.user.updateMany.mutate({ ids: [id], values }));
    await program.user.updateMany.mutate({ ids: [id], values, partial: true });
    const report = await upload(owner, 'user', JSON.stringify([{ id, ...values }]));
    expect(errorsOf(report)).toEqual([expect.stringContaining('A token cannot')]);
    expect(await everyAccount()).toEqual(before);
  });

  test('though its owner can, in a browser', async () => {
    expect((await browser.user.update.mutate({ id, values })).values).toMatchObject(values);
  });
});

test('a token cannot create a superuser, directly or by an import', async () => {
  const before = await everyAccount();
  const values = { name: 'Heir', email: newAddress(), superuser: true };
  expect(await refusalOf(program.user.create.mutate({ values }))).toMatchObject(refusal('superuser'));
  const report = await upload(owner, 'user', JSON.stringify([values]));
  expect(errorsOf(report)).toEqual([expect.stringContaining('A token cannot')]);
  expect(await everyAccount()).toEqual(before);
});

test("a cookie sent along with a token does not lift the token's limits", async () => {
  const both = await app.as(owner, { cookie: await app.cookie(owner) });
  const change = both.user.update.mutate({ id: owner.id, values: { email: newAddress() } });
  expect(await refusalOf(change)).toMatchObject(refusal('email'));
});

test('a program still creates, invites, edits, deactivates and reactivates ordinary accounts', async () => {
  const email = newAddress();
  const { id } = await program.user.create.mutate({ values: { name: 'Joiner', email } });
  await program.user.actions.invite.mutate({ id });
  await expect(linkTo(app, email)).resolves.toBeDefined();
  for (const values of [{ name: 'Mover', email, rank: 2 }, { active: false }, { active: true }]) {
    expect((await program.user.update.mutate({ id, values })).values).toMatchObject(values);
  }
});

test('and renames, deactivates and demotes a superuser', async () => {
  const { id } = await app.addUser({ superuser: true });
  for (const values of [{ name: 'Leaver', superuser: true }, { active: false }, { superuser: false }]) {
    expect((await program.user.update.mutate({ id, values })).values).toMatchObject(values);
  }
});
