import { sql } from 'drizzle-orm';
import { boolean, integer, pgTable, text, timestamp } from 'drizzle-orm/pg-core';
import { describe, expect, test } from 'vitest';
import {
  actor,
  actorWhere,
  all,
  everyRow,
  matches,
  not,
  objectType,
  onRequest,
  policy,
  resource,
  signedIn,
  through,
  via,
  where,
} from '../../src/index.ts';
import { codeOf, refusal } from '../resources/serve.ts';
import { ADAM, crud, EVE, id, OLGA, person, smallApps, users } from './small-app.ts';

const start = await smallApps();

const teams = pgTable('teams', { id: id(), lead: person() });
const docs = pgTable('docs', {
  id: id(),
  owner: person(),
  team: integer().references(() => teams.id),
  email: text(),
  closed: boolean(),
});
const members = pgTable('members', {
  id: id(),
  doc: integer().references(() => docs.id),
  person: person(),
  role: text(),
  accepted: boolean().notNull().default(false),
  ends: timestamp({ withTimezone: true }),
});
const schema = `create table teams (ID, lead int); create table docs (ID, owner int, team int, email text, closed boolean);
  create table members (ID, doc int, person int, role text, accepted boolean not null default false, ends timestamptz);
  insert into teams values (1, ${EVE}), (2, ${EVE}); insert into docs (id, owner, closed) values (1, ${OLGA}, false)`;

const team = objectType('team', teams, {
  actions: ['view'],
  roles: { member: [], banned: [] },
  holders: { member: teams.lead },
  groups: ['member'],
});
const teamPolicy = policy(team, () => ({ view: signedIn }));
const member = objectType('member', members, { actions: [...crud, 'share'] });
const memberPolicy = policy(member, () => ({
  view: signedIn,
  create: signedIn,
  update: signedIn,
  share: signedIn,
}));
const roles = { editor: ['view', 'update', 'share'], owner: ['editor', 'delete'] } as const;
const asGranted = (granted) => ({ view: granted, update: granted, share: granted, delete: granted });

describe('a role that a rule gives by a column requires holding it', () => {
  const doc = objectType('doc', docs, { actions: [...crud, 'share'], roles });
  test.each([
    ['a group', via(docs.team, team, 'member'), 'doc', { id: 1, values: { team: 1 } }],
    ['an address', where(docs.email, '=', actor(users.email)), 'doc', { id: 1, values: { email: 'eve' } }],
    ['a kind of user', actorWhere(users.kind, '=', 'boss'), 'user', { id: EVE, values: { kind: 'boss' } }],
  ])('%s', async (_, owner, name, input) => {
    const { as, give, can } = await start(
      schema,
      [teamPolicy, policy(doc, ({ granted }) => ({ ...asGranted(granted), owner }))],
      { team: resource(team), doc: resource(doc) },
    );
    await give(ADAM, doc, 1, 'editor');
    expect((await refusal(as(ADAM)[name].update(input))).message).toMatch(/would give .*"delete"/);

    await give(ADAM, doc, everyRow, 'owner');
    await as(ADAM)[name].update(input);
    expect(await can(EVE, doc, 'delete', 1)).toBe(true);
  });
});

describe('a join row', () => {
  const as = (role: string, condition) =>
    through(members.doc, members.person, all(where(members.role, '=', role), condition));
  const app = async (condition, fields) => {
    const doc = objectType('doc', docs, {
      actions: [...crud, 'share'],
      roles,
      holders: { editor: as('editor', condition), owner: as('owner', condition) },
    });
    const started = await start(schema, [memberPolicy, policy(doc, ({ granted }) => asGranted(granted))], {
      doc: resource(doc),
      member: resource(member, { fields }),
    });
    await started.give(ADAM, doc, 1, 'editor');
    return (values: object) =>
      codeOf(started.as(ADAM).member.create({ values: { doc: 1, person: EVE, ...values } }));
  };

  test('that waits to be accepted already gives its role', async () => {
    const invite = await app(where(members.accepted), { accepted: { write: false } });
    expect([await invite({ role: 'owner' }), await invite({ role: 'editor' })]).toEqual(['FORBIDDEN', 'OK']);
  });

  test('is no exception because its end has a `write`', async () => {
    const isCurrent = matches(
      members,
      'it has not ended',
      ({ ends }) => sql`${ends} is null or ${ends} > now()`,
    );
    const doc = objectType('doc', docs, {
      actions: [...crud, 'share'],
      roles,
      holders: { owner: through(members.doc, members.person, isCurrent) },
    });
    const { as, give } = await start(
      schema,
      [memberPolicy, policy(doc, ({ granted }) => asGranted(granted))],
      { doc: resource(doc), member: resource(member, { fields: { ends: { write: 'update' } } }) },
    );
    await give(ADAM, doc, 1, 'editor');
    expect(await codeOf(as(ADAM).member.create({ values: { doc: 1, person: ADAM, ends: null } }))).toBe(
      'FORBIDDEN',
    );
  });

  test('that a hook adds is the developer’s doing', async () => {
    const doc = objectType('doc', docs, {
      actions: [...crud, 'share'],
      roles,
      holders: { owner: through(members.doc, members.person) },
    });
    const memberships = resource(member, { share: 'create' });
    const afterCreate = ({ open, row }) => open(memberships).create({ values: { doc: row.id, person: EVE } });
    const { as, can } = await start(
      schema,
      [
        memberPolicy,
        policy(doc, ({ granted }) => ({ ...asGranted(granted), view: signedIn, create: signedIn })),
      ],
      { doc: resource(doc, { hooks: { afterCreate } }), member: memberships },
    );
    const created = await as(EVE).doc.create({ values: {} });
    expect(await can(EVE, doc, 'delete', created.id)).toBe(true);
    expect(await codeOf(as(EVE).member.create({ values: { doc: 1, person: EVE } }))).toBe('FORBIDDEN');
  });
});

describe('actions that wait on the row’s state, or on the request', () => {
  const actions = [...crud, 'share', 'close', 'reopen', 'export'] as const;
  const inOffice = onRequest('from the office', (request) => request.inOffice === true);
  const rules = (mine) => ({
    view: signedIn,
    update: mine,
    share: mine,
    close: { allow: mine, deny: where(docs.closed) },
    reopen: all(mine, where(docs.closed)),
    export: all(mine, inOffice),
  });
  const handOver = { id: 1, values: { owner: EVE } };

  test('go with a role that one holds, unless one is banned from them', async () => {
    const doc = objectType('doc', docs, {
      actions,
      roles: { owner: actions, banned: [] },
      holders: { owner: docs.owner },
    });
    const { as, give, grantAs } = await start(
      schema,
      [
        policy(doc, ({ granted, holds }) => ({
          ...rules(granted),
          create: granted,
          delete: all(granted, not(holds('banned'))),
        })),
      ],
      { doc: resource(doc) },
    );
    expect(await codeOf(grantAs(OLGA, ADAM, doc, 1, 'owner'))).toBe('OK');
    expect(await codeOf(grantAs(OLGA, ADAM, doc, 1, 'reopen'))).toBe('FORBIDDEN');
    await give(ADAM, doc, 1, 'banned');
    expect(await codeOf(as(ADAM).doc.update(handOver))).toBe('FORBIDDEN');
    expect(await codeOf(as(OLGA).doc.update(handOver))).toBe('OK');
  });

  test('go with a column that names one', async () => {
    const doc = objectType('doc', docs, { actions });
    const mine = where(docs.owner, '=', actor(users.id));
    const { as } = await start(
      schema,
      [policy(doc, () => ({ ...rules(mine), update: signedIn, share: signedIn }))],
      { doc: resource(doc) },
    );
    expect(await codeOf(as(ADAM).doc.update(handOver))).toBe('FORBIDDEN');
    expect(await codeOf(as(OLGA).doc.update(handOver))).toBe('OK');
  });
});

test('to move a row lifts a ban only if somebody is banned where it was', async () => {
  const doc = objectType('doc', docs, {
    actions: [...crud, 'share', 'approve'],
    roles,
    holders: { owner: docs.owner },
  });
  const rules = ({ granted }) => ({
    ...asGranted(granted),
    approve: { allow: granted, deny: via(docs.team, team, 'banned') },
  });
  const { as, give, run } = await start(schema, [teamPolicy, policy(doc, rules)], {
    team: resource(team),
    doc: resource(doc),
  });
  const moveTo = (team: number) => as(OLGA).doc.update({ id: 1, values: { team } });
  await run('update docs set team = 1');
  await give(EVE, team, 2, 'banned');
  expect(await codeOf(moveTo(2))).toBe('OK');
  expect((await refusal(moveTo(1))).message).toMatch(/lift a deny of "approve"/);
});
