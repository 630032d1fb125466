import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { migrate as drizzleMigrate } from 'drizzle-orm/postgres-js/migrator';
import { expect, test } from 'vitest';
import { migrate } from '../../src/database/index.ts';
import { scratchDatabase, scratchFolder, scratchPool } from '../support/scratch.ts';

function release(...migrations: string[]) {
  const folder = scratchFolder();
  const entries = migrations.map((text, index) => {
    writeFileSync(join(folder, `${index}.sql`), text);
    return { tag: index, when: index + 1 };
  });
  mkdirSync(join(folder, 'meta'));
  writeFileSync(join(folder, 'meta/_journal.json'), JSON.stringify({ entries }));
  return { name: 'app', folder };
}

const createNotes = 'create table notes (body text)';
const addNote = "insert into notes values ('first')";

test('applies only what is pending', async () => {
  const { db, sql } = await scratchDatabase();
  expect(await migrate(db, release(createNotes))).toBe(1);
  expect(await migrate(db, release(createNotes, addNote))).toBe(1);
  expect(await migrate(db, release(createNotes, addNote))).toBe(0);
  expect(await sql`select body from notes`).toEqual([{ body: 'first' }]);
});

test('several that start at once migrate once', async () => {
  const { url, sql } = await scratchDatabase();
  const migrations = release(createNotes, 'select pg_sleep(0.2)', addNote);
  const applied = await Promise.all([1, 2, 3].map(() => migrate(scratchPool(url), migrations)));
  expect(applied.sort()).toEqual([0, 0, 3]);
  expect(await sql`select body from notes`).toHaveLength(1);
});

test('a failing migration leaves the database as it was', async () => {
  const { db, sql } = await scratchDatabase();
  await migrate(db, release(createNotes));
  await expect(migrate(db, release(createNotes, addNote, 'select 1 / 0'))).rejects.toThrow();
  expect(await sql`select body from notes`).toEqual([]);
  expect(await migrate(db, release(createNotes, addNote))).toBe(1);
});

test('an older release refuses a newer database', async () => {
  const { db } = await scratchDatabase();
  await migrate(db, release(createNotes, addNote));
  await expect(migrate(db, release(createNotes))).rejects.toThrow(/database is newer than this release/);
});

test('an edited migration is refused', async () => {
  const { db } = await scratchDatabase();
  await migrate(db, release(createNotes, addNote));
  await expect(migrate(db, release(createNotes, 'select 1'))).rejects.toThrow(/0001 was edited/);
});

test('a migration that is not written yet is refused, and so can still be filled in', async () => {
  const { db } = await scratchDatabase();
  const comment = '-- Put your SQL below --';
  await expect(migrate(db, release(createNotes, comment))).rejects.toThrow(/0001 is empty/);
  expect(await migrate(db, release(createNotes, `${comment}\n${addNote}`))).toBe(2);
});

test("another set, and the user's own Drizzle migrations, are counted apart", async () => {
  const { db, sql } = await scratchDatabase();
  await drizzleMigrate(db, { migrationsFolder: release(createNotes).folder });
  expect(await migrate(db, release(addNote))).toBe(1);
  expect(await migrate(db, { ...release(addNote), name: 'demo' })).toBe(1);
  await drizzleMigrate(db, { migrationsFolder: release(createNotes, addNote).folder });
  expect(await sql`select body from notes`).toHaveLength(3);
});
