import { sql } from 'drizzle-orm';
import { boolean, integer, pgTable, serial, text, timestamp } from 'drizzle-orm/pg-core';
import { afterAll, beforeEach } from 'vitest';
import {
  all,
  any,
  createAmbit,
  type everyRow,
  grant,
  matches,
  not,
  objectType,
  onRequest,
  policy,
  resource,
  signedIn,
  through,
  unrestricted,
  via,
  where,
} from '../../src/index.ts';
import { serve } from '../resources/serve.ts';
import { createTestDatabase } from '../support/database.ts';

// An app with one of each route by which access can change.

const id = () => serial().primaryKey();
const users = pgTable('users', { id: id(), superuser: boolean().notNull().default(false) });
const person = () => integer().references(() => users.id);
const orgs = pgTable('orgs', { id: id(), name: text(), founder: person() });
const members = pgTable('members', {
  id: id(),
  org: integer().references(() => orgs.id),
  person: person(),
  role: text().notNull().default('member'),
  ends: timestamp({ withTimezone: true }),
});
const docs = pgTable('docs', {
  id: id(),
  title: text(),
  org: integer().references(() => orgs.id),
  owner: person(),
  reviewer: person(),
  stage: text().notNull().default('draft'),
  released: boolean().generatedAlwaysAs(sql`stage = 'final'`),
});
const notes = pgTable('notes', { id: id(), owner: person() });

const crud = ['view', 'create', 'update', 'delete'] as const;
const anyone = { view: signedIn, create: signedIn, update: signedIn, delete: signedIn };
const isCurrent = matches(members, 'it has not ended', ({ ends }) => sql`${ends} is null or ${ends} > now()`);
const listedAs = (role: string) =>
  through(members.org, members.person, all(where(members.role, '=', role), isCurrent));
const inOffice = onRequest('from the office', (request) => request.inOffice === true);

export const user = objectType('user', users, { actions: crud });
export const org = objectType('org', orgs, {
  actions: [...crud, 'share', 'enter', 'audit', 'pay'],
  roles: {
    member: ['enter'],
    guest: [],
    admin: ['member', 'update', 'share'],
    owner: ['admin', 'delete'],
    banned: [],
  },
  holders: { member: listedAs('member'), admin: listedAs('admin'), owner: [listedAs('owner'), orgs.founder] },
  groups: ['member', 'guest'],
});
const member = objectType('membership', members, { actions: [...crud, 'share'] });
export const doc = objectType('doc', docs, {
  actions: [...crud, 'share', 'read', 'download', 'seeCosts', 'assign'],
  roles: { reader: ['read'], owner: ['reader', 'delete', 'share'], banned: [] },
  holders: { owner: docs.owner, reader: docs.reviewer },
});
export const note = objectType('note', notes, {
  actions: ['view', 'share'],
  roles: { owner: ['view', 'share'] },
  holders: { owner: notes.owner },
});

const policies = [
  policy(user, () => anyone),
  policy(org, ({ granted, holds }) => ({
    view: signedIn,
    create: signedIn,
    update: granted,
    delete: granted,
    share: granted,
    enter: { allow: granted, deny: holds('banned') },
    // The office gives the one, and only narrows the other.
    audit: any(granted, inOffice),
    pay: all(granted, inOffice),
  })),
  policy(member, () => ({ ...anyone, share: via(members.org, org, 'share') })),
  policy(doc, ({ granted, holds }) => ({
    ...anyone,
    delete: granted,
    share: granted,
    assign: granted,
    read: all(any(granted, via(docs.org, org, 'member')), not(holds('banned'))),
    download: all(signedIn, where(docs.released)),
    seeCosts: via(docs.org, org, 'admin'),
  })),
  policy(note, ({ granted }) => ({
    view: any(granted, all(signedIn, where(notes.owner, 'is null'))),
    share: granted,
  })),
];

/** Olga owns both organizations and the first doc. In Acme, Adam is an admin and Mel a member. Eve has nothing. */
export const [ROOT, OLGA, ADAM, MEL, EVE] = [1, 2, 3, 4, 5];
export const [ACME, BOLT] = [1, 2];
export const reason = 'A test';
export const inHours = (hours: number) => new Date(Date.now() + hours * 3_600_000);

export async function freshCompany() {
  const database = await createTestDatabase();
  const run = (text: string) => database.client.unsafe(text);
  await run(`
    create table users (id serial primary key, superuser boolean not null default false);
    create table orgs (id serial primary key, name text, founder int references users on delete set null);
    create table members (id serial primary key, org int references orgs on delete cascade,
      person int references users on delete cascade, role text not null default 'member', ends timestamptz);
    create table docs (id serial primary key, title text, org int references orgs on delete set null,
      owner int references users on delete set null, reviewer int references users on delete set null,
      stage text not null default 'draft', released boolean generated always as (stage = 'final') stored);
    create table notes (id serial primary key, owner int references users on delete set null)`);
  const ambit = createAmbit({
    db: database.db,
    users: { table: users, key: users.id, superuser: users.superuser },
    policies,
  });
  await ambit.migrate();
  const system = unrestricted(ambit, 'The test sets the scene').access;
  const terms = { role: {}, ends: {} };
  const served = serve(ambit, {
    user: resource(user, { links: { orgs: { from: members.person, to: members.org, fields: terms } } }),
    org: resource(org, {
      fields: { founder: { stamp: 'create' } },
      links: { members: { from: members.org, to: members.person, fields: terms } },
    }),
    membership: resource(member),
    doc: resource(doc, { fields: { reviewer: { write: 'assign' } } }),
    note: resource(note),
  });

  afterAll(database.drop);
  beforeEach(() =>
    run(`delete from ambit.grants; delete from ambit.roles;
      delete from notes; delete from docs; delete from orgs; delete from users;
      insert into users select n, n = ${ROOT} from generate_series(1, 5) n;
      insert into orgs values (${ACME}, 'Acme', ${OLGA}), (${BOLT}, 'Bolt', ${OLGA});
      insert into members (id, org, person, role) values (1, ${ACME}, ${ADAM}, 'admin'), (2, ${ACME}, ${MEL}, 'member');
      insert into docs (id, org, owner) values (1, ${BOLT}, ${OLGA});
      select setval(name || '_id_seq', 100) from unnest(array['orgs', 'members', 'docs']) name`),
  );
  return {
    ...database,
    ...served,
    ambit,
    system,
    run,
    access: (userId: number, request = {}) => ambit.access({ userId, request }),
    /** A grant by the system, which nothing judges. */
    give: (to, type, on: number | typeof everyRow, runtimeRole: string, until?: Date) =>
      grant(system, type, { on, to: typeof to === 'number' ? { user: to } : to, runtimeRole, until, reason }),
    everything: () =>
      Promise.all(
        ['users', 'orgs', 'members', 'docs', 'notes', 'ambit.grants', 'ambit.roles'].map(async (table) => [
          ...(await run(`select * from ${table} order by 1, 2`)),
        ]),
      ),
  };
}
