import { AmbitError, PolicyError } from '@ambit/permissions';
import { connect, type Database, reach, SetupError, withStartupLock } from '@ambit/server/database';
import type { App } from '@ambit/server/internal';
import { createApp, prepare, readSettings } from '@ambit/server/internal';
import { Command } from 'commander';
import { ZodError } from 'zod';
import { commands } from './commands.ts';
import { loadConfig } from './load-config.ts';

const pools: Database[] = [];

async function openApp(): Promise<App> {
  const settings = readSettings();
  // Loaded late, so that help and `add` work while a resource file is broken.
  const config = await loadConfig();
  const db = connect(settings.databaseUrl, await reach(settings.databaseUrl));
  pools.push(db);
  await withStartupLock(db, () => prepare({ config, settings, db }));
  return createApp({ config, settings, db });
}

/** One line for a fault that the operator can mend, and the whole error for any other. */
function report(error: unknown): unknown {
  if (error instanceof ZodError) return error.issues.map(({ message }) => message).join(' ');
  if (error instanceof AmbitError) return Object.values(error.fields ?? {}).join(' ') || error.message;
  return error instanceof SetupError || error instanceof PolicyError ? error.message : error;
}

const program = new Command('ambit').showHelpAfterError('Add --help to see how it is used.');
for (const add of commands) add(program, openApp);
// The launcher runs these two itself, since they work on the database's files.
program.command('backup <file>').description('save the database to a file');
program.command('restore <file>').description('load a backup into an empty database');

try {
  await program.parseAsync();
} catch (error) {
  console.error(report(error));
  process.exitCode = 1;
} finally {
  await Promise.all(pools.map((db) => db.$client.end()));
}
