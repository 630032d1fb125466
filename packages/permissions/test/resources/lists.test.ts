import { describe, expect, test } from 'vitest';
import { freshDesk, MIA, ROOT, TOM } from './desk.ts';
import { allPages, idsOf, refusal } from './serve.ts';

const { as, run, queries, client } = await freshDesk();
const found = (input: object) => as(ROOT).ticket.list(input).then(idsOf);
const addTickets = (count: number) =>
  run(`insert into tickets (title, notes, cost, site_id, device_id, created_by, created_at)
    select 'T' || n % 3, nullif('N' || n % 4, 'N0'), nullif(n % 3, 0), 1, 1 + n % 2, 3 + n % 2,
      '2021-01-01'::timestamptz + n % 5 * interval '1 microsecond'
    from generate_series(1, ${count}) n`);

describe('filters and search', () => {
  test('equals, in, range, contains, is empty and references combine with and, or and not', async () => {
    expect(await found({ filter: { siteId: 1, cost: { gte: '20', lt: 50 } } })).toEqual([2, 3]);
    expect(
      await found({ filter: { or: [{ title: { contains: 'OO' } }, { assigneeId: { in: [4] } }] } }),
    ).toEqual([3, 4]);
    expect(
      await found({ filter: { and: [{ assigneeId: { isEmpty: true } }, { not: { restricted: false } }] } }),
    ).toEqual([5]);
    expect(await found({ filter: { not: { assigneeId: 4 } } })).toEqual([1, 2, 4, 5, 6]);
    expect(
      await found({ filter: { siteId: { matches: { code: 'S' } }, assigneeId: { matches: {} } } }),
    ).toEqual([6]);
    expect([await found({ filter: { or: [] } }), await found({ filter: { id: { in: [] } } })]).toEqual([
      [],
      [],
    ]);
  });

  test('a time that was read from a row finds that row, microseconds or not', async () => {
    await run(`update tickets set created_at = '2022-01-01 00:00:00.123456Z' where id = 1`);
    const { createdAt } = (await as(ROOT).ticket.get({ id: 1 })).values;
    expect(await found({ filter: { createdAt } })).toEqual([1]);
    expect(await found({ filter: { createdAt: { gte: createdAt, lte: createdAt } } })).toEqual([1]);
    expect(await found({ filter: { createdAt: { gt: createdAt } } })).toEqual([]);
  });

  test('% and _ in a search are plain text, and every word must appear', async () => {
    await run(`update tickets set notes = (array['100% done', 'a_b', E'c\\\\d', 'axb'])[id]`);
    for (const [search, ids] of Object.entries({
      '%': [1],
      a_b: [2],
      '\\': [3],
      'DONE leak': [1],
      'done noise': [],
    })) {
      expect(await found({ search })).toEqual(ids);
    }
  });
});

describe('paging', () => {
  test.each([
    ['created_at desc, id desc', [{ field: 'createdAt', direction: 'desc' }]],
    ['notes, id', [{ field: 'notes' }]],
    [
      'cost desc, notes, created_at desc, id desc',
      [{ field: 'cost', direction: 'desc' }, { field: 'notes' }, { field: 'createdAt', direction: 'desc' }],
    ],
    [
      'title desc, notes desc, id desc',
      [
        { field: 'title', direction: 'desc' },
        { field: 'notes', direction: 'desc' },
      ],
    ],
    ['(select name from devices d where d.id = device_id), id', [{ field: 'deviceId', byLabel: true }]],
  ] as const)('is stable over ties, NULLs and microseconds: %s', async (order, sort) => {
    await addTickets(24);
    const rows = await allPages((cursor) => as(ROOT).ticket.list({ sort, cursor, limit: 4 }));
    expect(idsOf({ rows })).toEqual(
      (await run(`select id from tickets order by ${order}`)).map(({ id }) => id),
    );
  });

  test('goes on from a row that has since been deleted', async () => {
    const { nextCursor: cursor } = await as(ROOT).ticket.list({ limit: 2 });
    await run('delete from tickets where id = 2');
    expect(await found({ cursor })).toEqual([3, 4, 5, 6]);
  });

  test('keeps a cursor short, however long the text that it sorts by', async () => {
    await run(`update tickets set notes = repeat('é', 5000) || (7 - id) / 2`);
    const rows = await allPages((cursor) => {
      expect(cursor?.length ?? 0).toBeLessThan(1000);
      return as(ROOT).ticket.list({ sort: [{ field: 'notes' }], cursor, limit: 1 });
    });
    expect(idsOf({ rows })).toEqual([6, 4, 5, 2, 3, 1]);
  });

  test("refuses another sort's cursor", async () => {
    const { nextCursor: cursor } = await as(ROOT).ticket.list({ limit: 2 });
    expect((await refusal(found({ cursor, sort: [{ field: 'title' }] }))).fields).toHaveProperty('cursor');
  });
});

describe('cost', () => {
  test.each([TOM, MIA])(
    "a page of 50 with nested references and each row's actions takes the queries of a page of one",
    async (user) => {
      await addTickets(60);
      await run('insert into ticket_labels (ticket_id, label_id) select id, 1 from tickets');
      const include = {
        siteId: true,
        deviceId: { siteId: true },
        createdBy: true,
        labels: true,
        'comment.ticketId': true,
      } as const;
      const queriesFor = async (limit: number) => {
        const before = queries.length;
        const { rows } = await as(user).ticket.list({
          limit,
          include,
          sort: [{ field: 'id', direction: 'desc' }],
        });
        expect(rows).toHaveLength(limit);
        expect(
          rows.every((row) => row.references.deviceId?.references?.siteId?.can && row.links.labels?.rows[0]),
        ).toBe(true);
        return queries.length - before;
      };
      // A table's first page also reads which indexes it has.
      await queriesFor(1);
      const one = await queriesFor(1);
      expect(await queriesFor(50)).toBe(one);
      expect(one).toBeLessThanOrEqual(5);
    },
  );

  test('a later page starts in a plain index on the sort columns, and sorts no more than the page', async () => {
    await run(`insert into tickets (title, site_id) select md5(n::text), 1 from generate_series(1, 5000) n;
      analyze tickets`);
    const sort = [{ field: 'title', direction: 'desc' }] as const;
    const { nextCursor: cursor, rows } = await as(ROOT).ticket.list({ sort });
    await as(ROOT).ticket.list({ sort, cursor });
    const statement = queries.at(-2)?.replace(/^.* from \((select \* .*? limit 51)\).*$/s, '$1') ?? '';
    const positions = [`'${rows.at(-1)?.label}'`, `${rows.at(-1)?.id}`];
    const plan = await client.unsafe(
      `explain ${statement.replace(/\$\d+::text is not null/, 'true').replace(/\$\d+/g, () => positions.shift() ?? '')}`,
    );

    const text = plan.map((line) => line['QUERY PLAN'].replaceAll('"', '')).join('\n');
    expect(text).toMatch(/Index Scan Backward using by_title.*\n.*Index Cond: \(ROW/);
    expect(text).not.toContain('Sort');
  });
});

const nested = (depth: number): object => (depth === 0 ? {} : { not: nested(depth - 1) });
const times = <Item>(count: number, item: Item): Item[] => Array.from({ length: count }, () => item);

test.each([
  ['200 rows a page', () => found({ limit: 201 })],
  ['8 levels', () => found({ filter: nested(8) })],
  ['100 conditions', () => found({ filter: { or: times(101, { id: 1 }) } })],
  ['1000 listed values', () => found({ filter: { id: { in: times(1001, 1) } } })],
  ['10 conditions on related rows', () => found({ filter: { or: times(11, { labels: 1 }) } })],
  ['200 characters', () => found({ search: 'x'.repeat(201) })],
  ['10 words', () => found({ search: 'a b c d e f g h i j k' })],
  ['5 sort fields', () => found({ sort: times(6, { field: 'id' }) })],
  [
    '3 levels',
    () =>
      as(ROOT).comment.list({ include: { ticketId: { deviceId: { siteId: { 'ticket.siteId': true } } } } }),
  ],
  ['500 rows at once', () => as(ROOT).ticket.deleteMany({ ids: times(501, 1) })],
  ['1000 links', () => as(ROOT).ticket.link({ id: 1, values: { labels: times(1001, 1) } })],
])('past the limit of %s, the refusal names it', async (limit, call) => {
  expect(await refusal(call())).toMatchObject({
    code: 'BAD_REQUEST',
    message: expect.stringContaining(limit),
  });
});
