import { expectAccessible, settled } from '../support/accessibility.ts';
import { button, dropdown, makeTicket, offered, pick, uniqueWord } from '../support/dashboard.ts';
import { expect, test } from '../support/test.ts';

test('the home page and the palette pass axe', async ({ page, signInAs }) => {
  await signInAs('manager.north');
  await page.goto('/');
  await expect(page.getByRole('heading', { name: 'Latest tickets' })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Control+k');
  await expectAccessible(page);
});

test('a list, its filters and a bulk action pass axe', async ({ page, signInAs }) => {
  await signInAs('manager.north');
  await page.goto('/r/ticket?q=lift&status.is=open');
  await page.getByLabel('Select all').check();
  await button(page, 'Filter').click();
  await pick(page, 'Site');
  await offered(page);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await button(page, 'Delete').click();
  await expect(page.getByRole('dialog')).toContainText('allowed');
  await expectAccessible(page);
});

test('a row, its forms and the not-found page pass axe', async ({ page, signInAs }) => {
  await signInAs('manager.north');
  const { path } = await makeTicket(page, 'Harbourside Spa', {
    title: uniqueWord(),
    description: 'It hums.',
  });
  await page.goto(`${path}?tab=history`);
  await expect(page.getByText('created this ticket')).toBeVisible();
  await expectAccessible(page);

  await page.goto('/r/ticket/new');
  await button(page, 'Create ticket').click();
  await expect(page.getByText('Fill this in.')).toBeVisible();
  await dropdown(page, 'Site').click();
  await offered(page);
  await expectAccessible(page);

  await page.goto('/r/ticket/0');
  await expect(page.getByRole('heading', { name: 'Not found' })).toBeVisible();
  await expectAccessible(page);
});

test('at phone width the menu leads everywhere, and no page scrolls sideways', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const overflow = () => page.locator('#page').evaluate((area) => area.scrollWidth - area.clientWidth);
  await page.goto('/r/article');
  await page.getByRole('link', { name: 'Getting help' }).first().click();
  await expect(page.getByRole('article')).toBeVisible();
  await expectAccessible(page);
  expect(await overflow()).toBe(0);

  await button(page, 'Open the menu').click();
  await page.getByRole('link', { name: 'New enquiry' }).click();
  await expect(page.getByLabel('Subject')).toBeVisible();
  await settled(page);
  expect(await overflow()).toBe(0);
});

test('a chosen theme outlasts a reload, whatever the system prefers', async ({ page, signInAs }) => {
  await signInAs('auditor');
  await page.goto('/r/label');
  await page.getByRole('button', { name: 'Account' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'Dark' }).click();
  await page.reload();
  await expect(page.getByRole('main')).toHaveCSS('background-color', 'rgb(21, 22, 26)');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});
