import { afterAll, beforeEach, expect, test } from 'vitest';
import { deskOf } from './notifications/desk.ts';
import { startApp } from './support/app.ts';
import { costOf } from './support/cost.ts';

const app = await startApp();
afterAll(app.stop);
const desk = await deskOf(app);
const { admin } = desk;
const sql = app.db.$client;
beforeEach(desk.reset);

/** Measures a call among `size` things, and again among ten times as many. */
async function atTenTimes(
  size: number,
  add: (count: number) => Promise<unknown>,
  call: () => Promise<unknown>,
) {
  const costs = [];
  for (const count of [size, 9 * size]) {
    await add(count);
    // The first call may do, once, what the later ones are spared.
    await call();
    costs.push(await costOf(app, call));
  }
  return costs;
}

async function expectSteady(...setting: Parameters<typeof atTenTimes>) {
  const [small, large] = await atTenTimes(...setting);
  expect(large.statements).toBeLessThanOrEqual(small.statements);
  expect(large.rows).toBeLessThan(1.5 * small.rows);
}

test.each([
  ['unread', 'read'],
  ['unread', 'hidden'],
  ['unread', 'visible'],
  ['list', 'hidden'],
] as const)('inbox.%s costs the same among ten times the %s notices', async (procedure, kind) => {
  const { reader, id } = await desk.follower();
  await desk.raise(id);
  await desk.work();
  const about = kind === 'hidden' ? await (await desk.newSite()).ticket() : id;
  const changes = JSON.stringify([
    { resource: 'ticket', id: String(about), kind: 'create', fields: [], typeWide: false },
  ]);
  const add = (count: number) => sql`
    insert into ambit_notifications.notices (user_id, write_id, at, changes, more, in_inbox, read)
    select ${reader.id}, gen_random_uuid(), now(), ${changes}::text::json, false, true, ${kind === 'read'}
    from generate_series(1, ${count}::int)`;
  await expectSteady(2000, add, () => reader.api.notifications.inbox[procedure].query());
  expect(await reader.unread()).toBe(kind === 'visible' ? 100 : 1);
});

const addToLog = (count: number) => sql`
  insert into ambit.history (at, event, reason, target_type, target_id, permission, subject_type, subject_id, subject_permission)
  select now(), 'granted', 'Routine cover ' || n, 'ticket', (1e6 + n % 500)::text, 'viewer', '@signed-in', '', ''
  from generate_series(1, ${count}::int) n`;

test('a search of the access log costs the same at ten times its length', async () => {
  const manager = await app.as('manager.north');
  const searches = [
    [admin, 'nowhere'],
    [admin, 'Harbourside'],
    [admin, 'routine'],
    [admin, 'routine nowhere'],
    [manager, 'Harbourside'],
  ] as const;
  const found = new Set<string>();
  await expectSteady(1500, addToLog, async () => {
    const counts = [];
    for (const [api, search] of searches)
      counts.push((await api.permissions.history.query({ search })).rows.length);
    found.add(counts.join(' '));
  });
  expect([...found]).toEqual([expect.stringMatching(/^0 [1-9]\d* 50 0 0$/)]);
}, 120_000);

test('the indexes find old entries by any part of a reason, a role or a name, in any case', async () => {
  const [by, to] = [
    await desk.person({ name: 'Ørjan Initiator', superuser: true }),
    await desk.person({ name: 'Quinn' }),
  ];
  const id = await (await desk.newSite()).ticket('Zebra crossing');
  await by.api.permissions.grant.mutate({
    type: 'ticket',
    id,
    to: { user: to.id },
    permission: 'editor',
    reason: 'ÜBERGABE 50%',
  });
  await addToLog(600);
  for (const search of ['überg', '50%', 'ebra', 'QUINN', 'ørjan', 'editor ebra 50', 'üb']) {
    expect((await admin.permissions.history.query({ search })).rows, search).toMatchObject([{ on: { id } }]);
  }
});

test("a row's history costs the same at ten times its length", async () => {
  const id = await (await desk.newSite()).ticket();
  await desk.raise(id);
  const add = (count: number) => sql`
    insert into ambit.row_changes (type, row_id, at, kind, actor, changes)
    select type, row_id, at, kind, actor, changes from generate_series(1, ${count}::int),
      (select * from ambit.row_changes where (type, row_id) = ('ticket', ${String(id)}) limit 1) first`;
  await expectSteady(2000, add, () => admin.ticket.history.query({ id }));
});

test('the page of failed deliveries costs the same among ten times as many', async () => {
  const { id: userId } = await app.user('customer');
  const add = (count: number) => sql`
    insert into ambit_queue.job (name, data, state, created_on, start_after)
    select 'mail', jsonb_build_object('userId', ${userId}::int), (array['retry', 'failed'])[n % 2 + 1]::ambit_queue.job_state,
      now() - random() * interval '1 day', now() + interval '1 hour'
    from generate_series(1, ${count}::int) n`;
  const { failures } = admin.notifications.deliveries;
  await expectSteady(3000, add, () => failures.query({ countUpTo: 1000 }));
  expect([(await failures.query({ countUpTo: 1000 })).total, (await failures.query()).total]).toEqual([
    1000, 30_000,
  ]);
});

async function deletion(subscribers: number, rows: number) {
  const depot = await desk.newSite();
  const ids = [];
  while (ids.length < rows) ids.push(await depot.ticket());
  await desk.reset();
  await sql`
    with people as (
      insert into ambit_accounts.users (name, email)
      select 'Reader', gen_random_uuid() || '@example.com' from generate_series(1, ${subscribers}::int) returning id
    ), admitted as (
      insert into ambit.grants (target_type, target_id, permission, subject_type, subject_id)
      select 'site', ${String(depot.id)}, 'viewer', '@user', id from people
    )
    insert into ambit_notifications.subscriptions (resource, user_id, kinds) select 'ticket', id, '{delete}' from people`;
  const before = app.queries.length;
  await admin.ticket.deleteMany.mutate({ ids });
  const statements = app.queries.length - before;
  const [{ data }] = await desk.jobs();
  expect(data.followers.map(({ sees }) => sees.length)).toEqual(Array(subscribers).fill(rows));
  return statements;
}

test('a delete sends as many statements for ten times the subscribers, or ten times the rows', async () => {
  await deletion(1, 2);
  const few = await deletion(20, 2);
  expect([await deletion(200, 2), await deletion(20, 20)]).toEqual([few, few]);
});

test('a question about one ticket costs the manager of a region the same among ten times the sites', async () => {
  const manager = await app.as('manager.north');
  const [{ id }] = (await manager.ticket.list.query({ limit: 1 })).rows;
  // They lie under one district, since the children of a region itself are all read.
  const [district] = await sql`insert into demo.sites (name, code, parent_id)
    select 'District', 'DISTRICT', id from demo.sites where name = 'North' returning id`;
  const add = (count: number) => sql`insert into demo.sites (name, code, parent_id)
    select 'Branch', left(md5(random()::text), 16), ${district.id} from generate_series(1, ${count})`;
  await expectSteady(1000, add, async () => {
    await manager.ticket.get.query({ id });
    await manager.ticket.history.query({ id });
    await manager.permissions.explain.query({ type: 'ticket', action: 'update', id });
  });
});

test('someone who may share too many rows to list sees the grants on those, and on no others', async () => {
  const viewer = await app.addUser();
  const granted = await sql`with added as (
      insert into demo.tickets (title, site_id)
      select 'Shared', (select id from demo.sites where name = case when n % 10 = 0 then 'South' else 'North' end)
      from generate_series(1, 2500) n returning id, site_id),
    given as (
      insert into ambit.grants (target_type, target_id, permission, subject_type, subject_id)
      select 'ticket', id, 'viewer', '@user', ${String(viewer.id)} from added order by id)
    select added.id from added join demo.sites on sites.id = site_id where name = 'North' order by id desc limit 50`;
  const { rows } = await (await app.as('manager.north')).permissions.grants.query({});
  expect(rows.map(({ on }) => on.id)).toEqual(granted.map(({ id }) => id));
});
