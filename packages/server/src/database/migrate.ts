import { sql } from 'drizzle-orm';
import type { Database } from './connect.ts';
import { type Migration, type Migrations, readMigrations, serverMigrations } from './journals.ts';
import { SetupError } from './setup-error.ts';

/**
 * Applies the pending migrations in one transaction, and returns how many there were.
 * Drizzle's own migrator takes no lock, and accepts a database that is newer than the code.
 */
export async function migrate(db: Database, journal: Migrations = serverMigrations): Promise<number> {
  const { name } = journal;
  const known = readMigrations(journal);
  return db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('ambit.app_migrations'))`);
    await tx.execute(sql`create schema if not exists ambit`);
    await tx.execute(sql`
      create table if not exists ambit.app_migrations (
        name text not null,
        position integer not null,
        hash text not null,
        applied_at timestamptz not null default now(),
        primary key (name, position)
      )`);
    const applied = await tx.execute<{ hash: string }>(
      sql`select hash from ambit.app_migrations where name = ${name} order by position`,
    );
    assertContinues(name, applied, known);

    const pending = [...known.entries()].slice(applied.length);
    for (const [position, migration] of pending) {
      assertWritten(name, position, migration);
      if (!(await ranInOtherJournal(tx, name, position, migration))) {
        for (const statement of migration.sql) await tx.execute(sql.raw(statement));
      }
      await tx.execute(
        sql`insert into ambit.app_migrations (name, position, hash) values (${name}, ${position}, ${migration.hash})`,
      );
    }
    return pending.length;
  });
}

/**
 * The journal of a project that was forked from Ambit's repository starts with the server's first migrations.
 * Whichever of the two journals reaches one first runs it, and the other only records it.
 */
async function ranInOtherJournal(
  tx: Pick<Database, 'execute'>,
  name: string,
  position: number,
  { hash }: Migration,
): Promise<boolean> {
  if (name !== 'server' && name !== 'app') return false;
  const twins = await tx.execute(sql`
    select from ambit.app_migrations where name in ('server', 'app') and position = ${position} and hash = ${hash}`);
  return twins.length > 0;
}

function assertContinues(name: string, applied: { hash: string }[], known: Migration[]): void {
  if (applied.length > known.length) {
    throw new SetupError(
      `This database is newer than this release: it has ${applied.length} "${name}" migrations and the release knows ${known.length}. Run the newer release, or restore a backup made before the upgrade.`,
    );
  }
  const edited = applied.findIndex(({ hash }, position) => hash !== known[position]?.hash);
  if (edited >= 0) {
    throw new SetupError(
      `${titleOf(name, edited)} was edited after this database applied it. Restore the file and put the change in a new migration.`,
    );
  }
}

/** `npm run dev` restarts as soon as a custom migration is made. Applied empty, it could never be filled in. */
function assertWritten(name: string, position: number, migration: Migration): void {
  if (migration.sql.some((statement) => statement.replace(/--.*/g, '').trim())) return;
  throw new SetupError(`${titleOf(name, position)} is empty. Write its SQL, on lines below the comment.`);
}

function titleOf(name: string, position: number): string {
  return `The "${name}" migration ${String(position).padStart(4, '0')}`;
}
