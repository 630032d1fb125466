import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { afterAll, describe, expect, test } from 'vitest';
import { run } from '../../../../scripts/test/support/launch.ts';
import { importLimits } from '../../src/spreadsheets/contract.ts';
import { importFile } from '../../src/spreadsheets/import/import-file.ts';
import { startApp } from '../support/app.ts';
import { errorsOf, routesOf, row, workbook } from './support.ts';

const app = await startApp();
afterAll(app.stop);
const { post, upload } = routesOf(app);
const [admin, manager] = await Promise.all([app.as('admin'), app.as('manager.north')]);
const siteNamed = async (name: string) => (await admin.site.list.query({ filter: { name } })).rows[0];
const [north, south, closed] = await Promise.all(
  ['Larkspur Harbourside', 'Larkspur Sands', 'Tern Old Mill'].map(siteNamed),
);
const found = async (search: string) =>
  (await admin.ticket.list.query({ search, sort: [{ field: 'id' }] })).rows;
const newTicket = (title: string, values = {}) =>
  manager.ticket.create.mutate({ values: { title, siteId: north.id, ...values } });
const preview = { dryRun: true };

test('a preview says what would happen and writes nothing; the import then does just that', async () => {
  const [changed, same] = [await newTicket('Alpha one'), await newTicket('Alpha two')];
  const file = `ID;TITLE; site ;Due_On;Cost;Priority\n${changed.id};Alpha one;${north.label};25.12.2026;1.234,50;High\n${same.id};Alpha two;${north.id};;;normal\n;Alpha three;${north.values.code};03.04.2026;7;`;
  const seen = await upload('manager.north', 'ticket', file, preview);
  expect(seen).toMatchObject({
    ready: true,
    written: false,
    counts: { create: 1, update: 1, unchanged: 1, error: 0 },
  });
  expect(seen.columns.map(({ field }) => field)).toEqual([
    'id',
    'title',
    'siteId',
    'dueOn',
    'cost',
    'priority',
  ]);
  expect(seen.rows[0].changes).toContainEqual({
    field: 'priority',
    title: 'Priority',
    from: 'normal',
    to: 'high',
  });
  expect((await found('Alpha')).map(({ version }) => version)).toEqual([changed.version, same.version]);

  const done = await upload('manager.north', 'ticket', file, {
    expect: seen.digest,
    reason: 'Spring stocktake',
  });
  expect(done.written).toBe(true);
  const rows = await found('Alpha');
  expect(rows.map(({ values }) => values)).toMatchObject([
    { dueOn: '2026-12-25', cost: '1234.50', priority: 'high' },
    same.values,
    {
      title: 'Alpha three',
      siteId: north.id,
      dueOn: '2026-04-03',
      priority: 'normal',
      createdBy: (await app.user('manager.north')).id,
    },
  ]);
  expect((await admin.ticket.history.query({ id: rows[2].id })).rows).toMatchObject([
    { kind: 'create', reason: 'Spring stocktake' },
  ]);
});

test('nothing is written if the outcome is no longer that of the preview', async () => {
  const { id } = await newTicket('Bravo');
  const file = `Id,Title\n${id},Bravo from the file`;
  const { digest } = await upload('manager.north', 'ticket', file, preview);
  await manager.ticket.update.mutate({ id, values: { title: 'Bravo by hand' } });
  expect(await upload('manager.north', 'ticket', file, { expect: digest })).toMatchObject({
    ready: true,
    written: false,
  });
  expect((await found('Bravo'))[0].label).toBe('Bravo by hand');
});

test('one bad row stops them all, and each error has its row and column', async () => {
  const { id } = await newTicket('Charlie');
  const lines = [
    `,Charlie good,${north.label},,`,
    `,,${north.label},soon,`,
    `,${'x'.repeat(201)},Nowhere,,`,
    `,Charlie,${north.label},,-1`,
    `${id},Charlie again,,,`,
    `${id},Charlie twice,,,`,
    '999999,Charlie,,,',
  ];
  const report = await upload('manager.north', 'ticket', ['Id,Title,Site,Due on,Cost', ...lines].join('\n'));
  expect(errorsOf(report)).toEqual([
    '3 Due on: "soon" is not a date, such as 2026-03-31.',
    '3 Title: This is required.',
    '4 Site: "Nowhere" is not one of the choices.',
    '4 Title: Must be at most 200 characters long.',
    '5 Cost: This value is not allowed.',
    '6 Site: This is required.',
    '7 Id: Row 6 has this one already.',
    '8 Id: No row that you may see has Id "999999". Empty this cell to add a new one.',
  ]);
  expect([report.written, (await found('Charlie')).map(({ label }) => label)]).toEqual([false, ['Charlie']]);
});

describe('permissions', () => {
  test('a site that is hidden, closed or missing gets one answer, by label, code or key', async () => {
    const names = [south, closed]
      .flatMap(({ id, label, values }) => [label, values.code, String(id), `${label} (#${id})`])
      .concat('Nowhere', '999999');
    const report = await upload(
      'tech.north',
      'ticket',
      ['Title,Site', ...names.map((name) => `Delta,${name}`)].join('\n'),
    );
    expect(errorsOf(report)).toEqual(
      names.map((name, index) => `${index + 2} Site: "${name}" is not one of the choices.`),
    );
  });

  test('a hidden row is as one that does not exist, and a visible one is refused as in a form', async () => {
    const hidden = await admin.ticket.create.mutate({ values: { title: 'Echo south', siteId: south.id } });
    const theirs = await newTicket('Echo north');
    const report = await upload('tech.north', 'ticket', `Id,Title\n${hidden.id},Mine\n${theirs.id},Mine`);
    const inForm = await (await app.as('tech.north')).ticket.update
      .mutate({ id: theirs.id, values: { title: 'Mine' } })
      .catch(({ message }) => message);
    expect(errorsOf(report)).toEqual([
      expect.stringContaining('No row that you may see'),
      `3 null: ${inForm}`,
    ]);
    expect(JSON.stringify(report)).not.toContain('Echo south');
  });

  test('a hidden field is not emptied, not written, and does not say whether a guess was right', async () => {
    // This manager sees costs in the north, and in the south may only edit what is assigned to them.
    const values = {
      title: 'Foxtrot',
      siteId: south.id,
      cost: '50.00',
      assigneeId: (await app.user('manager.north')).id,
    };
    const { id } = await admin.ticket.create.mutate({ values });
    const guess = async (cost: string) =>
      errorsOf(await upload('manager.north', 'ticket', `Id,Title,Cost\n${id},Foxtrot seen,${cost}`));
    expect([await guess('50.00'), await guess('60.00'), await guess('')]).toEqual([
      ['2 Cost: You may not set this.'],
      ['2 Cost: You may not set this.'],
      [],
    ]);
    expect((await found('Foxtrot'))[0].values).toMatchObject({ title: 'Foxtrot seen', cost: '50.00' });
  });

  test('those who may not write are refused, even a preview', async () => {
    const file = `Title,Site\nGolf,${north.label}`;
    const status = async (who: string | null, headers?: Record<string, string>, resource = 'ticket') =>
      (await post(who, resource, file, preview, headers && { headers })).status;
    const { id: viewing } = await admin.viewAs.start.mutate({ userId: (await app.user('manager.north')).id });
    const cookie = await app.cookie('admin');
    expect(await status(null, undefined, 'enquiry')).toBe(401);
    expect(
      await status(null, { authorization: `Bearer ${await app.token('admin', { readOnly: true })}` }),
    ).toBe(403);
    expect(await status(null, { cookie, origin: 'http://127.0.0.1:1' })).toBe(403);
    expect(await status(null, { cookie, 'x-ambit-view-as': viewing })).toBe(403);
    expect(await status('admin', undefined, 'viewing')).toBe(403);
    expect((await upload('auditor', 'ticket', file).catch(() => ({ written: false }))).written).toBe(false);
    expect(await found('Golf')).toEqual([]);
  });
});

test('a shared label is never guessed, and can be pinned', async () => {
  const twin = (code: string) =>
    manager.site.create.mutate({ values: { name: 'Twin', code, parentId: north.id } });
  const [first, second] = [await twin('TW1'), await twin('TW2')];
  const { rows } = await upload(
    'manager.north',
    'ticket',
    `Title,Site\na,twin\nb,Twin (#${second.id})\nc,TW1\nd,Other (#${second.id})`,
    preview,
  );
  expect(rows[0].errors[0].message).toBe(
    `"twin" fits more than one choice. Write which: "Twin (#${first.id})" or "Twin (#${second.id})".`,
  );
  expect(rows.slice(1).map(({ action, values }) => action === 'create' && values.siteId)).toEqual([
    second.id,
    first.id,
    false,
  ]);
});

test("a dependent reference is looked up within the row's site, whatever the order of the columns", async () => {
  const other = await siteNamed('Alder Clinic Northwick');
  const make = (serial: string, siteId: number) =>
    manager.device.create.mutate({ values: { name: 'Spare pump', serial, kind: 'boiler', siteId } });
  const devices = [await make('SP-1', north.id), await make('SP-2', other.id)];
  const { rows } = await upload(
    'tech.north',
    'ticket',
    `Device,Title,Site\nSpare pump,a,${north.label}\nSpare pump,b,${other.label}\nSP-2,c,${north.label}`,
    preview,
  );
  expect(rows.map(({ action, values }) => action === 'create' && values.deviceId)).toEqual([
    devices[0].id,
    devices[1].id,
    false,
  ]);
});

test('a tree is imported with children before their parents, and then updated by a field', async () => {
  const file = (address: string) =>
    `Code,Name,Part of,Address\nT3,Leaf,Branch,${address}\nT2,Branch,T1,\nT1,Trunk,${north.label},`;
  expect(await upload('manager.north', 'site', file('Here'))).toMatchObject({
    written: true,
    counts: { create: 3 },
  });
  expect((await siteNamed('Leaf')).references.parentId?.label).toBe('Branch');
  expect(errorsOf(await upload('manager.north', 'site', file('There')))).toContain(
    '2 Code: This is already taken.',
  );
  expect((await upload('manager.north', 'site', file('There'), { matchBy: 'code' })).counts).toMatchObject({
    update: 1,
    unchanged: 2,
  });
  expect((await siteNamed('Leaf')).values.address).toBe('There');
});

test('links are set by label under their own permission, and those of others stay', async () => {
  const technician = await app.as('tech.north');
  const [theirs, mine] = [
    await manager.label.create.mutate({ values: { name: 'Private' } }),
    await technician.label.create.mutate({ values: { name: 'a; b' } }),
  ];
  const { id } = await newTicket('Hotel', { labels: [theirs.id] });
  expect(await upload('tech.north', 'ticket', `Id,Labels,Favourite\n${id},"""a; b""",yes`)).toMatchObject({
    written: true,
  });
  expect((await admin.ticket.get.query({ id })).links.labels?.rows.map((label) => label.id).sort()).toEqual(
    [theirs.id, mine.id].sort(),
  );
  expect((await technician.ticket.get.query({ id })).links.favourite?.rows).toHaveLength(1);
  await upload('tech.north', 'ticket', `Id,Labels,Favourite\n${id},,no`);
  expect((await admin.ticket.get.query({ id })).links.labels?.rows).toMatchObject([{ id: theirs.id }]);
  expect((await technician.ticket.get.query({ id })).links.favourite?.rows).toEqual([]);
});

test('a column that matches nothing stops the import until it is placed or left out', async () => {
  const file = `Subject,Site,Mood,Created at\nIndia,${north.label},fine,yesterday`;
  const { columns, written } = await upload('tech.north', 'ticket', file);
  expect([written, ...columns.map(({ use }) => use)]).toEqual([
    false,
    'unknown',
    'imported',
    'unknown',
    'automatic',
  ]);
  expect((await upload('tech.north', 'ticket', file, { columns: [['Subject', 'title']] })).written).toBe(
    false,
  );
  expect(
    (
      await upload('tech.north', 'ticket', file, {
        columns: [
          ['Subject', 'title'],
          ['Mood', null],
        ],
      })
    ).written,
  ).toBe(true);
  expect(await found('India')).toHaveLength(1);
});

test("a spreadsheet's error does not empty a field", async () => {
  const { id } = await newTicket('Juliett', { cost: '5.00' });
  const file = await workbook({
    Sheet1: row('Id', 'Cost') + row(`<c><v>${id}</v></c>`, '<c t="e"><v>#REF!</v></c>'),
  });
  expect(errorsOf(await upload('manager.north', 'ticket', file))).toEqual([
    '2 Cost: The spreadsheet has #REF! here.',
  ]);
});

test('progress is told as it is made, and an import that is stopped leaves nothing', async () => {
  const file = Buffer.from(`Title,Site\n${`Kilo,${north.label}\n`.repeat(1200)}`);
  const [stop, told] = [new AbortController(), [] as number[]];
  const onProgress = ({ done }) => told.push(done) === 3 && stop.abort();
  const job = { resource: 'ticket', file, options: {}, signal: stop.signal, onProgress };
  await expect(importFile(app.catalog(), await app.accessOf('tech.north'), job)).rejects.toThrow('aborted');
  expect([told, await found('Kilo')]).toEqual([[0, 500, 1000], []]);
  expect(await (await post('tech.north', 'ticket', file, preview)).text()).toMatch(
    /^{"progress":{"done":0,"total":1200}}\n/,
  );
});

test('a body past the limit is refused, whether or not it states its length', async () => {
  const body = Buffer.alloc(importLimits.fileBytes + 1, 'a');
  const responses = [
    await post('admin', 'ticket', body),
    await post('admin', 'ticket', new Blob([body]).stream(), {}, { duplex: 'half' } as RequestInit),
  ];
  for (const response of responses)
    expect([response.status, await response.text()]).toEqual([413, expect.stringContaining('10 MB')]);
});

test('one import too many is refused before its file has arrived', async () => {
  const files = Array.from({ length: importLimits.atOnce + 1 }, () => new PassThrough());
  const answers = files.map(async (file) => {
    file.write('Title,Site\n');
    const response = await post('admin', 'ticket', file as never, preview, { duplex: 'half' } as RequestInit);
    return [response.status, await response.text()];
  });
  expect(await Promise.race(answers)).toEqual([429, expect.stringContaining('At most 3 imports')]);
  for (const file of files) file.end(`Mike,${north.id}\n`);
  expect((await Promise.all(answers)).map(([status]) => status).sort()).toEqual([200, 200, 200, 429]);
  expect(await upload('admin', 'ticket', `Title,Site\nMike,${north.id}`, preview)).toMatchObject({
    ready: true,
  });
});

describe('ambit import', () => {
  const folder = mkdtempSync(join(tmpdir(), 'ambit-test-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'lima.csv');
  writeFileSync(file, `Title,Site,Due on\nLima,${north.label},03/04/2026\n`);
  const ambit = (...flags: string[]) =>
    run(
      process.execPath,
      ['scripts/run.js', 'ambit', 'import', 'ticket', file, '--as', 'tech.north@example.com', ...flags],
      app.env,
    ).ended;

  test('it keeps ids on request, and names the flag that would undo an assumption', async () => {
    const old = `${file}.old`;
    const lines = [70_001, 70_002].map((id) => `${id},Old ${id},${north.id},2`);
    writeFileSync(old, ['ID,Title,Site,Cost', ...lines, 'Total,,,4'].join('\n'));
    const flags = ['--as', 'admin@example.com', '--keep-ids', '--hidden-rows', 'skip'];
    const command = ['scripts/run.js', 'ambit', 'import', 'ticket', old, ...flags];
    expect(await run(process.execPath, command, app.env).ended).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/Row 4: totals, so left out.*--totals import\|skip/s),
    });
    expect((await admin.ticket.get.query({ id: 70_002 })).label).toContain('Old 70002');
  });

  test('it refuses a doubt and names the flag, prints a dry run as JSON, and imports', async () => {
    expect(await ambit()).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/Row 2, Due on: "03\/04\/2026" could be.*--dates "day-first"/s),
    });
    const { stdout } = await ambit('--dates', 'day-first', '--dry-run');
    expect(JSON.parse(stdout)).toEqual([
      { action: 'create', values: { title: 'Lima', siteId: north.id, dueOn: '2026-04-03' } },
    ]);
    expect(await found('Lima')).toEqual([]);
    expect(await ambit('--dates', 'month-first')).toMatchObject({
      code: 0,
      stdout: 'Created 1, updated 0, left 0 unchanged.\n',
    });
    const [{ id, values }] = await found('Lima');
    expect([values.dueOn, (await admin.ticket.history.query({ id })).rows[0].reason]).toEqual([
      '2026-03-04',
      'Imported from lima.csv',
    ]);
  });
});
