// npm run bench:export -- [FORMAT...]
// Exports 100,000 and then 1,000,000 rows over HTTP, and prints the most memory that the process held meanwhile.

import { randomUUID } from 'node:crypto';
import { get, type IncomingMessage } from 'node:http';
import { connect, migrate } from '@ambit/db';
import { freePort } from '@ambit/db/embedded';
import config from '../apps/api/ambit.config.ts';
import { findUser } from '../packages/cli/src/cli/find-user.ts';
import { createToken } from '../packages/server/src/accounts/tokens.ts';
import { createApp, prepare } from '../packages/server/src/app/app.ts';
import { serve } from '../packages/server/src/serving/node/server.ts';
import { readSettings } from '../packages/server/src/settings/settings.ts';
import { exportFormats } from '../packages/server/src/spreadsheets/contract.ts';

const sizes = [100_000, 1_000_000];
const firstId = 1_000_001;
const formats = process.argv.length > 2 ? process.argv.slice(2) : exportFormats;
const megabytes = (bytes: number): number => Math.round(bytes / 1024 / 1024);

/** Reads the whole answer and keeps none of it. An export that is cut short throws. */
async function measure(address: string, token: string): Promise<object> {
  const peak = { rss: 0, heapUsed: 0 };
  const sampler = setInterval(() => {
    const { rss, heapUsed } = process.memoryUsage();
    Object.assign(peak, { rss: Math.max(peak.rss, rss), heapUsed: Math.max(peak.heapUsed, heapUsed) });
  }, 50);
  const started = performance.now();
  let bytes = 0;
  try {
    const options = { headers: { authorization: `Bearer ${token}` }, signal: AbortSignal.timeout(1_800_000) };
    const response = await new Promise<IncomingMessage>((resolve, reject) =>
      get(address, options, resolve).on('error', reject),
    );
    if (response.statusCode !== 200) throw new Error(`The export was refused with ${response.statusCode}.`);
    for await (const chunk of response) bytes += chunk.length;
  } finally {
    clearInterval(sampler);
  }
  const seconds = Math.round((performance.now() - started) / 1000);
  return {
    fileMB: megabytes(bytes),
    peakResidentMB: megabytes(peak.rss),
    peakHeapMB: megabytes(peak.heapUsed),
    seconds,
  };
}

const server = connect(process.env.TEST_DATABASE_URL ?? '');
const name = `export_${randomUUID().replaceAll('-', '')}`;
await server.execute(`create database ${name}`);
const settings = readSettings({
  PORT: String(await freePort()),
  DATABASE_URL: Object.assign(new URL(process.env.TEST_DATABASE_URL ?? ''), { pathname: name }).href,
  AMBIT_SECRET: randomUUID(),
  AMBIT_DEMO: '1',
  AMBIT_LOG_LEVEL: 'error',
});
const db = connect(settings.databaseUrl);

try {
  await migrate(db);
  await prepare({ config, settings, db });
  const app = createApp({ config, settings, db });
  const { id } = await findUser(app, 'admin@example.com');
  await db.execute(`
    insert into demo.labels (id, name, owner_id) overriding system value
    select n, 'Label ' || n, ${id}
    from generate_series(${firstId}, ${firstId + Math.max(...sizes) - 1}) n`);
  await db.execute('analyze demo.labels');

  await using _server = await serve(settings, app, app.log);
  const token = await createToken(db, id, { name: 'Benchmark', readOnly: true });
  for (const format of formats) {
    for (const rows of sizes) {
      const filter = JSON.stringify({ id: { gte: firstId, lt: firstId + rows } });
      const query = new URLSearchParams({ filter, sort: '[{"field":"id"}]' });
      console.log(
        JSON.stringify({
          format,
          rows,
          ...(await measure(`${settings.url}/api/export/label.${format}?${query}`, token)),
        }),
      );
    }
  }
} finally {
  await db.$client.end();
  await server.execute(`drop database ${name} with (force)`);
  await server.$client.end();
}
