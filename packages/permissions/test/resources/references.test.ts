import { describe, expect, test } from 'vitest';
import { grant } from '../../src/index.ts';
import { CUS, freshDesk, MIA, NORTH, ROOT, SAM, SOUTH, TIA, TOM, WEST } from './desk.ts';
import { site } from './desk-resources.ts';
import { allPages, codeOf, idsOf, labelsOf, refusal } from './serve.ts';

const { as, run, catalog, ambit, system } = await freshDesk();
const notAChoice = 'This is not one of the choices.';

describe('dropdowns', () => {
  test("the form's site dropdown offers the sites where the caller may open a ticket", async () => {
    expect(await as(TOM).ticket.options({ field: 'siteId', for: 'form' })).toEqual({
      rows: [{ id: NORTH, label: 'North' }],
      nextCursor: null,
    });
  });

  test('any other site is refused like one that does not exist', async () => {
    const attempt = (siteId: unknown) =>
      refusal(as(TOM).ticket.create({ values: { title: 'x', siteId } as never }));
    const missing = await attempt(999);
    expect(missing).toMatchObject({ code: 'BAD_REQUEST', fields: { siteId: notAChoice } });
    for (const siteId of [SOUTH, WEST, { code: 'S' }, { code: 'nowhere' }])
      expect(await attempt(siteId)).toEqual(missing);
  });

  test("the filter's site dropdown offers the sites that the caller may see", async () => {
    expect(labelsOf(await as(TOM).ticket.options({ field: 'siteId', for: 'filter' }))).toEqual([
      'North',
      'West',
    ]);
  });

  test('a dropdown searches, pages by label and looks up ids, all within its choices', async () => {
    const options = (input: object) => as(TOM).ticket.options({ field: 'assigneeId', for: 'form', ...input });
    const all = await allPages((cursor) => options({ cursor, limit: 2 }));
    expect(all.map(({ label }) => label)).toEqual(['Mia', 'Root', 'Sam', 'Tia', 'Tom']);
    expect(labelsOf(await options({ search: 'IA' }))).toEqual(['Mia', 'Tia']);
    expect(labelsOf(await options({ search: 'sam@example' }))).toEqual(['Sam']);
    expect(labelsOf(await options({ ids: [CUS, SAM, 'x'] }))).toEqual(['Sam']);
  });

  test('the device dropdown depends on the chosen site, or on the stored one', async () => {
    const devices = async (input: object) =>
      labelsOf(await as(ROOT).ticket.options({ field: 'deviceId', for: 'form', ...input }));
    expect(await devices({ values: { siteId: NORTH } })).toEqual(['Boiler', 'Lift']);
    expect(await devices({ id: 4 })).toEqual(['Pump']);
    expect(await devices({ id: 4, values: { siteId: WEST } })).toEqual(['Gate']);
    expect(await devices({ values: { siteId: null } })).toEqual([]);
  });

  test('the server enforces that too, whichever of the two changes', async () => {
    const { ticket } = as(ROOT);
    expect(
      (await refusal(ticket.create({ values: { title: 'x', siteId: NORTH, deviceId: 3 } }))).fields,
    ).toEqual({ deviceId: notAChoice });
    await ticket.update({ id: 1, values: { deviceId: 1 } });
    expect((await refusal(ticket.update({ id: 1, values: { siteId: SOUTH } }))).fields).toHaveProperty(
      'deviceId',
    );
    const moved = await ticket.update({
      id: 1,
      values: { deviceId: { name: 'Pump' }, siteId: { code: 'S' } },
    });
    expect(moved.values).toMatchObject({ siteId: SOUTH, deviceId: 3 });
  });

  test("a label dropdown has the common labels and the caller's own", async () => {
    const offered = await as(TOM).ticket.options({ field: 'labels', for: 'form' });
    expect(labelsOf(offered)).toEqual(['Parts', 'Safety', 'Toms', 'Urgent', 'Warranty']);
  });
});

describe('references', () => {
  test('a site that the caller may not see leaks no label, and survives saving other fields', async () => {
    const { ticket } = as(TOM);
    const row = await ticket.get({ id: 6, include: { siteId: true } });
    expect(row.references.siteId).toBeNull();
    expect(await ticket.count({ filter: { siteId: { matches: { name: 'South' } } } })).toBe(0);
    expect(
      idsOf(await ticket.list({ sort: [{ field: 'siteId', byLabel: true, direction: 'desc' }] })),
    ).toEqual([6, 3, 2, 1]);
    const saved = await ticket.update({ id: 6, values: { title: 'Rusty', siteId: SOUTH } });
    expect(saved.values).toMatchObject({ title: 'Rusty', siteId: SOUTH });
    expect(JSON.stringify([row, saved, await ticket.history({ id: 6 })])).not.toContain('South');
  });

  test('an update cannot move a ticket to a site where the caller may not open one', async () => {
    expect((await refusal(as(TOM).ticket.update({ id: 1, values: { siteId: WEST } }))).fields).toEqual({
      siteId: notAChoice,
    });
  });

  test('linking needs no right to edit the site', async () => {
    await run(`update tickets set site_id = ${WEST} where id = 1`);
    await grant(system(), site, { on: WEST, to: { user: TOM }, role: 'technician', reason: 'Works at both' });
    expect((await as(TOM).site.get({ id: NORTH })).can).not.toContain('update');
    expect((await as(TOM).ticket.update({ id: 1, values: { siteId: NORTH } })).values?.siteId).toBe(NORTH);
  });

  test('a reference is written as an id or a natural key, and read as a nested row', async () => {
    const values = { title: 'x', siteId: { code: 'N' }, assigneeId: { email: 'tia@example.com' } };
    const { id, references } = await as(TOM).ticket.create({ values });
    expect(references).toMatchObject({
      siteId: { id: NORTH, label: 'North' },
      assigneeId: { id: TIA, label: 'Tia' },
    });
    const nested = (await as(TOM).ticket.get({ id, include: { siteId: true } })).references.siteId;
    expect(nested).toEqual(await as(TOM).site.get({ id: NORTH }));
  });

  test('writing a reference never creates or changes its target', async () => {
    for (const siteId of [{ code: 'NEW' }, { code: 'N', name: 'Mine' }, { name: 'North' }]) {
      expect(await codeOf(as(ROOT).ticket.create({ values: { title: 'x', siteId } }))).toBe('BAD_REQUEST');
    }
    expect(labelsOf(await as(ROOT).site.list())).toEqual(['North', 'South', 'West']);
  });

  test('find-or-create makes the target once, and needs create there', async () => {
    await as(TOM).ticket.link({ id: 1, values: { labels: [{ name: 'Fresh' }, { name: 'Urgent' }] } });
    await as(TOM).ticket.link({ id: 3, values: { labels: [{ name: 'Fresh' }] } });
    expect([...(await run('select name, owner_id from labels where id > 100'))]).toEqual([
      { name: 'Fresh', owner_id: TOM },
    ]);
    await run(`update users set staff = false where id = ${TIA}`);
    const refused = await refusal(as(TIA).ticket.link({ id: 2, values: { labels: [{ name: 'Other' }] } }));
    await run(`update users set staff = true where id = ${TIA}`);
    expect(refused).toMatchObject({ code: 'FORBIDDEN', fields: { labels: 'You may not create labels.' } });
  });

  test('naming the present target by its natural key is no change, unless it is hidden', async () => {
    expect(await codeOf(as(TIA).ticket.update({ id: 3, values: { siteId: { code: 'N' } } }))).toBe('OK');
    const guess = (code: string) => refusal(as(TOM).ticket.update({ id: 6, values: { siteId: { code } } }));
    expect(await guess('S')).toEqual(await guess('X'));
  });

  test('a natural key that fits two choices is refused, not guessed', async () => {
    await run(`insert into devices (site_id, name) values (1, 'Lift')`);
    expect(
      (await refusal(as(TOM).ticket.update({ id: 1, values: { deviceId: { name: 'Lift' } } }))).message,
    ).toContain('More than one');
  });

  test('labels are given for the visible ids alone', async () => {
    const access = await ambit.access({ userId: TOM });
    expect([...(await catalog.labels(access, 'site', [NORTH, SOUTH, 'x']))]).toEqual([['1', 'North']]);
  });
});

describe('children', () => {
  test("a parent's count of children, and its child tables, hold only what this caller may see", async () => {
    await run(
      `insert into comments (ticket_id, body, internal, author_id) values (1, 'a', false, ${CUS}), (1, 'b', true, ${TOM})`,
    );
    const count = async (user: number) =>
      (await as(user).ticket.get({ id: 1, include: { 'comment.ticketId': true } })).counts;
    expect(await count(TOM)).toEqual({ 'comment.ticketId': 2 });
    expect(await count(CUS)).toEqual({ 'comment.ticketId': 1 });
    const { rows } = await as(TOM).comment.list({ filter: { ticketId: 1 } });
    expect(rows.map(({ can }) => can.includes('update'))).toEqual([false, true]);
    const sites = await as(MIA).site.list({ include: { 'ticket.siteId': true } });
    expect(sites.rows.map(({ counts }) => counts)).toEqual([{ 'ticket.siteId': 3 }]);
  });

  test('the description lists child tables, and none for a stamp', async () => {
    const described = await as(ROOT).meta.resources();
    const children = (name: string) => described.find((each) => each.name === name)?.children;
    expect(children('ticket')).toEqual([
      { name: 'comment.ticketId', title: 'Comments', resource: 'comment', field: 'ticketId' },
    ]);
    expect(children('user')?.map(({ name }) => name)).toEqual(['ticket.assigneeId']);
    expect(JSON.parse(JSON.stringify(described))).toStrictEqual(described);
  });
});
