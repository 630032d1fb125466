import type { Database } from '@ambit/server/database';
import { SetupError } from '@ambit/server/database';
import type postgres from 'postgres';
import { type Entry, writeBackupFile } from './backup-file.ts';
import { ownObjects, storedTables, unsupportedObjects } from './catalog.ts';
import { afterRows, beforeRows, sequenceQueries } from './definitions.ts';
import { standardise } from './session.ts';

const chunkLength = 1 << 20;

/** Writes the whole database as it stood at one instant, while others go on writing. Returns how many tables. */
export function backUp(db: Database, file: string): Promise<number> {
  return db.$client.begin('isolation level repeatable read read only', async (tx) => {
    await standardise(tx);
    const unsupported = await tx.unsafe(unsupportedObjects);
    if (unsupported.length > 0) {
      const names = unsupported.map(({ name }) => name).join(', ');
      throw new SetupError(`A backup could not bring back all of: ${names}. Use pg_dump for this database.`);
    }
    const tables = await tx.unsafe<{ name: string; columns: string | null }[]>(storedTables);
    if (tables.length === 0)
      throw new SetupError('The database is empty. Is AMBIT_DATA_DIR or DATABASE_URL right?');
    // A snapshot does not hide a TRUNCATE or a rewrite by ALTER TABLE.
    await tx.unsafe(`lock table ${tables.map(({ name }) => name).join(', ')} in access share mode`);

    async function* entries(): AsyncGenerator<Entry> {
      yield { statements: await fromCatalog(tx, beforeRows) };
      for (const { name, columns } of tables) yield* rowsOf(tx, `${name} ${columns ?? ''}`);
      yield { statements: await answersTo(tx, await fromCatalog(tx, [sequenceQueries])) };
      yield { statements: await fromCatalog(tx, afterRows) };
    }
    await writeBackupFile(file, entries());
    return tables.length;
  });
}

function fromCatalog(tx: postgres.TransactionSql, queries: string[]): Promise<string[]> {
  return answersTo(
    tx,
    queries.map((query) => `${ownObjects} ${query} order by 1`),
  );
}

async function answersTo(tx: postgres.TransactionSql, queries: string[]): Promise<string[]> {
  const answers: string[][] = [];
  for (const query of queries) answers.push((await tx.unsafe(query).values()).flat());
  return answers.flat();
}

async function* rowsOf(tx: postgres.TransactionSql, into: string): AsyncGenerator<Entry> {
  const stream = await tx.unsafe(`copy ${into} to stdout`).readable();
  let rows = '';
  for await (const text of stream.setEncoding('utf8')) {
    rows += text;
    const end = rows.length < chunkLength ? 0 : rows.lastIndexOf('\n') + 1;
    if (end === 0) continue;
    yield { into, rows: rows.slice(0, end) };
    rows = rows.slice(end);
  }
  if (rows) yield { into, rows };
}
