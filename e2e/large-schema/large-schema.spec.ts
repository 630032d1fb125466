import { openThrowaway } from '@ambit/db/embedded';
import type { Page } from '@playwright/test';
import { newCopy, run } from '../../scripts/test/support/launch.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { button, pick, rowLabels } from '../support/dashboard.ts';
import { test as base, expect } from '../support/test.ts';

const test = base.extend<object, { largeUrl: string }>({
  largeUrl: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const postgres = await openThrowaway({ buffers: '64MB' });
      const copy = await newCopy({
        DATABASE_URL: postgres.url,
        AMBIT_SECRET: 's'.repeat(32),
        AMBIT_DEMO: '1',
      });
      const server = run(process.execPath, ['--import=tsx', 'e2e/large-schema/serve.ts'], copy.env);
      const health = () =>
        fetch(`${copy.url}/api/health`).then(
          ({ status }) => status,
          () => server.printed.stderr,
        );
      try {
        await expect.poll(health, { timeout: 150_000, intervals: [250] }).toBe(200);
        await use(copy.url);
      } finally {
        await server.stop();
        await postgres[Symbol.asyncDispose]();
        copy.remove();
      }
    },
    { scope: 'worker' },
  ],
  baseURL: ({ largeUrl }, use) => use(largeUrl),
});

test.beforeEach(({ signInAs }) => signInAs('admin'));

/** Each procedure that the page calls from now on, however the calls are batched. */
function callsOf(page: Page) {
  const calls: string[] = [];
  const since = Date.now();
  page.on('request', (request) => {
    const [, names] = /^\/api\/trpc\/(.+)/.exec(new URL(request.url()).pathname) ?? [];
    // The unread count comes with the shell, and is then polled for, which a slow run may last to see.
    const isPoll = names === 'notifications.inbox.unread' && Date.now() - since > 15_000;
    if (names && !isPoll) calls.push(...names.split(','));
  });
  return calls;
}

const tabs = (page: Page) => page.getByRole('tab');
const picture = (page: Page, name: string) =>
  page.screenshot({ path: test.info().outputPath(`${name}.png`) });

test('a row with 149 child tables is loaded afresh in five calls, and has tabs only where there are rows', async ({
  page,
}) => {
  const calls = callsOf(page);
  await page.goto('/r/company/1');
  await expect(rowLabels(page)).toHaveCount(3);
  await expect(button(page, 'New billing account')).toBeVisible();
  await expect(button(page, 'Subscribe')).toBeVisible();
  await expect(tabs(page)).toHaveText([
    ...['Billing accounts 3', 'Billing plans 1,000+', 'Crm contacts 2', 'Forum notes 1'],
    ...['History', 'Sharing'],
  ]);
  expect(calls.splice(0).toSorted()).toEqual([
    ...['billingAccount.list', 'billingAccount.options'],
    ...['meta.children', 'meta.row', 'meta.shell'],
  ]);
  await picture(page, 'row');

  await button(page, '4 more').click();
  await picture(page, 'more');
  await pick(page, 'Invoices 5');
  await expect(rowLabels(page)).toHaveCount(5);
  await expect(button(page, 'New invoice')).toBeVisible();
  expect(calls.splice(0).toSorted()).toEqual(['invoice.list', 'invoice.options', 'meta.resource']);

  await page.setViewportSize({ width: 390, height: 760 });
  await page.reload();
  await expect(button(page, 'New invoice')).toBeVisible();
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Invoices 5');
  await expect(page.getByRole('tab', { selected: true })).toBeInViewport();
  expect(calls).toHaveLength(5);
  await expectAccessible(page);
  await picture(page, 'phone');
});

test('the first row of an empty child table is added from its parent’s page', async ({ page }) => {
  await page.goto('/r/company/2');
  await expect(tabs(page)).toHaveText(['History', 'Sharing']);
  await button(page, 'Add related').click();
  await page.keyboard.type('wareh');
  await page.keyboard.press('Enter');
  await page.getByRole('textbox', { name: 'Name' }).fill('Dock 4');
  await button(page, 'Create warehouse').click();
  await expect(rowLabels(page)).toHaveText(['Dock 4']);
  await expect(tabs(page)).toHaveText(['Warehouses 1', 'History', 'Sharing']);
});

test('the side bar is in folded sections, and can be filtered', async ({ page }) => {
  const calls = callsOf(page);
  const menu = page.getByRole('navigation', { name: 'Main' });
  const resources = menu.locator('a[href^="/r/"]:visible');
  await page.goto('/');
  await menu.getByRole('button', { name: /^Payroll/ }).click();
  await expect(resources).toHaveCount(11);
  await picture(page, 'home');
  await menu.getByRole('button', { name: /^Payroll/ }).click();
  await expect(resources).toHaveCount(0);

  const filter = menu.getByRole('searchbox', { name: 'Filter the menu' });
  await filter.fill('zebra');
  await expect(menu.getByText('Nothing has that name.')).toBeVisible();
  await filter.fill('plan bill');
  await expect(resources).toHaveText([/Billing plans/]);
  await filter.fill('plan');
  await picture(page, 'filter');
  await menu.getByRole('link', { name: 'Billing plans' }).click();
  await expect(rowLabels(page).first()).toBeVisible();
  await filter.clear();
  await expect(resources).toHaveText(Array(11).fill(/Billing/));
  await picture(page, 'list');
  expect(calls).not.toContain('meta.resources');
});

test('the shell is a small part of the whole description', async ({ page }) => {
  const bytesOf = async (name: string) =>
    (await (await page.request.get(`/api/trpc/meta.${name}`)).body()).length;
  expect(await bytesOf('shell')).toBeLessThan((await bytesOf('resources')) / 4);
});

test('the palette finds a row in the last of the tables', async ({ page }) => {
  await page.goto('/');
  await button(page, 'Search Ctrl K').click();
  await page.keyboard.type('Acme vehicle');
  await page.getByRole('option', { name: 'Acme vehicle 1' }).click();
  await expect(page).toHaveURL(/\/r\/vehicle\/1$/);
});
