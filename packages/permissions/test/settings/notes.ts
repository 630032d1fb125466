import { boolean, integer, pgTable, text } from 'drizzle-orm/pg-core';
import { onTestFinished } from 'vitest';
import {
  createAmbit,
  createCatalog,
  grant,
  objectType,
  policy,
  resource,
  revoke,
  signedIn,
  unrestricted,
} from '../../src/index.ts';
import { createTestDatabase } from '../support/database.ts';

export const users = pgTable('users', { id: integer().primaryKey(), superuser: boolean() });
export const notes = pgTable('notes', { id: integer().primaryKey(), title: text(), shelf: integer() });
export const note = objectType('note', notes, {
  actions: ['view', 'create', 'update', 'delete', 'share'],
  roles: { editor: ['view', 'update', 'delete', 'share'] },
});
export const options = {
  users: { table: users, key: users.id, superuser: users.superuser },
  policies: [
    policy(note, ({ granted }) => ({
      view: granted,
      create: signedIn,
      update: granted,
      delete: granted,
      share: granted,
    })),
  ],
};
export const catalog = createCatalog([
  resource(note, { limits: [{ max: 2, per: [notes.shelf], message: 'A shelf holds two notes.' }] }),
]);

export const [ROOT, ANA, BO] = [1, 2, 3];
export const editor = (user: number, on = 1) =>
  ({ on, to: { user }, role: 'editor', reason: 'Test' }) as const;

/** A database for one test, with two notes on shelves of their own. Ana may edit the first. */
export async function createNotes(defaults?: Record<string, string>) {
  const database = await createTestDatabase({ defaults });
  onTestFinished(database.drop);
  await database.client.unsafe(`
    create table users (id int primary key, superuser boolean);
    create table notes (id int primary key, title text, shelf int);
    insert into users values (1, true), (2, false), (3, false);
    insert into notes values (1, 'One', 1), (2, 'Two', 2)`);
  const ambit = createAmbit({ db: database.db, ...options });
  await Promise.all([ambit.migrate(), ambit.migrate(), ambit.migrate()]);
  const system = () => unrestricted(ambit, 'The test sets the scene').access;
  await grant(system(), note, editor(ANA));
  return {
    ...database,
    ambit,
    system,
    dismissAna: () => revoke(system(), note, editor(ANA)),
    notesOf: async (userId: number) => catalog.open(await ambit.access({ userId }), 'note'),
  };
}
