import { existsSync } from 'node:fs';
import { type Database, migrate, SetupError, withStartupLock } from '@ambit/server/database';
import { addWithGuardian, bookkeepingTables } from '../guardian/index.ts';
import {
  assertIdentifiesRows,
  displayName,
  keeperOf,
  type Relation,
  readRelations,
  relationsNamed,
  secretsInKey,
  withKey,
  withSamples,
} from '../introspect/index.ts';
import { migrationsOf, type Project, schemaOf, shownPath } from '../project/index.ts';
import { addTables } from './add-tables.ts';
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
      const found = await readMigrated(project, db);
      if (found.length === 0) return explainNoTables(project, options);
      const relations = options.all || names.length > 0 ? await withSamples(db, found) : found;
      const chosen = await choose(db, relations, names, options);
      if (!options.guardian) return addTables(session, relations, chosen, options.all ?? false);
      const loadApp = () => session.loadApp();
      return addWithGuardian({
        project,
        db,
        loadApp,
        openApp,
        relations,
        chosen,
        models: options.model ?? [],
      });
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

/** All but the tables that should be added only by name, which it prints. */
function withoutBookkeeping(relations: Relation[]): Relation[] {
  const djangos = bookkeepingTables(relations);
  const whyLeftOut = (relation: Relation): string | undefined => {
    const keeper = djangos.includes(relation) ? 'Django' : keeperOf(relation);
    if (keeper) return `${keeper}'s own tables`;
    return secretsInKey(relation).length > 0 ? 'tables whose key looks like a secret' : undefined;
  };
  const reasons = relations.map(whyLeftOut);
  for (const reason of new Set(reasons.filter(Boolean))) {
    const names = relations.filter((_, position) => reasons[position] === reason).map(displayName);
    console.log(`Left out ${reason}: ${names.join(', ')}.`);
  }
  return relations.filter((_, position) => !reasons[position]);
}
