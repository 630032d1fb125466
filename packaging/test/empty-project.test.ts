import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { root } from '../../scripts/launcher/root.js';
import { tsc } from '../declarations.ts';
import { expectPage, openPage } from './support/browser.ts';
import { type InstalledProject, installedProject } from './support/installed.ts';

// docs/install.md, step by step. Each test goes on from where the one before it stopped.

const password = 'correct horse battery';
const example = (path: string) => readFileSync(join(root, 'docs/examples/project', path), 'utf8');

let project: InstalledProject;
let server: Awaited<ReturnType<InstalledProject['start']>>;
beforeAll(async () => {
  project = await installedProject({ AMBIT_LOG_LEVEL: 'warn' });
});
afterAll(() => project?.remove());

/** Makes an account at the command line, and signs it in by the link that is printed. */
async function newAccount(email: string, ...flags: string[]) {
  const [link] = /http\S+/.exec(await project.ambit('user', 'create', email, ...flags)) ?? [''];
  const opened = await openPage(project.url);
  await opened.page.goto(link);
  await opened.page.getByLabel('New password').fill(password);
  await opened.page.keyboard.press('Enter');
  await expectPage(opened.page.getByRole('button', { name: /^Account:/ })).toBeVisible();
  return opened;
}

async function titlesFor(token: string) {
  const headers = { authorization: `Bearer ${token}` };
  const input = encodeURIComponent('{"json":{}}');
  const { result } = await (
    await fetch(`${project.url}/api/trpc/note.list?input=${input}`, { headers })
  ).json();
  return result.data.json.rows.map(({ label }: { label: string }) => label).sort();
}

test('the tarballs bring one copy of each library that a project shares with them, and no Next', () => {
  const paths = Object.keys(JSON.parse(project.read('package-lock.json')).packages);
  const copies = (name: string) => paths.filter((path) => path.endsWith(`node_modules/${name}`)).length;
  const shared = [
    'drizzle-orm',
    'zod',
    'react',
    'react-dom',
    '@trpc/server',
    '@ambit/permissions',
    '@ambit/server',
  ];
  expect(shared.filter((name) => copies(name) !== 1)).toEqual([]);
  expect(copies('next')).toBe(0);
});

test('init, add --all and start give a dashboard, on the embedded Postgres', async () => {
  expect(await project.ambit('init')).toContain('npx ambit user create EMAIL --superuser');
  expect(await project.ambit('add', '--all')).toContain('no tables of yours');
  server = await project.start();

  const { page, errors } = await newAccount('root@example.com', '--superuser');
  await page.goto('/r/user');
  await expectPage(page.getByRole('rowheader')).toHaveText(['root']);
  expect(errors).toEqual([]);
  await server.stop();
});

test('a second init changes nothing', async () => {
  project.write('ambit.config.ts', `// Mine.\n${project.read('ambit.config.ts')}`);
  const files = ['ambit.config.ts', 'ambit/schema/index.ts', 'tsconfig.json', '.gitignore'];
  const before = files.map(project.read);
  expect(await project.ambit('init')).not.toMatch(/Wrote|Added/);
  expect(files.map(project.read)).toEqual(before);
});

test("a table of the project's own gets a migration and a resource, which compile", async () => {
  project.write('ambit/schema/index.ts', example('ambit/schema/index.ts'));
  await project.ambit('migration', 'notes');
  const made = [...project.read('ambit/schema/migrations/0000_notes.sql').matchAll(/CREATE \w+ (\S+)/g)];
  expect(made.map(([, name]) => name)).toEqual(['"notes"']);
  expect(await project.ambit('add', '--all')).toContain('Added notes');
  await project.run([process.execPath, tsc, '-p', '.']);
});

test('with a rule, each person sees their own rows', async () => {
  project.write('ambit/resources/notes.ts', example('ambit/resources/notes.ts'));
  server = await project.start();
  const people = { Ann: await newAccount('ann@example.com'), Bo: await newAccount('bo@example.com') };
  for (const [name, { page }] of Object.entries(people)) {
    await page.goto('/r/note/new');
    await page.getByLabel('Title').fill(`By ${name}`);
    await page.keyboard.press('Enter');
    await expectPage(page.getByRole('heading', { name: `By ${name}` })).toBeVisible();
  }
  for (const [name, { page, errors }] of Object.entries(people)) {
    await page.goto('/r/note');
    await expectPage(page.getByRole('rowheader')).toHaveText([`By ${name}`]);
    expect(errors).toEqual([]);
  }
});

test('the typed client knows the resources of the config', async () => {
  project.write(
    'ambit/client.ts',
    `import { createClient } from '@ambit/server/client';
    import type config from '../ambit.config';
    const api = createClient<typeof config>({ url: '' });
    const { values } = await api.note.get.query({ id: 1 });
    values.title satisfies string;
    // @ts-expect-error
    values.title satisfies number;
    // @ts-expect-error
    await api.nothing.list.query({});`,
  );
  await project.run([process.execPath, tsc, '-p', '.']);
});

test('the commands work while the server runs, from any folder, and a backup restores', async () => {
  const token = await project.ambit('token', 'create', 'ann@example.com');
  project.write('files/notes.csv', 'Title\nImported\n');
  const line = ['import', 'note', 'notes.csv', '--as', 'ann@example.com'];
  expect(await project.launch(line, {}, join(project.folder, 'files')).ended).toMatchObject({ code: 0 });
  expect(await titlesFor(token)).toEqual(['By Ann', 'Imported']);
  expect(await project.ambit('doctor')).toMatch(/create index.*author_id/i);
  expect(await project.ambit('user', 'deactivate', 'bo@example.com')).toContain('Deactivated');
  expect(await project.ambit('backup', 'all.backup')).toMatch(/^Saved \d+ tables/);
  expect(await project.ambit('detach')).toContain("Removed Ambit's triggers");
  await server.stop();
  expect(existsSync(join(project.folder, '.ambit/postgres/postmaster.pid'))).toBe(false);

  project.env.AMBIT_DATA_DIR = 'restored';
  await project.ambit('restore', 'all.backup');
  server = await project.start();
  expect(await titlesFor(token)).toEqual(['By Ann', 'Imported']);
  await server.stop();
});
