import { grant } from '@ambit/permissions';
import { describeProcedures } from '@ambit/permissions/trpc';
import { afterAll, expect, test } from 'vitest';
import { z } from 'zod';
import { viewAsHeader } from '../../../apps/api/src/client.ts';
import { site } from '../../../apps/api/src/demo/resources/site.ts';
import { user } from '../src/accounts/types.ts';
import { inputSchemaOf } from '../src/tester/input-schema.ts';
import { startApp } from './support/app.ts';
import { codeOf, refusalOf } from './support/refusal.ts';

const app = await startApp();
afterAll(app.stop);
const [admin, north, auditor, customer] = await Promise.all(
  ['admin', 'tech.north', 'auditor', 'customer'].map(async (who) => (await app.inBrowser(who)).tester),
);

const pathsOf = async (tester: typeof admin) => (await tester.procedures.query()).map(({ path }) => path);

test('a superuser is shown every procedure, and each can be described', async () => {
  const all = describeProcedures(app.router);
  expect(await pathsOf(admin)).toEqual(all.map(({ path }) => path));
  const access = await app.accessOf('admin');
  for (const { inputs, refusal } of all) {
    expect(inputSchemaOf(inputs) === null).toBe(inputs.length === 0);
    await refusal({ access });
  }
});

test('a hand-written procedure shows its chain, and a dropdown for the row that it requires', async () => {
  expect(await north.procedure.query({ path: 'reports.backlog' })).toMatchObject({
    kind: 'query',
    permissions: [expect.stringMatching(/view.*site/)],
    refusal: null,
    rowAction: 'view',
    input: { required: ['id'], properties: { id: { type: 'integer', references: 'site' } } },
  });
});

test.each([
  ['ticket.create', auditor],
  ['ticket.update', auditor],
  ['ticket.deleteMany', auditor],
  ['site.update', north],
  ['user.create', north],
  ['viewAs.start', north],
  ['reports.costs', north],
  ['notifications.subscriptions.subscribeOther', north],
])('%s has no form for someone who could not call it', async (path, tester) => {
  expect(await tester.procedure.query({ path })).toMatchObject({ refusal: expect.any(String), input: null });
  expect(await admin.procedure.query({ path })).toMatchObject({ refusal: null });
});

test('no write has a form under a read-only token or a viewing', async () => {
  const { id } = await (await app.as('admin')).viewAs.start.mutate({
    userId: (await app.user('tech.north')).id,
  });
  const limited = [
    app.client({}, await app.token('admin', { readOnly: true })),
    await app.as('admin', { [viewAsHeader]: id }),
  ];
  for (const { tester } of limited) {
    expect((await tester.procedure.query({ path: 'notifications.inbox.mark' })).input).toBeNull();
    expect((await tester.procedure.query({ path: 'ticket.list' })).refusal).toBeNull();
    expect(await tester.status.query()).toEqual({ compares: false });
  }
  expect([await admin.status.query(), await north.status.query()]).toEqual([
    { compares: true },
    { compares: false },
  ]);
});

test('it names no resource, action or field that the description hides', async () => {
  const api = await app.as('customer');
  const described = await api.meta.resources.query();
  const hidden = Object.keys(app.resources).filter((name) => !described.some((each) => each.name === name));
  expect(hidden).toContain('viewing');
  expect((await pathsOf(customer)).filter((path) => hidden.includes(path.split('.')[0]))).toEqual([]);
  expect(await refusalOf(customer.procedure.query({ path: 'viewing.list' }))).toEqual(
    await refusalOf(customer.procedure.query({ path: 'nothing.list' })),
  );

  const ofSites = await Promise.all(
    ['site.list', 'site.get', 'site.options', 'site.update'].map((path) =>
      customer.procedure.query({ path }),
    ),
  );
  const shown = described.find(({ name }) => name === 'site')?.fields.map(({ name }) => name);
  expect(shown).not.toContain('entryCode');
  expect(JSON.stringify(ofSites)).not.toContain('entryCode');

  const everySchema = describeProcedures(app.router).map(({ inputs }) => inputSchemaOf(inputs));
  expect(JSON.stringify(everySchema)).not.toMatch(/"(viewing|entryCode)"/);

  const readOnly = app.client({}, await app.token('admin', { readOnly: true }));
  expect(await pathsOf(readOnly.tester)).not.toContain('ticket.actions.close');
});

test("a comparison reads what the person could write, but never more than its reader's own", async () => {
  const [reader, noah] = await Promise.all([app.addUser(), app.user('tech.north')]);
  const own = await app.as(noah);
  const asked = { field: 'siteId', for: 'form' } as const;
  const theirs = await own.ticket.options.query(asked);
  expect(theirs.rows.length).toBeGreaterThan(1);
  const to = { user: reader.id };
  for (const action of ['seeDetails', 'viewAs'] as const)
    await grant(app.system, user, { on: noah.id, to, action, reason: 'Support' });
  const clinic = await (await app.as('admin')).site.list.query({
    filter: { name: 'Alder Clinic Northwick' },
  });
  await grant(app.system, site, { on: clinic.rows[0].id, to, role: 'technician', reason: 'Support' });

  async function choicesSeenBy(who: Parameters<typeof app.as>[0]) {
    const { id } = await (await app.as(who)).viewAs.start.mutate({ userId: noah.id });
    const { tester } = await app.as(who, { [viewAsHeader]: id });
    const write = tester.readAsViewed.query({
      resource: 'ticket',
      operation: 'delete' as never,
      input: { id: 1 },
    });
    expect(await codeOf(write)).toBe('BAD_REQUEST');
    return tester.readAsViewed.query({ resource: 'ticket', operation: 'options', input: asked });
  }
  expect(await choicesSeenBy('admin')).toEqual(theirs);
  const readers = await (await app.as(reader)).ticket.options.query(asked);
  expect(readers.rows.length).toBeLessThan(theirs.rows.length);
  expect(await choicesSeenBy(reader)).toEqual(readers);
  expect(await codeOf(admin.readAsViewed.query({ resource: 'ticket', operation: 'list' }))).toBe('FORBIDDEN');
});

test('chained inputs make one schema, which marks dates and bigints', () => {
  expect(inputSchemaOf([z.object({ since: z.date() }), z.object({ most: z.bigint().optional() })])).toEqual({
    type: 'object',
    required: ['since'],
    properties: {
      since: { type: 'string', format: 'date-time', native: 'Date' },
      most: { type: 'string', native: 'bigint' },
    },
  });
  expect(inputSchemaOf([(input: unknown) => input])).toEqual({});
});

test('a visitor is asked to sign in', async () => {
  expect(await codeOf(app.visitor.tester.procedures.query())).toBe('UNAUTHORIZED');
});

test.each([
  [{ AMBIT_DEMO: '0' }, false],
  [{ AMBIT_DEMO: '0', NODE_ENV: 'development' }, true],
  [{ AMBIT_DEMO: '0', AMBIT_TESTER: '1' }, true],
  [{ AMBIT_TESTER: '0' }, false],
])('with %j its API answers: %s', async (settings, on) => {
  const { tester } = await (await app.another(settings)).as(await app.addUser({ superuser: true }));
  const calls = [
    tester.status.query(),
    tester.procedures.query(),
    tester.procedure.query({ path: 'user.list' }),
  ];
  const answers = await Promise.all(
    calls.map((call) =>
      call.then(
        () => 'OK',
        ({ data }) => data.code,
      ),
    ),
  );
  expect(answers).toEqual(Array(3).fill(on ? 'OK' : 'NOT_FOUND'));
});
