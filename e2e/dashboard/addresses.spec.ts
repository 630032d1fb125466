import { expectAccessible } from '../support/accessibility.ts';
import { rowLabels } from '../support/dashboard.ts';
import { expect, test } from '../support/test.ts';

test('the demo’s own page and cell show, and history works with no page load', async ({ page, signInAs }) => {
  await signInAs('tech.south');
  await page.goto('/');
  await page.getByRole('link', { name: 'Backlog' }).click();
  let loads = 0;
  page.on('load', () => loads++);
  await expect(page).toHaveTitle('Backlog · Ambit');
  const site = page
    .getByRole('listitem')
    .filter({ has: page.locator('[data-priority]') })
    .first();
  await expect(site).toBeVisible();
  await expectAccessible(page);
  await site.getByRole('link').click();
  await expect(rowLabels(page).first()).toBeVisible();
  await expect(page.locator('td [data-priority]').first()).toHaveCSS('border-radius', '4px');
  await page.goBack();
  await expect(page.getByRole('heading', { name: 'Backlog' })).toBeVisible();
  expect(loads).toBe(0);
});

test('an address that names nothing, or a page that is not for this person, is not found', async ({
  page,
  signInAs,
}) => {
  await signInAs('customer');
  for (const path of ['/nowhere', '/r/ticket/1/2/3', '/backlog']) {
    await page.goto(path);
    await expect(page.getByRole('heading', { name: 'Not found' })).toBeVisible();
  }
});
