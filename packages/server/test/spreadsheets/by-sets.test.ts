import { AmbitError, createCatalog, resource, unrestricted } from '@ambit/permissions';
import { ilike, like, sql } from 'drizzle-orm';
import fc from 'fast-check';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { organization } from '../../../../apps/api/src/demo/resources/organization.ts';
import { site } from '../../../../apps/api/src/demo/resources/site.ts';
import { devices, labels, organizations, sites, tickets } from '../../../db/src/demo/index.ts';
import { importLimits } from '../../src/spreadsheets/contract.ts';
import { importFile } from '../../src/spreadsheets/import/import-file.ts';
import { startApp } from '../support/app.ts';
import { errorsOf, routesOf } from './support.ts';

const app = await startApp();
afterAll(app.stop);
const { upload } = routesOf(app);
const manager = await app.as('manager.north');
const [north] = (await manager.site.list.query({ filter: { name: 'Larkspur Harbourside' } })).rows;
const fileOf = (header: string, count: number, line: (n: number) => string) =>
  [header, ...Array.from({ length: count }, (_, n) => line(n))].join('\n');

test.each(['manager.north', 'tech.north', 'customer', 'auditor'])(
  'for %s, saveMany does what a create or an update for each row does',
  async (account) => {
    const access = await app.accessOf(account);
    const offered = async (field: string) =>
      (await app.catalog().open(access, 'ticket').options({ field, for: 'filter' })).rows.map(({ id }) => id);
    const allDevices = await app.db.select().from(devices).orderBy(devices.id);
    const seen = await offered('siteId');
    const places = allDevices.filter(({ siteId }, index) => seen.includes(siteId) || index % 9 === 0);
    const people = await Promise.all(['tech.north', 'customer', account].map(app.user));
    const labelIds = (await app.db.select().from(labels).orderBy(labels.id)).map(({ id }) => id);
    const values = fc.record(
      {
        title: fc.constantFrom('Pump', 'Valve', 'Fan', 'Door', 'Lift', ''),
        place: fc.constantFrom(...places),
        device: fc.constantFrom('id', 'serial', 'elsewhere'),
        assigneeId: fc.constantFrom(null, ...people.map(({ id }) => id)),
        restricted: fc.boolean(),
        cost: fc.constantFrom('1.00', '2.00', '-1.00'),
        labels: fc.record({ add: fc.subarray(labelIds.slice(0, 7), { maxLength: 6 }) }),
      },
      { requiredKeys: ['title', 'place'] },
    );
    const { rows: stored } = await app.catalog().open(access, 'ticket').list({ limit: 12 });
    const thinned = fc.tuple(
      values,
      fc.subarray(['assigneeId', 'restricted', 'cost', 'labels'], { minLength: 2 }),
    );
    const rows = fc
      .sample(thinned, { seed: 15, numRuns: 36 })
      .map(([{ place, device, ...rest }, leftOut], n) => {
        const deviceId =
          device && { id: place.id, serial: { serial: place.serial }, elsewhere: places[0].id }[device];
        const kept = Object.entries(rest).filter(([name]) => !leftOut.includes(name));
        return {
          id: n % 3 ? undefined : stored[n / 3].id,
          values: { ...Object.fromEntries(kept), siteId: place.siteId, deviceId },
        };
      });

    const outcome = (bySets: boolean) =>
      app.catalog().transaction(
        access,
        async ({ open, saveMany, access: inside }) => {
          const ticket = open('ticket');
          const saved = bySets ? await saveMany('ticket', { rows, reason: 'Test' }) : [];
          for (const { id, values } of bySets ? [] : rows) {
            const write = id
              ? ticket.update({ id, values, reason: 'Test' })
              : ticket.create({ values, reason: 'Test' });
            saved.push(
              await write.catch((error) => (error instanceof AmbitError ? { error } : Promise.reject(error))),
            );
          }
          const results = [];
          for (const { id, error } of saved) {
            const { db } = unrestricted(inside, 'The test reads what was written');
            const [row] =
              await db.execute(sql`select to_jsonb(t) - '{id,created_at,updated_at}'::text[] as values,
              (select json_agg(label_id order by label_id) from demo.ticket_labels where ticket_id = t.id) as labels,
              (select jsonb_build_array(kind, actor, reason, jsonb_path_query_array(changes::jsonb, '$[*] ? (@.field != "id")'))
                from ambit.row_changes where type = 'ticket' and row_id = t.id::text and reason = 'Test') as history
              from demo.tickets t where id = ${id ?? 0}`);
            results.push(error ? `${error.code} ${error.message}` : row);
          }
          return results;
        },
        { dryRun: true, idsOnly: true },
      );
    const expected = await outcome(false);
    expect(await outcome(true)).toEqual(expected);
    const written = expected.filter((each) => typeof each !== 'string').length;
    expect(account === 'auditor' ? written === 0 : written >= 3 && written < rows.length).toBe(true);
  },
);

describe('an import', () => {
  async function statementsFor(file: string, options = {}, resource = 'ticket') {
    const access = await app.accessOf('manager.north');
    const before = app.queries.length;
    const report = await importFile(app.catalog(), access, { resource, file: Buffer.from(file), options });
    expect(errorsOf(report)).toEqual([]);
    expect(report.ready).toBe(true);
    return app.queries.length - before;
  }

  test('of many sites, assignees and labels takes hardly more statements for 450 rows than for 20, and keeps their order', async () => {
    await app.db
      .insert(sites)
      .values(
        Array.from({ length: 300 }, (_, n) => ({ name: `Shed ${n}`, code: `SHED-${n}`, parentId: north.id })),
      );
    const names = (await manager.ticket.options.query({ field: 'labels', for: 'form' })).rows.map(
      ({ label }) => label,
    );
    const { name } = await app.user('tech.north');
    const line = (n: number) =>
      [
        `Kilo ${n}`,
        n % 2 ? `Shed ${n % 300}` : `SHED-${n % 300}`,
        n % 3 ? name : '',
        names.slice(n % 3, n % 4).join(';'),
      ].join();
    const few = await statementsFor(fileOf('Title,Site,Assignee,Labels', 20, line), { dryRun: true });
    expect(await statementsFor(fileOf('Title,Site,Assignee,Labels', 450, line))).toBeLessThan(few + 30);
    const made = await app.db.select().from(tickets).where(like(tickets.title, 'Kilo %')).orderBy(tickets.id);
    expect(made.map(({ title }) => title)).toEqual(Array.from({ length: 450 }, (_, n) => `Kilo ${n}`));
    expect(new Set(made.map(({ siteId }) => siteId)).size).toBe(300);

    const renamed = (count: number) =>
      fileOf('Id,Title,Cost', count, (n) => `${made[n].id},Lima ${n},${n % 2 ? n : ''}`);
    const fewUpdates = await statementsFor(renamed(20), { dryRun: true });
    expect(await statementsFor(renamed(450))).toBeLessThan(fewUpdates + 50);
    const changed = await app.db
      .select()
      .from(tickets)
      .where(like(tickets.title, 'Lima %'))
      .orderBy(tickets.id);
    expect(changed.map(({ id, title, cost }) => [id, title, cost])).toEqual(
      made.map(({ id }, n) => [id, `Lima ${n}`, n % 2 ? `${n}.00` : null]),
    );
  });

  test('that finds rows by a field asks for them together, and makes no row twice', async () => {
    const line = (n: number) => `Mike ${n},${north.id}`;
    const few = await statementsFor(fileOf('Title,Site', 3, line), { matchBy: 'title', dryRun: true });
    expect(await statementsFor(fileOf('Title,Site', 300, line), { matchBy: 'title' })).toBeLessThan(few + 30);
    const twice = fileOf('Title,Site', 4, (n) => line(1000 + (n % 3)));
    expect(errorsOf(await upload('manager.north', 'ticket', twice, { matchBy: 'title' }))).toEqual([
      '5 Title: Row 2 has this one already.',
    ]);
  });

  test('of a tree writes each parent before its children, however deep, and the children together', async () => {
    const chain = fileOf(
      'Name,Code,Part of',
      25,
      (n) => `Floor ${n},FL-${n},${n ? `Floor ${n - 1}` : north.label}`,
    );
    await statementsFor(chain, {}, 'site');
    const rooms = (count: number) =>
      fileOf('Name,Code,Part of', count, (n) => `Room ${n},RM-${n},${n ? 'Room 0' : 'Floor 3'}`);
    const few = await statementsFor(rooms(3), { dryRun: true }, 'site');
    expect(await statementsFor(rooms(200), {}, 'site')).toBeLessThan(few + 10);
    const shared = 'Name,Code,Part of\nAttic,AT-1,Floor 4\nFloor 4,FL-4B,Floor 3\nLoft,AT-2,Floor 4';
    expect(errorsOf(await upload('manager.north', 'site', shared))).toEqual([
      expect.stringMatching(/^4 Part of: .* more than one/),
    ]);
  });

  test('makes a target once, however the lines spell it', async () => {
    const fields = { organizationId: { naturalKey: organizations.name, findOrCreate: true } };
    const catalog = createCatalog([
      resource(organization, { label: organizations.name }),
      resource(site, { fields }),
    ]);
    const file = Buffer.from('Name,Code,Organization\nHut,H-1,Papa Ltd\nHut,H-2,papa ltd\nHut,H-3,Papa Ltd');
    const report = await importFile(catalog, await app.accessOf('admin'), {
      resource: 'site',
      file,
      options: {},
    });
    expect([errorsOf(report), report.written]).toEqual([[], true]);
    expect(await app.db.$count(organizations, ilike(organizations.name, 'papa ltd'))).toBe(1);
  });

  test('that is long counts every row, and reports its first rows and its late errors', async () => {
    const { reportedRows, reportedOfAction } = importLimits;
    Object.assign(importLimits, { reportedRows: 20, reportedOfAction: 5 });
    onTestFinished(() => void Object.assign(importLimits, { reportedRows, reportedOfAction }));
    const file = (last: string) =>
      `${fileOf('Title,Site,Cost', 600, (n) => `Oscar,${north.id},${n}`)}\nOscar,${north.id},${last}`;
    const report = await upload('manager.north', 'ticket', file('-1'), { dryRun: true });
    expect(report.counts).toEqual({ create: 600, update: 0, unchanged: 0, error: 1 });
    expect(report.rows).toHaveLength(21);
    expect(errorsOf(report)).toEqual(['602 Cost: This value is not allowed.']);
    const [one, other] = [
      await upload('manager.north', 'ticket', file('1'), { dryRun: true }),
      await upload('manager.north', 'ticket', file('2'), { dryRun: true }),
    ];
    expect(one.digest).not.toBe(other.digest);
  });
});
