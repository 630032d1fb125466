import { foreignKey, integer, pgTable, text } from 'drizzle-orm/pg-core';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { createAmbit, objectType, policy, resource, signedIn, through, via } from '../../src/index.ts';
import { codeOf, refusal, serve } from '../resources/serve.ts';
import { createTestDatabase } from '../support/database.ts';

// Rows that point to an organization by its slug, and bans that hang on a membership.

const users = pgTable('users', { id: integer().primaryKey() });
const orgs = pgTable('orgs', { id: integer().primaryKey(), slug: text(), owner: integer() });
const bySlug = () => text().references(() => orgs.slug, { onUpdate: 'cascade' });
const members = pgTable('members', { org: bySlug(), person: integer().references(() => users.id) });
const docs = pgTable('docs', { id: integer().primaryKey(), org: bySlug() });
const bans = pgTable('bans', { doc: integer(), org: text(), person: integer() }, ({ org, person }) => [
  foreignKey({ columns: [org, person], foreignColumns: [members.org, members.person] }),
]);

const user = objectType('user', users, { actions: ['view'] });
const org = objectType('org', orgs, {
  actions: ['view', 'update', 'share'],
  roles: { member: ['view'], owner: ['member', 'update', 'share'] },
  holders: { member: through(members.org, members.person), owner: orgs.owner },
});
const doc = objectType('doc', docs, {
  actions: ['view', 'share'],
  roles: { banned: [] },
  holders: { banned: through(bans.doc, bans.person) },
});

const database = await createTestDatabase();
afterAll(database.drop);
const run = (text: string) => database.client.unsafe(text);
await run(`
  create table users (id int primary key);
  create table orgs (id int primary key, slug text unique, owner int);
  create table members (org text references orgs (slug) on update cascade, person int, primary key (org, person));
  create table docs (id int primary key, org text references orgs (slug) on update cascade);
  create table bans (doc int, org text, person int,
    foreign key (org, person) references members on delete cascade on update cascade)`);

const ambit = createAmbit({
  db: database.db,
  users: { table: users, key: users.id },
  policies: [
    policy(user, () => ({ view: signedIn })),
    policy(org, ({ granted }) => ({ view: granted, update: granted, share: granted })),
    policy(doc, ({ holds }) => ({
      view: { allow: via(docs.org, org, 'view'), deny: holds('banned') },
      share: via(docs.org, org, 'share'),
    })),
  ],
});
await ambit.migrate();
const { as } = serve(ambit, {
  user: resource(user),
  org: resource(org, { links: { members: { from: members.org, to: members.person } } }),
  doc: resource(doc),
});

const [OLGA, MEL] = [1, 2];
beforeEach(() =>
  run(`truncate users, orgs cascade;
    insert into users values (${OLGA}), (${MEL});
    insert into orgs values (1, 'acme', ${OLGA});
    insert into members values ('acme', ${OLGA}), ('acme', ${MEL});
    insert into docs values (1, 'acme'), (2, 'acme')`),
);

test('renaming what other rows point to, and follow, gives nothing', async () => {
  await as(OLGA).org.update({ id: 1, values: { slug: 'apex' } });
  expect(await as(MEL).doc.count()).toBe(2);
});

test('removing a link is judged with the rows that it takes', async () => {
  await run(`insert into bans values (1, 'acme', ${OLGA}), (2, 'acme', ${MEL})`);
  const remove = (id: number) => as(OLGA).org.link({ id: 1, values: { members: { remove: [id] } } });
  expect(await refusal(remove(OLGA))).toMatchObject({
    code: 'FORBIDDEN',
    message: expect.stringMatching(/lift a deny/),
  });
  expect(await codeOf(as(OLGA).doc.get({ id: 1 }))).toBe('NOT_FOUND');

  await remove(MEL);
  expect(await run('select from bans')).toHaveLength(1);
});
