import { clientOf } from '../support/accounts.ts';
import { button, makeTicket, pick, rowLabels, uniqueWord } from '../support/dashboard.ts';
import { expect, test } from '../support/test.ts';

const site = 'Tern Moorgate Depot';

test('search, filters, order and columns live in the address, and can be saved as a view', async ({
  page,
  signInAs,
}) => {
  await signInAs('manager.north');
  const word = uniqueWord();
  const [a, b, c] = [`A ${word}`, `B ${word}`, `C ${word}`];
  await makeTicket(page, site, { title: a, priority: 'high', cost: '30' });
  await makeTicket(page, site, { title: b, priority: 'low', cost: '5' });
  await makeTicket(page, site, { title: c, priority: 'high', cost: '200' });

  await page.goto('/r/ticket');
  await page.getByRole('searchbox').fill(word);
  await expect(rowLabels(page)).toHaveText([c, b, a]);
  await button(page, 'Cost').click();
  await expect(rowLabels(page)).toHaveText([b, a, c]);

  await button(page, 'Filter').click();
  await pick(page, 'Priority');
  await pick(page, 'High');
  await page.keyboard.press('Escape');
  await expect(rowLabels(page)).toHaveText([a, c]);
  await button(page, 'Filter').click();
  await pick(page, 'Cost');
  await page.getByLabel('To', { exact: true }).fill('100');
  await button(page, 'Apply').click();
  await expect(rowLabels(page)).toHaveText([a]);
  await button(page, 'Matching all').click();
  await expect(rowLabels(page)).toHaveText([b, a, c]);

  await page.goBack();
  await expect(rowLabels(page)).toHaveText([a]);
  await page.goBack();
  await expect(rowLabels(page)).toHaveText([a, c]);
  await page.reload();
  await expect(rowLabels(page)).toHaveText([a, c]);
  await expect(page.getByRole('searchbox')).toHaveValue(word);
  await expect(button(page, 'Priority is High')).toBeVisible();

  await button(page, 'Columns').click();
  await page.getByRole('menuitemcheckbox', { name: 'Labels' }).click();
  await page.keyboard.press('Escape');
  await button(page, 'Views').click();
  await page.getByRole('menuitem', { name: 'Save this view' }).click();
  await page.getByLabel('Name').fill('Pressing');
  await button(page, 'Save view').click();

  await page.getByRole('link', { name: 'Home' }).click();
  await page.getByRole('link', { name: 'Pressing' }).click();
  await expect(rowLabels(page)).toHaveText([a, c]);
  await expect(page.getByRole('columnheader', { name: 'Labels' })).toBeVisible();

  await page.getByRole('searchbox').fill(`${word}x`);
  await expect(page.getByText('No tickets match')).toBeVisible();
});

test('a link that filters by a hidden field says that the filter is not applied', async ({
  page,
  signInAs,
}) => {
  await signInAs('tech.north');
  await page.goto('/r/ticket?cost.from=100');
  await expect(page.getByText('that filter is not applied')).toBeVisible();
  await expect(rowLabels(page)).toHaveCount(50);
  await expect(page.getByRole('columnheader', { name: 'Cost' })).toHaveCount(0);
});

test('rows appear and page on while the count is still awaited', async ({ page, signInAs }) => {
  await signInAs('admin');
  await page.route(/ticket\.count/, () => {});
  await page.goto('/r/ticket');
  await expect(rowLabels(page)).toHaveCount(50);
  await button(page, 'Show more').click();
  await expect(rowLabels(page)).toHaveCount(100);
});

test('the way back from a row finds the list as it was left', async ({ page, signInAs }) => {
  await signInAs('tech.south');
  await page.goto('/r/ticket?status.is=closed&sort=createdAt');
  // Within one frame, so that the list is left before it hears of the scrolling.
  await rowLabels(page)
    .nth(40)
    .getByRole('link')
    .evaluate((link: HTMLElement) => {
      link.scrollIntoView();
      link.click();
    });
  await expect(page.getByRole('article')).toBeVisible();
  await page.getByRole('main').getByRole('link', { name: 'Tickets', exact: true }).click();
  await expect(button(page, 'Status is Closed')).toBeVisible();
  await expect(rowLabels(page).nth(40)).toBeInViewport();
});

test('a bulk action says how many rows are allowed, and changes only those', async ({
  page,
  signInAs,
  pageAs,
}) => {
  await signInAs('tech.north');
  const word = uniqueWord();
  await makeTicket(page, site, { title: `Mine ${word}` });
  await makeTicket(page, site, { title: `Also mine ${word}` });
  await makeTicket(await pageAs('manager.north'), site, { title: `Theirs ${word}` });

  await page.goto(`/r/ticket?q=${word}`);
  await page.getByLabel('Select all').check();
  await button(page, 'Delete').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('0 of 3 allowed');
  await expect(dialog).toContainText('kept for three years');
  await expect(button(dialog, 'Delete')).toBeDisabled();
  await button(dialog, 'Cancel').click();

  await button(page, 'Edit').click();
  await dialog.getByLabel('Field to change').selectOption('Priority');
  await dialog.getByLabel('Priority', { exact: true }).selectOption('Urgent');
  await expect(dialog).toContainText('2 of 3 allowed');
  await button(dialog, 'Change 2 tickets').click();
  await expect(page.getByRole('cell', { name: 'Urgent' })).toHaveCount(2);
  await expect(page.getByRole('row', { name: 'Theirs' })).toContainText('Normal');
});

test('a bulk delete removes the selected rows', async ({ page, signInAs }) => {
  await signInAs('tech.south');
  const [api, word] = [await clientOf(page), uniqueWord()];
  for (const letter of 'ABCD') await api.label.create.mutate({ values: { name: `${letter} ${word}` } });

  await page.goto(`/r/label?q=${word}`);
  await page.getByLabel(`Select A ${word}`).click();
  await page.getByLabel(`Select C ${word}`).click({ modifiers: ['Shift'] });
  await button(page, 'Delete').click();
  await button(page, 'Delete 3 labels').click();
  await expect(rowLabels(page)).toHaveText([`D ${word}`]);
});

test('the command palette finds resources, and rows that the person may see', async ({ page, signInAs }) => {
  await signInAs('tech.north');
  await page.goto('/');
  await expect(page.getByText('Hello, Noah Okafor')).toBeVisible();
  await page.keyboard.press('Control+k');
  await page.keyboard.type('devices');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Devices' })).toBeVisible();

  await page.keyboard.press('Control+k');
  await page.keyboard.type('larkspur');
  const sites = page.getByRole('group', { name: 'Sites' }).getByRole('option');
  await expect(sites).toHaveText(['Larkspur Harbourside']);
  await sites.click();
  await expect(page.getByRole('heading', { name: 'Larkspur Harbourside' })).toBeVisible();
});
