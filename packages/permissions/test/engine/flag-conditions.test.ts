import { inArray, isNull, sql } from 'drizzle-orm';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import { afterAll, expect, test } from 'vitest';
import {
  createAmbit,
  createCatalog,
  objectType,
  policy,
  resource,
  signedIn,
  staff,
} from '../../src/index.ts';
import { createTestDatabase } from '../support/database.ts';
import { createTables } from '../support/tables.ts';

const users = pgTable('users', { id: integer().primaryKey(), role: text(), closed: text() });
const user = objectType('user', users, { actions: ['view', 'update', 'share', 'audit'] });

const database = await createTestDatabase();
afterAll(database.drop);
await createTables(database.db, [users]);
await database.client.unsafe(
  `insert into users values (1, 'admin', null), (2, 'agent', null), (3, null, null), (4, 'admin', 'left')`,
);
const ambit = createAmbit({
  db: database.db,
  users: {
    table: users,
    key: users.id,
    active: isNull(users.closed),
    staff: inArray(users.role, ['admin', 'agent']),
    superuser: sql`${users.role} = ${'admin'}`,
  },
  policies: [policy(user, () => ({ view: signedIn, update: signedIn, share: signedIn, audit: staff }))],
});
await ambit.migrate();

test('a condition decides a flag, for one user and for all', async () => {
  const actors = await Promise.all(
    [1, 2, 3, 4].map(async (userId) => (await ambit.access({ userId })).actor),
  );
  expect(actors).toMatchObject([
    { active: true, staff: true, superuser: true },
    { active: true, staff: true, superuser: false },
    { active: true, staff: false, superuser: false },
    { active: false, staff: false, superuser: false },
  ]);
  const { rows } = await (await ambit.access({ userId: 1 })).whoCan(user, 'audit', 1);
  expect(rows.map(({ id }) => id)).toEqual([1, 2]);
});

test('only a superuser writes a column that the superuser condition reads', async () => {
  const catalog = createCatalog([resource(user)]);
  const promote = async (userId) =>
    catalog
      .open(await ambit.access({ userId }), 'user')
      .update({ id: 3, values: { role: 'admin' }, reason: 'Test' });
  await expect(promote(2)).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await promote(1);
  expect((await ambit.access({ userId: 3 })).actor.superuser).toBe(true);
});
