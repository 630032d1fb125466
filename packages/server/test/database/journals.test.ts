import { expect, test } from 'vitest';
import { migrations as folder } from '../../../db/src/index.ts';
import { migrate } from '../../src/database/index.ts';
import { readMigrations, serverMigrations } from '../../src/database/journals.ts';
import { scratchDatabase, scratchFolder } from '../support/scratch.ts';

test("the server's code holds exactly the migrations of its folder", () => {
  const written = readMigrations({ name: 'server', folder: new URL('../../migrations', import.meta.url) });
  expect(written).toMatchObject(readMigrations(serverMigrations));
});

test.each([
  ['the project', [{ name: 'app', folder }, serverMigrations]],
  ['the server', [serverMigrations, { name: 'app', folder }]],
])(
  'what both journals start with runs once, and is recorded in both, when %s goes first',
  async (_, journals) => {
    const { db, sql } = await scratchDatabase();
    for (const journal of journals) await migrate(db, journal);
    for (const journal of journals) {
      const recorded =
        await sql`select hash from ambit.app_migrations where name = ${journal.name} order by position`;
      expect(readMigrations(journal)).toMatchObject([...recorded]);
    }
  },
);

test('any other journal runs its SQL, even if another has the same', async () => {
  const { db, sql } = await scratchDatabase();
  const scripts = [
    'create table if not exists runs ();--> statement-breakpoint\ninsert into runs default values',
  ];
  for (const name of ['app', 'demo']) await migrate(db, { name, scripts });
  expect(await sql`select from runs`).toHaveLength(2);
});

test('a folder with no journal is refused by name', () => {
  const empty = scratchFolder();
  expect(() => readMigrations({ name: 'app', folder: empty })).toThrow(`${empty} has no meta/_journal.json`);
});
