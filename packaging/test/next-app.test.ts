import { cpSync } from 'node:fs';
import postgres from 'postgres';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createTestDatabase } from '../../packages/permissions/test/support/database.ts';
import { run } from '../../scripts/test/support/launch.ts';
import { tsc } from '../declarations.ts';
import { apart, manifestOf } from './outside.ts';
import { expectPage, openPage } from './support/browser.ts';
import { type InstalledProject, installedProject, npmInstall } from './support/installed.ts';

type Page = Awaited<ReturnType<typeof openPage>>['page'];

const [email, password] = ['ann@shop.example', 'a long enough password'];
const next = 'node_modules/next/dist/bin/next';

let database: Awaited<ReturnType<typeof createTestDatabase>>;
let project: InstalledProject;
let server: ReturnType<typeof run>;

beforeAll(async () => {
  database = await createTestDatabase();
  const sql = postgres(database.url);
  await sql`create table books (id integer primary key generated always as identity, title text not null, stars integer)`;
  await sql`insert into books (title, stars) values ('Emma', 3)`;
  await sql.end();

  project = await installedProject({
    DATABASE_URL: database.url,
    AMBIT_SECRET: 'a secret that only this test ever uses',
    NEXT_TELEMETRY_DISABLED: '1',
  });
  cpSync(new URL('next-app', import.meta.url), project.folder, { recursive: true });
  // It leaves the app's own files alone, and adds the folders that the config names.
  await project.ambit('init');
  // `npm init` may have said CommonJS, which no Next app does.
  await project.run(['npm', 'pkg', 'delete', 'type']);
  const more = [`next@${manifestOf('apps/web').dependencies.next}`, '@types/react@19', '@types/node@20'];
  await project.run([...npmInstall, ...more, `typescript@${manifestOf('.').devDependencies.typescript}`]);
  await project.run([process.execPath, next, 'build'], { NODE_ENV: 'production', DATABASE_URL: '' });

  const env = { ...apart(project.folder), ...project.env, NODE_ENV: 'production', AMBIT_URL: project.url };
  server = run(process.execPath, [next, 'start', '--hostname=127.0.0.1'], env, { cwd: project.folder });
  await server.untilPrinted('Ready');
});

afterAll(async () => {
  await server?.stop();
  await project?.remove();
  await database?.drop();
});

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true });

async function signedInAt(path: string) {
  const opened = await openPage(project.url);
  const { page } = opened;
  await page.goto(path);
  await expectPage(page).toHaveURL(`/staff/sign-in?${new URLSearchParams({ next: path })}`);
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await button(page, 'Sign in').click();
  await expectPage(page).toHaveURL(path);
  return opened;
}

test('the slots and hooks are typed by the config', async () => {
  await expect(project.run([process.execPath, tsc, '-p', '.'])).resolves.toBe('');
});

test('an invitation, the first sign-in and signing out all stay under the base path', async () => {
  const settings = { AMBIT_URL: project.url, AMBIT_DASHBOARD_PATH: '/staff' };
  const printed = await project.run(['npx', '--no', '--', 'ambit', 'user', 'create', email], settings);
  const { page, errors } = await openPage(project.url);
  await page.goto(/http\S+\/staff\/set-password\S+/.exec(printed)?.[0] ?? printed);
  await page.getByLabel('New password').fill(password);
  await button(page, 'Set password and sign in').click();
  await button(page, 'Continue').click();
  await expectPage(page).toHaveURL('/staff');
  await button(page, /^Account:/).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expectPage(page).toHaveURL('/staff/sign-in');
  expect(errors).toEqual([]);
});

test('each slot shows, and calls the API', async () => {
  const { page, errors } = await signedInAt('/staff/r/book');
  await expectPage(page.getByRole('navigation', { name: 'Main' })).toContainText('📚Bookshop');
  await expectPage(page).toHaveTitle('Books · Bookshop');
  await expectPage(page.getByRole('cell', { name: '★★★', exact: true })).toBeVisible();

  await button(page, 'Book hours').click();
  await expectPage(page.getByText('Open: Nine to five.')).toBeVisible();
  await expectPage(link(page, 'Hours')).toHaveAttribute('aria-current', 'page');
  await link(page, 'First shelf').click();
  await page.reload();
  await expectPage(page.getByText('Shelf A/1')).toBeVisible();

  await link(page, 'Books').click();
  await link(page, 'Emma').click();
  await expectPage(page.getByText('All about Emma')).toBeVisible();
  await button(page, 'Praise').click();
  await expectPage(page.getByText('★★★★★')).toBeVisible();
  await page.getByRole('tab', { name: 'Cover' }).click();
  await expectPage(page.getByText('This part failed: Out of ink')).toBeVisible();

  await link(page, 'Edit').click();
  await page.getByRole('slider', { name: 'Stars' }).fill('2');
  await button(page, /^Save/).click();
  await expectPage(page.getByText('★★', { exact: true })).toBeVisible();
  expect(errors).toEqual([]);
});

test('the host’s links lead in and out, back and forward work, and an export downloads', async () => {
  const { page, errors } = await signedInAt('/staff/inbox');
  await link(page, 'Stock').click();
  await link(page, 'Emma').click();
  await expectPage(page).toHaveURL('/staff/r/book/1');
  await link(page, 'Shop window').click();
  await expectPage(page.getByText('Welcome to the shop')).toBeVisible();
  await page.goBack();
  await expectPage(page.getByText('All about Emma')).toBeVisible();
  await page.goBack();

  await button(page, 'Export').click();
  const download = page.waitForEvent('download');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^(Export|Download)/ })
    .click();
  expect(await (await download).failure()).toBeNull();
  expect((await download).url()).toContain('/api/ambit/export/book.');
  expect(errors).toEqual([]);
});

/** How the matching elements change when the stylesheets whose address has `sheet` in it are switched off. */
function changesWithout(page: Page, sheet: string, selector: string) {
  return page.evaluate(
    ([sheet, selector]) => {
      const elements = [...document.querySelectorAll(selector)];
      const read = () =>
        elements.flatMap((element, index) =>
          ['', '::after', '::placeholder'].flatMap((part) => {
            const style = getComputedStyle(element, part);
            const absent =
              part === '::after' ? style.content === 'none' : part && !element.matches('[placeholder]');
            const names = absent ? [] : [...style].filter((name) => !name.startsWith('--'));
            return names.map(
              (name) => `${index} ${element.localName}${part} ${name}: ${style.getPropertyValue(name)}`,
            );
          }),
        );
      const sheets = [...document.styleSheets].filter(({ href }) => href?.includes(sheet));
      if (!elements.length || !sheets.length) throw new Error(`Nothing to compare: ${selector}, ${sheet}`);
      const before = read();
      for (const each of sheets) each.disabled = true;
      const after = new Set(read());
      for (const each of sheets) each.disabled = false;
      return before.filter((line) => !after.has(line)).slice(0, 20);
    },
    [sheet, selector],
  );
}

const [shopStyles, ambitStyles] = ['/shop.css', '/_next/'];

test('the host’s styles do not reach the dashboard, its dialogs or its menus, in either theme', async () => {
  const { page } = await signedInAt('/staff/r/group');
  // The slots and the footer are the host's to style, and their sizes would move what is beside them.
  await page.addStyleTag({ content: 'body { margin: 0 } .ambit-slot, footer { display: none !important }' });
  const dashboard = '.ambit, .ambit :not(.ambit-slot, .ambit-slot *, svg *)';
  await link(page, 'Books').click();
  await expectPage(link(page, 'Emma')).toBeVisible();

  for (const [theme, surface] of [
    ['Light', 'rgb(255, 255, 255)'],
    ['Dark', 'rgb(21, 22, 26)'],
  ]) {
    await button(page, /^Account:/).click();
    await page.getByRole('menuitemcheckbox', { name: theme }).click();
    await expectPage(page.getByRole('main')).toHaveCSS('background-color', surface);
    expect(await changesWithout(page, shopStyles, dashboard)).toEqual([]);
    await page.keyboard.press('Escape');
  }
  await button(page, 'Export').click();
  await expectPage(page.getByRole('dialog')).toHaveCSS('background-color', 'rgb(30, 32, 38)');
  expect(await changesWithout(page, shopStyles, dashboard)).toEqual([]);
  expect(await changesWithout(page, shopStyles, 'footer *')).not.toEqual([]);
});

test('the dashboard’s styles do not reach the host, or what it draws in a slot', async () => {
  const { page } = await signedInAt('/staff/hours');
  await expectPage(page.getByText('Open: Nine to five.')).toHaveCSS('display', 'table');
  await expectPage(link(page, 'First shelf')).toHaveCSS('color', 'rgb(255, 165, 0)');
  await link(page, 'Books').click();
  await expectPage(button(page, 'Book hours')).toHaveCSS('border-style', 'solid');

  // Its height would otherwise count as a change to the elements around it.
  await page.addStyleTag({ content: '.ambit { display: none !important }' });
  expect(await changesWithout(page, ambitStyles, 'html, body, #shop, footer, footer *')).toEqual([]);
  expect(await changesWithout(page, ambitStyles, '.ambit button')).not.toEqual([]);
});
