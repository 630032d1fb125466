import type { ResourceDescription, Row } from '@ambit/permissions';
import { getTableName } from 'drizzle-orm';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { demoAccounts, startApp } from './support/app.ts';
import { refusalOf } from './support/refusal.ts';
import { allOf, sampleOf, unusedIdOf } from './support/samples.ts';

// This names no resource. What there is to try comes from the superuser's description, and who may do
// what comes from the engine, so a resource that is added later is covered as it stands.

const app = await startApp({ AMBIT_CALLS_PER_MINUTE: '100000' });
afterAll(app.stop);
const admin = await app.as('admin');
const tableNames = (await app.db.$client`select relname from pg_class`).map(({ relname }) => relname);
// What `ambit add` took from another database has no table in this one.
const resources = (await admin.meta.resources.query()).filter(({ name }) =>
  tableNames.includes(getTableName(app.resources[name].declaration.type.table)),
);
const named = (name: string) => resources.find((resource) => resource.name === name);
type Client = typeof admin;

const rowsOf = new Map<string, Row[]>();
const tried = new Set<string>();
let worldBefore: unknown;

/** The required values of a new row, with references taken from this caller's dropdowns. */
async function newValues(api: Client, { name, fields }: ResourceDescription) {
  const values = {};
  for (const field of fields.filter(({ required }) => required)) {
    values[field.name] = field.references
      ? ((await choicesOf(api, name, { field: field.name, values }))[0] ??
        rowsOf.get(field.references)?.[0]?.id)
      : sampleOf(field);
  }
  return values;
}

async function choicesOf(api: Client, name: string, input: object) {
  const choices = allOf<Row>((page) => api[name].options.query({ for: 'form', ...input, ...page }));
  return (await choices.catch(unlessFault([]))).map(({ id }) => id);
}

function unlessFault<Value>(value: Value) {
  return (error) =>
    ['UNAUTHORIZED', 'FORBIDDEN'].includes(error.data?.code) ? value : Promise.reject(error);
}

/** A digest of every table, but for those in which requests themselves are counted. */
async function world() {
  const tables = await app.db.$client`
    select oid::regclass::text as name,
      md5(query_to_xml(format('select t::text from %s t order by 1', oid::regclass), true, false, '')::text)
    from pg_class where relkind = 'r' and relnamespace::regnamespace::text !~ '^(pg_|information_schema)'
      and relname not in ('tokens', 'attempts') order by 1`;
  return [...tables];
}

beforeAll(async () => {
  const list = (name: string) => allOf<Row>((page) => admin[name].list.query(page));
  for (const { name } of resources) rowsOf.set(name, await list(name));
  for (const resource of resources.filter(({ name, can }) => can.create && rowsOf.get(name).length === 0)) {
    await admin[resource.name].create.mutate({ values: await newValues(admin, resource) });
    rowsOf.set(resource.name, await list(resource.name));
  }
  worldBefore = await world();
});

describe.each([...demoAccounts, 'a visitor'])('%s', (who) => {
  const isVisitor = !demoAccounts.includes(who);
  const refusals = isVisitor ? ['UNAUTHORIZED', 'NOT_FOUND'] : ['FORBIDDEN', 'NOT_FOUND'];
  /** By resource, each row with the actions that the engine allows on it. */
  const allowed = new Map<string, (Row & { actions: string[] })[]>();
  let api: Client;
  let described: ResourceDescription[];

  beforeAll(async () => {
    api = isVisitor ? app.visitor : await app.as(who);
    described = await api.meta.resources.query();
    const access = await app.accessOf(isVisitor ? null : who);
    for (const [name, rows] of rowsOf) {
      const actions = await access.actionsOnEach(
        app.resources[name].declaration.type,
        rows.map(({ id }) => id),
      );
      allowed.set(
        name,
        rows.map((row, position) => ({ ...row, actions: actions[position] })),
      );
    }
  });

  const rowWith = (name: string, action: string) =>
    allowed.get(name).findLast(({ actions }) => actions.includes('view') && actions.includes(action));
  const rowWithout = (name: string, action: string) =>
    allowed.get(name).findLast(({ actions }) => actions.includes('view') && !actions.includes(action));
  const hiddenRow = (name: string) => allowed.get(name).findLast(({ actions }) => !actions.includes('view'));

  async function expectRefused(what: string, call: Promise<unknown>, codes = refusals) {
    tried.add(what);
    const refusal = await refusalOf(call);
    expect(codes, `${what}: ${refusal.message}`).toContain(refusal.code);
    return refusal;
  }

  async function tryHiddenRow(resource: ResourceDescription, { id }: Row) {
    const calls = api[resource.name];
    const get = (id) => expectRefused('get a hidden row', calls.get.query({ id }));
    const update = (id) => expectRefused('update a hidden row', calls.update.mutate({ id, values: {} }));
    for (const call of [get, update]) expect(await call(id)).toEqual(await call(unusedIdOf(resource)));
    await Promise.all([
      ...['history', 'blocked', 'deletePreview'].map((read) =>
        expectRefused(read, calls[read].query({ id })),
      ),
      ...resource.links.flatMap(({ name }) => [
        expectRefused('read links', calls.links.query({ id, link: name })),
        expectRefused('change links', calls.link.mutate({ id, values: { [name]: [] } })),
      ]),
      ...resource.actions.map(({ name }) =>
        expectRefused('act on a hidden row', calls.actions[name].mutate({ id })),
      ),
      expectRefused('delete a hidden row', calls.delete.mutate({ id })),
      expectRefused('update many', calls.updateMany.mutate({ ids: [id], values: {} })),
      expectRefused('delete many', calls.deleteMany.mutate({ ids: [id] })),
    ]);
  }

  async function tryForbiddenWrites(resource: ResourceDescription) {
    const { name, actions } = resource;
    const writes = [
      ['update', (id) => api[name].update.mutate({ id, values: {} })],
      ['delete', (id) => api[name].delete.mutate({ id })],
      ...actions.map((action) => [action.permission, (id) => api[name].actions[action.name].mutate({ id })]),
    ] as [string, (id: unknown) => Promise<unknown>][];
    for (const [action, write] of writes) {
      const row = rowWithout(name, action);
      if (row) await expectRefused('write to a visible row', write(row.id), refusals.slice(0, 1));
    }
    if (!described.some((own) => own.name === name && own.can.create)) {
      await expectRefused('create', api[name].create.mutate({ values: await newValues(api, resource) }));
    }
  }

  /** One target that is hidden, and one that is visible but not offered. */
  function unofferedTargets(target: string, offered: unknown[], current: unknown[] = []) {
    const others = allowed.get(target).filter(({ id }) => !offered.includes(id) && !current.includes(id));
    return [true, false].flatMap(
      (visible) => others.find(({ actions }) => actions.includes('view') === visible) ?? [],
    );
  }

  async function tryReferences(resource: ResourceDescription) {
    const { name, fields, links } = resource;
    const own = described.find((each) => each.name === name);
    const editable = rowWith(name, 'update') ?? rowWith(name, 'view');
    const row = editable && (await api[name].get.query({ id: editable.id }));
    const values = own?.can.create ? await newValues(api, resource) : undefined;

    for (const { name: field, references } of [...fields, ...links].filter(({ references }) => references)) {
      const isLink = links.some((link) => link.name === field);
      const valuesWith = (id) => ({ [field]: isLink ? { add: [id] } : id });
      const expectNotAChoice = async (
        what: string,
        targets: Row[],
        write: (id: unknown) => Promise<unknown>,
      ) => {
        if (targets.length === 0) return;
        const codes = ['BAD_REQUEST', ...refusals];
        const unknown = await expectRefused(what, write(unusedIdOf(named(references))), codes);
        expect(Object.keys(unknown.fields ?? {}), `${what}: ${unknown.message}`).toEqual([field]);
        for (const { id } of targets)
          expect(await refusalOf(write(id)), `${what}: ${field}`).toEqual(unknown);
      };

      if (values && [...own.fields, ...own.links].some((each) => each.name === field && each.creatable)) {
        const targets = unofferedTargets(references, await choicesOf(api, name, { field, values }));
        await expectNotAChoice('create with a reference', targets, (id) =>
          api[name].create.mutate({ values: { ...values, ...valuesWith(id) } }),
        );
      }
      if (!row) continue;
      const write = (id) =>
        api[name][isLink ? 'link' : 'update'].mutate({ id: row.id, values: valuesWith(id) });
      const current = isLink
        ? (editable.links[field]?.rows ?? []).map(({ id }) => id)
        : [editable.values[field]];
      if (row.writable.includes(field)) {
        const offered = await choicesOf(api, name, { field, id: row.id });
        await expectNotAChoice(
          isLink ? 'link' : 'change a reference',
          unofferedTargets(references, offered, current),
          write,
        );
      } else if (isLink || row.can.includes('update')) {
        const linked = row.links[field]?.rows.map(({ id }) => id) ?? [];
        const [target] = unofferedTargets(references, [], [...current, ...linked]);
        if (target)
          await expectRefused('set a locked reference', write(target.id), ['BAD_REQUEST', ...refusals]);
      }
    }
  }

  async function expectOnlyVisibleRows({ name }: ResourceDescription) {
    const isVisible = (target: string) => (id: unknown) =>
      allowed.get(target).some((row) => row.id === id && row.actions.includes('view'));
    const { rows } = await api[name].list.query({ limit: 200 }).catch(unlessFault({ rows: [] }));
    expect(rows.map(({ id }) => id).filter((id) => !isVisible(name)(id))).toEqual([]);
    const visible = allowed.get(name).filter(({ actions }) => actions.includes('view'));
    expect(await api[name].count.query().catch(unlessFault(0))).toBeLessThanOrEqual(visible.length);

    const own = described.find((each) => each.name === name);
    const readable = [...(own?.fields ?? []), ...(own?.links ?? [])].filter(
      (each) => each.readable && each.references,
    );
    for (const { name: field, references } of readable) {
      const nested = rows.flatMap((row) => row.references[field]?.id ?? []);
      const offered = await choicesOf(api, name, { field, for: 'filter' });
      expect(
        [...nested, ...offered].filter((id) => !isVisible(references)(id)),
        field,
      ).toEqual([]);
    }
  }

  test.each(resources)('gets nothing through $name', async (resource) => {
    const hidden = hiddenRow(resource.name);
    if (hidden) await tryHiddenRow(resource, hidden);
    await expectOnlyVisibleRows(resource);
    await tryForbiddenWrites(resource);
    await tryReferences(resource);
  });
});

test('every kind of attempt was made, and none changed anything', async () => {
  expect([...tried].sort()).toEqual([
    'act on a hidden row',
    'blocked',
    'change a reference',
    'change links',
    'create',
    'create with a reference',
    'delete a hidden row',
    'delete many',
    'deletePreview',
    'get a hidden row',
    'history',
    'link',
    'read links',
    'set a locked reference',
    'update a hidden row',
    'update many',
    'write to a visible row',
  ]);
  expect(await world()).toEqual(worldBefore);
});
