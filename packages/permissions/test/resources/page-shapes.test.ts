import { desc, sql } from 'drizzle-orm';
import { boolean, customType, date, integer, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { afterAll, expect, test } from 'vitest';
import { StoredOrders } from '../../src/engine/stored-orders.ts';
import {
  all,
  any,
  createAmbit,
  createCatalog,
  grant,
  not,
  objectType,
  policy,
  resource,
  signedIn,
  unrestricted,
  via,
  where,
} from '../../src/index.ts';
import { createTestDatabase } from '../support/database.ts';

const users = pgTable('users', { id: integer().primaryKey() });
const sites = pgTable('sites', {
  id: integer().primaryKey(),
  parentId: integer('parent_id').references(() => sites.id),
});
const jobs = pgTable('jobs', {
  id: integer().primaryKey(),
  siteId: integer('site_id').references(() => sites.id),
  title: text().notNull(),
  cost: integer(),
  secret: boolean().notNull(),
});
const site = objectType('site', sites, { actions: ['view'], roles: { viewer: ['view'], manager: ['view'] } });
const job = objectType('job', jobs, {
  actions: ['view', 'seeCosts'],
  roles: { viewer: ['view'], manager: ['view', 'seeCosts'] },
  reads: ['seeCosts'],
});
const policies = [
  policy(site, ({ granted }) => ({
    viewer: via(sites.parentId, site, 'viewer'),
    manager: via(sites.parentId, site, 'manager'),
    view: granted,
  })),
  policy(job, ({ granted }) => ({
    manager: via(jobs.siteId, site, 'manager'),
    view: any(granted, all(not(where(jobs.secret)), via(jobs.siteId, site, 'view'))),
    seeCosts: granted,
  })),
];
const catalog = createCatalog([resource(job, { label: jobs.title, fields: { cost: { read: 'seeCosts' } } })]);

const database = await createTestDatabase();
afterAll(database.drop);
// Sites 1 to 3 are a loop. Each site's jobs lie together, so most people's are far down any order by key.
await database.client.unsafe(`
  create table users (id int primary key);
  create table sites (id int primary key, parent_id int references sites);
  create table jobs (id int primary key, site_id int references sites, title text not null, cost int, secret boolean not null);
  create index on jobs (cost, id);
  insert into users select generate_series(1, 6);
  insert into sites select n, case when n <= 3 then n % 3 + 1 when n > 6 then n / 2 end from generate_series(1, 20) n;
  insert into jobs select n, n / 10 + 1, case when n % 3 = 0 then 'Pump' else 'Fan' end, nullif(n * 7 % 11, 0), n % 7 = 0
    from generate_series(0, 199) n`);
const ambitWith = (planner) =>
  createAmbit({ db: database.db, users: { table: users, key: users.id }, policies, planner });
await ambitWith({}).migrate();
const { access: system } = unrestricted(ambitWith({}), 'The test sets the scene');
for (const [user, type, on, role] of [
  [1, site, [2], 'viewer'],
  [2, site, [4], 'manager'],
  [3, site, [4, 5], 'viewer'],
  [3, site, [8], 'manager'],
  [3, job, [0, 7, 70, 91], 'manager'],
  [4, site, [2], 'manager'],
  [4, job, [35, 41, 42, 43, 199], 'viewer'],
  [5, site, [1, 4, 5, 6], 'viewer'],
  [6, site, [11], 'viewer'],
] as const)
  await grant(system, type, { on: [...on], to: { user }, role, reason: 'Test' });

/** Sorted as Postgres sorts: a null is the greatest value. */
function expectedIds(rows, field: string, sign: number) {
  const value = ({ values }) => values[field] ?? Number.MAX_SAFE_INTEGER;
  return rows.toSorted((a, b) => sign * (value(a) - value(b) || a.id - b.id)).map(({ id }) => id);
}

test.each([
  ['the usual limits', {}],
  ['a window of three rows', { window: 1 }],
  ['a window that fills a page', { window: 20 }],
  ['parents too many to list', { window: 4, values: 1 }],
  ['nothing listed', { window: 4, values: 0 }],
])('with %s, every order and search pages through the same rows as checks allow', async (_, planner) => {
  const ambit = ambitWith(planner);
  const everyJob = await database.db.select().from(jobs).orderBy(jobs.id);
  for (const userId of [1, 2, 3, 4, 5]) {
    const access = await ambit.access({ userId });
    const actions = await access.actionsOnEach(
      job,
      everyJob.map(({ id }) => id),
    );
    const visible = everyJob.flatMap((row, index) =>
      actions[index].includes('view')
        ? { id: row.id, values: { ...row, cost: actions[index].includes('seeCosts') ? row.cost : null } }
        : [],
    );
    expect(await catalog.open(access, 'job').count()).toBe(visible.length);
    for (const [field, direction, search] of [
      ['id', 'desc'],
      ['cost', 'desc'],
      ['cost', 'asc', 'pump'],
      ['id', 'asc', 'pump'],
    ]) {
      const found = [];
      let cursor = null;
      do {
        const page = await catalog
          .open(access, 'job')
          .list({ sort: [{ field, direction }], search, cursor, limit: 19 });
        found.push(...page.rows.map(({ id }) => id));
        cursor = page.nextCursor;
      } while (cursor);
      const matching = visible.filter(({ values }) => !search || values.title === 'Pump');
      expect(found, `${userId} ${field} ${direction}`).toEqual(
        expectedIds(matching, field, direction === 'asc' ? 1 : -1),
      );
    }
  }
});

test('a person whose rows are all far down the order does not have the rest read', async () => {
  const access = await ambitWith({ window: 10 }).access({ userId: 6 });
  await database.client`analyze jobs`;
  const page = { orderBy: [desc(jobs.id)], limit: 3 };
  const query = database.db
    .select()
    .from(jobs)
    .where(await access.pageScope(job, 'view', page))
    .orderBy(...page.orderBy)
    .limit(3);
  const plan = await database.db.transaction(async (tx) => {
    await tx.execute(sql`create index on jobs (site_id)`);
    await tx.execute(sql`set local enable_seqscan = off`);
    return tx.execute(sql`explain (analyze, format json) ${query.getSQL()}`);
  });
  const read = (node) =>
    (node['Relation Name'] === 'jobs' ? node['Actual Rows'] + (node['Rows Removed by Filter'] ?? 0) : 0) +
    (node.Plans ?? []).reduce((sum, child) => sum + read(child), 0);
  // The person's one site has ten jobs, and the first of them is 90 rows down.
  expect(read((plan.rows ?? plan)[0]['QUERY PLAN'][0].Plan)).toBeLessThan(30);
});

test('a list has the rows of any key, even one that no id may spell', async () => {
  const inet = customType<{ data: string }>({ dataType: () => 'inet' });
  const leases = pgTable('leases', { address: inet().notNull(), until: date().notNull() }, (table) => [
    primaryKey({ columns: [table.address, table.until] }),
  ]);
  await database.client.unsafe(`create table leases (address inet, until date, primary key (address, until));
    insert into leases select a::inet, u::date from unnest('{10.0.0.1,10.0.0.2}'::text[]) a, unnest('{2026-01-01,infinity}'::text[]) u`);
  const lease = objectType('lease', leases, { actions: ['view'] });
  const ambit = createAmbit({
    db: database.db,
    users: { table: users, key: users.id },
    policies: [policy(lease, () => ({ view: signedIn }))],
  });
  const { rows, nextCursor } = await createCatalog([resource(lease, {})])
    .open(await ambit.access({ userId: 1 }), 'lease')
    .list({ limit: 3 });
  expect(rows.map(({ values }) => values.until)).toEqual(['2026-01-01', 'infinity', '2026-01-01']);
  expect(nextCursor).not.toBeNull();
});

test('an index whose nulls come at the other end is not taken to give an order', async () => {
  await database.client`create index on jobs (title desc nulls last, id desc nulls last)`;
  const orderOf = (...orderBy) => new StoredOrders().find(database.db, jobs, orderBy);
  expect(await orderOf(desc(jobs.title), desc(jobs.id))).toBeUndefined();
  expect(await orderOf(desc(jobs.cost), desc(jobs.id))).toMatchObject({ columns: ['cost', 'id'] });
});
