import { boolean, foreignKey, integer, pgTable, primaryKey, text, timestamp } from 'drizzle-orm/pg-core';
import { afterAll, describe, expect, test } from 'vitest';
import {
  createAmbit,
  createCatalog,
  everyone,
  newId,
  objectType,
  policy,
  resource,
  through,
  verifyResources,
  via,
  where,
} from '../../src/index.ts';
import { createTestDatabase } from '../support/database.ts';
import { codeOf, idsOf, refusal } from './serve.ts';

const database = await createTestDatabase();
afterAll(database.drop);
const sql = (text: string) => database.client.unsafe(text);
await sql(`
  create table users (id int primary key); insert into users values (1);
  create table orgs (id int primary key, name text); insert into orgs values (1, 'North'), (2, 'South');
  create table teams (id int primary key, org_id int, name text, deleted_at timestamp, unique (id, org_id));
  insert into teams values (1, 1, 'Red'), (2, 2, 'Blue'), (3, 1, 'Green');
  create table accounts (
    id text primary key, note text not null, balance int, team_id int, org_id int references orgs,
    foreign key (team_id, org_id) references teams (id, org_id));
  create table bans (id int primary key, org_id int, user_id int, deleted boolean); insert into bans values (1, 1, 1);

  create function refuse() returns trigger language plpgsql as $$ begin
    raise exception 'An account may not be overdrawn' using errcode = tg_argv[0];
  end $$;
  create trigger plain before insert or update on accounts for each row when (new.balance = -1) execute function refuse('P0001');
  create trigger as_check before insert or update on accounts for each row when (new.balance = -2) execute function refuse('23514');
  create trigger own_code before insert or update on accounts for each row when (new.balance = -3) execute function refuse('U0001');
  create constraint trigger late after insert or update on accounts initially deferred
    for each row when (new.balance = -4) execute function refuse('P0001')`);

const users = pgTable('users', { id: integer().primaryKey() });
const orgs = pgTable('orgs', { id: integer().primaryKey(), name: text() });
const teams = pgTable('teams', {
  id: integer().primaryKey(),
  orgId: integer('org_id'),
  name: text(),
  deletedAt: timestamp('deleted_at'),
});
const accounts = pgTable(
  'accounts',
  {
    id: text().primaryKey(),
    note: text().notNull(),
    balance: integer(),
    teamId: integer('team_id'),
    orgId: integer('org_id').references(() => orgs.id),
  },
  ({ teamId, orgId }) => [foreignKey({ columns: [teamId, orgId], foreignColumns: [teams.id, teams.orgId] })],
);
const bans = pgTable('bans', {
  id: integer().primaryKey().generatedByDefaultAsIdentity(),
  orgId: integer('org_id'),
  userId: integer('user_id'),
  deleted: boolean(),
});

const actions = ['view', 'create', 'update', 'delete', 'share'];
const open = Object.fromEntries(actions.map((action) => [action, everyone]));
const [org, team, account, ban] = Object.entries({
  org: orgs,
  team: teams,
  account: accounts,
  ban: bans,
}).map(([name, table]) => objectType(name, table, { actions }));
const ambitWith = (...policies) =>
  createAmbit({ db: database.db, users: { table: users, key: users.id }, policies });
const ambit = ambitWith(...[org, team, account].map((type) => policy(type, () => open)));
await ambit.migrate();
const access = await ambit.access({ userId: 1 });

function catalogWith(options = {}) {
  const fields = { id: { default: () => newId('ulid') }, note: { default: '' } };
  const others = [resource(org), resource(team, { softDelete: teams.deletedAt })];
  return createCatalog([resource(account, { fields, ...options }), ...others]);
}
const [accountRows, teamRows] = ['account', 'team'].map((name) => catalogWith().open(access, name));

describe("a field's default", () => {
  test('is made anew for each row, and a key that has one is not for the caller to set', async () => {
    const saved = await catalogWith().transaction(access, ({ saveMany }) =>
      saveMany('account', { rows: [{ values: {} }, { values: { note: null } }, { values: { id: 'mine' } }] }),
    );
    expect(saved.map(({ error }) => error?.fields)).toEqual([
      undefined,
      undefined,
      { id: 'This cannot be set.' },
    ]);
    expect([...(await sql('select note from accounts'))]).toEqual([{ note: '' }, { note: '' }]);
  });

  test('must suit its column', () => {
    expect(() => catalogWith({ fields: { balance: { default: 'none' } } })).toThrow(
      'account, balance: its default does not suit it. Must be a whole number.',
    );
  });
});

describe('a foreign key of several columns', () => {
  test('has its dropdown on Team, narrowed by Org', async () => {
    const described = await catalogWith().describe(access);
    expect(described[0].fields.slice(-2)).toMatchObject([
      { title: 'Team', references: 'team', dependsOn: ['orgId'], optionalDependsOn: ['orgId'] },
      { title: 'Org', references: 'org' },
    ]);
    expect(described[2].children).toMatchObject([{ name: 'account.teamId' }]);
    expect(idsOf(await accountRows.options({ field: 'teamId', for: 'form', values: { orgId: 1 } }))).toEqual([
      3, 1,
    ]);
    expect((await refusal(accountRows.create({ values: { teamId: 2, orgId: 1 } }))).fields).toEqual({
      teamId: 'This is not one of the choices.',
    });
    const { id, references } = await accountRows.create({ values: { teamId: 1, orgId: 1 } });
    expect(references.teamId.label).toBe('Red');
    expect(Object.keys((await refusal(accountRows.update({ id, values: { orgId: 2 } }))).fields)).toEqual([
      'orgId',
    ]);
  });

  test.each([
    ['Org is empty', {}, {}, null],
    ['Org is no field', { orgId: false }, {}, undefined],
    ["a team's org is write-only", {}, { orgId: { read: false } }, 1],
    ["a team's org is no field", {}, { orgId: false }, 1],
  ])('offers and takes any team where %s', async (_, ofAccount, ofTeam, orgId) => {
    const fields = { id: { default: () => newId('ulid') }, note: { default: '' }, ...ofAccount };
    const catalog = createCatalog([resource(account, { fields }), resource(team, { fields: ofTeam })]);
    const rows = catalog.open(access, 'account');
    const values = orgId === undefined ? {} : { orgId };
    expect(idsOf(await rows.options({ field: 'teamId', for: 'form', values }))).toEqual([2, 3, 1]);
    const { id, references } = await rows.create({ values: { teamId: 3, ...values } });
    expect(references.teamId.label).toBe('Green');
    await rows.update({ id, values: { teamId: 1 } });
    if (orgId) await refusal(rows.update({ id, values: { teamId: 2 } }));
    expect([...(await sql(`delete from accounts where id = '${id}' returning team_id`))]).toEqual([
      { team_id: 1 },
    ]);
  });

  test.each([
    ['team_id', 'org_id'],
    ['org_id', 'team_id'],
  ])('does so as (%s, %s), where only the names tell which is which', async (...order) => {
    const columns = () => ({ team_id: integer(), org_id: integer() });
    const pick = (row) => order.map((name) => row[name]);
    const crews = pgTable('teams', columns(), (row) => [primaryKey({ columns: pick(row) })]);
    const tasks = pgTable('tasks', { id: integer().primaryKey(), ...columns() }, (row) => [
      foreignKey({ columns: pick(row), foreignColumns: pick(crews) }),
    ]);
    const types = [tasks, crews].map((table, at) => objectType(`type${at}`, table, { actions }));
    const asker = await ambitWith(...types.map((type) => policy(type, () => open))).access({ userId: 1 });
    const [{ fields }] = await createCatalog(types.map((type) => resource(type))).describe(asker);
    expect(fields.filter(({ references }) => references)).toMatchObject([
      { name: 'team_id', dependsOn: ['org_id'] },
    ]);
  });
});

describe("a trigger's message", () => {
  const message = 'An account may not be overdrawn';

  test.each([-1, -2, -3, -4])(
    'for a balance of %i is shown only if the resource says so',
    async (balance) => {
      const refused = (triggerMessages) =>
        refusal(catalogWith({ triggerMessages }).open(access, 'account').create({ values: { balance } }));
      for (const option of [true, /overdrawn/g])
        expect(await refused(option)).toMatchObject({ code: 'PRECONDITION_FAILED', message });
      for (const option of [undefined, /^Staff:/])
        expect((await refused(option)).message).not.toContain(message);
    },
  );

  test('also where a bulk write or a transaction fails at its commit', async () => {
    const catalog = catalogWith({ triggerMessages: true });
    const [ids, values] = [idsOf(await accountRows.list()), { balance: -4 }];
    const inBulk = await refusal(catalog.open(access, 'account').updateMany({ ids, values }));
    const inOne = await refusal(
      catalog.transaction(access, ({ open }) => open('account').create({ values })),
    );
    expect([inBulk.message, inOne.message]).toEqual([message, message]);
  });
});

describe('softDelete', () => {
  test('marks a row though others refer to it, and no read or write finds it then', async () => {
    expect(await teamRows.deletePreview({ id: 1 })).toEqual({ takes: [], refusal: null });
    expect((await refusal(teamRows.update({ id: 1, values: { deletedAt: new Date() } }))).code).toBe(
      'BAD_REQUEST',
    );
    await teamRows.deleteMany({ ids: [1, 2] });
    expect(await sql('select from teams where deleted_at is not null')).toHaveLength(2);

    expect([idsOf(await teamRows.list()), await teamRows.count()]).toEqual([[3], 1]);
    for (const use of ['form', 'filter'])
      expect(idsOf(await accountRows.options({ field: 'teamId', for: use }))).toEqual([3]);
    expect((await accountRows.list({ filter: { teamId: 1 } })).rows[0].references.teamId).toBeNull();
    for (const call of [teamRows.get, teamRows.delete, teamRows.history])
      expect(await codeOf(call({ id: 1 }))).toBe('NOT_FOUND');
    expect(await codeOf(teamRows.update({ id: 1, values: { name: 'Back' } }))).toBe('NOT_FOUND');
    expect(await codeOf(accountRows.create({ values: { teamId: 1, orgId: 1 } }))).toBe('BAD_REQUEST');
  });

  const banResource = resource(ban, { softDelete: bans.deleted });
  function ambitWithBans(condition?) {
    const banned = through(bans.orgId, bans.userId, condition);
    const type = objectType('org', orgs, { actions, roles: { banned: [] }, holders: { banned } });
    const rules = policy(type, ({ holds }) => ({
      ...open,
      update: { allow: everyone, deny: holds('banned') },
    }));
    return ambitWith(
      rules,
      policy(ban, () => open),
    );
  }

  test("is no way to lift one's own ban", async () => {
    const strict = ambitWithBans(where(bans.deleted, 'is null'));
    await verifyResources(strict, [banResource]);
    const rows = createCatalog([banResource]).open(await strict.access({ userId: 1 }), 'ban');
    expect((await rows.deletePreview({ id: 1 })).refusal.code).toBe('FORBIDDEN');
    expect(await codeOf(rows.delete({ id: 1 }))).toBe('FORBIDDEN');
  });

  test('is refused on a join table whose marked rows a rule would still count', async () => {
    await expect(verifyResources(ambitWithBans(), [banResource])).rejects.toThrow(
      'without testing bans.deleted',
    );
  });

  test('is refused there though another rule tests the mark', async () => {
    const isLive = where(bans.deleted, 'is null');
    const holders = {
      banned: through(bans.orgId, bans.userId, isLive),
      warned: through(bans.orgId, bans.userId),
    };
    const withHolders = objectType('org', orgs, { actions, roles: { banned: [], warned: [] }, holders });
    const byLink = policy(org, () => ({ view: via(through(bans.orgId, bans.userId), team, 'view') }));
    for (const [careless, name] of [
      [policy(withHolders, () => open), 'warned'],
      [byLink, 'view'],
    ]) {
      const others = [policy(ban, () => ({ view: isLive })), policy(team, () => open)];
      await expect(verifyResources(ambitWith(careless, ...others), [banResource])).rejects.toThrow(
        `"${name}" of org goes through this table without testing bans.deleted`,
      );
    }
  });

  test('takes a row out of the count of each limit, by resource and by link', async () => {
    await sql(`delete from bans; insert into bans values (1, 1, 3, true), (2, 1, 3, false);
      alter table bans alter id add generated by default as identity (start 10);
      insert into teams values (4, 1, 'Grey'), (5, 1, 'Pink')`);
    const limits = [
      { max: 2, message: 'Too many' },
      { min: 1, message: 'Too few' },
    ];
    const links = { teams: { from: bans.orgId, to: bans.userId, references: team, limits } };
    const catalog = createCatalog([resource(org, { links }), resource(team), banResource]);
    const asker = await ambitWith(...[org, team, ban].map((type) => policy(type, () => open))).access({
      userId: 1,
    });
    const [orgRows, banRows] = ['org', 'ban'].map((name) => catalog.open(asker, name));
    const link = (id) => orgRows.update({ id: 1, values: { teams: { add: [id] } } });

    expect((await refusal(banRows.delete({ id: 2 }))).message).toBe('Too few');
    await link(4);
    expect((await refusal(link(5))).message).toBe('Too many');
    await banRows.delete({ id: 2 });
    await banRows.create({ values: { orgId: 1, userId: 5 } });
    expect(await banRows.count()).toBe(2);
  });
});
