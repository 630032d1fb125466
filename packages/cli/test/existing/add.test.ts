import { readFileSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { codeOf, refusalOf } from '../../../server/test/support/refusal.ts';
import { copyProject, type ProjectCopy } from '../support/project-copy.ts';

let project: ProjectCopy;
let before: unknown;
let printed: string;

/** The tables' definitions, triggers and rows, outside Ambit's own schemas. */
async function theirDatabase() {
  const rows = await project.client`
    select c.oid::regclass::text as name,
      array(select attname || ' ' || format_type(atttypid, atttypmod) from pg_attribute where attrelid = c.oid order by attnum) as columns,
      array(select conname::text from pg_constraint where conrelid = c.oid order by 1) as constraints,
      array(select tgname::text from pg_trigger where tgrelid = c.oid and not tgisinternal order by 1) as triggers,
      case when relkind = 'r' then query_to_xml(format('select t::text from %s t order by 1', c.oid::regclass), true, false, '')::text end as rows
    from pg_class c join pg_namespace n on n.oid = relnamespace
    where nspname in ('public', 'sales', 'Old Stuff') order by 1`;
  return [...rows];
}

async function ambit(...args: string[]) {
  const { code, stdout, stderr } = await project.cli(...args);
  expect(code, stderr).toBe(0);
  return stdout + stderr;
}

beforeAll(async () => {
  project = await copyProject();
  await project.client.unsafe(readFileSync(new URL('awkward.sql', import.meta.url), 'utf8'));
  before = await theirDatabase();
  printed = await ambit('add', 'headcount', '--key', 'id');
  printed += await ambit('add', '--all');
}, 240_000);
afterAll(() => project.remove());

describe('ambit add', () => {
  test("leaves the user's tables and rows as they are", async () => {
    expect(await theirDatabase()).toEqual(before);
  });

  test.each([
    'Added person: labelled by first_name, last_name; refers to department, itself; linked to followees, followers, skills.',
    'Added headcount: read-only, as it is a view; identified by id; labelled by name.',
    'Added unique_only as uniqueOnly: identified by sku; labelled by sku.',
    'Added user as publicUser: labelled by email; never shows password_hash.',
    'Added document: labelled by title; cannot write words, so it creates rows only if a trigger fills that in.',
    'Skipped log: no primary key; add it read-only with --key COLUMN.',
    'Skipped skill_tally: a materialized view; add it read-only with --key COLUMN.',
    'Skipped reading_old: a partition, whose rows are reached through its parent.',
    'Skipped headcount: it has a resource already.',
  ])('says "%s"', (line) => {
    expect(printed.split('\n')).toContain(line);
  });

  test('writes short files that compile', async () => {
    const config = { extends: './tsconfig.base.json', files: ['apps/api/src/resources/index.ts'] };
    await project.write('generated.json', JSON.stringify(config));
    expect(await project.typeErrors('generated.json')).toBe('');
    for (const file of await readdir(project.at('apps/api/src/resources'))) {
      const lines = (await project.read(`apps/api/src/resources/${file}`)).split('\n');
      if (file !== 'index.ts') expect(lines.length, file).toBeLessThan(30);
    }
  }, 120_000);
});

describe('the added resources', () => {
  let server: Awaited<ReturnType<ProjectCopy['serve']>>;
  let api: Awaited<ReturnType<typeof server.as>>;
  let names: string[];

  beforeAll(async () => {
    server = await project.serve();
    api = await server.as('root@example.com', { superuser: true });
    const files = await readdir(project.at('apps/api/src/resources'));
    const sources = await Promise.all(files.map((file) => project.read(`apps/api/src/resources/${file}`)));
    names = sources.flatMap((source) => /objectType\(\s*'(\w+)'/.exec(source)?.[1] ?? []);
  });
  afterAll(() => server.stop());

  test('list, search, sort and open their rows, whatever their keys and names', async () => {
    const descriptions = await api.meta.resources.query();
    expect(names).toHaveLength(40);
    for (const name of names) {
      const { fields } = descriptions.find((each) => each.name === name);
      const sort = fields
        .filter(({ sortable }) => sortable)
        .slice(-2)
        .map(({ name }) => ({ field: name }));
      const [{ rows }, count, found] = await Promise.all([
        api[name].list.query({ sort }),
        api[name].count.query(),
        api[name].count.query({ search: 'nowhere' }),
      ]);
      expect([count > 0, rows.length, found], name).toEqual([true, count, 0]);
      expect((await api[name].get.query({ id: rows[0].id })).values, name).toEqual(rows[0].values);
    }
  });

  test('are titled in the singular and the plural, whichever their tables are named in', async () => {
    const titles = (await api.meta.resources.query()).map(
      ({ title, pluralTitle }) => `${title}/${pluralTitle}`,
    );
    expect(titles).toEqual(
      expect.arrayContaining([
        'Category/Categories',
        'Person/People',
        'Visit note/Visit notes',
        'Sales order/Sales orders',
        '顧客/顧客',
      ]),
    );
  });

  test('are closed to all but superusers', async () => {
    const staff = await server.as('staff@example.com');
    const offered = (await staff.meta.resources.query()).map(({ name }) => name);
    expect(names.filter((name) => offered.includes(name))).toEqual([]);
    expect(await codeOf(staff.person.get.query({ id: 1 }))).toBe('NOT_FOUND');
    expect(await codeOf(staff.skill.create.mutate({ values: { name: 'Lurking' } }))).toBe('FORBIDDEN');
  });

  test('read every type without loss', async () => {
    expect((await api.specimen.get.query({ id: 1 })).values).toMatchObject({
      title: `a \`tick\` and a $\{hole} \\ it's`,
      feelings: ['sad', 'so-so'],
      postcodes: ['A1', 'B2'],
      tags: ['x', 'y,z'],
      grid: '{{1,2},{3,4}}',
      price: '12345678901234567890.0123456789',
      photo: '\\xdeadbeef',
      lasts: '1 day',
      size: '(3,4)',
    });
    expect((await api.slug.get.query({ id: 'a/b,c%2C ?#é' })).values.hits).toBe(9007199254740993n);
    expect((await api.publicUser.get.query({ id: 1 })).values).toEqual({ id: 1, email: 'ann@example.com' });
  });

  test.each([
    ['country', { code: 'CL', name: 'Chile' }, { name: 'Chili' }],
    ['manualKey', { id: 7 }, { note: 'Seven' }],
    ['region', { countryCode: 'PE', code: '50%,x', name: 'Cusco' }, { name: 'Cuzco' }],
    [
      'city',
      { name: 'Lima', countryCode: 'PE', regionCode: 'LIM' },
      { countryCode: 'NO', regionCode: 'a,b' },
    ],
    ['holiday', { day: '2026-07-28', title: 'Independence' }, { title: 'Fiestas Patrias' }],
    ['mailbox', { address: 'Bo@Example.com' }, { quota: 9 }],
    ['uniqueOnly', { sku: 'B-2' }, { stock: 1 }],
    ['visit', { countryName: 'Norway' }, { countryName: 'Peru' }],
    ['visitNotes', { visitId: 1, country: 'PE' }, { country: 'NO' }],
    ['moodWeight', { feeling: 'sad', weight: 0.5 }, { weight: 1e30 }],
    ['categories', { tenant: 1, id: 3, parentId: 1 }, { parentId: 2 }],
    ['blobStore', { digest: '\\x0a0b' }, { title: 'Two more' }],
    ['specimen', { photo: '\\x01', host: '192.0.2.0/24' }, { lasts: '2 days' }],
    ['document', { title: 'Filled by a trigger' }, { title: 'Again' }],
    ['reading', { takenAt: new Date('2020-01-01'), value: '1.5' }, { value: '2.5' }],
    ['orderDetails', { orderId: 2, unitPrice: '1', 名前: '名', orColumn: 'x' }, { aB: 'y', größe: 'XL' }],
    ['legacyItem', { itemName: 'Slide rule' }, { itemName: 'Quill' }],
    ['salesOrder', { reference: 'SALE-2', webOrderId: 1 }, { webOrderId: null }],
    [
      'specimen',
      { feelings: ['it\'s "great"'], postcode: 'E1', tags: ['a'] },
      { interest: 'cold', postcodes: ['W1'], amount: 2 },
    ],
  ])('create, update and delete in %s', async (name, values, changes) => {
    const { id, version, values: created } = await api[name].create.mutate({ values });
    expect(created).toMatchObject(values);
    expect((await api[name].update.mutate({ id, version, values: changes })).values).toMatchObject(changes);
    await api[name].delete.mutate({ id });
    expect(await codeOf(api[name].get.query({ id }))).toBe('NOT_FOUND');
  });

  test.each([
    ['country', { code: 'XX', name: 'Peru' }, 'CONFLICT', 'name'],
    ['manualKey', { note: 'No key' }, 'BAD_REQUEST', 'id'],
    ['specimen', { postcode: 'lower' }, 'BAD_REQUEST', 'postcode'],
    ['attachment', {}, 'BAD_REQUEST', 'content'],
    ['specimen', { amount: 0 }, 'BAD_REQUEST', 'amount'],
    ['city', { name: 'Lost', countryCode: 'PE', regionCode: 'a,b' }, 'BAD_REQUEST', 'regionCode'],
  ])('refuse in %s %j, on its field', async (name, values, code, field) => {
    const refusal = await refusalOf(api[name].create.mutate({ values }));
    expect([refusal.code, Object.keys(refusal.fields ?? {})]).toEqual([code, [field]]);
  });

  test('follow references and join tables', async () => {
    const bo = await api.person.get.query({ id: 2 });
    expect(bo.references).toMatchObject({
      mentorId: { label: 'Ann Aas' },
      departmentId: { label: 'Research' },
    });
    expect(bo.links.followees.rows).toMatchObject([{ label: 'Ann Aas' }]);
    await api.person.link.mutate({ id: 2, values: { skills: { add: [{ id: 2, values: { level: 4 } }] } } });
    expect((await api.personSkill.get.query({ id: '2,2' })).label).toBe('Bo Berg Sailing');
    expect((await api.salesOrder.get.query({ id: 1 })).references.webOrderId.label).toBe('WEB-1');
    expect((await api.readingNote.get.query({ id: 1 })).references.readingAt).not.toBeNull();
  });

  test('offer no write on a view', async () => {
    expect((await api.headcount.get.query({ id: 1 })).values).toEqual({
      id: 1,
      name: 'Research',
      people: 2n,
    });
    expect(await codeOf(api.headcount.delete.mutate({ id: 1 }))).toBe('FORBIDDEN');
  });
});

describe('later on', () => {
  const skillFile = 'apps/api/src/resources/skill.ts';
  const triggers = async () =>
    (await project.client`select from pg_trigger where tgrelid = 'skill'::regclass and tgname like 'ambit%'`)
      .length;

  test('a second run follows changed tables, overwrites no edit, and announces the triggers that a rule needs', async () => {
    const countryFile = 'packages/db/src/existing/country.ts';
    const country = `${await project.read(countryFile)}// Mine.\n`;
    const skill = (await project.read(skillFile)).replace(
      '() => ({})',
      '({ granted }) => ({ view: granted })',
    );
    await project.write(countryFile, country);
    await project.write(skillFile, skill);
    await project.client.unsafe(`
      create table trade (id serial primary key);
      alter table country add anthem text;
      alter table skill add trade_id integer references trade`);

    const output = await ambit('add', 'trade', 'skill', 'country');
    expect(output.match(/^Added.*/gm)).toEqual(['Added trade.']);
    expect(output).toContain('@ambit/db/existing/country is edited');
    expect([await project.read(countryFile), await project.read(skillFile)]).toEqual([country, skill]);
    expect(await project.read('packages/db/src/existing/skill.ts')).toContain('=> tradeTable.id');
    expect(output).toMatch(/Attached triggers to "?skill/);
    expect(await triggers()).toBe(3);
  }, 120_000);

  test('ambit detach removes them', async () => {
    expect(await ambit('detach')).toContain('skill');
    expect(await triggers()).toBe(0);
  }, 120_000);
});
