import { clientOf } from '../support/accounts.ts';
import {
  button,
  choose,
  dropdown,
  makeTicket,
  pick,
  property,
  rowLabels,
  uniqueWord,
} from '../support/dashboard.ts';
import { expect, test } from '../support/test.ts';

const site = 'Alder Clinic Northwick';

test.beforeEach(({ signInAs }) => signInAs('manager.north'));

test('a row is created, edited and deleted, with errors beside their fields', async ({ page }) => {
  const word = uniqueWord();
  await page.goto('/r/device/new');
  await button(page, 'Create device').click();
  await expect(page.getByLabel('Name')).toBeFocused();
  await expect(page.getByLabel('Name')).toHaveAccessibleDescription('Fill this in.');

  await page.getByLabel('Name').fill(`Pump ${word}`);
  await page.getByLabel('Serial').fill(word);
  await page.getByLabel('Kind').selectOption('Chiller');
  await choose(page, 'Site', site);
  await page.getByLabel('Installed on').fill('2024-02-29');
  await page.getByLabel('Specification').fill('{ "volts": 230, "id": 9007199254740993 }');
  await page.getByLabel('Price').fill('12.345');
  await button(page, 'Create device').click();
  await expect(page.getByLabel('Price')).toHaveAccessibleDescription(/2 decimal places/);
  await page.getByLabel('Price').fill('12.30');
  await button(page, 'Create device').click();
  await expect(property(page, 'Installed on')).toHaveText('29 Feb 2024');
  await expect(property(page, 'Specification')).toContainText('"volts": 230');

  await page.getByRole('link', { name: 'Edit' }).click();
  await page.getByLabel('Price').fill('99');
  const specification = await page.getByLabel('Specification').inputValue();
  await page.getByLabel('Specification').fill(specification.replace('230', '110'));
  await expect(page.getByLabel('Serial')).toHaveCount(0);
  await page.getByLabel('Reason').fill('The invoice came');
  await button(page, 'Save changes').click();
  await expect(property(page, 'Price')).toHaveText('99.00');
  await expect(property(page, 'Specification')).toContainText('"id": 9007199254740993, "volts": 110');
  await page.getByRole('tab', { name: 'History' }).click();
  await expect(page.getByRole('tabpanel').getByRole('listitem').first()).toContainText(
    /Marta Lindqvist changed.*The invoice came.*12\.30 → 99\.00/,
  );

  await button(page, 'Delete').click();
  await expect(page.getByRole('dialog')).toContainText('This cannot be undone');
  await button(page.getByRole('dialog'), 'Delete').click();
  await expect(page).toHaveURL('/r/device');
  expect(await (await clientOf(page)).device.count.query({ search: word })).toBe(0);
});

test('an edit of a text leaves its line ends as they were', async ({ page }) => {
  const { id, path } = await makeTicket(page, site, { title: uniqueWord(), description: 'one\r\ntwo' });
  await page.goto(`${path}/edit`);
  await page.getByLabel('Description').press('ControlOrMeta+End');
  await page.keyboard.type('!');
  await button(page, 'Save changes').click();
  await expect(page).toHaveURL(path);
  expect((await (await clientOf(page)).ticket.get.query({ id })).values.description).toBe('one\r\ntwo!');
});

test('a delete shows what it would take with it', async ({ pageAs }) => {
  const page = await pageAs('admin');
  const api = await clientOf(page);
  const { rows } = await api.ticket.list.query({ sort: [{ field: 'createdAt' }], limit: 1 });
  const ticketId = Number(rows[0]?.id);
  await api.comment.create.mutate({ values: { ticketId, body: 'Due for the archive.' } });
  const comments = await api.comment.count.query({ filter: { ticketId } });

  await page.goto(`/r/ticket/${ticketId}`);
  await button(page, 'Delete').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toContainText([`${comments} comment`]);
});

test('links, child rows and named actions are worked from the row’s page', async ({ page }) => {
  const word = uniqueWord();
  const label = await (await clientOf(page)).label.create.mutate({ values: { name: word } });
  await page.goto((await makeTicket(page, site, { title: `Leak ${word}` })).path);

  await button(page, 'Change labels').click();
  await choose(page, 'Labels', word);
  await page.keyboard.press('Escape');
  await button(page, 'Save').click();
  await expect(property(page, 'Labels')).toHaveText(word);

  await button(page, 'Add related').click();
  await pick(page, 'Comments');
  await page.getByRole('textbox', { name: 'Comment' }).fill('The valve is on order.');
  await button(page, 'Create comment').click();
  await expect(rowLabels(page)).toHaveText(['The valve is on order.']);
  await expect(page.getByRole('tab', { name: 'Comments 1' })).toBeVisible();

  await button(page, 'Close ticket').click();
  await page.getByRole('textbox', { name: 'Resolution' }).fill(' ');
  await button(page.getByRole('dialog'), 'Close ticket').click();
  await expect(page.getByRole('textbox', { name: 'Resolution' })).toHaveAccessibleDescription(
    'Say what was done.',
  );
  await page.getByRole('textbox', { name: 'Resolution' }).fill('Fitted a new valve.');
  await button(page.getByRole('dialog'), 'Close ticket').click();
  await expect(property(page, 'Status')).toHaveText('Closed');
  await expect(button(page, 'Close ticket')).toBeDisabled();

  await button(page, 'Favourite').click();
  await expect(button(page, 'Favourite')).toHaveAttribute('aria-pressed', 'true');
  await page.goto(`/r/ticket?favourite.is=true&labels.is=${label.id}`);
  await expect(button(page, `Labels is ${word}`)).toBeVisible();
  await expect(rowLabels(page)).toHaveText([`Leak ${word}`]);
});

test('a link with columns of its own is added, changed and removed in its table', async ({ pageAs }) => {
  const page = await pageAs('admin');
  const { id } = await (await clientOf(page)).organization.create.mutate({ values: { name: uniqueWord() } });
  await page.goto(`/r/organization/${id}`);
  await button(page, 'Add to members').click();
  await page.getByRole('dialog').getByRole('combobox').click();
  await pick(page, 'Omar Haddad');
  await page.getByLabel('Position').fill('Porter');
  await button(page, 'Add').click();

  await button(page, 'Edit Omar Haddad').click();
  await page.getByLabel('Position').fill('Head porter');
  await button(page, 'Save').click();
  await expect(page.getByRole('row', { name: 'Omar Haddad' })).toContainText('Head porter');

  await button(page, 'Remove Omar Haddad').click();
  await button(page, 'Remove').click();
  await expect(page.getByText('No members.')).toBeVisible();

  await page.getByRole('tab', { name: 'History' }).click();
  await expect(page.getByRole('tabpanel').getByRole('listitem')).toContainText([
    'Removed Omar Haddad',
    /Omar Haddad, position\s*Porter → Head porter/,
    'Added Omar Haddad',
  ]);
});

test('a link, the back button and closing the tab all ask about unsaved changes', async ({ page }) => {
  await page.goto('/r/ticket');
  await page.getByRole('link', { name: 'New ticket' }).click();
  await page.getByLabel('Title').fill('Half a thought');

  await page.getByRole('link', { name: 'Sites' }).click();
  await button(page, 'Keep editing').click();
  await page.evaluate(() => history.back());
  await button(page, 'Keep editing').click();
  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  await (await asked).dismiss();
  await expect(page.getByLabel('Title')).toHaveValue('Half a thought');

  await page.getByRole('link', { name: 'Sites' }).click();
  await button(page, 'Discard changes').click();
  await expect(page).toHaveURL('/r/site');
});

test('the second of two editors keeps their text, and the first one’s other changes', async ({
  page,
  pageAs,
}) => {
  const { id, path } = await makeTicket(page, site, { title: uniqueWord(), description: 'As reported.' });
  await page.goto(`${path}/edit`);
  await page.getByLabel('Description').fill('My account of it.');
  const values = { description: 'Their account of it.', priority: 'urgent' } as const;
  await (await clientOf(await pageAs('admin'))).ticket.update.mutate({ id, values });

  await button(page, 'Save changes').click();
  await expect(page.getByRole('region', { name: 'Conflict' })).toContainText('Priority, Description');
  await expect(page.getByText('Their account of it.')).toBeVisible();
  await expect(page.getByRole('textbox', { name: 'Description' })).toHaveValue('My account of it.');

  await button(page, 'Save changes').click();
  await expect(property(page, 'Priority')).toHaveText('Urgent');
  await expect(page.getByRole('article')).toContainText('My account of it.');
});

test('a save after access was taken away is refused, and the text stays', async ({ page, pageAs }) => {
  const [api, tech] = [await clientOf(page), await pageAs('tech.north')];
  const me = await (await clientOf(tech)).account.me.query();
  const { id, path } = await makeTicket(page, site, { title: uniqueWord(), assigneeId: me?.id });
  await tech.goto(`${path}/edit`);
  await tech.getByLabel('Description').fill('An hour of notes.');
  await api.ticket.update.mutate({ id, values: { assigneeId: null } });

  await button(tech, 'Save changes').click();
  await expect(tech.getByRole('main').getByRole('alert')).toBeVisible();
  await expect(tech.getByLabel('Description')).toHaveValue('An hour of notes.');
  expect((await api.ticket.get.query({ id })).values.description).toBeNull();
});

test('a form outlasts the end of its sign-in, and saves after a new one', async ({ page, signInAs }) => {
  const { path } = await makeTicket(page, site, { title: uniqueWord() });
  await page.goto(`${path}/edit`);
  await page.getByLabel('Description').fill('Written over lunch.');
  await page.context().clearCookies();

  await button(page, 'Save changes').click();
  await expect(page.getByRole('link', { name: 'Sign in again' })).toBeVisible();
  await signInAs('manager.north');
  await button(page, 'Save changes').click();
  await expect(page.getByRole('article')).toContainText('Written over lunch.');
});

test('markup in titles, names and reasons is shown as text', async ({ page }) => {
  const word = uniqueWord();
  const markup = `<img src=x onerror=alert(1)><script>alert(2)</script> ${word}`;
  const api = await clientOf(page);
  const label = await api.label.create.mutate({ values: { name: `<b>${word}</b>` } });
  const { id, path } = await makeTicket(page, site, { title: markup, labels: [label.id] });
  await api.ticket.update.mutate({ id, values: { description: markup }, reason: `<i>${word}</i>` });

  await page.goto(`/r/ticket?q=${word}`);
  await expect(rowLabels(page)).toHaveText([markup]);
  await page.goto(`${path}?tab=history`);
  await expect(page).toHaveTitle(`${markup} · Ambit`);
  await expect(property(page, 'Labels')).toHaveText(`<b>${word}</b>`);
  await expect(page.getByText(`<i>${word}</i>`)).toBeVisible();
  await expect(page.getByRole('main').locator('img, script, b, i')).toHaveCount(0);
  await page.getByRole('link', { name: 'Edit' }).click();
  await expect(dropdown(page, 'Labels')).toHaveText(`<b>${word}</b>`);
});

test('a ticket is created by keyboard alone', async ({ page }) => {
  const { keyboard } = page;
  const word = uniqueWord();
  await page.goto('/');
  await expect(page.getByRole('heading', { name: 'Home' })).toBeVisible();
  await keyboard.press('Control+k');
  await keyboard.type('new ticket');
  await keyboard.press('Enter');

  await expect(page.getByLabel('Title')).toBeFocused();
  await keyboard.type(word);
  for (const name of ['Status', 'Priority', 'Site']) {
    await keyboard.press('Tab');
    await expect(dropdown(page, name)).toBeFocused();
  }
  await keyboard.press('Enter');
  await keyboard.type('laboratory');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveCount(1);
  await keyboard.press('Enter');
  await expect(dropdown(page, 'Site')).toBeFocused();
  await keyboard.press('Control+Enter');

  await expect(page.getByRole('heading', { name: word })).toBeVisible();
  await expect(property(page, 'Site')).toHaveText('Northwick Laboratory');
});
