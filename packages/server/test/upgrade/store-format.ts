// `npm run store-format`: run it before a release that has new migrations, and commit the two files.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { backUp } from '../../../cli/src/backup/index.ts';
import { startApp } from '../support/app.ts';
import { answersOfAll, type Format, formatsFolder, migrationHashes, storedFormats } from './formats.ts';

const app = await startApp();
try {
  // The answers must hold on whatever day they are checked.
  await app.db.$client`update ambit.grants set expires_at = '2999-01-01' where expires_at > now()`;
  const format: Format = { migrations: migrationHashes(), answers: await answersOfAll(app.as) };
  const path = join(formatsFolder, String(storedFormats().length + 1).padStart(3, '0'));
  await backUp(app.db, `${path}.backup`);
  writeFileSync(`${path}.json`, `${JSON.stringify(format, null, 2)}\n`);
  console.log(`Stored ${path}.backup and ${path}.json.`);
} finally {
  await app.stop();
}
