import { everyRow, grant } from '@ambit/permissions';
import { eq } from 'drizzle-orm';
import { afterAll, describe, expect, test } from 'vitest';
import { group, user } from '../../src/accounts/types.ts';
import { memberships } from '../../src/schema/index.ts';
import { startApp } from '../support/app.ts';
import { codeOf } from '../support/refusal.ts';

const app = await startApp();
afterAll(app.stop);

const admin = await app.as('admin');
const reason = 'For this test';
const refused = /FORBIDDEN|NOT_FOUND|BAD_REQUEST/;

// Holds all that a grant can give on users and groups, but membership.
const keeper = await app.addUser({ email: 'keeper@example.com', rank: 5 });
const everywhere = { on: everyRow, to: { user: keeper.id }, reason } as const;
await grant(app.system, user, { ...everywhere, role: 'manager' });
await grant(app.system, user, { ...everywhere, action: 'viewAs' });
await grant(app.system, group, { ...everywhere, role: 'manager' });
for (const action of ['create', 'delete'] as const) await grant(app.system, group, { ...everywhere, action });
const asKeeper = await app.as(keeper);

const newGroup = async () => (await admin.group.create.mutate({ values: { name: crypto.randomUUID() } })).id;
const membersOf = async (id: number) =>
  (await app.db.select().from(memberships).where(eq(memberships.groupId, id)))
    .map(({ userId }) => userId)
    .sort();

describe.each(['customer', keeper.email])('%s', (name) => {
  test('cannot become staff or superuser, or change their rank, kind, name or address', async () => {
    const before = await app.user(name);
    const api = await app.as(before);
    const wishes = [
      { superuser: true },
      { staff: !before.staff },
      { kind: before.staff ? 'customer' : 'staff' },
      { rank: 99 },
      { name: 'Ada Whitlock' },
      { email: 'promoted@example.com' },
      { preferredEmail: 'unconfirmed@example.net' },
      { demo: !before.demo },
    ] as never[];
    for (const values of wishes) {
      expect(await codeOf(api.user.update.mutate({ id: before.id, values }))).toMatch(refused);
    }
    const inBulk = { ids: [before.id], values: { superuser: true } };
    expect(await codeOf(api.user.updateMany.mutate(inBulk))).toMatch(refused);
    expect(await app.user(name)).toEqual(before);
  });

  test('cannot join a group, from either side or by making it a default', async () => {
    const [{ id }, api, groupId] = [await app.user(name), await app.as(name), await newGroup()];
    const calls = [
      api.group.link.mutate({ id: groupId, values: { members: { add: [id] } } }),
      api.group.update.mutate({ id: groupId, values: { members: [id] } }),
      api.group.update.mutate({ id: groupId, values: { defaultFor: 'everyone' } }),
      api.group.update.mutate({ id: groupId, values: { ssoName: 'mine' } }),
      api.user.link.mutate({ id, values: { groups: { add: [groupId] } } }),
      api.user.update.mutate({ id, values: { groups: { add: [groupId] } } }),
    ];
    for (const code of await Promise.all(calls.map(codeOf))) expect(code).toMatch(refused);
    expect(await membersOf(groupId)).toEqual([]);
  });
});

test('nobody grants themselves a group, or more say over accounts', async () => {
  const access = await app.accessOf(keeper);
  const change = { to: { user: keeper.id }, reason };
  await expect(
    grant(access, group, { ...change, on: await newGroup(), role: 'member' }),
  ).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await expect(grant(access, user, { ...change, on: everyRow, action: 'administer' })).rejects.toMatchObject({
    code: expect.stringMatching(refused),
  });
});

test('nobody leaves a group by themselves, since a deny may rest on it', async () => {
  const [person, id] = [await app.addUser(), await newGroup()];
  await admin.group.link.mutate({ id, values: { members: [person.id] } });
  const api = await app.as(person);
  expect(await codeOf(api.group.link.mutate({ id, values: { members: { remove: [person.id] } } }))).toBe(
    'FORBIDDEN',
  );
  expect(await codeOf(api.user.link.mutate({ id: person.id, values: { groups: [] } }))).toBe('FORBIDDEN');
  expect(await codeOf(api.group.delete.mutate({ id }))).toBe('FORBIDDEN');
  expect(await membersOf(id)).toEqual([person.id]);
});

test("a group's manager adds members only as a lasting member", async () => {
  const [manager, friend, id] = [await app.addUser(), await app.addUser(), await newGroup()];
  const to = { user: manager.id };
  await grant(app.system, group, { on: id, to, role: 'manager', reason });
  await grant(app.system, group, {
    on: id,
    to,
    role: 'member',
    until: new Date(Date.now() + 86_400_000),
    reason,
  });
  const api = await app.as(manager);
  const add = (userId: number) => api.group.link.mutate({ id, values: { members: { add: [userId] } } });
  expect(await codeOf(add(manager.id))).toBe('FORBIDDEN');

  await admin.group.link.mutate({ id, values: { members: [manager.id] } });
  await add(friend.id);
  expect(await membersOf(id)).toEqual([manager.id, friend.id].sort());
});

describe('someone who manages accounts', () => {
  test('invites, renames and deactivates people below them', async () => {
    const { id } = await asKeeper.user.create.mutate({
      values: { name: 'Junior', email: 'junior@example.com' },
    });
    await asKeeper.user.actions.invite.mutate({ id });
    expect(await app.mailTo('junior@example.com')).toHaveLength(1);
    const { values } = await asKeeper.user.update.mutate({ id, values: { name: 'Renamed', active: false } });
    expect(values).toMatchObject({ name: 'Renamed', active: false });
  });

  test('cannot make an account that is stronger than their own', async () => {
    const wishes = [{ superuser: true }, { rank: 6 }, { groups: [await newGroup()] }];
    for (const wish of wishes) {
      const values = { name: 'Puppet', email: `${crypto.randomUUID()}@example.com`, ...wish };
      expect(await codeOf(asKeeper.user.create.mutate({ values }))).toMatch(refused);
      await expect((await app.inBrowser('admin')).user.create.mutate({ values })).resolves.toBeDefined();
    }
  });

  test("cannot redirect anyone's mail or texts, since a lower rank may hold more", async () => {
    for (const victim of [await app.user('manager.north'), await app.user('admin')]) {
      const wishes = [
        { email: 'thief@example.com' },
        { preferredEmail: 'thief@example.com' },
        { phone: '+15550100' },
      ];
      for (const values of [...wishes, { password: 'chosen by the thief' }] as never[]) {
        expect(await codeOf(asKeeper.user.update.mutate({ id: victim.id, values }))).toMatch(refused);
      }
      expect(await app.user(victim.email)).toEqual(victim);
    }
  });

  test('cannot shut out a peer, a senior or a superuser', async () => {
    for (const values of [{ rank: 5 }, { rank: 6 }, { superuser: true }]) {
      const { id } = await app.addUser(values);
      expect(await codeOf(asKeeper.user.update.mutate({ id, values: { active: false } }))).toBe('FORBIDDEN');
      expect(await codeOf(asKeeper.user.delete.mutate({ id }))).toBe('FORBIDDEN');
    }
  });
});
