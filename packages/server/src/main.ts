import { connect, migrate, reach, SetupError, withStartupLock } from '@ambit/db';
import { PolicyError } from '@ambit/permissions';
import { createApp, prepare } from './app.ts';
import { serve } from './http/server.ts';
import { createLog, type Log } from './log.ts';
import { noticeWorker } from './notifications/notice-worker.ts';
import { readSettings, type Settings } from './settings.ts';
import { collectGarbageEarly } from './shares/garbage.ts';

async function main(settings: Settings): Promise<void> {
  const log = createLog(settings);
  // Node's own report prints the whole error, and a failed query's holds its parameters.
  process.on('uncaughtException', (error) => {
    log.fatal({ error }, 'The API crashed');
    process.exit(1);
  });
  const { pooled } = await reach(settings.databaseUrl);
  await prepareDatabase(settings, pooled, log);

  const db = connect(settings.databaseUrl, { ...settings, pooled });
  const app = createApp({ settings, db });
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
async function prepareDatabase(settings: Settings, pooled: boolean, log: Log): Promise<void> {
  const db = connect(settings.databaseUrl, { pooled });
  const [jit] = await db.$client`select pg_jit_available() as on`;
  if (jit?.on) {
    log.warn(
      'JIT makes large rules slow. Run ALTER ROLE CURRENT_USER SET jit = off, and restart the pooler.',
    );
  }
  await withStartupLock(db, async () => {
    await migrate(db);
    await prepare({ settings, db });
  });
  await db.$client.end();
}

try {
  await main(readSettings());
  process.exit(0);
} catch (error) {
  console.error(error instanceof SetupError || error instanceof PolicyError ? error.message : error);
  process.exit(SetupError.exitCode);
}
