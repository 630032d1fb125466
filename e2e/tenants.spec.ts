import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { createClient } from '../packages/server/src/client.ts';
import { launch, newCopy } from '../scripts/test/support/launch.ts';
import { expectAccessible } from './support/accessibility.ts';
import { button, choose, dropdown, offered, pick, property, rowLabels } from './support/dashboard.ts';
import { test as base, expect } from './support/test.ts';

// examples/tenants, as `npm run example` serves it. Its dashboard is a static bundle, so it needs no build of Next.
const test = base.extend<{ copy: Awaited<ReturnType<typeof newCopy>> }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  copy: async ({}, use) => {
    const copy = await newCopy({ AMBIT_LOG_LEVEL: 'info' });
    await use(copy);
    copy.remove();
  },
  baseURL: ({ copy }, use) => use(copy.url),
});

test.use({ permissions: ['clipboard-read', 'clipboard-write'], actionTimeout: 20_000 });
test.setTimeout(400_000);

async function signIn(page: Page, name: string) {
  await page.goto('/sign-in');
  await page.getByRole('button', { name: new RegExp(`^${name}`) }).click();
  await expect(page.getByText(`Hello, ${name}`)).toBeVisible();
}

const open = (page: Page, name: string) =>
  page.getByRole('navigation').getByRole('link', { name, exact: true }).click();
const tab = (page: Page, name: string) => page.getByRole('tab', { name }).click();
const copied = (page: Page) => page.evaluate(() => navigator.clipboard.readText());

async function submit(page: Page, label: string) {
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Reason').fill('A test');
  await button(dialog, label).click();
}

async function switchTo(page: Page, name: string) {
  await page.getByRole('button', { name: /^Organization:/ }).click();
  await pick(page, name);
  await expect(page.getByRole('button', { name: `Organization: ${name}` })).toBeVisible();
}

test('two organizations share one app', async ({ page, pageAs, copy, allowConsoleError }) => {
  const server = launch(['example'], copy.env);
  await using _stopped = { [Symbol.asyncDispose]: async () => void (await server.stop()) };
  await server.untilPrinted('Ambit is ready');
  const dialog = page.getByRole('dialog');
  const other = await pageAs();
  await signIn(page, 'Adam');

  await test.step('the switcher leaves nothing of the other organization', async () => {
    await open(page, 'Projects');
    await expect(rowLabels(page)).toHaveCount(3);
    await page.getByRole('button', { name: 'Organization: Acme' }).click();
    expect(await offered(page)).toEqual(['Acme', 'Globex']);
    await expectAccessible(page);
    // While the new rows are held back, the old ones must be gone already.
    let release = () => {};
    const released = new Promise<void>((resolve) => {
      release = resolve;
    });
    await page.route(/project\.list/, (route) => released.then(() => route.continue()));
    await pick(page, 'Globex');
    await expect(page.getByRole('button', { name: 'Organization: Globex' })).toBeVisible();
    expect(await rowLabels(page).count()).toBe(0);
    release();
    await expect(rowLabels(page)).toHaveText(['Warehouse robots']);
    await page.unrouteAll();
    await page.reload();
    await expect(rowLabels(page)).toHaveText(['Warehouse robots']);
  });

  await test.step('a new row, its dropdowns and the files stay inside it', async () => {
    await page.getByRole('link', { name: 'New project' }).click();
    await expect(dropdown(page, 'Organization')).toHaveText('Globex');
    await page.getByLabel('Name').fill('Canteen');
    const asked = page.waitForRequest(/project\.options/);
    await dropdown(page, 'Contact').click();
    expect((await asked).postData()).toContain('"values":{"organizationId":2}');
    expect(await offered(page)).toEqual(['Adam', 'Gus']);
    await pick(page, 'Gus');
    await button(page, 'Create project').click();
    await expect(property(page, 'Organization')).toHaveText('Globex');

    await page.goto('/r/project/import');
    const buffer = Buffer.from('Organization,Name\nGlobex,Car park\n');
    await page.locator('input[type=file]').setInputFiles({ name: 'more.csv', mimeType: 'text/csv', buffer });
    await button(page, 'Import').click();
    await expect(page.getByText('Imported', { exact: true })).toBeVisible();
    await open(page, 'Projects');
    await button(page, 'Export').click();
    await dialog.getByLabel('Format').selectOption('csv');
    const download = page.waitForEvent('download');
    await button(dialog, 'Download').click();
    const exported = readFileSync(await (await download).path(), 'utf8');
    expect([exported.includes('Car park'), exported.includes('New website')]).toEqual([true, false]);
  });

  await test.step('a deny and an after speak for themselves', async () => {
    await page.goto('/r/organization/1');
    await button(page, 'Switch to it').click();
    await open(page, 'Projects');
    await page.getByRole('link', { name: 'Office move' }).click();
    await expect(button(page, 'Edit')).toBeDisabled();
    await button(page, 'Edit').focus();
    await expect(page.getByRole('tooltip')).toHaveText('This project is archived.');

    await page.goto('/r/member/new');
    await page.getByLabel('Email').fill('nina@example.com');
    await page.getByLabel('Role').selectOption('owner');
    await button(page, 'Create member').click();
    await expect(page.getByText('Only an owner can invite an owner.')).toBeVisible();
    await page.getByLabel('Role').selectOption('member');
    await button(page, 'Create member').click();
    await expect(page.getByText('Member created')).toBeVisible();
  });

  await test.step('the invitee accepts, and founds an organization too', async () => {
    await signIn(other, 'Nina');
    await open(other, 'Members');
    await other.getByRole('link', { name: 'nina@example.com' }).click();
    await button(other, 'Accept').click();
    await button(other.getByRole('dialog'), 'Accept').click();
    await expect(other.getByRole('button', { name: 'Organization: Acme' })).toBeVisible();
    await other.goto('/r/organization/new');
    await other.getByLabel('Name').fill('Initech');
    await button(other, 'Create organization').click();
    await expect(other.getByRole('button', { name: 'Organization: Initech' })).toBeVisible();
    await switchTo(other, 'Acme');
  });

  await test.step('a custom role is defined, granted, edited and removed', async () => {
    await page.goto('/r/organization/1');
    await tab(page, 'Custom roles');
    await button(page, 'New role for projects').click();
    await dialog.getByLabel('Name').fill('Archivist');
    await dialog.getByLabel('Viewer').check();
    await expectAccessible(page);
    await submit(page, 'Save');
    await button(page, 'Edit archivist').click();
    await dialog.getByLabel('Archive', { exact: true }).check();
    await submit(page, 'Save');
    await expect(page.getByRole('list', { name: 'Roles for projects' })).toContainText(
      'Includes viewer and archive.',
    );

    await page.goto('/r/project/2');
    await button(page, 'Share').click();
    await dropdown(dialog, 'Who').click();
    expect((await offered(page)).join()).not.toContain('Gus');
    await page.getByRole('option', { name: /^Nina/ }).click();
    await dialog.getByLabel('Role').selectOption('archivist');
    await submit(page, 'Grant');
    await expect(dialog).toBeHidden();
    await other.goto('/r/project/2');
    await expect(button(other, 'Archive or restore')).toBeVisible();

    await page.goto('/r/organization/1?tab=tenant-roles');
    await button(page, 'Remove archivist').click();
    await submit(page, 'Remove');
    await tab(page, 'Sharing');
    await expect(page.getByText('Adam removed the run-time role archivist for projects')).toBeVisible();
    await other.reload();
    await expect(other.getByText('you have no access to it in Acme')).toBeVisible();
  });

  await test.step('a link is made, copied, followed and revoked', async () => {
    await page.goto('/r/project/2?tab=sharing');
    await button(page, 'Create a link').click();
    await dialog.getByLabel('Role').selectOption('editor');
    await submit(page, 'Create link');
    await button(dialog, 'Copy').click();
    const link = await copied(page);
    await button(dialog, 'Done').click();
    await expect(page.getByRole('list', { name: 'Grants' })).toContainText('A link made by Adam');

    await other.context().clearCookies();
    const addresses: string[] = [];
    other.on('request', (request) => addresses.push(`${request.url()} ${request.headers().referer}`));
    await other.goto(link);
    await expect(other.getByText('The board decides in May.')).toBeVisible();
    await expectAccessible(other);
    await button(other, 'Edit').click();
    await other.getByLabel('Notes').fill('The board decides in June.');
    await button(other, 'Save changes').click();
    await expect(other.getByRole('article')).toContainText('The board decides in June.');

    await page.getByRole('button', { name: 'Revoke editor from A link made by Adam' }).click();
    await submit(page, 'Revoke');
    await expect(page.getByText('The link was revoked')).toBeVisible();
    allowConsoleError(/401.*meta\./);
    await other.reload();
    await expect(other.getByText('This link no longer works')).toBeVisible();
    expect(addresses.join() + server.printed.stdout).not.toContain(new URL(link).hash.slice(1));
  });

  const projectsFor = async (token: string) =>
    (await createClient({ url: copy.url, token }).project.list.query()).rows.map(({ can }) => can.join());

  await test.step('a token is limited to the organization and one action', async () => {
    await page.goto('/account');
    await button(page, 'New token').click();
    await dialog.getByLabel('Name').fill('Status board');
    await expect(dropdown(dialog, 'Organization')).toHaveText('Acme');
    await choose(page, 'Actions', 'Projects: view');
    await page.keyboard.press('Escape');
    await button(dialog, 'Create token').click();
    await button(dialog, 'Copy').click();
    expect(await projectsFor(await copied(page))).toEqual(['view', 'view', 'view']);
    await button(dialog, 'Done').click();
    await expect(page.getByRole('list', { name: 'API tokens' })).toContainText(
      'Only in Acme · Projects: view',
    );
  });

  await test.step('an owner makes and revokes a service account’s token', async () => {
    await signIn(other, 'Olga');
    await open(other, 'Users');
    await other.getByRole('link', { name: 'Importer' }).click();
    await tab(other, 'Tokens');
    await button(other, 'New token').click();
    await other.getByLabel('Name').fill('Nightly');
    await button(other, 'Create token').click();
    const token = await other.getByLabel('Token', { exact: true }).inputValue();
    await button(other, 'Done').click();
    expect(await projectsFor(token)).toHaveLength(2);
    await expect(other.getByRole('list', { name: 'API tokens' })).toContainText('Made by Olga');
    await button(other, 'Revoke Nightly').click();
    await button(other, 'Revoke token').click();
    await expect(other.getByText('It has no tokens.')).toBeVisible();
  });

  await test.step('the tester upserts in the active organization', async () => {
    await page.goto('/tester/project.upsert');
    await page.getByLabel('Name', { exact: true }).fill('New website');
    await page.getByLabel('Notes').fill('Goes live in summer.');
    await choose(page, 'By', 'Name');
    await page.keyboard.press('Escape');
    await button(page, 'Send').click();
    await expect(page.getByRole('region', { name: 'Response' })).toContainText('"id": 1,');
    await expect(page.getByText('tenant: 1,')).toBeVisible();
  });

  await test.step('the command line names a tenant too', async () => {
    const cli = (...args: string[]) => launch(['example', ...args], copy.env).ended;
    const file = join(copy.dataDir, 'more.csv');
    writeFileSync(file, 'Organization,Name\nGlobex,Roof\n');
    const [token, refused, imported] = await Promise.all([
      cli('token', 'create', 'gus@example.com', '--tenant', '2', '--action', 'project.view'),
      cli('import', 'project', file, '--as', 'mia@example.com', '--tenant', '2'),
      cli('import', 'project', file, '--as', 'adam@example.com', '--tenant', '2'),
    ]);
    expect(refused.stderr).toContain('This account is not a member of the organization 2.');
    expect(imported.stdout).toContain('Created 1');
    expect(await projectsFor(token.stdout.trim())).toEqual(['view', 'view', 'view', 'view']);
  });

  expect(server.printed.stdout).not.toContain('"level":"error"');
});
