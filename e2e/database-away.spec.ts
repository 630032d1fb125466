import { createTestDatabase } from '../packages/permissions/test/support/database.ts';
import { startAmbit } from '../scripts/test/support/launch.ts';
import { relayTo } from '../scripts/test/support/relay.ts';
import { clientOf } from './support/accounts.ts';
import { button, rowLabels } from './support/dashboard.ts';
import { test as base, expect } from './support/test.ts';

const test = base.extend<{ database: Awaited<ReturnType<typeof relayTo>> }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  database: async ({}, use) => {
    const { url, drop } = await createTestDatabase();
    const relay = await relayTo(url);
    await use(relay);
    relay.cut();
    await drop();
  },
  baseURL: async ({ database }, use) => {
    const copy = await startAmbit({ DATABASE_URL: database.url, AMBIT_DEMO: '1' });
    await use(copy.url);
    await copy.stop();
  },
});

// Its time includes starting and seeding a copy of its own.
test.setTimeout(240_000);

test('while the database is away the dashboard says so, and then goes on, still signed in', async ({
  page,
  database,
  signInAs,
  allowConsoleError,
}) => {
  allowConsoleError(/503/);
  await signInAs('tech.north');
  database.cut();
  await page.goto('/r/ticket');
  const notice = page.getByText(/database is not answering/).first();
  await expect(notice).toBeVisible();
  await expect(rowLabels(page)).toHaveCount(0);

  await database.mend();
  await expect(rowLabels(page).first()).toBeVisible();
  await expect(notice).toBeHidden();
});

test('what ends a credential says that it failed while the database is away, and works once it is back', async ({
  page,
  baseURL,
  database,
  signInAs,
  pageAs,
  allowConsoleError,
}) => {
  allowConsoleError(/503/);
  await signInAs('admin');
  const copyOfCookie = await clientOf(page, baseURL);
  await copyOfCookie.account.tokens.create.mutate({ name: 'Nightly' });
  await pageAs('admin');
  const messages = page.getByRole('region', { name: 'Messages' });

  async function failsAndThenWorks(attempt: () => Promise<void>, complaint: RegExp) {
    database.cut();
    await attempt();
    await expect(messages).toHaveText(complaint);
    await button(messages, 'Dismiss').click();
    await database.mend();
    await expect.poll(async () => (await page.request.get('/api/health')).status()).toBe(200);
    await attempt();
  }

  await test.step('another sign-in', async () => {
    await page.goto('/account');
    await expect(button(page, 'End sign-in')).toBeVisible();
    await failsAndThenWorks(() => button(page, 'End sign-in').click(), /unavailable|not answering/);
    await expect(messages).toHaveText('Sign-in ended');
  });

  await test.step('a token', async () => {
    await page.reload();
    await button(page, 'Revoke Nightly').waitFor();
    await failsAndThenWorks(async () => {
      await button(page, 'Revoke Nightly').click();
      await button(page, 'Revoke token').click();
    }, /unavailable|not answering/);
    await expect(messages).toHaveText('Token revoked');
  });

  await test.step('a viewing', async () => {
    const { id } = await copyOfCookie.viewAs.start.mutate({ userId: null });
    await page.evaluate((viewing) => sessionStorage.setItem('ambit:viewing', viewing), id);
    await page.goto('/sign-in');
    await button(page, 'Stop viewing').waitFor();
    await failsAndThenWorks(() => button(page, 'Stop viewing').click(), /^The view-as session has not ended/);
    await expect(button(page, 'Start viewing')).toBeVisible();
  });

  await test.step('signing out', async () => {
    await failsAndThenWorks(async () => {
      await page.getByRole('button', { name: /^Account:/ }).click();
      await page.getByRole('menuitem', { name: 'Sign out' }).click();
    }, /^You are still signed in/);
    await expect(page).toHaveURL('/sign-in');
    expect(await copyOfCookie.account.me.query()).toBeNull();
  });

  await test.step('signing out, by a program', async () => {
    await signInAs('admin');
    const { csrfToken } = await (await page.request.get('/api/auth/csrf')).json();
    database.cut();
    const answers = [
      await page.request.post('/api/auth/signout', { form: { csrfToken } }),
      await page.request.get('/api/auth/session'),
    ];
    expect(answers.map((answer) => [answer.status(), answer.headers()['set-cookie']])).toEqual([
      [503, undefined],
      [503, undefined],
    ]);
  });
});
