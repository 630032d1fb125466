import { pipeline } from 'node:stream/promises';
import type { Database } from '@ambit/server/database';
import { codeOf, SetupError, withStartupLock } from '@ambit/server/database';
import type postgres from 'postgres';
import { readBackupFile } from './backup-file.ts';
import { anyObject } from './catalog.ts';
import { standardise } from './session.ts';

interface Waiting {
  statement: string;
  error?: unknown;
}

/** Fills an empty database from a backup, in one transaction. The next start migrates it. */
export async function restore(db: Database, file: string): Promise<void> {
  await withStartupLock(db, () =>
    db.$client.begin(async (tx) => {
      await standardise(tx);
      const [present] = await tx.unsafe(anyObject);
      if (present) {
        throw new SetupError(
          `The database is not empty (it has ${present.name}), and a restore overwrites nothing. Set AMBIT_DATA_DIR to a new folder, or DATABASE_URL to an empty database.`,
        );
      }
      let waiting: Waiting[] = [];
      for await (const entry of readBackupFile(file)) {
        if ('rows' in entry)
          await pipeline([entry.rows], await tx.unsafe(`copy ${entry.into} from stdin`).writable());
        else
          waiting = await runAll(tx, [...waiting, ...entry.statements.map((statement) => ({ statement }))]);
      }
      if (waiting[0]) throw waiting[0].error;
    }),
  );
}

/**
 * Types, functions, tables and views can each depend on the others. Rather than sort them, this
 * tries again whatever named something that did not exist yet, and returns what still does.
 */
async function runAll(tx: postgres.TransactionSql, statements: Waiting[]): Promise<Waiting[]> {
  const waiting: Waiting[] = [];
  for (const { statement } of statements) {
    try {
      await tx.savepoint((attempt) => attempt.unsafe(statement));
    } catch (error) {
      if (!codeOf(error)?.startsWith('42')) throw error;
      waiting.push({ statement, error });
    }
  }
  return waiting.length < statements.length ? runAll(tx, waiting) : waiting;
}
