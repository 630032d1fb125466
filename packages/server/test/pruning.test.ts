import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { noticeWorker } from '../src/notifications/notice-worker.ts';
import { prune } from '../src/notifications/pruning.ts';
import { startApp } from './support/app.ts';

const app = await startApp();
afterAll(app.stop);
const sql = app.db.$client;
const { dataDir } = app.settings;
const { id: user } = await app.user('customer');
const worker = noticeWorker(app);
const count = async (table: string) => (await sql.unsafe(`select count(*)::int from ${table}`))[0].count;

test.each([
  [
    'ambit_notifications.notices',
    90,
    'at, user_id, write_id, changes, more, in_inbox',
    `${user}, gen_random_uuid(), '[]', false, true`,
  ],
  ['ambit_notifications.remains', 90, 'at, resource, "row"', `'ticket', '{}'`],
  ['ambit_accounts.sign_ins', 0, 'expires_at, user_id, method', `${user}, 'password'`],
  [
    'ambit_accounts.tokens',
    30,
    'expires_at, user_id, name, hash, ending',
    `${user}, 'Old', random(), 'abcd'`,
  ],
  [
    'ambit_accounts.mailed_links',
    0,
    'expires_at, hash, purpose, email',
    `random(), 'reset', 'a@example.com'`,
  ],
  ['ambit_accounts.attempts', 0, 'expires_at, key, count', 'random(), 1'],
  ['ambit_queue.job', 30, 'completed_on, name, state', `'mail', 'failed'`],
  ['ambit_queue.job', 0, 'keep_until, name, state', `'mail', 'created'`],
])('%s keeps a row for %i days (%s)', async (table, days, columns, values) => {
  await sql.unsafe(`delete from ${table}`);
  await sql.unsafe(`insert into ${table} (${columns})
    select now() - make_interval(days => ${days}, hours => hours), ${values} from unnest(array[-1, 1, 1]) hours`);
  await worker.upkeep();
  expect(await count(table)).toBe(1);
});

test('the records stay, however old, and so does a token with no end', async () => {
  const client = await app.as('customer');
  await sql`update ambit_accounts.tokens set created_at = '2001-01-01'`;
  await sql`insert into ambit.history (at, event, reason, target_type) values ('2001-01-01', 'rowGone', 'Old', 'ticket')`;
  await sql`insert into ambit_accounts.viewings (viewer_id, viewer, viewed, ends_at) values (1, 'A', 'B', '2001-01-01')`;
  const counts = () =>
    Promise.all(['ambit.history', 'ambit.row_changes', 'ambit_accounts.viewings'].map(count));
  const before = await counts();
  await worker.upkeep();
  expect(await counts()).toEqual(before);
  expect(await client.ticket.count.query()).toBeGreaterThan(0);
});

test('a round is bounded, waits for no locked row, and shares the work with another process', async () => {
  const table = 'ambit_accounts.attempts';
  await sql.unsafe(`delete from ${table}`);
  await sql.unsafe(`insert into ${table} select n, 1, '2001-01-01' from generate_series(1, 100) n`);
  const small = { rowsInBatch: 10, batchesInRound: 2 };
  const other = await app.another();
  await sql.begin(async (tx) => {
    await tx.unsafe(`select from ${table} where key = '1' for update`);
    await Promise.all([app, other].map(({ db }) => prune(db, dataDir, small)));
    expect(await count(table)).toBe(60);
    await prune(app.db, dataDir);
    expect(await count(table)).toBe(1);
  });
});

test('mail in the data folder is kept for 90 days', async () => {
  const folder = join(dataDir, 'mail');
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, '2001-01-01T000000.000Z-old.eml'), '');
  await app.mailer.send({ to: 'a@example.com', subject: 'New', text: '' });
  await worker.upkeep();
  expect(await readdir(folder)).toEqual([expect.not.stringContaining('old')]);
});
