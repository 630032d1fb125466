import { gt, isNull, sql } from 'drizzle-orm';
import { customType, date, integer, pgTable, text, timestamp } from 'drizzle-orm/pg-core';
import { describe, expect, test } from 'vitest';
import {
  actor,
  all,
  any,
  matches,
  objectType,
  onRequest,
  policy,
  resource,
  signedIn,
  through,
  via,
  where,
} from '../../src/index.ts';
import { codeOf } from '../resources/serve.ts';
import { ADAM, crud, EVE, id, OLGA, person, smallApps, users } from './small-app.ts';

const start = await smallApps();

const moment = () => timestamp({ withTimezone: true });
const orgs = pgTable('orgs', { id: id(), owner: person(), ends: moment() });
const members = pgTable('members', {
  id: id(),
  org: integer().references(() => orgs.id),
  person: person(),
  role: text(),
  starts: moment(),
  ends: moment(),
  localStart: timestamp(),
  localEnd: timestamp(),
  lastDay: date(),
  period: customType({ dataType: () => 'tstzrange' })(),
});
const schema = `create table orgs (ID, owner int, ends timestamptz); insert into orgs (id) values (1);
  create table members (ID, org int, person int, role text, starts timestamptz, ends timestamptz, "localStart" timestamp, "localEnd" timestamp,
    "lastDay" date, period tstzrange generated always as (tstzrange(starts, ends)) stored);
  insert into members (id, org, person, role) values (1, 1, ${OLGA}, 'owner'), (2, 1, ${ADAM}, 'admin')`;
const roles = { admin: ['view', 'share'], owner: ['admin', 'delete'] } as const;
const inDays = (days: number) => new Date(Date.now() + days * 86_400_000);
const notEnded = (table) =>
  matches(table, 'it has not ended', ({ ends }) => sql`${ends} is null or ${ends} > now()`);

async function withMemberships(isCurrent) {
  const as = (role: string) =>
    through(members.org, members.person, all(where(members.role, '=', role), isCurrent));
  const org = objectType('org', orgs, {
    actions: [...crud, 'share'],
    roles,
    holders: { admin: as('admin'), owner: as('owner') },
  });
  const member = objectType('member', members, { actions: [...crud, 'share'] });
  const policies = [
    policy(org, ({ granted }) => ({ view: granted, share: granted, delete: granted })),
    policy(member, () => ({ view: signedIn, create: signedIn, update: signedIn, share: signedIn })),
  ];
  return start(schema, policies, { org: resource(org), member: resource(member) });
}

const spellings = {
  'a hyphen in a string': (row) =>
    sql`${row.role} <> 'signed-up' and (${row.ends} is null or ${row.ends} > now())`,
  infinities: (row) =>
    sql`now() between coalesce(${row.starts}, '-infinity') and coalesce(${row.ends}, 'infinity')`,
  'a range of two columns': (row) => sql`tstzrange(${row.starts}, ${row.ends}) @> now()`,
  'days of grace': (row) =>
    sql`(${row.starts} is null or ${row.starts} + interval '2 days' <= now()) and (${row.ends} is null or ${row.ends} + interval '2 days' > now())`,
  'a time zone': (row) =>
    sql`(now() at time zone 'Asia/Tokyo') between coalesce(${row.localStart}, '-infinity') and coalesce(${row.localEnd}, 'infinity')`,
  'a last day': (row) => sql`${row.lastDay} is null or ${row.lastDay} >= current_date`,
  'Node’s clock': (row) => sql`${isNull(row.ends)} or ${gt(row.ends, new Date().toISOString())}`,
};

describe.each(Object.entries(spellings))('a membership that ends, written with %s', (_, spelling) => {
  const during = (from: number, to: number) => {
    const [starts, ends] = [inDays(from), inDays(to)];
    return { starts, ends, localStart: starts, localEnd: ends, lastDay: ends.toISOString().slice(0, 10) };
  };

  test('gives what its author holds, for as long as they do', async () => {
    const { as, run } = await withMemberships(matches(members, 'it is current', spelling));
    const add = (by: number, role: string, terms = {}) =>
      codeOf(as(by).member.create({ values: { org: 1, person: EVE, role, ...terms } }));
    expect(await add(ADAM, 'owner', during(3, 3.01))).toBe('FORBIDDEN');

    await run(
      `update members set ends = now() + interval '30 days', "localEnd" = now() + interval '30 days', "lastDay" = current_date + 30 where id = 2`,
    );
    expect(await add(ADAM, 'admin')).toBe('FORBIDDEN');
    expect(await add(ADAM, 'admin', during(-5, 40))).toBe('FORBIDDEN');
    expect(await add(ADAM, 'admin', during(-5, 10))).toBe('OK');
    expect(await add(OLGA, 'owner')).toBe('OK');
  });
});

test('a column of ranges ends at its upper bound', async () => {
  const org = objectType('org', orgs, {
    actions: [...crud, 'share'],
    roles,
    holders: {
      admin: through(
        members.org,
        members.person,
        matches(members, 'it is current', ({ period }) => sql`${period} @> now()`),
      ),
    },
  });
  const { run, grantAs } = await start(
    schema,
    [policy(org, ({ granted }) => ({ view: granted, share: granted }))],
    {},
  );
  await run(`update members set ends = now() + interval '2 days' where id = 2`);
  const lasting = (until?: Date) => codeOf(grantAs(ADAM, EVE, org, 1, 'admin', until));
  expect([await lasting(), await lasting(inDays(3)), await lasting(inDays(1))]).toEqual([
    'FORBIDDEN',
    'FORBIDDEN',
    'OK',
  ]);
});

test('each row of a bulk write is judged by its own end', async () => {
  const { as, run } = await withMemberships(notEnded(members));
  await run(`update members set ends = now() + interval '1 hour' where id = 2;
    insert into members (id, org, person, ends) values (3, 1, ${EVE}, now() + interval '30 minutes'), (4, 1, ${EVE}, null)`);
  const { done } = await as(ADAM).member.updateMany({
    ids: [3, 4],
    values: { role: 'admin' },
    partial: true,
  });
  expect(done).toEqual([3]);
});

describe('a test that narrows a right still ends it, if the receiver', () => {
  test('is not bound by it, though by another with the same words', async () => {
    const org = objectType('org', orgs, {
      actions: [...crud, 'share'],
      roles,
      holders: { admin: through(members.org, members.person, notEnded(members)) },
    });
    const rules = ({ granted }) => ({
      view: all(granted, notEnded(orgs)),
      share: all(granted, notEnded(orgs)),
    });
    const { run, grantAs } = await start(schema, [policy(org, rules)], {});
    await run(
      `update members set ends = now() + interval '1 hour' where id = 2; update orgs set ends = now() + interval '1 day'`,
    );
    expect(await codeOf(grantAs(ADAM, ADAM, org, 1, 'admin'))).toBe('FORBIDDEN');
    expect(await codeOf(grantAs(OLGA, ADAM, org, 1, 'admin'))).toBe('OK');
  });

  test('is named by a column that the test does not bind', async () => {
    const org = objectType('org', orgs, { actions: [...crud, 'share'] });
    const atHome = onRequest('from home', (request) => request.inOffice !== true);
    const rules = ({ granted }) => ({
      view: signedIn,
      update: signedIn,
      share: signedIn,
      delete: any(all(granted, atHome), where(orgs.owner, '=', actor(users.id))),
    });
    const { as, give } = await start(schema, [policy(org, rules)], { org: resource(org) });
    await give(ADAM, org, 1, 'delete');
    expect(await codeOf(as(ADAM).org.update({ id: 1, values: { owner: ADAM } }))).toBe('FORBIDDEN');
  });

  test('passes it on another linked row', async () => {
    const docs = pgTable('docs', { id: id() });
    const filed = pgTable('filed', {
      doc: integer().references(() => docs.id),
      org: integer().references(() => orgs.id),
    });
    const org = objectType('org', orgs, {
      actions: [...crud, 'share'],
      roles,
      holders: { admin: orgs.owner },
    });
    const doc = objectType('doc', docs, { actions: ['view', 'share'] });
    const [isOpen, link] = [notEnded(orgs), through(filed.doc, filed.org)];
    const { as } = await start(
      `${schema}; update orgs set owner = ${EVE}, ends = now() + interval '1 hour'; insert into orgs values (2, ${EVE});
        create table docs (ID); create table filed (doc int, org int); insert into docs values (1); insert into filed values (1, 1)`,
      [
        policy(org, ({ granted }) => ({ view: all(granted, isOpen), share: all(granted, isOpen) })),
        policy(doc, () => ({ view: via(link, org, 'view'), share: via(link, org, 'share') })),
      ],
      { org: resource(org), doc: resource(doc, { links: { orgs: { from: filed.doc, to: filed.org } } }) },
    );
    expect(await codeOf(as(EVE).doc.link({ id: 1, values: { orgs: { add: [2] } } }))).toBe('FORBIDDEN');
  });
});
