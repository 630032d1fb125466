import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { causesOf, connect, type Database, reach, SetupError } from '@ambit/db';
import { backUp, restore } from '@ambit/db/backup';
import { interruption } from './interruption.ts';

const commands = {
  async backup(db: Database, file: string): Promise<string> {
    if (existsSync(file)) throw new SetupError(`${file} exists already. Name a new file.`);
    return `Saved ${await backUp(db, file)} tables to ${file}.`;
  },
  async restore(db: Database, file: string): Promise<string> {
    await restore(db, file);
    return `Restored ${file}. Run "npm start" with the same settings.`;
  },
};

type Name = keyof typeof commands;

/** These two stand apart from the rest of the CLI, which migrates the database before it does anything. */
export function isBackupCommand(name: string | undefined): name is Name {
  return name === 'backup' || name === 'restore';
}

export async function runBackupCommand(name: Name, args: string[], databaseUrl: string): Promise<number> {
  const [file] = args;
  if (!file || file.startsWith('-') || args.length > 1) throw new SetupError(`Usage: ambit ${name} FILE`);
  const db = connect(databaseUrl, await reach(databaseUrl));
  interruption.addEventListener('abort', () => db.$client.end({ timeout: 0 }));
  try {
    console.log(await commands[name](db, resolve(process.env.INIT_CWD ?? '', file)));
    return 0;
  } catch (error) {
    if (error instanceof SetupError) throw error;
    throw new SetupError(`The ${name} failed, and changed nothing: ${causesOf(error)[0]?.message}`);
  } finally {
    await db.$client.end({ timeout: 0 });
  }
}
