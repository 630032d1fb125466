import { buffer } from 'node:stream/consumers';
import { createAmbit, createCatalog, objectType, policy, resource, signedIn } from '@ambit/permissions';
import * as pg from 'drizzle-orm/pg-core';
import { afterAll } from 'vitest';
import { createTestDatabase } from '../../../permissions/test/support/database.ts';
import type { ExportFormat, ImportOptions } from '../../src/spreadsheets/contract.ts';
import { exportFile } from '../../src/spreadsheets/export/export-file.ts';
import { openTables } from '../../src/spreadsheets/export/tables.ts';
import { importFile } from '../../src/spreadsheets/import/import-file.ts';

const people = pg.pgTable('people', { id: pg.integer().primaryKey(), superuser: pg.boolean() });

/** Tables that anyone signed in may read and write, each a resource with its config. Person 2 is a superuser. */
export async function openTablesOf(ddl: string, tables: Record<string, [pg.PgTable, object?]>) {
  const { db, client, drop } = await createTestDatabase({ log: false });
  afterAll(drop);
  await client.unsafe(`create table people (id int primary key, superuser bool);
    insert into people values (1, false), (2, true); ${ddl}`);
  const actions = ['view', 'create', 'update'] as const;
  const types = Object.entries(tables).map(([name, [table]]) => objectType(name, table, { actions }));
  const policies = types.map((type) =>
    policy(type, () => ({ view: signedIn, create: signedIn, update: signedIn })),
  );
  const users = { table: people, key: people.id, superuser: people.superuser };
  const ambit = createAmbit({ db, users, policies });
  await ambit.migrate();
  const catalog = createCatalog(types.map((type) => resource(type, tables[type.name][1] ?? {})));
  const [access, superuser] = await Promise.all([1, 2].map((userId) => ambit.access({ userId })));
  return {
    client,
    ambit,
    catalog,
    access,
    superuser,
    imported: (name: string, file: Buffer | string, options: ImportOptions = {}, as = access) =>
      importFile(catalog, as, { resource: name, file: Buffer.from(file), options }),
    exported: async (name: string, format: ExportFormat) =>
      buffer(
        exportFile(await openTables(catalog, access, name, { sort: [{ field: 'id' }] }), format).content,
      ),
  };
}
