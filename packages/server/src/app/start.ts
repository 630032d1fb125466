import { connect, reach, withStartupLock } from '../database/index.ts';
import type { Log } from '../log.ts';
import { noticeWorker } from '../notifications/index.ts';
import type { Settings } from '../settings/index.ts';
import { type App, createApp, prepare } from './app.ts';
import type { Config } from './config.ts';

/** Migrates the database, and makes the app with its pool and its worker. Disposing of it waits for their work. */
export async function startApp(config: Config, settings: Settings, log: Log): Promise<App & AsyncDisposable> {
  const { pooled } = await reach(settings.databaseUrl);
  await prepareDatabase(config, settings, pooled, log);

  const db = connect(settings.databaseUrl, { ...settings, pooled });
  const app = createApp({ config, settings, db });
  // Someone is waiting for account mail, so it does not depend on a worker elsewhere.
  const worker = noticeWorker(app).start(settings.worker ? undefined : ['account']);
  return {
    ...app,
    async [Symbol.asyncDispose]() {
      await worker[Symbol.asyncDispose]();
      await app.stop();
      await db.$client.end({ timeout: 5 });
    },
  };
}

/** On a pool of its own, since a migration may take longer than a request's statement may. */
async function prepareDatabase(config: Config, settings: Settings, pooled: boolean, log: Log): Promise<void> {
  const db = connect(settings.databaseUrl, { pooled });
  try {
    const [jit] = await db.$client`select pg_jit_available() as on`;
    if (jit?.on) {
      log.warn(
        'JIT makes large rules slow. Run ALTER ROLE CURRENT_USER SET jit = off, and restart the pooler.',
      );
    }
    await withStartupLock(db, () => prepare({ config, settings, db }));
  } finally {
    await db.$client.end();
  }
}
