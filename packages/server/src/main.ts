import { PolicyError } from '@ambit/permissions';
import { createApp, prepare } from './app.ts';
import type { Config } from './config.ts';
import { connect, reach, SetupError, withStartupLock } from './database/index.ts';
import { serve } from './http/server.ts';
import { createLog, type Log } from './log.ts';
import { noticeWorker } from './notifications/notice-worker.ts';
import { readSettings, type Settings } from './settings.ts';
import { collectGarbageEarly } from './shares/garbage.ts';

async function main(config: Config, settings: Settings): Promise<void> {
  const log = createLog(settings);
  // Node's own report prints the whole error, and a failed query's holds its parameters.
  process.on('uncaughtException', (error) => {
    log.fatal({ error }, 'The API crashed');
    process.exit(1);
  });
  const { pooled } = await reach(settings.databaseUrl);
  await prepareDatabase(config, settings, pooled, log);

  const db = connect(settings.databaseUrl, { ...settings, pooled });
  const app = createApp({ config, settings, db });
  {
    using _collector = collectGarbageEarly();
    await using _worker = settings.worker ? noticeWorker(app).start() : undefined;
    await using _server = await serve(settings, app, log);
    process.send?.('ready');
    await new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
  }
  await app.stop();
  await db.$client.end({ timeout: 5 });
}

/** On a pool of its own, since a migration may take longer than a request's statement may. */
async function prepareDatabase(config: Config, settings: Settings, pooled: boolean, log: Log): Promise<void> {
  const db = connect(settings.databaseUrl, { pooled });
  const [jit] = await db.$client`select pg_jit_available() as on`;
  if (jit?.on) {
    log.warn(
      'JIT makes large rules slow. Run ALTER ROLE CURRENT_USER SET jit = off, and restart the pooler.',
    );
  }
  await withStartupLock(db, () => prepare({ config, settings, db }));
  await db.$client.end();
}

/** Makes this process the standalone server, with the settings of its environment, until a signal ends it. */
export async function runServer(config: Config): Promise<never> {
  try {
    await main(config, readSettings());
    process.exit(0);
  } catch (error) {
    console.error(error instanceof SetupError || error instanceof PolicyError ? error.message : error);
    process.exit(SetupError.exitCode);
  }
}
