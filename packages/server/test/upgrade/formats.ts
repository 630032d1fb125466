import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import config from '../../../../apps/api/ambit.config.ts';
import type { Client } from '../../../../apps/api/src/client.ts';
import { demoMigrations } from '../../../db/src/demo/index.ts';
import { migrations } from '../../../permissions/src/schema/migrations/index.ts';
import { type Migrations, readMigrations, serverMigrations } from '../../src/database/journals.ts';
import { answersFor } from '../support/answers.ts';
import { demoAccounts } from '../support/app.ts';

/** Each released format has a backup of the demo here, N.backup, and what was true of it, N.json. */
export const formatsFolder = join(import.meta.dirname, 'formats');

export interface Format {
  migrations: ReturnType<typeof migrationHashes>;
  answers: Awaited<ReturnType<typeof answersOfAll>>;
}

export function storedFormats() {
  return readdirSync(formatsFolder)
    .filter((file) => file.endsWith('.json'))
    .sort()
    .map((file) => ({
      name: file.replace('.json', ''),
      ...(JSON.parse(readFileSync(join(formatsFolder, file), 'utf8')) as Format),
    }));
}

export function migrationHashes() {
  const hashesOf = (journal: Migrations) => readMigrations(journal).map(({ hash }) => hash);
  return {
    library: migrations.map(({ statements }) =>
      createHash('sha256').update(statements.join(';\n')).digest('hex'),
    ),
    server: hashesOf(serverMigrations),
    app: hashesOf({ name: 'app', folder: config.migrations }),
    demo: hashesOf({ name: 'demo', folder: demoMigrations }),
  };
}

export async function answersOfAll(clientOf: (account: string) => Promise<Client>) {
  const entries = demoAccounts.map(
    async (account) => [account, await answersFor(await clientOf(account))] as const,
  );
  return Object.fromEntries(await Promise.all(entries));
}
