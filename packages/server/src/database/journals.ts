import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type MigrationMeta, readMigrationFiles } from 'drizzle-orm/migrator';
import { serverScripts } from './server-scripts.ts';
import { SetupError } from './setup-error.ts';

export type Migration = Pick<MigrationMeta, 'sql' | 'hash'>;

/** A journal: the name under which the database records how much of it was applied, and where its SQL is. */
export type Migrations = { name: string } & ({ folder: string | URL } | { scripts: readonly string[] });

/** As code, since a bundler that takes the server into another app would leave a folder behind. */
export const serverMigrations: Migrations = { name: 'server', scripts: serverScripts };

export function readMigrations(journal: Migrations): Migration[] {
  if ('scripts' in journal) {
    return journal.scripts.map((script) => ({
      sql: script.split('--> statement-breakpoint'),
      hash: createHash('sha256').update(script).digest('hex'),
    }));
  }
  const { folder } = journal;
  const migrationsFolder = typeof folder === 'string' ? folder : fileURLToPath(folder.href);
  if (!existsSync(join(migrationsFolder, 'meta/_journal.json'))) {
    throw new SetupError(
      `${migrationsFolder} has no meta/_journal.json. Set \`migrations\` to a folder that drizzle-kit wrote.`,
    );
  }
  return readMigrationFiles({ migrationsFolder });
}
