import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { causesOf, SetupError } from '@ambit/server/database';
import { backUp, restore } from '../backup/index.ts';
import type { AddCommands } from './command.ts';

/** Neither loads the config or migrates, so both take the database exactly as it is. */
export const backupCommands: AddCommands = (program, _openApp, session) => {
  program
    .command('backup <file>')
    .description('save the database to a file')
    .action(async (name: string) => {
      const file = resolve(name);
      if (existsSync(file)) throw new SetupError(`${file} exists already. Name a new file.`);
      const tables = await backUp(await session.database(), file).catch(failureOf('backup'));
      console.log(`Saved ${tables} tables to ${file}.`);
    });

  program
    .command('restore <file>')
    .description('load a backup into an empty database')
    .action(async (name: string) => {
      const file = resolve(name);
      await restore(await session.database(), file).catch(failureOf('restore'));
      console.log(`Restored ${file}. Start Ambit with the same settings.`);
    });
};

function failureOf(command: string): (error: unknown) => never {
  return (error) => {
    if (error instanceof SetupError) throw error;
    throw new SetupError(`The ${command} failed, and changed nothing: ${causesOf(error)[0]?.message}`);
  };
}
