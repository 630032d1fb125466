import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { ambit } from '../../../scripts/test/support/launch.ts';
import { startApp } from '../../server/test/support/app.ts';
import { buildIndexes } from '../src/indexes/index.ts';

const app = await startApp();
afterAll(app.stop);

test("the accounts' and the demo's tables have every index that their policies need", async () => {
  expect(await app.ambit.missingIndexes()).toEqual([]);
});

test('a large table needs indexes for its lists too, and --apply builds them', async () => {
  const sql = app.db.$client;
  expect(await app.catalog().missingIndexes(app.ambit)).toEqual([]);
  await sql`insert into demo.comments (ticket_id, body) select 1, repeat('x', 1000) from generate_series(1, 3000)`;
  await sql`insert into demo.tickets (title, site_id, description)
    select 'Filler', 1, repeat('x', 1000) from generate_series(1, 3000)`;
  await sql`drop index demo.tickets_device_id_id_index`;

  const printed = await ambit(app.env, 'doctor');
  const onTickets = 'create index concurrently on "demo"."tickets"';
  const trigrams = (column: string) => `using gin ("${column}" "public".gin_trgm_ops);`;
  expect(printed).toContain('-- For ticket sorted by status\n');
  expect(printed.split('\n').filter((line) => !line.startsWith('--'))).toEqual([
    ...['status', 'priority', 'cost'].map((column) => `${onTickets} ("${column}", "id");`),
    `${onTickets} ("device_id");`,
    'create extension pg_trgm schema "public";',
    ...['title', 'description', 'resolution'].map((column) => `${onTickets} ${trigrams(column)}`),
    // None sorts comments by their text: it would refuse a long one.
    `create index concurrently on "demo"."comments" ${trigrams('body')}`,
  ]);

  expect(await ambit(app.env, 'doctor', '--apply')).toContain('-- 9 of 9, for comment searched');
  expect(await app.catalog().missingIndexes(app.ambit)).toEqual([]);
});

test('a build that fails is named, leaves no index behind, and does not stop the rest', async () => {
  const sql = app.db.$client;
  const [log, error] = (['log', 'error'] as const).map((name) =>
    vi.spyOn(console, name).mockImplementation(() => {}),
  );
  onTestFinished(() => [log, error].forEach((spy) => void spy.mockRestore()));
  await sql`create table twins as select 1 as a from generate_series(1, 2)`;
  const statements = [
    'create unique index concurrently on twins (a);',
    'create index concurrently on twins (a);',
  ];

  const building = buildIndexes(
    app.db,
    statements.map((each) => ({ sql: each, neededBy: ['a test'] })),
  );
  await expect(building).rejects.toThrow('1 of 2 statements failed');
  expect(error).toHaveBeenCalledWith(expect.stringContaining('could not create unique index'));
  expect(await sql`select indisvalid from pg_index where indrelid = 'twins'::regclass`).toEqual([
    { indisvalid: true },
  ]);
});
