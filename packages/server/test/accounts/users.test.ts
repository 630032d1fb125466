import { and, eq, notInArray } from 'drizzle-orm';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { users } from '../../src/schema/index.ts';
import { startApp } from '../support/app.ts';
import { codeOf, refusalOf } from '../support/refusal.ts';
import { groupsOf, linkTo, password, signIn } from './support.ts';

const app = await startApp({
  AMBIT_EMAIL_DOMAINS: 'example.com, example.org',
  AMBIT_REGISTRATION_DOMAINS: 'example.org',
});
afterAll(app.stop);
const admin = await app.as('admin');

describe('a new account joins the default groups, and those for its kind', async () => {
  await app.db.execute('update ambit_accounts.groups set default_for = null');
  const ids: Record<string, number> = {};
  for (const defaultFor of ['everyone', 'staff', 'customer'] as const) {
    ids[defaultFor] = (
      await admin.group.create.mutate({ values: { name: `For ${defaultFor}`, defaultFor } })
    ).id;
  }

  test('when it is invited, and the history names the system', async () => {
    const { id } = await admin.user.create.mutate({ values: { name: 'Sam', email: 'sam@example.com' } });
    expect(await groupsOf(app, id)).toEqual(['For everyone', 'For staff']);
    const [entry] = (await admin.group.history.query({ id: ids.staff })).rows;
    expect(entry).toMatchObject({
      by: null,
      reason: 'A default group for new accounts',
      changes: [{ toLabel: 'Sam' }],
    });
  });

  test('besides the groups that were chosen for it, which may be among them', async () => {
    const values = { name: 'Tam', email: 'tam@example.com', groups: [ids.staff, ids.customer] };
    const { id } = await admin.user.create.mutate({ values });
    expect(await groupsOf(app, id)).toEqual(['For customer', 'For everyone', 'For staff']);
  });

  test('when it registers', async () => {
    const email = 'rita@example.org';
    await app.visitor.mailedLink.requestAccount.mutate({ email });
    await app.visitor.mailedLink.setPassword.mutate({
      secret: await linkTo(app, email),
      password,
      name: 'Rita',
    });
    expect(await groupsOf(app, (await app.user(email)).id)).toEqual(['For customer', 'For everyone']);
  });
});

describe('an official address', () => {
  test('must be in an allowed domain, when it is made and when it is changed', async () => {
    const values = { name: 'Otto', email: 'otto@example.net' };
    const fields = { email: 'Use an address at example.com or example.org.' };
    expect(await refusalOf(admin.user.create.mutate({ values }))).toMatchObject({ fields });
    expect(await refusalOf(admin.user.update.mutate({ id: (await app.addUser()).id, values }))).toMatchObject(
      { fields },
    );
  });

  test('is unique in any letter case', async () => {
    const refusal = await refusalOf(
      admin.user.create.mutate({ values: { name: 'Twin', email: 'ADMIN@example.com' } }),
    );
    expect(refusal).toMatchObject({ code: 'CONFLICT', fields: { email: expect.any(String) } });
  });
});

describe("an account is of one kind, with that kind's profile", () => {
  test.each([
    ['staff', 'jobTitle', 'company'],
    ['customer', 'company', 'jobTitle'],
  ] as const)('%s has %s and no %s', async (kind, own, foreign) => {
    const person = await app.addUser({ kind });
    const { user } = await app.as(person);
    const saved = await user.update.mutate({
      id: person.id,
      values: { [own]: 'Mine', phone: '+44 (7700) 900-123' },
    });
    expect(saved.values).toMatchObject({ [own]: 'Mine', phone: '+447700900123' });
    const { fields } = await refusalOf(
      user.update.mutate({ id: person.id, values: { [foreign]: 'Not mine' } }),
    );
    expect(fields).toHaveProperty(foreign);
  });

  test('a superuser who changes the kind empties the old profile', async () => {
    const { id } = await app.addUser({ jobTitle: 'Fitter' });
    const { values } = await admin.user.update.mutate({ id, values: { kind: 'customer', company: 'Acme' } });
    expect(values).toMatchObject({ jobTitle: null, company: 'Acme' });
  });
});

describe('who sees whom', () => {
  test('staff see people of their own rank or below, without their details', async () => {
    const [low, peer, me, high] = await Promise.all(
      [4, 5, 5, 6].map((rank) => app.addUser({ rank, phone: '+15550100' })),
    );
    const { user } = await app.as(me);
    const { rows } = await user.list.query({ limit: 200 });
    const seen = [low, peer, me, high].map(({ id }) => rows.find((row) => row.id === id));
    expect(seen.map((row) => row && 'phone' in row.values)).toEqual([false, false, true, undefined]);
    expect(await codeOf(user.get.query({ id: high.id }))).toBe('NOT_FOUND');
  });

  test('a customer opens their own row, and lists nobody', async () => {
    const { user } = await app.as('customer');
    await expect(user.get.query({ id: (await app.user('customer')).id })).resolves.toBeDefined();
    expect(await codeOf(user.get.query({ id: (await app.user('auditor')).id }))).toBe('NOT_FOUND');
    expect(await codeOf(user.list.query())).toBe('FORBIDDEN');
    expect(await codeOf(app.visitor.user.list.query())).toBe('UNAUTHORIZED');
  });
});

describe('deactivation', () => {
  test('fails all sign-ins and tokens on the next request, on every server, and for good', async () => {
    const person = await app.addUser({ password });
    const other = await app.another();
    const [browser, program] = [await other.inBrowser(person), await other.as(person)];
    await app.visitor.mailedLink.requestReset.mutate({ email: person.email });
    const secret = await linkTo(app, person.email);
    expect(await program.account.me.query()).not.toBeNull();

    for (const active of [false, true]) {
      await admin.user.update.mutate({ id: person.id, values: { active } });
      expect(await browser.account.me.query()).toBeNull();
      expect(await codeOf(program.account.me.query())).toBe('UNAUTHORIZED');
      expect(await codeOf(app.visitor.mailedLink.read.query({ secret }))).toBe('NOT_FOUND');
    }
    await expect(signIn(app, person.email)).resolves.toBeDefined();
  });

  test("by plain SQL holds too, so it needs no scan of anyone's sign-ins", async () => {
    const person = await app.addUser();
    const [browser, program] = [await app.inBrowser(person), await app.as(person)];
    await app.db.update(users).set({ active: false }).where(eq(users.id, person.id));
    expect(await browser.account.me.query()).toBeNull();
    expect(await codeOf(program.account.me.query())).toBe('UNAUTHORIZED');
  });
});

describe('the last active superuser', () => {
  async function onlySuperusers(count: number) {
    const people = await Promise.all(Array.from({ length: count }, () => app.addUser({ superuser: true })));
    const ids = people.map(({ id }) => id);
    await app.db
      .update(users)
      .set({ active: false })
      .where(and(eq(users.superuser, true), notInArray(users.id, ids)));
    onTestFinished(async () => {
      await app.db.update(users).set({ active: true }).where(eq(users.demo, true));
    });
    return { ids, apis: await Promise.all(people.map((person) => app.as(person))) };
  }

  test('is not demoted, deactivated or deleted', async () => {
    const {
      ids: [id],
      apis: [{ user }],
    } = await onlySuperusers(1);
    const refusal = {
      code: 'PRECONDITION_FAILED',
      message: expect.stringContaining('last active superuser'),
    };
    expect(await refusalOf(user.update.mutate({ id, values: { superuser: false } }))).toMatchObject(refusal);
    expect(await refusalOf(user.update.mutate({ id, values: { active: false } }))).toMatchObject(refusal);
    expect(await refusalOf(user.delete.mutate({ id }))).toMatchObject(refusal);
    await expect(user.update.mutate({ id, values: { jobTitle: 'Still here' } })).resolves.toBeDefined();
  });

  test('survives a bulk change', async () => {
    const { ids, apis } = await onlySuperusers(2);
    await refusalOf(apis[1].user.updateMany.mutate({ ids, values: { superuser: false } }));
    expect(await app.db.$count(users, and(eq(users.superuser, true), eq(users.active, true)))).toBe(2);
  });

  test('survives all of them stepping down at once', async () => {
    const { ids, apis } = await onlySuperusers(6);
    await Promise.allSettled(
      apis.map(({ user }, index) => user.update.mutate({ id: ids[index], values: { superuser: false } })),
    );
    expect(await app.db.$count(users, and(eq(users.superuser, true), eq(users.active, true)))).toBe(1);
  });

  test("does not count the demo's once the demo is off", async () => {
    const off = await app.another({ AMBIT_DEMO: '0' });
    const {
      ids: [id],
    } = await onlySuperusers(1);
    await app.db.update(users).set({ active: true }).where(eq(users.demo, true));
    const [person] = await app.db.select().from(users).where(eq(users.id, id));
    const { user } = await off.as(person);
    expect(await codeOf(user.update.mutate({ id, values: { superuser: false } }))).toBe(
      'PRECONDITION_FAILED',
    );
  });
});
