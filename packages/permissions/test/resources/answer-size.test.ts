import { expect, test, vi } from 'vitest';
import { Session } from '../../src/engine/session.ts';
import { bounds } from '../../src/resources/bounds.ts';
import { CUS, freshDesk, MIA, NORTH, ROOT, TOM } from './desk.ts';
import { allPages, idsOf, refusal } from './serve.ts';

const { as, run } = await freshDesk();
const megabyte = 1024 * 1024;
/** Two fit in a page, and three do not. */
const large = Math.floor(bounds.pageBytes * 0.4);
const text = (bytes: number) => `repeat('x', ${bytes})`;
const addComments = (count: number, body: string) =>
  run(`insert into comments (ticket_id, body) select 1, ${body} from generate_series(1, ${count}) n`);

/** The size of the largest result that Postgres sent for a call. */
async function largestResult(call: () => Promise<unknown>) {
  const rows = vi.spyOn(Session.prototype, 'rows');
  try {
    await call();
    return Math.max(...rows.mock.settledResults.map(({ value }) => JSON.stringify(value).length));
  } finally {
    rows.mockRestore();
  }
}

async function pageLengths(
  read: (cursor: string | null) => Promise<{ rows: unknown[]; nextCursor: string | null }>,
) {
  const lengths: number[] = [];
  await allPages(async (cursor) => {
    const page = await read(cursor);
    lengths.push(page.rows.length);
    return page;
  });
  return lengths;
}

test.each([[[]], [[{ field: 'notes' }]], [[{ field: 'siteId', byLabel: true }]]])(
  'a list of large rows is paged shorter, in the same order: %j',
  async (sort) => {
    await run(`update tickets set notes = 'x' || id`);
    const order = idsOf(await as(ROOT).ticket.list({ sort }));
    await run(`update tickets set notes = ${text(large)} || id`);
    const read = (cursor: string | null) => as(ROOT).ticket.list({ sort, cursor });
    expect(await pageLengths(read)).toEqual([2, 2, 2]);
    expect(idsOf({ rows: await allPages(read) })).toEqual(order);
    expect(await largestResult(() => read(null))).toBeLessThan(bounds.pageBytes);
  },
);

test('an included row counts each time that it is repeated, and the rest stay in Postgres', async () => {
  await run(`update tickets set notes = ${text(large)} where id = 1`);
  await addComments(5, 'n');
  const read = (cursor: string | null) => as(TOM).comment.list({ include: { ticketId: true }, cursor });
  expect(await pageLengths(read)).toEqual([2, 2, 1]);
  expect(await largestResult(() => read(null))).toBeLessThan(bounds.pageBytes);
  expect((await as(TOM).comment.list()).rows).toHaveLength(5);
});

test("what counts is the JSON's size, escapes included", async () => {
  await addComments(3, `repeat(chr(1), ${Math.floor(large / 6)})`);
  expect(await pageLengths((cursor) => as(TOM).comment.list({ cursor }))).toEqual([2, 1]);
});

test('many tiny values count for the memory that they take', async () => {
  await run(`insert into enquiries (message, rest)
    select n, (select jsonb_agg('{}'::jsonb) from generate_series(1, 25000)) from generate_series(1, 3) n`);
  expect(await pageLengths((cursor) => as(TOM).enquiry.list({ cursor }))).toEqual([2, 1]);
});

test('a row by itself is always readable, but is refused where it is included and too large', async () => {
  const notes = 'x'.repeat(bounds.includedBytes);
  await as(MIA).ticket.update({ id: 1, values: { notes } });
  await addComments(1, 'n');
  expect((await as(TOM).ticket.get({ id: 1 })).values.notes).toHaveLength(notes.length);
  const listed = await allPages((cursor) => as(TOM).ticket.list({ include: { labels: true }, cursor }));
  expect(idsOf({ rows: listed })).toContain(1);
  expect((await as(TOM).ticket.history({ id: 1 })).rows).toHaveLength(1);

  const include = { ticketId: true } as const;
  for (const call of [
    () => as(TOM).comment.list({ include }),
    () => as(TOM).comment.get({ id: 101, include }),
  ]) {
    expect(await refusal(call())).toMatchObject({
      code: 'BAD_REQUEST',
      fields: { include: expect.stringContaining('at most 8 MB') },
    });
    expect(await largestResult(() => refusal(call()))).toBeLessThan(megabyte);
  }
});

test('a page of links is paged shorter, by itself and in its row', async () => {
  await run(`insert into ticket_labels (ticket_id, label_id, note)
    select 1, id, ${text(large)} from labels where id in (1, 2, 3, 5, 6)`);
  expect(await pageLengths((cursor) => as(TOM).ticket.links({ id: 1, link: 'labels', cursor }))).toEqual([
    2, 2, 1,
  ]);
  expect((await as(TOM).ticket.get({ id: 1 })).links.labels).toMatchObject({
    rows: { length: 2 },
    nextCursor: expect.any(String),
  });
});

test('options and labels fetch only the start of a long text', async () => {
  await run(
    `insert into devices (site_id, name) select ${NORTH}, n || ${text(large)} from generate_series(1, 5) n`,
  );
  const read = (cursor: string | null) =>
    as(TOM).ticket.options({ field: 'deviceId', for: 'filter', limit: 4, cursor });
  expect(await pageLengths(read)).toEqual([4, 4]);
  expect(await largestResult(() => read(null))).toBeLessThan(10_000);
});

test('a history is paged shorter', async () => {
  for (const letter of 'abcde')
    await as(MIA).ticket.update({ id: 1, values: { notes: letter.repeat(large / 2) } });
  const read = (cursor: string | null) => as(TOM).ticket.history({ id: 1, cursor });
  expect(await pageLengths(read)).toEqual([2, 2, 1]);
  expect(await largestResult(() => read(null))).toBeLessThan(bounds.pageBytes * 1.01);
});

test('the size of a hidden value changes no page, and the value stays in Postgres', async () => {
  await addComments(5, 'n');
  const lists = () =>
    Promise.all([as(CUS).ticket.list(), as(CUS).comment.list({ include: { ticketId: true } })]);
  const before = await lists();
  await run(`update tickets set secret = ${text(bounds.includedBytes)}`);
  expect(await lists()).toEqual(before);
  expect(await largestResult(lists)).toBeLessThan(megabyte);
  expect((await as(TOM).ticket.list()).nextCursor).not.toBeNull();
});

test('nor does that of a hidden change', async () => {
  for (const letter of 'abcde')
    await as(TOM).ticket.update({
      id: 1,
      values: { title: letter, secret: letter.repeat(bounds.pageBytes) },
    });
  expect(await pageLengths((cursor) => as(CUS).ticket.history({ id: 1, cursor }))).toEqual([5]);
  // A full page has a cursor unless it ends with the row's creation, and plain SQL made this row.
  expect(await pageLengths((cursor) => as(TOM).ticket.history({ id: 1, cursor }))).toEqual([
    1, 1, 1, 1, 1, 0,
  ]);
});
