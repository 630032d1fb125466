import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import config from '../../../../apps/api/ambit.config.ts';
import { restore } from '../../../cli/src/backup/index.ts';
import { prepare } from '../../src/app/app.ts';
import { migrate } from '../../src/database/index.ts';
import { readSettings } from '../../src/settings/settings.ts';
import { withHelpers } from '../support/app.ts';
import { scratchDatabase, scratchFolder } from '../support/scratch.ts';
import { startServer } from '../support/server.ts';
import { secret } from '../support/template.ts';
import { answersOfAll, formatsFolder, migrationHashes, storedFormats } from './formats.ts';

test("the library's and the demo's latest migrations have a stored format (npm run store-format)", () => {
  const { library, demo } = migrationHashes();
  expect(storedFormats().at(-1)?.migrations).toMatchObject({ library, demo });
});

describe.each(storedFormats())('format $name', ({ name, migrations, answers }) => {
  test('has its migrations still, unedited', () => {
    for (const [set, hashes] of Object.entries(migrationHashes())) {
      const released = migrations[set as keyof typeof migrations] ?? [];
      expect(hashes.slice(0, released.length), `the ${set}'s migrations`).toEqual(released);
    }
  });

  test('migrates to today, gives the answers it gave, and takes new rows and grants', async () => {
    const { db, url } = await scratchDatabase();
    const env = {
      AMBIT_EMBEDDED_URL: url,
      AMBIT_SECRET: secret,
      AMBIT_DATA_DIR: scratchFolder(),
      AMBIT_LOG_LEVEL: 'error',
    };
    await restore(db, join(formatsFolder, `${name}.backup`));
    await migrate(db);
    await prepare({ config, db, settings: readSettings(env) });
    const app = withHelpers(await startServer(env));
    onTestFinished(app.stop);
    expect(await answersOfAll(app.as)).toEqual(answers);

    const [admin, customer] = [await app.as('admin'), await app.as('customer')];
    const { id } = await admin.ticket.create.mutate({ values: { title: 'After the upgrade', siteId: 1 } });
    const to = { user: (await app.user('customer')).id };
    await admin.permissions.grant.mutate({ type: 'ticket', id, to, permission: 'viewer', reason: 'A test' });
    expect(await customer.ticket.get.query({ id })).toMatchObject({ label: 'After the upgrade' });
  });
});
