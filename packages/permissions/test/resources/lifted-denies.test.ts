import { integer, pgTable } from 'drizzle-orm/pg-core';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import {
  any,
  canOn,
  createAmbit,
  everyRow,
  grant,
  holders,
  objectType,
  policy,
  resource,
  signedIn,
  through,
  unrestricted,
  via,
} from '../../src/index.ts';
import { createTestDatabase } from '../support/database.ts';
import { codeOf, serve } from './serve.ts';

const bare = (name: string) => pgTable(name, { id: integer().primaryKey() });
const [users, teams, files, cases] = ['users', 'teams', 'files', 'cases'].map(bare);
const members = pgTable('members', { team: integer(), person: integer() });
const bans = pgTable('bans', { file: integer(), person: integer() });
const blocks = pgTable('blocks', { file: integer(), team: integer() });

const actions = ['view', 'delete', 'share'] as const;
const user = objectType('user', users, { actions });
const incident = objectType('incident', cases, { actions });
const team = objectType('team', teams, {
  actions,
  roles: { member: [] },
  holders: { member: through(members.team, members.person) },
  groups: ['member'],
});
const file = objectType('file', files, {
  actions: [...actions, 'open'],
  roles: { banned: [] },
  holders: { banned: through(bans.file, bans.person) },
});

const database = await createTestDatabase();
afterAll(database.drop);
const run = (text: string) => database.client.unsafe(text);
await run(`
  create table users (id int primary key);
  create table teams (id int primary key);
  create table files (id int primary key);
  create table cases (id int primary key);
  create table members (team int references teams on delete cascade, person int references users on delete cascade,
    cause int references cases on delete cascade);
  create table bans (file int references files on delete cascade, person int references users on delete cascade,
    cause int references cases on delete cascade);
  create table blocks (file int references files on delete cascade, team int references teams on delete set null)`);

/** Everyone may delete everything. Tess may share it until tomorrow, and Perry for good. */
const [TESS, PERRY, NED] = [1, 2, 3];
const OUTCASTS = 9;
const common = ({ granted }) => ({ view: signedIn, delete: signedIn, share: granted });
const ambit = createAmbit({
  db: database.db,
  users: { table: users, key: users.id },
  policies: [
    ...[user, incident, team].map((type) => policy(type, common)),
    policy(file, (helpers) => ({
      ...common(helpers),
      open: {
        allow: signedIn,
        deny: any(
          helpers.holds('banned'),
          via(through(blocks.file, blocks.team), team, 'member'),
          canOn(team, 'member', OUTCASTS),
        ),
      },
    })),
  ],
});
await ambit.migrate();
const system = unrestricted(ambit, 'The test sets the scene').access;
const reason = 'A test';
const { as } = serve(ambit, {
  user: resource(user),
  incident: resource(incident),
  team: resource(team),
  file: resource(file),
});

beforeEach(async () => {
  await run(`truncate users, teams, files, cases cascade;
    insert into users values (${TESS}), (${PERRY}), (${NED});
    insert into teams values (1), (2), (${OUTCASTS});
    insert into files values (1);
    insert into cases values (1)`);
  for (const type of [team, file]) {
    const sharing = { on: everyRow, action: 'share', reason };
    await grant(system, type, { ...sharing, to: { user: TESS }, until: new Date(Date.now() + 86_400_000) });
    await grant(system, type, { ...sharing, to: { user: PERRY } });
  }
});

const join = (id: number, cause: number | null = null) =>
  run(`insert into members values (${id}, ${NED}, ${cause})`);
const banTeam = (id: number) =>
  grant(system, file, { on: 1, to: holders(team, id, 'member'), role: 'banned', reason });
const nest = () => grant(system, team, { on: 2, to: holders(team, 1, 'member'), role: 'member', reason });
const banNed = () => run(`insert into bans values (1, ${NED}, 1)`);
const block = () => run('insert into blocks values (1, 1)');
const nedOpens = async () => (await ambit.access({ userId: NED })).can(file, 'open', 1);

describe('a delete that would lift a deny takes a share with no end', () => {
  test.each([
    ['a row that takes a ban with it', 'incident', 1, [banNed]],
    ['a row that takes a denied membership with it', 'incident', 1, [() => join(1, 1), () => banTeam(1)]],
    ['a denied group', 'team', 1, [() => join(1), () => banTeam(1)]],
    ['a group within a denied one', 'team', 1, [() => join(1), nest, () => banTeam(2)]],
    ['a group that a join row denies', 'team', 1, [() => join(1), block]],
    ['a group that the rule names', 'team', OUTCASTS, [() => join(OUTCASTS)]],
  ])('%s', async (_, name, id, steps) => {
    for (const step of steps) await step();
    for (const actor of [NED, TESS]) expect(await codeOf(as(actor)[name].delete({ id }))).toBe('FORBIDDEN');
    expect((await as(NED)[name].deletePreview({ id })).refusal).toMatchObject({ code: 'FORBIDDEN' });
    expect(await nedOpens()).toBe(false);

    await as(PERRY)[name].delete({ id, reason });
    expect(await nedOpens()).toBe(true);
  });
});

describe('a delete that frees nobody takes no share', () => {
  test.each([
    ['a row with bans of its own', 'file', 1, [banNed, block, () => banTeam(1)]],
    ['a person who is banned', 'user', NED, [banNed, () => join(1), () => banTeam(1)]],
    ['a group that is denied nothing', 'team', 2, [() => join(2), block, () => banTeam(1)]],
  ])('%s', async (_, name, id, steps) => {
    for (const step of steps) await step();
    expect(await codeOf(as(NED)[name].delete({ id, reason }))).toBe('OK');
  });
});
