import type { Page } from '@playwright/test';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createClient } from '../../apps/api/src/client.ts';
import {
  type Answers,
  actionFor,
  createDjangoSite,
  type DjangoSite,
} from '../../packages/cli/test/guardian/django-site.ts';
import { createTestDatabase, type TestDatabase } from '../../packages/permissions/test/support/database.ts';
import { expectPage, openPage } from './support/browser.ts';
import { type InstalledProject, installedProject } from './support/installed.ts';

const resources: Record<string, string> = {
  desk_ticket: 'deskTicket',
  desk_incident: 'deskIncident',
  desk_label: 'deskLabel',
  desk_document: 'deskDocument',
  undertakings: 'undertakings',
  legacy_contracts: 'legacyContracts',
  auth_group: 'authGroup',
};

let database: TestDatabase;
let site: DjangoSite;
let project: InstalledProject;
const tokens: Record<string, string> = {};

beforeAll(async () => {
  database = await createTestDatabase({ log: false });
  [site, project] = await Promise.all([
    createDjangoSite(database.url),
    installedProject({ DATABASE_URL: database.url }),
  ]);
  await project.ambit('init', '--users', 'auth_user');
  await project.ambit('add', '--all', '--guardian');
  await project.start();
  for (const name of ['root', 'ana', 'bo', 'cy', 'newcomer'])
    tokens[name] = await project.ambit('token', 'create', `${name}@example.com`);
});

afterAll(async () => {
  await project?.remove();
  await Promise.all([site?.remove(), database?.drop()]);
});

/** A list has the rows that Django lets the person view, and each row offers what else Django allows on it. */
async function expectSameLists(theirs: Answers) {
  for (const [name, tables] of Object.entries(theirs)) {
    // biome-ignore lint/suspicious/noExplicitAny: the project's procedures are unknown to this checkout's types
    const client: any = createClient({ url: project.url, token: tokens[name] });
    for (const [table, permissions] of Object.entries(tables)) {
      const rows: { id: unknown; can: string[] }[] = await client[resources[table]].list.query({}).then(
        ({ rows }: { rows: unknown[] }) => rows,
        (error: { data?: { code: string } }) => {
          if (['FORBIDDEN', 'UNAUTHORIZED'].includes(error.data?.code ?? '')) return [];
          throw error;
        },
      );
      const [, visible = []] =
        Object.entries(permissions).find(([codename]) => actionFor(codename) === 'view') ?? [];
      expect(rows.map(({ id }) => String(id)).sort(), `${name}'s ${table}`).toEqual(visible);
      for (const [codename, keys] of Object.entries(permissions)) {
        if (actionFor(codename) === 'create') continue;
        const offered = rows
          .filter(({ can }) => can.includes(actionFor(codename)))
          .map(({ id }) => String(id));
        expect(offered.sort(), `${name}'s ${codename}`).toEqual(keys.filter((key) => visible.includes(key)));
      }
    }
  }
}

async function signIn(page: Page, name: string) {
  await page.goto('/sign-in');
  await page.getByLabel(/user name/i).fill(name);
  await page.getByLabel('Password', { exact: true }).fill(`${name} in Django`);
  await page.getByRole('button', { name: 'Sign in', exact: true }).click();
  await expectPage(page.getByRole('button', { name: /^Account:/ })).toBeVisible();
}

test("every user's lists, and a visitor's, are those of get_objects_for_user", async () => {
  await expectSameLists(await site.answers());
});

test.each([
  ['ana', 'PBKDF2'],
  ['bo', 'argon2'],
  ['cy', 'bcrypt'],
])('%s signs in with the password that Django stored by %s, and sees the same documents', async (name) => {
  const { page, errors } = await openPage(project.url);
  await signIn(page, name);
  await page
    .getByRole('navigation', { name: 'Main' })
    .getByRole('link', { name: 'Shared documents' })
    .click();
  const titles = await site.run(
    `assert user("${name}").check_password("${name} in Django")`,
    `for row in get_objects_for_user(user("${name}"), "desk.view_document").order_by("pk"): print(row.title)`,
  );
  await expectPage(page.getByRole('rowheader')).toHaveText(titles.trim().split('\n'));
  expect(errors).toEqual([]);
});

test('after changes in Django, another run makes the lists equal again, with no restart', async () => {
  const before = await site.answers();
  const after = await site.answers(
    'shuffle(2)',
    'Incident.objects.first().delete()',
    'assign_perm("desk.view_ticket", user("newcomer"), Ticket.objects.create(title="Made while Ambit runs"))',
  );
  expect(after.ana).not.toEqual(before.ana);
  await project.ambit('add', '--all', '--guardian');
  await expectSameLists(after);
});

test('a user whom Django deactivates is out at the next request', async () => {
  const { page } = await openPage(project.url);
  await signIn(page, 'bo');
  await site.run('User.objects.filter(username="bo").update(is_active=False)');
  await page.reload();
  await expectPage(page.getByRole('button', { name: 'Sign in', exact: true })).toBeVisible();
});
