import { describe, expect, test } from 'vitest';
import { createCatalog, resource, unrestricted } from '../../src/index.ts';
import { CUS, freshDesk, MIA, NORTH, ROOT, SOUTH, TIA, TOM } from './desk.ts';
import { resources, ticket } from './desk-resources.ts';
import { tickets } from './desk-tables.ts';
import { codeOf } from './serve.ts';

const { as, ambit, client, queries, run } = await freshDesk();

const range = (from: number, count: number) => Array.from({ length: count }, (_, index) => from + index);

/** Old tickets, from 1001 on. Of each four, Tom owns two, sees a third, and does not see the last. */
const addTickets = (count: number) =>
  run(`delete from tickets where id > 1000;
    insert into tickets (id, title, site_id, created_by, created_at, device_id)
    select 1000 + n, 'Ticket ' || n % 2, case when n % 4 = 3 then ${SOUTH} else ${NORTH} end,
      case when n % 4 < 2 then ${TOM} else ${TIA} end, '2020-01-01', case when n % 4 = 0 then 1 end
    from generate_series(1, ${count}) n`);

describe('the number of statements does not grow with the ids', () => {
  const update = (values: object) => (ids: number[]) =>
    as(TOM).ticket.updateMany({ ids, values, partial: true });
  const remove = (ids: number[]) => as(TOM).ticket.deleteMany({ ids, partial: true });
  const comment = `insert into comments (ticket_id, body, author_id)
    select id, 'Seen', case when id % 4 = 0 then ${TIA} else ${TOM} end from tickets where id > 1000`;
  const fullyLabelled = `insert into ticket_labels (ticket_id, label_id, pinned)
    select id, label, true from tickets, unnest(array[1, 2, 5]) label where id > 1000 and id % 4 = 0`;

  test.each([
    ['an update', '', update({ title: 'Ticket 1' }), 1 / 2],
    ['a value that is not valid', '', update({ title: 7 }), 0],
    ['a reference by its natural key', '', update({ deviceId: { name: 'Boiler' } }), 1 / 2],
    ['a reference that is no choice', '', update({ deviceId: 3 }), 0],
    ['a column that a rule reads', '', update({ assigneeId: TIA, restricted: true }), 1 / 2],
    ['a list of links', fullyLabelled, update({ labels: [{ name: 'Urgent' }, 6] }), 1 / 2],
    [
      'links past their limit',
      fullyLabelled,
      update({ labels: { add: [{ id: 6, values: { pinned: true } }] } }),
      1 / 4,
    ],
    ['a delete', '', remove, 1 / 2],
    ['a delete that a cascade refuses for some', comment, remove, 1 / 4],
    ['a delete that a business rule refuses', 'update tickets set created_at = now()', remove, 0],
  ])('%s', async (_, prepare, call, shareDone) => {
    const counts = [];
    for (const size of [8, 400]) {
      await addTickets(size);
      await run(prepare);
      queries.length = 0;
      const { done, refused } = await call(range(1001, size + 50));
      expect([done.length, refused.length]).toEqual([size * shareDone, size + 50 - size * shareDone]);
      counts.push(queries.length);
    }
    expect(counts[1]).toBe(counts[0]);
  });
});

describe('a row that the caller may see and not change is not locked', () => {
  test.each([
    ['update', { id: 1, values: { title: 'Mine' } }, 'FORBIDDEN'],
    ['updateMany', { ids: [1, 2], values: { title: 'Mine' } }, 'FORBIDDEN'],
    ['delete', { id: 1 }, 'FORBIDDEN'],
    ['deleteMany', { ids: [1, 2], dryRun: true }, 'OK'],
    ['link', { id: 1, values: { labels: [1] } }, 'FORBIDDEN'],
    ['link', { id: 1, values: { favourite: [CUS] } }, 'OK'],
  ])('%s %j', async (operation, input, code) => {
    await client.begin(async (other) => {
      // Were the call to ask for a lock, it would wait for this one, and the test would never end.
      await other`select from tickets for no key update`;
      expect(await codeOf(as(CUS).ticket[operation](input))).toBe(code);
    });
  });
});

describe('each row of a set is treated as it would be alone', () => {
  const withConfig = async (config: object) =>
    createCatalog([resource(ticket, config), resources.site, resources.user]).open(
      await ambit.access({ userId: MIA }),
      'ticket',
    );
  const titles = async () =>
    (await run('select title from tickets where id < 4 order by id')).map(({ title }) => title);

  test('a hook may give each its own values, or none', async () => {
    const beforeUpdate = ({ row }) =>
      row.id === 2 ? undefined : { title: `${row.title}!`, cost: `${row.id}` };
    await (await withConfig({ hooks: { beforeUpdate } })).updateMany({
      ids: [1, 2, 3],
      values: { secret: 'x' },
    });
    expect(await titles()).toEqual(['Leak!', 'Draught', 'Noise!']);
    expect(
      (await run('select cost::int from tickets where id < 4 order by id')).map(({ cost }) => cost),
    ).toEqual([1, 30, 3]);
  });

  test('a business rule that asks the database sees the earlier rows written', async () => {
    const keepOne = {
      message: 'Keep one.',
      allows: async ({ access }) => (await unrestricted(access, 'A test').db.$count(tickets)) > 4,
    };
    const result = await (await withConfig({ guards: { delete: keepOne } })).deleteMany({
      ids: [1, 2, 3],
      partial: true,
    });
    expect(result).toMatchObject({ done: [1, 2], refused: [{ id: 3, message: 'Keep one.' }] });
  });

  test('a constraint refuses only the rows that break it', async () => {
    await addTickets(40);
    await run("alter table tickets add constraint odd check (title <> 'Odd' or id not in (1007, 1023))");
    const { done, refused } = await as(ROOT).ticket.updateMany({
      ids: range(1001, 40),
      values: { title: 'Odd' },
      partial: true,
    });
    await run('alter table tickets drop constraint odd');
    expect([done.length, refused.map(({ id, code }) => [id, code])]).toEqual([
      38,
      [
        [1007, 'BAD_REQUEST'],
        [1023, 'BAD_REQUEST'],
      ],
    ]);
  });

  test('the earlier rows get what room a limit has left', async () => {
    const result = await as(MIA).ticket.updateMany({
      ids: [3, 1, 2],
      values: { favourite: [MIA] },
      partial: true,
    });
    expect([result.done, result.refused.map(({ code }) => code)]).toEqual([[3, 1], ['PRECONDITION_FAILED']]);
  });

  test('each has its own entry in the history', async () => {
    await as(MIA).ticket.updateMany({ ids: [1, 2], values: { title: 'Leak', cost: '5' }, reason: 'Quoted' });
    const changed = async (id: number) =>
      (await as(MIA).ticket.history({ id })).rows.map(({ reason, changes }) => [
        reason,
        ...changes.map(({ field }) => field),
      ]);
    expect([await changed(1), await changed(2)]).toEqual([
      [['Quoted', 'cost']],
      [['Quoted', 'title', 'cost']],
    ]);
  });

  test('large rows are read a few at a time', async () => {
    await run(`update tickets set secret = repeat('x', 3000000)`);
    queries.length = 0;
    await as(ROOT).ticket.updateMany({ ids: [1, 2, 3], values: { title: 'Large' } });
    expect(queries.filter((query) => query.includes('update "tickets"'))).toHaveLength(3);
    expect(await titles()).toEqual(['Large', 'Large', 'Large']);
  });
});
