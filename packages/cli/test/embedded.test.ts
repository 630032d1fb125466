import { appendFileSync, cpSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { reach } from '../../server/src/database/index.ts';
import { scratchFolder, scratchPool } from '../../server/test/support/scratch.ts';
import {
  claim,
  claimants,
  exclusively,
  freePort,
  isRunning,
  openEmbedded,
  postmasterOf,
} from '../src/embedded/index.ts';
import { tuningFor } from '../src/embedded/tuning.ts';

const quick = { fsync: 'off' };
const serverIn = (dataDir: string) => postmasterOf({ folder: join(dataDir, 'postgres') });

test('the first one in starts the server, the last one out stops it, and the data stays', async () => {
  const dataDir = scratchFolder();
  const [first, second] = await Promise.all([openEmbedded(dataDir, quick), openEmbedded(dataDir, quick)]);
  const { pid } = serverIn(dataDir);
  expect(second.url).toBe(first.url);

  await first[Symbol.asyncDispose]();
  const sql = scratchPool(second.url).$client;
  await sql`create table notes as select upper('é') as body`;
  await expect(reach(second.url.replace(/:\w{64}@/, ':guess@'))).rejects.toThrow(
    /password authentication failed/,
  );
  expect(await reach(second.url)).toEqual({ pooled: false });
  expect(statSync(join(dataDir, 'postgres-password')).mode & 0o077).toBe(0);
  await second[Symbol.asyncDispose]();
  expect(isRunning(pid)).toBe(false);

  // A lock file from before a reboot, whose process id now belongs to something else: this test.
  writeFileSync(join(dataDir, 'postgres/postmaster.pid'), `${process.pid}\n\n\n${new URL(first.url).port}\n`);
  await using again = await openEmbedded(dataDir, quick);
  expect(await scratchPool(again.url).$client`select body from notes`).toEqual([{ body: 'É' }]);
});

test("a folder that has another's lock file and password leaves the other's server alone", async () => {
  const [original, twin] = [scratchFolder(), scratchFolder()];
  await using running = await openEmbedded(original, quick);
  cpSync(join(original, 'postgres-password'), join(twin, 'postgres-password'));
  await (await openEmbedded(twin, quick))[Symbol.asyncDispose]();
  writeFileSync(
    join(twin, 'postgres/postmaster.pid'),
    readFileSync(join(original, 'postgres/postmaster.pid')),
  );

  {
    await using other = await openEmbedded(twin, quick);
    expect(other.url).not.toBe(running.url);
  }
  expect(isRunning(serverIn(original).pid)).toBe(true);
});

test('an unreachable database is reported in one line, without its password', async () => {
  const port = await freePort();
  const url = `postgres://me:hunter2@127.0.0.1:${port}/shop`;
  const { message } = await reach(url).then(
    () => expect.unreachable(),
    (error) => error,
  );
  expect(message).toMatch(/^Cannot use the database "shop" at 127.0.0.1:\d+ .*DATABASE_URL.*$/);
  expect(message).not.toContain('hunter2');
});

test('a claim is void when its process is gone, even if the id is in use again', () => {
  const folder = scratchFolder();
  const mine = claim(folder, 'server');
  if (process.platform === 'linux') writeFileSync(join(folder, `server.${process.pid}.0.earlier`), '');
  writeFileSync(join(folder, 'server.99999999.unknown.gone'), '');
  expect(mine.rivals()).toEqual([]);
  expect(claimants(folder, 'server')).toEqual([process.pid]);
  mine.release();
  expect(claimants(folder, 'server')).toEqual([]);
});

test('exclusive work never overlaps', async () => {
  const folder = scratchFolder();
  const steps: string[] = [];
  const work = async () => {
    steps.push('in');
    await sleep(5);
    steps.push('out');
  };
  await Promise.all([1, 2, 3].map(() => exclusively(folder, 'work', work)));
  expect(steps).toEqual(['in', 'out', 'in', 'out', 'in', 'out']);
});

test('settings suit the machine, but for those that the operator has chosen', async () => {
  const dataDir = scratchFolder();
  const folder = join(dataDir, 'postgres');
  expect(tuningFor(folder, 2 ** 29)).toMatchObject({ shared_buffers: '128MB', work_mem: '4MB' });
  expect(tuningFor(folder, 2 ** 33)).toMatchObject({ shared_buffers: '1024MB', work_mem: '16MB' });
  const names = ['random_page_cost', 'max_wal_size', 'shared_buffers', 'jit'];
  const settingsAt = async ({ url }: { url: string }) =>
    (await scratchPool(url).$client`select current_setting(unnest(${names}::text[]))`.values()).flat();
  {
    await using first = await openEmbedded(dataDir, quick);
    expect((await settingsAt(first)).slice(0, 2)).toEqual(['1.1', '2GB']);
    await scratchPool(first.url).$client`alter system set random_page_cost = 2`;
  }
  appendFileSync(join(folder, 'postgresql.conf'), "shared_buffers = '64MB' # Mine\n");
  await using second = await openEmbedded(dataDir, quick);
  expect(await settingsAt(second)).toEqual(['2', '2GB', '64MB', 'off']);
});
