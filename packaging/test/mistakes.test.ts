import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { freePort } from '../../packages/cli/src/embedded/index.ts';
import { type InstalledProject, installedProject } from './support/installed.ts';

let project: InstalledProject;
beforeAll(async () => {
  project = await installedProject();
});
afterAll(() => project?.remove());

/** What a command that fails says, less its progress. It must leave no database running. */
async function complaintOf(line: string, env = {}) {
  const { code, stdout, stderr } = await project.launch(line.split(' '), env).ended;
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(existsSync(join(project.folder, '.ambit/postgres/postmaster.pid'))).toBe(false);
  return stderr.replace(/.*…\n/g, '').trim();
}

test('with no config, help works, and a command says to run init and writes nothing', async () => {
  const before = readdirSync(project.folder);
  expect(await project.ambit('--help')).toMatch(/init.*start.*backup/s);
  for (const line of ['start', 'add --all'])
    expect(await complaintOf(line)).toMatch(/^There is no ambit.config.ts .*"npx ambit init".*$/);
  expect(readdirSync(project.folder)).toEqual(before);
  await project.ambit('init');
});

test('a wrong DATABASE_URL is named, without its password', async () => {
  const DATABASE_URL = `postgres://me:hunter2@127.0.0.1:${await freePort()}/shop`;
  for (const line of ['start', 'add --all'])
    expect(await complaintOf(line, { DATABASE_URL })).toMatch(
      /^Cannot use the database "shop"(?!.*hunter2).*$/,
    );
  expect(await complaintOf('start', { DATABASE_URL: 'mysql://shop' })).toMatch(
    /^DATABASE_URL must look like.*$/,
  );
});

test("a bad setting in the project's .env", async () => {
  project.write('.env', 'AMBIT_POOL_SIZE=many\n');
  // The tests blank every setting, which would hide the file's.
  const complaint = await complaintOf('doctor', { AMBIT_POOL_SIZE: undefined });
  expect(complaint).toMatch(/^AMBIT_POOL_SIZE must be a whole number.*$/);
});

test('a port in use', async () => {
  const squatter = createServer().listen(Number(project.env.PORT), '127.0.0.1');
  onTestFinished(() => void squatter.close());
  await once(squatter, 'listening');
  expect(await complaintOf('start')).toMatch(/^Port \d+ is taken.*$/);
});

test.each([
  [
    'throws',
    "\nthrow new Error('No key');\nexport default {};",
    /^The project does not load: No key\n +at .*ambit\.config\.ts:2:\d+\)?$/,
  ],
  ['does not compile', 'export default {', /ambit\.config\.ts:1.*The project does not compile/s],
  ['exports nothing', 'export const config = {};', /^.*ambit\.config\.ts must end with "export default.*$/],
  ['names no real folder', "export default { migrations: 'nowhere' };", /^[^\n]*nowhere[^\n]*$/],
])('a config that %s', async (_, source, complaint) => {
  project.write('ambit.config.ts', source);
  for (const line of ['start', 'doctor']) expect(await complaintOf(line)).toMatch(complaint);
});
