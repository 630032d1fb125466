import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { drizzle } from 'drizzle-orm/postgres-js';
import demoProject from '../../../../apps/api/ambit.config.ts';
import { createApp } from '../../src/app/app.ts';
import type { Config } from '../../src/app/config.ts';
import { connect } from '../../src/database/index.ts';
import { createLog } from '../../src/log.ts';
import { frontDoor } from '../../src/serving/front-door.ts';
import { watchHealth } from '../../src/serving/health.ts';
import { paceArrivals } from '../../src/serving/node/arrivals.ts';
import { nodeListener } from '../../src/serving/node/listener.ts';
import { type Environment, readSettings } from '../../src/settings/settings.ts';

/** The API in this process, behind its real front door on a free loopback port. */
export async function startServer(environment: Environment, config: Config = demoProject) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const env = { PORT: String(port), ...environment };
  const settings = readSettings(env);

  const queries: string[] = [];
  // With TEST_POOLER_PORT set, the same tests run through PgBouncer.
  const pooler = process.env.TEST_POOLER_PORT;
  const url = Object.assign(new URL(settings.databaseUrl), pooler && { port: pooler }).href;
  const db = drizzle(connect(url, { ...settings, pooled: !!pooler }).$client, {
    logger: { logQuery: (query) => queries.push(query) },
  });
  const log = createLog(settings);
  const health = watchHealth(settings.databaseUrl, log);
  const app = createApp({ config, settings, db });
  server.on('request', nodeListener(settings, paceArrivals(server), frontDoor(settings, app, health, log)));

  return {
    ...app,
    db,
    env,
    url: `http://127.0.0.1:${port}`,
    /** Every statement sent so far. */
    queries,
    async stop() {
      server.close().closeAllConnections();
      await app.stop();
      await Promise.all([health.close(), db.$client.end()]);
    },
  };
}
