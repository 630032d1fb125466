import { expectAccessible } from '../support/accessibility.ts';
import { clientOf } from '../support/accounts.ts';
import { button, makeTicket, rowLabels, uniqueWord } from '../support/dashboard.ts';
import { expect, test } from '../support/test.ts';
import { find } from './support.ts';

test('an administrator views the dashboard as a technician, and then as a visitor', async ({
  page,
  signInAs,
  pageAs,
}) => {
  await signInAs('admin');
  const word = uniqueWord();
  const { path } = await makeTicket(await pageAs('tech.south'), 'Larkspur Sands', { title: `${word} south` });
  await makeTicket(page, 'Larkspur Harbourside', { title: `${word} north` });
  const banner = page.getByRole('region', { name: 'Viewing as someone else' });

  await page.goto('/permissions/view-as');
  await find(page, 'Person', 'Sofia Reyes');
  await page.getByLabel('Reason').fill(word);
  await expectAccessible(page);
  await button(page, 'Start viewing').click();
  await expect(banner).toContainText('Sofia Reyes');
  await page.goto(`/r/ticket?q=${word}`);
  await expect(rowLabels(page)).toHaveText([`${word} south`]);
  await page.goto(path);
  await expect(page.getByRole('article')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Edit' }).or(button(page, 'Share'))).toHaveCount(0);
  await expectAccessible(page);

  await button(banner, 'Stop viewing').click();
  await find(page, 'Person', 'A visitor');
  await button(page, 'Start viewing').click();
  await expect(page).toHaveURL(/\/sign-in/);
  await expect(banner).toContainText('A visitor');
  await button(banner, 'Stop viewing').click();
  await expect(button(page, 'Start viewing')).toBeVisible();
  await expect(banner).toHaveCount(0);

  const { rows } = await (await clientOf(page)).viewing.list.query({ search: word });
  expect(rows.map(({ values }) => values.viewed)).toEqual([expect.stringContaining('Sofia Reyes')]);
});

test('a viewing that has ended elsewhere gives the tab back to its owner', async ({
  page,
  signInAs,
  allowConsoleError,
}) => {
  allowConsoleError(/403/);
  await signInAs('admin');
  const api = await clientOf(page);
  const [{ id }] = (await api.user.list.query({ search: 'Noah Okafor' })).rows;
  await page.goto(`/r/user/${id}`);
  await button(page, 'View as').click();
  await button(page, 'Start viewing').click();
  await expect(page.getByRole('button', { name: /Account:\s*Noah Okafor/ })).toBeVisible();

  await api.viewAs.stop.mutate({
    id: String(await page.evaluate(() => sessionStorage.getItem('ambit:viewing'))),
  });
  await page.reload();
  await expect(page.getByText('The view-as session has ended.')).toBeVisible();
  await expect(page.getByRole('button', { name: /Account:\s*Ada Whitlock/ })).toBeVisible();
});
