import { existsSync } from 'node:fs';
import { type Database, migrate, SetupError, withStartupLock } from '@ambit/server/database';
import { addWithGuardian, bookkeepingTables } from '../guardian/index.ts';
import {
  assertIdentifiesRows,
  displayName,
  obstacleTo,
  type Relation,
  readRelations,
  relationsNamed,
  servedBy,
  summaryOf,
  withKey,
  writeResources,
  writeTables,
} from '../introspect/index.ts';
import { migrationsOf, type Project, schemaOf, shownPath } from '../project/index.ts';
import type { AddCommands } from './command.ts';

interface Options {
  all?: boolean;
  key?: string[];
  guardian?: boolean;
  model?: string[];
}

export const addCommands: AddCommands = (program, openApp, session) => {
  program
    .command('add [tables...]')
    .description("write a resource file for each of the database's tables that you name")
    .option('--all', 'take every table')
    .option(
      '--key <columns...>',
      'what identifies a row of one view or keyless table, which is added read-only',
    )
    .option('--guardian', "copy Django's and django-guardian's permissions; with no tables, do only that")
    .option('--model <app.model=table...>', 'with --guardian, the table of a model that has a db_table')
    .action(async (names: string[], options: Options) => {
      assertUsage(names, options);
      const { project } = session;
      const db = await session.database();
      const relations = await readMigrated(project, db);
      if (relations.length === 0) return explainNoTables(project, options);
      const chosen = await choose(db, relations, names, options);
      if (options.guardian)
        return addWithGuardian({ project, db, openApp, relations, chosen, models: options.model ?? [] });
      const usable = chosen.filter((relation) => !obstacleTo(relation));
      // Before the app is loaded, since its resource files may import a declaration that was deleted to get it anew.
      const { tables, notes } = await writeTables(project, relations, usable);
      const app = await openApp();
      const served = servedBy(app);
      const wanted = usable.filter(({ id }) => !served.tables.has(id));
      const added = await writeResources(project, relations, wanted, tables, served);

      for (const line of [...added.map(summaryOf), ...notes]) console.log(line);
      for (const relation of chosen.filter((each) => !wanted.includes(each))) {
        const hasResource = served.tables.has(relation.id);
        const why = hasResource ? 'it has a resource already' : obstacleTo(relation);
        console.log(`Skipped ${displayName(relation)}: ${why}.`);
        if (!hasResource && !options.all) process.exitCode = 1;
      }
      if (bookkeepingTables(relations).length > 0)
        console.log("\nTo take over Django's permissions, run this again with --guardian.");
      if (added.length > 0) {
        console.log(
          `\nThe new files are in ${shownPath(project, project.resources)}. Until you write rules there, only superusers get in.`,
        );
        // For a users table of the project's own, `init` has said how to get one.
        if (!app.config.users)
          console.log('Make one with the command `user create EMAIL --superuser`, and then start Ambit.');
      }
    });
};

function assertUsage(names: string[], { all = false, key, guardian, model }: Options): void {
  if (model && !guardian) throw new SetupError('--model goes with --guardian.');
  if (all ? names.length > 0 : names.length === 0 && !guardian)
    throw new SetupError('Either name the tables to add, or give --all.');
  if (key && names.length !== 1)
    throw new SetupError('--key is about one table or view: ambit add NAME --key COLUMN.');
}

/** A table of the project's own is found only once its migration has run. */
async function readMigrated(project: Project, db: Database): Promise<Relation[]> {
  const folder = migrationsOf(project);
  await withStartupLock(db, async () => {
    await migrate(db);
    if (existsSync(folder)) await migrate(db, { name: 'app', folder });
  });
  return readRelations(db);
}

/** A new embedded database is empty as a matter of course. Any other that is empty is likely the wrong one. */
function explainNoTables(project: Project, { all }: Options): void {
  const message = `This database has no tables of yours. Set DATABASE_URL to one that has, or declare some in ${shownPath(project, schemaOf(project))} and make their migration.`;
  if (!all || process.env.DATABASE_URL) throw new SetupError(message);
  console.log(message);
}

async function choose(
  db: Database,
  relations: Relation[],
  names: string[],
  { all, key }: Options,
): Promise<Relation[]> {
  const chosen = all ? withoutBookkeeping(relations) : relationsNamed(relations, names);
  const [only] = chosen;
  if (!key || !only) return chosen;
  const keyed = withKey(only, key);
  await assertIdentifiesRows(db, keyed, key);
  return [keyed];
}

function withoutBookkeeping(relations: Relation[]): Relation[] {
  const djangos = bookkeepingTables(relations);
  if (djangos.length > 0)
    console.log(`Left out Django's own tables: ${djangos.map(displayName).join(', ')}.`);
  return relations.filter((relation) => !djangos.includes(relation));
}
