import { foreignKey, integer, pgTable, text } from 'drizzle-orm/pg-core';
import { expect, test } from 'vitest';
import { objectType, policy, resource, signedIn, through, via, where } from '../../src/index.ts';
import { codeOf, refusal } from '../resources/serve.ts';
import { ADAM, crud, EVE, id, OLGA, person, smallApps } from './small-app.ts';

// Rows that nobody asked to change, and that a foreign key does.

const start = await smallApps();

const orgs = pgTable('orgs', { id: id() });
const titles = pgTable('titles', { id: id(), name: text() });
const members = pgTable('members', {
  org: integer().references(() => orgs.id),
  person: person(),
  title: text().references(() => titles.name, { onUpdate: 'cascade' }),
});
const projects = pgTable('projects', { id: id(), org: integer().references(() => orgs.id) });
const invoices = pgTable('invoices', { id: id(), project: integer(), org: integer() }, ({ project, org }) => [
  foreignKey({ columns: [project, org], foreignColumns: [projects.id, projects.org] }).onUpdate('cascade'),
]);

const org = objectType('org', orgs, {
  actions: [...crud, 'share'],
  roles: { owner: ['delete', 'share'] },
  holders: { owner: through(members.org, members.person, where(members.title, '=', 'owner')) },
});
const title = objectType('title', titles, { actions: crud });
const project = objectType('project', projects, { actions: crud });
const invoice = objectType('invoice', invoices, { actions: ['view', 'share'] });

const app = (fields = {}) =>
  start(
    `create table orgs (ID); create table titles (ID, name text unique);
    create table members (org int default 1 references orgs on delete set default, person int,
      title text references titles (name) on update cascade);
    create table projects (ID, org int, unique (id, org));
    create table invoices (ID, project int, org int, foreign key (project, org) references projects (id, org) on update cascade);
    insert into orgs values (1), (2); insert into titles values (1, 'owner'), (2, 'member'), (3, 'unused');
    insert into members values (1, ${OLGA}, 'owner'), (1, ${ADAM}, 'member'), (2, ${EVE}, 'owner');
    insert into projects values (1, 1); insert into invoices values (1, 1, 1)`,
    [
      policy(org, ({ granted }) => ({ view: signedIn, delete: granted, share: granted })),
      policy(title, () => ({ view: signedIn, update: signedIn })),
      policy(project, () => ({ view: signedIn, update: signedIn })),
      policy(invoice, ({ granted }) => ({ view: via(invoices.org, org, 'owner'), share: granted })),
    ],
    { org: resource(org), title: resource(title), project: resource(project, { fields }) },
  );
const move = { id: 1, values: { org: 2 } };

test('an update that carries other rows along is judged as their move', async () => {
  const { as, give, can } = await app();
  expect((await refusal(as(OLGA).project.update(move))).message).toMatch(/requires "share"/);
  for (const each of [OLGA, EVE]) await give(each, invoice, 1, 'share');
  expect((await refusal(as(EVE).project.update(move))).message).toMatch(
    /give you "view" on the affected invoice/,
  );
  await as(OLGA).project.update(move);
  expect(await can(EVE, invoice, 'view', 1)).toBe(true);
});

test('unless its field has a `write`', async () => {
  const { as } = await app({ org: { write: 'update' } });
  expect(await codeOf(as(EVE).project.update(move))).toBe('OK');
});

test('renaming a value that a rule tests in other rows gives or takes their role', async () => {
  const { as, run } = await app();
  const rename = (id: number, name: string) => codeOf(as(ADAM).title.update({ id, values: { name } }));
  expect(await rename(1, 'former owner')).toBe('FORBIDDEN');
  await run(`update titles set name = 'former owner' where id = 1`);
  expect([await rename(2, 'owner'), await rename(2, 'colleague'), await rename(3, 'owner')]).toEqual([
    'FORBIDDEN',
    'OK',
    'OK',
  ]);
});

test('ON DELETE SET DEFAULT cannot take a join row to where it gives more', async () => {
  const { as, can } = await app();
  expect(await codeOf(as(EVE).org.delete({ id: 2 }))).toBe('FORBIDDEN');
  expect(await can(EVE, org, 'delete', 1)).toBe(false);
});
