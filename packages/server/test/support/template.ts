import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import postgres from 'postgres';
import config from '../../../../apps/api/ambit.config.ts';
import { setDefaults } from '../../../permissions/test/support/database.ts';
import { prepare } from '../../src/app/app.ts';
import { connect, migrate } from '../../src/database/index.ts';
import { readSettings } from '../../src/settings/settings.ts';

export const secret = 'a secret that only these tests ever use';

const root = fileURLToPath(new URL('../../../..', import.meta.url));
const shapingFolders = [
  'packages/server/migrations',
  'packages/db/src/schema',
  'packages/db/src/demo',
  'packages/permissions/src/schema',
  'apps/api/src/demo',
  'apps/api/src/resources',
];

/** A new database with the demo in it, copied from a template that is seeded only when its sources change. */
export async function copyOfDemo() {
  const serverUrl = process.env.TEST_DATABASE_URL;
  if (!serverUrl) throw new Error('TEST_DATABASE_URL is not set. Run the tests with `npm test`.');
  const urlOf = (name: string) => Object.assign(new URL(serverUrl), { pathname: `/${name}` }).href;
  const server = postgres(serverUrl, { max: 1, onnotice: () => {} });
  const template = `api_template_${fingerprint()}`;
  const name = `test_${randomUUID().replaceAll('-', '')}`;

  await server`select pg_advisory_lock(hashtext('api_template'))`;
  try {
    const templates =
      await server`select datname from pg_database where datname ~ '^api_template_[0-9a-f]+$'`;
    if (!templates.some(({ datname }) => datname === template)) {
      for (const { datname } of templates) await server.unsafe(`drop database ${datname}`);
      // It gets its name only once it is whole.
      await server.unsafe(`create database ${name}`);
      await seed(urlOf(name));
      await server.unsafe(`alter database ${name} rename to ${template}`);
    }
    await server.unsafe(`create database ${name} template ${template}`);
    await setDefaults(server, name);
  } catch (error) {
    await server.unsafe(`drop database if exists ${name} with (force)`).finally(server.end);
    throw error;
  }
  await server`select pg_advisory_unlock(hashtext('api_template'))`;

  return {
    url: urlOf(name),
    async drop() {
      await server.unsafe(`drop database ${name} with (force)`);
      await server.end();
    },
  };
}

async function seed(url: string) {
  const db = connect(url);
  try {
    await migrate(db);
    await prepare({ config, db, settings: readSettings({ AMBIT_EMBEDDED_URL: url, AMBIT_SECRET: secret }) });
  } finally {
    await db.$client.end();
  }
}

/** The date is part of it, because the seed's dates are counted back from today. */
function fingerprint() {
  const hash = createHash('sha256').update(new Date().toDateString());
  for (const folder of shapingFolders) {
    for (const entry of readdirSync(join(root, folder), { recursive: true, withFileTypes: true })) {
      if (entry.isFile()) hash.update(readFileSync(join(entry.parentPath, entry.name)));
    }
  }
  return hash.digest('hex').slice(0, 16);
}
