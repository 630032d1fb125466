import { afterAll, expect, test } from 'vitest';
import { createTestDatabase } from '../../packages/permissions/test/support/database.ts';
import { hashes, password } from '../../packages/server/test/own-users/hashes.ts';
import { tsc } from '../declarations.ts';
import { expectPage, openPage } from './support/browser.ts';
import { installedProject, npmInstall } from './support/installed.ts';

// An installed project on another app's users. Each test goes on from where the one before it stopped.

const database = await createTestDatabase({ log: false });
await database.client.unsafe(`
  create table people (id uuid primary key default gen_random_uuid(), username text not null unique,
    email text, password_digest text not null);
  create table orders (id serial primary key, title text not null, person_id uuid references people)`);
const [ann] = await database.client`
  insert into people (username, password_digest) values ('ann', ${hashes.bcrypt2a}), ('bob', '') returning id`;
const project = await installedProject({ DATABASE_URL: database.url, AMBIT_LOG_LEVEL: 'warn' });
afterAll(async () => {
  await project.remove();
  await database.drop();
});

test("the generated files compile, and the client's types follow the key", async () => {
  // The browser tests below thus run on the oldest React that the dashboard admits.
  await project.run([...npmInstall, 'react@19.2.0', 'react-dom@19.2.0']);
  await project.ambit('init', '--users', 'people');
  expect(await project.ambit('add', '--all')).toContain('Skipped people');
  project.write(
    'ambit/types.ts',
    `import { createClient } from '@ambit/server/client';
    import type config from '../ambit.config';
    const me = createClient<typeof config>({ url: '' }).account.me.query();
    export const id: Promise<string | undefined> = me.then((found) => found?.id);
    // @ts-expect-error The key is a uuid.
    export const wrong: Promise<number | undefined> = me.then((found) => found?.id);`,
  );
  await project.run([process.execPath, tsc, '-p', '.']);
});

test("someone signs in by name with the other app's password, and views the app as another user", async () => {
  await project.ambit('user', 'promote', 'ann');
  const server = await project.start();
  const { page, errors } = await openPage(project.url);
  await page.goto('/sign-in?next=/account');
  await page.getByLabel('User name or email').fill('ann');
  await expectPage(page.getByText('Forgot your password?')).toHaveCount(0);
  await page.getByLabel('Password').fill(password);
  await page.keyboard.press('Enter');
  await expectPage(page.getByText('Change it in the app that this account belongs to.')).toBeVisible();
  await expectPage(page.getByRole('button', { name: /^(Change|Save profile)/ })).toHaveCount(0);

  await page.goto('/r/user');
  await page.getByRole('link', { name: 'bob' }).click();
  await page.getByRole('button', { name: /^View as/ }).click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^(View as|Start)/ })
    .click();
  await expectPage(page.getByRole('button', { name: 'Account: bob' })).toBeVisible();
  expect(errors).toEqual([]);
  await server.stop();
});

test('with authenticate, signing in and out lead to the other app', async () => {
  const options = `users,
    authenticate: (request) => /person=([^;]+)/.exec(request.headers.get('cookie') ?? '')?.[1],
    signInUrl: '/shop/login',
    signOutUrl: '/shop/logout',`;
  project.write('ambit.config.ts', project.read('ambit.config.ts').replace('users,', options));
  await project.start();
  const { page, errors } = await openPage(project.url);
  await page.route('**/shop/*', (route) => route.fulfill({ body: 'The other app' }));
  await page.goto('/sign-in?next=/account');
  await page.getByRole('button', { name: 'Continue to sign in' }).click();
  await expectPage(page).toHaveURL('/shop/login?next=%2Faccount');

  await page.context().addCookies([{ name: 'person', value: ann.id, url: project.url }]);
  await page.goto('/account');
  await page.getByRole('button', { name: 'Account: ann' }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expectPage(page).toHaveURL('/shop/logout');
  expect(errors).toEqual([]);
});
