import { smsGateway } from '../packages/server/test/notifications/receivers.ts';
import { startAmbit } from '../scripts/test/support/launch.ts';
import { expectAccessible } from './support/accessibility.ts';
import { clientOf } from './support/accounts.ts';
import { button, choose, dropdown } from './support/dashboard.ts';
import { test as base, expect } from './support/test.ts';

type Copy = { url: string; gateway: Awaited<ReturnType<typeof smsGateway>> };

// On a copy of its own, since a subscription to every ticket would hear of all the other specs.
const test = base.extend<object, { copy: Copy }>({
  copy: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const gateway = await smsGateway();
      const { url, stop } = await startAmbit({ AMBIT_SMS_URL: gateway.url, AMBIT_TESTER: '0' });
      await use({ url, gateway });
      await stop();
      gateway.stop();
    },
    { scope: 'worker', timeout: 240_000 },
  ],
  baseURL: ({ copy }, use) => use(copy.url),
});

const markup = '<img src=x onerror=alert(1)> & <b>bold</b>';

async function openTicket(api: Awaited<ReturnType<typeof clientOf>>, title: string) {
  const { rows } = await api.site.list.query({ filter: { name: 'Larkspur Harbourside' } });
  return (await api.ticket.create.mutate({ values: { title, siteId: rows[0].id } })).id;
}

test('a technician subscribes to a ticket, hears of it, and loses the notice with the access', async ({
  page,
  signInAs,
  pageAs,
  copy,
}) => {
  const manager = await clientOf(await pageAs('manager.north'), copy.url);
  const id = await openTicket(manager, markup);
  await signInAs('tech.north');
  await page.goto(`/r/ticket/${id}`);
  await button(page, 'Subscribe').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('checkbox')).toHaveCount(2);
  await expect(dropdown(dialog, 'Subscriber')).toHaveCount(0);
  await button(dialog, 'Subscribe').click();
  await expect(button(page, 'Subscribed')).toBeVisible();

  await manager.ticket.update.mutate({ id, values: { cost: '90' } });
  await manager.ticket.update.mutate({ id, values: { cost: '95', priority: 'urgent' } });
  const own = await clientOf(page, copy.url);
  await expect.poll(() => own.notifications.mailbox.query()).toHaveLength(1);
  const headline = `Marta Lindqvist changed ticket “${markup}”`;

  await page.getByRole('link', { name: 'Demo mailbox' }).click();
  await page.locator('summary', { hasText: headline }).click();
  await expect(page.getByRole('link', { name: `${copy.url}/r/ticket/${id}` })).toBeVisible();
  await expectAccessible(page);

  await page.goto('/inbox');
  await expect(page.getByRole('link', { name: 'Inbox 1 unread' })).toBeVisible();
  const notices = page.getByRole('list', { name: 'Notices' }).getByRole('listitem');
  await expect(notices).toHaveCount(1);
  await expect(notices).toContainText(`${headline}Changed: Priority · `);
  await expectAccessible(page);
  await notices.getByRole('link').click();
  await expect(page).toHaveURL(`/r/ticket/${id}`);
  await expect(page.getByRole('link', { name: 'Inbox', exact: true })).toBeVisible();

  await manager.ticket.update.mutate({ id, values: { restricted: true } });
  await page.goto('/inbox');
  await expect(page.getByText('No notices yet')).toBeVisible();
  await page.goto('/deliveries');
  await expect(page.getByText('You may not manage deliveries.')).toBeVisible();
});

test('a manager subscribes a group to a list, and a bulk change is one notice', async ({
  page,
  signInAs,
  pageAs,
  copy,
}) => {
  await signInAs('manager.north');
  const manager = await clientOf(page, copy.url);
  const ids = [await openTicket(manager, 'First of two'), await openTicket(manager, 'Second of two')];
  await page.goto('/r/ticket?q=two');
  await button(page, 'Subscribe').click();
  const dialog = page.getByRole('dialog', { name: 'Subscribe to all tickets' });
  await dropdown(dialog, 'Subscriber').selectOption('A group');
  await choose(page, 'Group', 'Auditors');
  await dialog.getByLabel('Created').uncheck();
  await button(dialog, 'Subscribe').click();
  await expect(dialog.getByRole('list', { name: 'Subscribers' })).toContainText(
    'AuditorsWhen changed or deleted',
  );
  await expectAccessible(page);

  await manager.ticket.updateMany.mutate({ ids, values: { priority: 'low' } });
  const auditor = await pageAs('auditor');
  const { inbox } = (await clientOf(auditor, copy.url)).notifications;
  await expect.poll(() => inbox.unread.query()).toBe(1);
  await auditor.goto('/inbox');
  await expect(auditor.getByText('Marta Lindqvist changed 2 tickets')).toBeVisible();
  await expect(auditor.getByRole('link', { name: 'Second of two' })).toBeVisible();
  await button(auditor, 'Mark all as read').click();
  await expect(button(auditor, 'Mark as unread')).toBeVisible();
  await auditor.getByRole('tab', { name: 'Subscriptions' }).click();
  await expect(auditor.getByRole('list', { name: 'Subscriptions' })).toHaveText(
    'All ticketsWhen changed or deleted · Through Auditors',
  );

  await button(dialog, 'Unsubscribe group: Auditors').click();
  await expect(dialog.getByRole('list', { name: 'Subscribers' })).toHaveCount(0);
});

test('an SMS that the gateway refuses is shown to the administrator, who tries it again', async ({
  page,
  signInAs,
  pageAs,
  copy,
}) => {
  const { gateway } = copy;
  const customerPage = await pageAs('customer');
  const customer = await clientOf(customerPage, copy.url);
  const me = await customer.account.me.query();
  await customer.user.update.mutate({ id: Number(me?.id), values: { phone: '+44 7700 900123' } });
  const id = await openTicket(customer, 'Sauna is cold');
  await customer.notifications.subscriptions.subscribe.mutate({ resource: 'ticket', id, kinds: ['update'] });
  await customerPage.goto('/inbox?tab=channels');
  await customerPage.getByLabel('SMS').check();
  await expect(customerPage.getByText('Saved')).toBeVisible();
  await expectAccessible(customerPage);

  gateway.status = 503;
  await signInAs('admin');
  const admin = await clientOf(page, copy.url);
  await admin.ticket.update.mutate({ id, values: { status: 'waiting' } });
  await expect.poll(() => gateway.requests.length).toBeGreaterThan(0);
  await page.goto('/deliveries');
  await expect(page.getByRole('list', { name: 'Failed deliveries' })).toContainText(
    /SMS to Clara Bennett.*status 503/,
  );
  const tries = gateway.requests.length;
  await button(page, 'Retry now').click();
  await expect.poll(() => gateway.requests.length).toBeGreaterThan(tries);
  await expectAccessible(page);

  gateway.status = 200;
  const refused = gateway.requests.length;
  // A try that was under way just now is not brought forward, so ask until one is made.
  await expect(async () => {
    await admin.notifications.deliveries.retry.mutate({});
    expect(gateway.requests.length).toBeGreaterThan(refused);
  }).toPass();
  await expect(page.getByText('No delivery has failed')).toBeVisible();
});

test('with the API tester turned off, there is no link to it and no page', async ({ page, signInAs }) => {
  await signInAs('admin');
  await page.goto('/tester/ticket.list');
  await expect(page.getByRole('heading', { name: 'Not found' })).toBeVisible();
  await expect(page.getByRole('link', { name: 'Deliveries' })).toBeVisible();
  await expect(page.getByRole('link', { name: 'API tester' })).toHaveCount(0);
});
