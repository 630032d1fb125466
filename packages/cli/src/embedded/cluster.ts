import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, connect, SetupError } from '@ambit/server/database';
import { isRunning } from './claims.js';
import { freePort, tryPort } from './ports.ts';
import { handOver, providePrograms, runProgram, withdrawPrograms } from './programs.ts';
import { readIfThere } from './read-if-there.ts';
import { tuningFor } from './tuning.ts';

export interface Cluster {
  folder: string;
  password: string;
  /** Lines of postgresql.conf for the next start. */
  parameters: Record<string, string>;
}

const logFile = 'server.log';
const patience = 120_000;

export function urlOf({ password }: Cluster, port: number): string {
  return `postgres://ambit:${password}@127.0.0.1:${port}/ambit?sslmode=disable`;
}

/** The process that the cluster's lock file names. After a crash or a copy, that may be anything or nothing. */
export function postmasterOf({ folder }: Pick<Cluster, 'folder'>): { pid: number; port: number } {
  const lines = readIfThere(join(folder, 'postmaster.pid')).split('\n');
  return { pid: Number(lines[0]), port: Number(lines[3]) };
}

/** Returns the port of the cluster's server, which it makes, starts or finds running. One caller at a time. */
export async function ensureServer(cluster: Cluster): Promise<number> {
  for (const deadline = Date.now() + patience; ; await sleep(200)) {
    try {
      return (await isServing(cluster)) ? postmasterOf(cluster).port : await start(cluster);
    } catch (error) {
      // It is recovering or shutting down, or the children of a killed server have yet to notice.
      const passing = codeOf(error) === '57P03' || /shared memory block .* in use/.test(String(error));
      if (!passing || Date.now() > deadline) throw error;
    }
  }
}

export async function stopServer(cluster: Cluster): Promise<void> {
  if (await isServing(cluster).catch(() => true)) {
    const { pid } = postmasterOf(cluster);
    process.kill(pid, 'SIGINT');
    for (const deadline = Date.now() + patience; isRunning(pid) && Date.now() < deadline; ) await sleep(25);
  }
  withdrawPrograms(cluster.folder);
}

/** Only this folder's own server can read back a file that was just written there. */
async function isServing(cluster: Cluster): Promise<boolean> {
  const { pid, port } = postmasterOf(cluster);
  if (!port || !isRunning(pid)) return false;
  const probe = `probe-${randomUUID()}`;
  const sql = connect(urlOf(cluster, port), { poolSize: 1 }).$client;
  writeFileSync(join(cluster.folder, probe), '');
  try {
    await sql`select pg_stat_file(${probe})`;
    return true;
  } catch (error) {
    const [nothingListens, wrongPassword, noSuchFile] = ['ECONNREFUSED', '28P01', '58P01'];
    if ([nothingListens, wrongPassword, noSuchFile].includes(codeOf(error) ?? '')) return false;
    throw error;
  } finally {
    rmSync(join(cluster.folder, probe));
    await sql.end();
  }
}

async function start(cluster: Cluster): Promise<number> {
  const { folder } = cluster;
  providePrograms(folder);
  if (!existsSync(folder)) await create(cluster);

  // The last port if possible, so that a running API finds its database again after a crash.
  const lastPort = /port=(\d+)/.exec(readIfThere(join(folder, 'postmaster.opts')))?.[1];
  const port = await tryPort(Number(lastPort ?? 0)).catch(freePort);
  const options = Object.entries({ ...tuningFor(folder), ...cluster.parameters, port }).map(
    ([name, value]) => `-c ${name}=${value}`,
  );
  rmSync(join(folder, 'postmaster.pid'), { force: true });
  if (existsSync(join(folder, logFile))) renameSync(join(folder, logFile), join(folder, `${logFile}.old`));
  try {
    await runProgram(folder, 'pg_ctl', ['start', '-w', '-t', '3600', '-l', logFile, '-o', options.join(' ')]);
  } catch (error) {
    withdrawPrograms(folder);
    const reason = /(?:FATAL|PANIC): +(.*)/.exec(readIfThere(join(folder, logFile)))?.[1];
    if (!reason) throw error;
    throw new SetupError(`The embedded Postgres did not start: ${reason}. See ${join(folder, logFile)}.`);
  }
  return port;
}

/** Made aside and then renamed, so that an interrupted first start leaves no half of a cluster. */
async function create({ folder, password, parameters }: Cluster): Promise<void> {
  const draft = `${folder}.new`;
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft, { mode: 0o700 });
  handOver(draft);
  await runProgram(draft, 'initdb', [
    ...['--username=ambit', '--auth=reject', '--encoding=UTF8', '--locale=C'],
    ...['--locale-provider=builtin', '--builtin-locale=C.UTF-8'],
    ...Object.entries(baseParameters).map(([name, value]) => `--set=${name}=${value}`),
    ...(parameters.fsync === 'off' ? ['--no-sync'] : []),
  ]);
  const setup = `alter role ambit password '${password}'\ncreate database ambit\n`;
  await runProgram(draft, 'postgres', ['--single', '-c', 'exit_on_error=on', 'postgres'], setup);
  writeFileSync(join(draft, 'pg_hba.conf'), 'host all all 127.0.0.1/32 scram-sha-256\n');
  renameSync(draft, folder);
}

const baseParameters = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  timezone: 'UTC',
  // By default the schema named after the role comes first, and both are called ambit.
  search_path: 'public',
  // A failed statement's text and details hold users' values, which have no place in a log.
  log_min_messages: 'log',
  log_min_error_statement: 'panic',
  log_checkpoints: 'off',
};
