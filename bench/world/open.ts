import { connect, type Database } from '@ambit/db';
import { CAP_MS } from '../timing.ts';
import { buildWorld } from './build.ts';

/** The same for every contender. */
const SETTINGS = {
  jit: 'off',
  random_page_cost: '1.1',
  work_mem: '16MB',
  max_parallel_workers_per_gather: '0',
};

/** The world, in a database of its own on the server at TEST_DATABASE_URL. */
export async function openWorld(
  size: number,
  keep: boolean,
): Promise<{ db: Database; url: string; size: number } & AsyncDisposable> {
  const serverUrl = process.env.TEST_DATABASE_URL;
  if (!serverUrl) throw new Error('TEST_DATABASE_URL is not set. Run the benchmark with "npm run bench".');
  const name = keep ? `ambit_bench_${size}` : `ambit_bench_${size}_${process.pid}`;
  const url = Object.assign(new URL(serverUrl), { pathname: `/${name}` }).href;
  const { $client: server } = connect(serverUrl, { poolSize: 1 });
  const drop = () => server.unsafe(`drop database ${name} with (force)`);

  if ((await server`select from pg_database where datname = ${name}`).length === 0) {
    await server.unsafe(`create database ${name}`);
    const builder = connect(
      `${url}${url.includes('?') ? '&' : '?'}maintenance_work_mem=512MB&work_mem=256MB`,
      { poolSize: 1 },
    );
    try {
      await buildWorld(builder, size).finally(() => builder.$client.end());
    } catch (error) {
      await drop();
      throw error;
    }
    for (const [setting, value] of Object.entries({ ...SETTINGS, statement_timeout: CAP_MS })) {
      await server.unsafe(`alter database ${name} set ${setting} = '${value}'`);
    }
  }

  const db = connect(url, { poolSize: 1 });
  return {
    db,
    url,
    size,
    async [Symbol.asyncDispose]() {
      await db.$client.end();
      if (!keep) await drop();
      await server.end();
    },
  };
}
