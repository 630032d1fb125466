import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { createTestDatabase } from '../../packages/permissions/test/support/database.ts';
import { tsc } from '../declarations.ts';
import { type Fork, forkOfRelease, lists } from './released/fork.ts';
import { type Installation, password, useRelease } from './released/installation.ts';
import { installedProject } from './support/installed.ts';

// A project is built and used on the released commit, by its own code. It then merges this checkout's last commit.

const external = await createTestDatabase({ log: false });
const installations: Record<string, Installation> = {};
let fork: Fork;
let conflicts: string[];

beforeAll(async () => {
  fork = await forkOfRelease();
  installations['data folder'] = await useRelease(fork, {});
  installations['external database'] = await useRelease(fork, { DATABASE_URL: external.url });
  conflicts = await fork.merge();
  await fork.script(['install']);
}, 1_800_000);

afterAll(async () => {
  for (const installation of Object.values(installations)) installation.remove();
  fork?.remove();
  await external.drop();
});

test('the merge conflicts only in lists that the project added to', () => {
  expect([...Object.values(lists), 'apps/api/src/resources/index.ts']).toEqual(
    expect.arrayContaining(conflicts),
  );
});

test.each(['data folder', 'external database'])(
  'its %s opens whole, with its sign-ins, passwords and tokens',
  async (name) => {
    const { env, url, cookie, token, client, rows, stored } = installations[name];
    const server = fork.start([process.execPath, 'scripts/run.js', 'start'], env);
    onTestFinished(async () => void (await server.stop()));
    await server.untilPrinted('Ambit is ready');

    expect(stored['public.notes']).toHaveLength(2);
    expect(await rows()).toMatchObject(stored);
    expect(await client({ headers: { cookie } }).account.me.query()).toMatchObject({
      email: 'ann@example.com',
    });
    expect((await client({ token }).note.list.query()).rows).toMatchObject([{ label: 'Buy fuses' }]);
    expect(await client({ headers: { cookie: await signIn(url) } }).note.count.query()).toBe(2);
    expect((await fetch(`${url}/sign-in`)).status).toBe(200);

    const program = [process.execPath, '--import', 'tsx', 'apps/api/src/program.ts'];
    expect(await fork.succeed(program, { AMBIT_URL: url, AMBIT_TOKEN: token })).toBe('BUY FUSES BAD_REQUEST');
  },
);

test('the project type-checks, its own procedure in the client included', async () => {
  await fork.script(['ambit', '--help']);
  expect(await fork.succeed([process.execPath, 'node_modules/typescript/bin/tsc', '-p', '.'])).toBe('');
});

test('it moves to the packages by the steps in docs/operations.md, with its database', async () => {
  const { env, cookie, token, client } = installations['external database'];
  const project = await installedProject(env);
  onTestFinished(project.remove);
  await project.ambit('init');
  const copies = {
    'apps/api/src/resources': 'ambit/resources',
    'apps/api/src/triage.ts': 'ambit/triage.ts',
    'packages/db/src/schema': 'ambit/schema',
  };
  for (const [from, to] of Object.entries(copies))
    cpSync(fork.at(from), join(project.folder, to), { recursive: true });
  const replace = (path: string, old: string, text: string) =>
    project.write(path, project.read(path).replace(old, text));
  replace('ambit/schema/index.ts', "export * from '@ambit/server/schema';", '');
  replace('ambit/schema/notes.ts', '../other-type.ts', '@ambit/server/schema');
  replace(
    'ambit/resources/note.ts',
    "{ notes, users } from '@ambit/db/schema'",
    "{ notes } from '../schema/index.ts';\nimport { users } from '@ambit/server/schema'",
  );
  replace('ambit/triage.ts', './trpc.ts', '@ambit/server');
  replace(
    'ambit.config.ts',
    'export default defineConfig({',
    "import { triage } from './ambit/triage.ts';\n$& procedures: { triage },",
  );

  expect(await project.ambit('migration', 'nothing')).toContain('No schema changes');
  await project.run([process.execPath, tsc, '-p', '.']);
  await project.start();
  expect(await client({ token }).triage.shout.query({ id: 1 })).toBe('BUY FUSES');
  expect(await client({ headers: { cookie } }).note.count.query()).toBe(2);
});

test("its next migration holds its own change and none of Ambit's, and all of them make a new database", async () => {
  fork.edit('packages/db/src/schema/notes.ts', (text) =>
    text.replace('title:', "body: text('body'), title:"),
  );
  await fork.script(['migration', 'body']);
  const folder = 'packages/db/src/schema/migrations';
  expect(readdirSync(fork.at(folder)).slice(3, 5)).toEqual(['0003_notes.sql', '0004_body.sql']);
  expect(fork.read(`${folder}/0004_body.sql`)).toBe('ALTER TABLE "notes" ADD COLUMN "body" text;');

  const fresh = await createTestDatabase({ log: false });
  onTestFinished(fresh.drop);
  await fork.script(['ambit', 'doctor'], { DATABASE_URL: fresh.url });
  expect(await fresh.client`select body from notes`).toHaveLength(0);
});

/** Signs Ann in as the release's sign-in page did, and gives her cookies. */
async function signIn(url: string) {
  const cookiesOf = ({ headers }: Response) =>
    headers
      .getSetCookie()
      .map((line) => line.split(';')[0])
      .join('; ');
  const asked = await fetch(`${url}/api/auth/csrf`);
  const form = { ...(await asked.json()), email: 'ann@example.com', password, json: 'true' };
  const headers = { cookie: cookiesOf(asked), origin: url };
  const init = { method: 'POST', headers, body: new URLSearchParams(form), redirect: 'manual' } as const;
  return cookiesOf(await fetch(`${url}/api/auth/callback/credentials`, init));
}
