import { readFileSync } from 'node:fs';
import { readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createTestDatabase } from '../../../permissions/test/support/database.ts';
import { createLinkedProject } from '../support/linked-project.ts';

// One project follows one database through time. Each framework has a schema there.
const database = await createTestDatabase({ log: false });
const project = await createLinkedProject(database.url);
const sql = (text: string) => database.client.unsafe(text);
let printed: string;
let superuser: Awaited<ReturnType<typeof openAsSuperuser>>;

async function openAsSuperuser() {
  const app = await project.open();
  const [{ id }] = await sql('select id from ambit_accounts.users');
  const access = await app.ambit.access({ userId: id });
  return {
    open: (name: string) => app.catalog().open(access, name),
    describe: () => app.catalog().describe(access),
  };
}

beforeAll(async () => {
  for (const name of ['django', 'rails', 'prisma', 'laravel']) {
    const tables = readFileSync(new URL(`frameworks/${name}.sql`, import.meta.url), 'utf8');
    await sql(`create schema ${name}; set local search_path = ${name}; ${tables}`);
  }
  await project.ambit('init');
  const { code, stdout, stderr } = await project.cli('add', '--all');
  expect([code, stderr]).toEqual([0, '']);
  printed = stdout;
  await sql(
    `insert into ambit_accounts.users (name, email, superuser) values ('Root', 'root@example.com', true)`,
  );
  superuser = await openAsSuperuser();
}, 240_000);
afterAll(async () => {
  await project.remove();
  await database.drop();
});

test.each([
  "Left out Django's own tables: django.django_content_type, django.django_migrations, django.django_session.",
  "Left out Rails's own tables: rails.active_storage_blobs, rails.ar_internal_metadata, rails.schema_migrations.",
  "Left out Prisma's own tables: prisma._prisma_migrations.",
  "Left out Auth.js's own tables: prisma.Session.",
  "Left out Laravel's own tables: laravel.jobs, laravel.migrations, laravel.password_reset_tokens.",
  'Left out tables whose key looks like a secret: django.crm_invite.',
  'Added rails.jobs as railsJobs: labelled by title.',
  "Added django.crm_client as crmClient: labelled by name; makes id as a uuid; stamps created, modified; stores blank as '' in phone, note; deletes by setting is_deleted; never shows api_key; puts a random value in api_key.",
  'Added rails.remarks as remarks: labelled by body; stamps created_at, updated_at; has a polymorphic parent in remarkable_type and remarkable_id.',
  'Added prisma.Webhook as webhook: labelled by id; makes id as a cuid; never shows token, signingKey; puts a random value in token; creates no row until you say what goes in signingKey.',
])('add says "%s"', (line) => {
  expect(printed.split('\n')).toContain(line);
});

test('the guesses are in the files, which compile', async () => {
  expect(await project.read('ambit/resources/orders.ts')).toMatch(
    /softDelete: ordersTable.deletedAt,.*triggerMessages: false,.*id: { default: \(\) => newId\('ulid'\) },.*updatedAt: { stamp: 'update' },/s,
  );
  expect(await project.typeErrors()).toBe('');
}, 120_000);

describe('with no file edited, a superuser', () => {
  const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

  test.each([
    [
      'crmClient',
      'django.crm_client',
      { name: 'Acme', slug: 'acme', status: 'new' },
      UUID,
      'created',
      'modified',
    ],
    ['articles', 'rails.articles', { title: 'Hello', body: 'Text' }, /^\d+$/, 'created_at', 'updated_at'],
    ['plans', 'rails.plans', { name: 'Gold' }, UUID, 'created_at', 'updated_at'],
    [
      'project',
      'prisma."Project"',
      { name: 'Ark', website: 'x' },
      /^c[\da-z]{24}$/,
      'createdAt',
      'updatedAt',
    ],
    [
      'orders',
      'laravel.orders',
      { reference: 'R-1' },
      /^0[\dA-HJKMNP-TV-Z]{25}$/,
      'created_at',
      'updated_at',
    ],
    [
      'customers',
      'laravel.customers',
      { name: 'Ann', email: 'a@b.example' },
      /^\d+$/,
      'created_at',
      'updated_at',
    ],
  ])('creates and edits a row of %s', async (name, table, values, idShape, created, updated) => {
    const { fields } = (await superuser.describe()).find((each) => each.name === name);
    const asked = fields.filter(({ required }) => required).map((field) => field.name);
    expect(Object.keys(values)).toEqual(expect.arrayContaining(asked));

    const { id } = await superuser.open(name).create({ values });
    expect(String(id)).toMatch(idShape);
    const fresh = () =>
      sql(`select now() - "${created}" < '1 hour' as created, now() - "${updated}" < '1 hour' as updated
        from ${table} where id = '${id}'`);
    expect(await fresh()).toEqual([{ created: true, updated: true }]);
    await sql(`update ${table} set "${created}" = '2020-01-01', "${updated}" = '2020-01-01'`);
    const [edited] = Object.keys(values);
    expect((await superuser.open(name).update({ id, values: { [edited]: 'Edited' } })).label).toBe('Edited');
    expect(await fresh()).toEqual([{ created: false, updated: true }]);
  });

  test("leaves Django's optional text blank, but not what the others require", async () => {
    const values = { name: 'Blank', slug: 'blank', status: 'new', phone: '555' };
    const { id, values: created } = await superuser.open('crmClient').create({ values });
    expect(created.note).toBe('');
    expect((await superuser.open('crmClient').update({ id, values: { phone: null } })).values.phone).toBe('');
    const required = (name: string) =>
      superuser
        .open(name)
        .create({ values: {} })
        .catch(({ fields }) => Object.keys(fields));
    expect(await required('crmClient')).toEqual(['name', 'slug', 'status']);
    expect(await required('articles')).toEqual(['title', 'body']);
    expect(await required('project')).toEqual(['name', 'website']);
  });

  test('makes ids like those that a table has, and may type one where people chose them', async () => {
    expect((await superuser.open('topic').create({ values: { name: 'Sales' } })).id).toMatch(UUID);
    expect((await superuser.open('plans').create({ values: { id: 'pro' } })).id).toBe('pro');
  });

  test('links rows through a join table with an id and stamps', async () => {
    await superuser.open('members').create({ values: { email: 'm@example.com', articles: [1] } });
    expect(await sql('select id, updated_at from rails.bookmarks')).toEqual([
      { id: expect.stringMatching(UUID), updated_at: expect.anything() },
    ]);
    expect(await sql('select lock_version from rails.articles')).toEqual([{ lock_version: 1 }]);
  });

  test.each([
    ['crmClient', 'django.crm_client', 'is_deleted'],
    ['articles', 'rails.articles', 'discarded_at is not null'],
    ['project', 'prisma."Project"', '"deletedAt" is not null'],
    ['orders', 'laravel.orders', 'deleted_at is not null'],
  ])('deletes from %s as its app does', async (name, table, isMarked) => {
    const [{ id }, ...others] = (await superuser.open(name).list()).rows;
    await superuser.open(name).delete({ id });
    expect(await sql(`select id::text from ${table} where ${isMarked}`)).toEqual([{ id: String(id) }]);
    expect(await superuser.open(name).count()).toBe(others.length);
  });

  test('is told what a polymorphic parent holds', async () => {
    const helps = (await superuser.describe()).flatMap(({ fields }) => fields.map(({ help }) => help));
    expect(helps).toContain('The kind of row that Remarkable id names, such as Article.');
    expect(helps).toContain('The kind of row that Object id names, such as 7 (crm.client).');
  });

  test('can neither see, find nor set a secret', async () => {
    await sql(`insert into prisma."Webhook" values ('w', 'hush', 'hush', 5);
      update rails.members set reset_password_token = 'hush'; update laravel.customers set password = 'hush'`);
    for (const [name, field] of [
      ['webhook', 'token'],
      ['members', 'resetPasswordToken'],
      ['customers', 'password'],
    ]) {
      const resource = superuser.open(name);
      const { rows } = await resource.list();
      expect(JSON.stringify(rows, (_, value) => (typeof value === 'bigint' ? 0 : value))).not.toContain(
        'hush',
      );
      expect(await resource.count({ search: 'hush' })).toBe(0);
      await expect(resource.update({ id: rows[0].id, values: { [field]: 'typed' } })).rejects.toMatchObject({
        fields: { [field]: expect.any(String) },
      });
    }
  });
});

describe("after the owner's migrations", () => {
  test('doctor names what differs, and add mends it without showing a new secret', async () => {
    await project.edit('ambit/resources/customers.ts', (text) =>
      text
        .replace('() => ({})', '({ granted }) => ({ view: granted })')
        .replace(/ *rememberToken: false,\n/, ''),
    );
    await sql(`alter table django.crm_client drop phone; drop table rails.jobs;
      alter table laravel.customers add api_token text; alter table rails.plans add stripe_key text`);
    const found = (await project.ambit('doctor')).split('\n');
    expect(found).toContain('-- The column django.crm_client.phone is not in this database.');
    expect(found).toContain('-- The table rails.jobs is not in this database.');
    expect(found).toContainEqual(expect.stringContaining('"add --all"'));

    const { stdout, stderr } = await project.cli('add', '--all');
    expect(stderr).toBe('');
    expect(stdout).toContain('Brought ambit/resources/crm-client.ts up to date.');
    expect(stdout).toContain('Left api_token out of ../existing/customers,');
    expect(stdout).toContain('customers shows remember_token, which looks like a secret.');
    expect(await readdir(join(project.folder, 'ambit/resources'))).not.toContain('rails-jobs.ts');
    superuser = await openAsSuperuser();
    const fields = (await superuser.describe()).flatMap((each) => each.fields.map(({ name }) => name));
    expect(fields.filter((name) => ['apiToken', 'stripeKey'].includes(name))).toEqual([]);
    expect((await superuser.open('crmClient').list()).rows).toHaveLength(1);
  }, 120_000);

  test('a start that cannot go on names a renamed key, and detach works though the project does not even load', async () => {
    await sql('alter table laravel.customers rename id to customer_id');
    const { code, stderr } = await project.cli('migrate');
    expect([code, stderr]).toEqual([
      1,
      expect.stringContaining('The column laravel.customers.id is not in this database.'),
    ]);
    await writeFile(join(project.folder, 'ambit.config.ts'), 'not TypeScript at all');
    expect(await project.ambit('detach')).toContain('customers');
    expect(await sql(`select from pg_trigger where tgname like 'ambit%'`)).toHaveLength(0);
  }, 120_000);
});
