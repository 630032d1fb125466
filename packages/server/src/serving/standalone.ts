import { PolicyError } from '@ambit/permissions';
import type { Config } from '../app/index.ts';
import { startApp } from '../app/index.ts';
import { SetupError } from '../database/index.ts';
import { createLog } from '../log.ts';
import { readSettings, type Settings } from '../settings/index.ts';
import { collectGarbageEarly } from '../shares/index.ts';
import { serve } from './node/server.ts';

/** Makes this process the standalone server, with the settings of its environment, until a signal ends it. */
export async function runServer(config: Config): Promise<never> {
  try {
    await serveUntilSignal(config, readSettings());
    process.exit(0);
  } catch (error) {
    console.error(error instanceof SetupError || error instanceof PolicyError ? error.message : error);
    process.exit(SetupError.exitCode);
  }
}

async function serveUntilSignal(config: Config, settings: Settings): Promise<void> {
  const log = createLog(settings);
  // Node's own report prints the whole error, and a failed query's holds its parameters.
  process.on('uncaughtException', (error) => {
    log.fatal({ error }, 'The API crashed');
    process.exit(1);
  });
  await using app = await startApp(config, settings, log);
  using _collector = collectGarbageEarly();
  await using _server = await serve(settings, app, log);
  process.send?.('ready');
  await new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
}
