import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { createTestDatabase } from '../../../packages/permissions/test/support/database.ts';
import { prepare } from '../../../packages/server/src/app/app.ts';
import { createClient } from '../../../packages/server/src/client.ts';
import { connect } from '../../../packages/server/src/database/index.ts';
import { readSettings } from '../../../packages/server/src/settings/settings.ts';
import { withHelpers } from '../../../packages/server/test/support/app.ts';
import { startServer } from '../../../packages/server/test/support/server.ts';
import { secret } from '../../../packages/server/test/support/template.ts';
import example from '../ambit.config.ts';

export const [ACME, GLOBEX] = [1, 2];
export const [WEBSITE, BID, OFFICE, ROBOTS] = [1, 2, 3, 4];
export const reason = 'A test';

/** The example over HTTP, with its sample rows, until the file's tests are over. */
export async function startExample(config = example, settings = {}) {
  const database = await createTestDatabase();
  const dataDir = await mkdtemp(join(tmpdir(), 'ambit-test-'));
  const env = {
    AMBIT_EMBEDDED_URL: database.url,
    AMBIT_DATA_DIR: dataDir,
    AMBIT_SECRET: secret,
    AMBIT_LOG_LEVEL: 'error',
    ...settings,
  };
  const db = connect(database.url);
  await prepare({ config, db, settings: readSettings(env) }).finally(() => db.$client.end());
  const app = withHelpers(await startServer(env, config));
  afterAll(async () => {
    await app.stop();
    await database.drop();
    await rm(dataDir, { recursive: true });
  });
  return {
    ...app,
    /** Signed in, with this tenant as the active one. */
    in: async (tenant: number | string | undefined, who: string) =>
      createClient<typeof example>({ url: app.url, tenant, headers: { cookie: await app.cookie(who) } }),
  };
}

export const labels = async (resource) => (await resource.list.query()).rows.map(({ label }) => label).sort();
