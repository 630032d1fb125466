import { startAmbit } from '../../scripts/test/support/launch.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { clientOf } from '../support/accounts.ts';
import { button, dropdown, uniqueWord } from '../support/dashboard.ts';
import { test as base, expect } from '../support/test.ts';
import { answer, confirm, find, lines } from './support.ts';

// A copy of its own, because a change to a role refuses any write that is under way, such as another test's.
const test = base.extend({
  baseURL: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const copy = await startAmbit();
      await use(copy.url);
      await copy.stop();
    },
    { scope: 'test', timeout: 300_000 },
  ],
});

test('a run-time role, granted type-wide to a group, reaches its new member until it is removed', async ({
  page,
  signInAs,
  baseURL,
}) => {
  test.slow();
  await signInAs('admin');
  const api = await clientOf(page, baseURL);
  const word = uniqueWord();
  const [role, name, team] = [`Surveyor ${word}`, `${word} <i>Quill</i>`, `${word} <b>crew</b>`];
  await api.user.create.mutate({ values: { name, email: `${word}@example.com` } });
  const group = await api.group.create.mutate({ values: { name: team } });

  await page.goto('/r/site');
  await page.getByRole('link', { name: 'Rules', exact: true }).click();
  await expect(lines(page, 'Rules of the actions').filter({ hasText: 'Open ticket' }).first()).toContainText(
    'It is marked “closed”',
  );
  await button(page, 'New role').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Name').fill(role);
  await dialog.getByLabel('Viewer').check();
  await dialog.getByLabel('Open ticket').check();
  await expectAccessible(page);
  await confirm(page, 'Save', 'For the survey');
  await expect(page.getByRole('columnheader').last()).toHaveText(role);
  const cell = (action: string) =>
    page
      .getByRole('row')
      .filter({ has: page.getByRole('rowheader', { name: action }) })
      .getByRole('cell')
      .last();
  await expect(cell('View')).toHaveText('Yes');
  await expect(cell('Open ticket')).toHaveText('On conditions');
  await expect(cell('Update')).toHaveText('No');
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Access to all' }).click();
  await button(page, 'New grant').click();
  await dropdown(page, 'On').selectOption('All sites');
  await find(page, 'Who', `Members of ${word}`);
  await dropdown(page, 'Role').selectOption(role);
  await confirm(page, 'Grant', 'They survey every site');
  await expect(lines(page, 'Grants').filter({ hasText: team })).toContainText(`${role}on all sites`);
  await expectAccessible(page);

  await page.goto(`/r/group/${group.id}`);
  await button(page, 'Change members').click();
  await find(page, 'Members', word);
  await page.keyboard.press('Escape');
  await button(page, 'Save').click();
  await expect(page.getByRole('article').getByRole('link', { name, exact: true })).toBeVisible();
  await page.getByRole('main').getByRole('link', { name: 'Access', exact: true }).click();
  await page.getByRole('tab', { name: /^Sites/ }).click();
  await expect(lines(page, 'Sites').first()).toContainText('Open ticket');
  await expect(lines(page, 'Grants')).toContainText(['They survey every site']);
  await expectAccessible(page);

  await find(page, 'Person or group', word);
  await expect(dropdown(page, 'Person or group')).toHaveText(name);
  await page.getByRole('tab', { name: /^Sites/ }).click();
  await lines(page, 'Sites').getByRole('link', { name: 'View', exact: true }).first().click();
  await expect(answer(page)).toContainText(`${role} was granted to members of ${team}`);
  await expect(page.locator('main i, main b')).toHaveCount(0);
  await expectAccessible(page);
  const asked = page.url();

  await page.goto('/permissions/rules?type=site');
  await button(page, `Remove ${role.toLowerCase()}`).click();
  await confirm(page, 'Remove', 'The survey is over');
  await page.goto(asked);
  await expect(answer(page).getByRole('heading')).toHaveText(`${name} may not view this site`);
});
