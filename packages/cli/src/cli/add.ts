import { existsSync } from 'node:fs';
import { type Database, migrate, SetupError, withStartupLock } from '@ambit/server/database';
import type { App } from '@ambit/server/internal';
import { collect } from '@ambit/server/internal';
import { assertIdentifiesRows } from '../introspect/check-key.ts';
import { idOfTable } from '../introspect/declared-tables.ts';
import { readRelations } from '../introspect/read-relations.ts';
import { displayName, type Relation } from '../introspect/relation.ts';
import { obstacleTo, relationsNamed, withKey } from '../introspect/select.ts';
import { summaryOf } from '../introspect/summary.ts';
import { type Served, writeResources } from '../introspect/write-resources.ts';
import { writeTables } from '../introspect/write-tables.ts';
import { migrationsOf, type Project, schemaOf, shownPath } from '../project/index.ts';
import type { AddCommands } from './command.ts';

interface Options {
  all?: boolean;
  key?: string[];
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
    .action(async (names: string[], options: Options) => {
      assertUsage(names, options);
      const { project } = session;
      const db = await session.database();
      const relations = await readMigrated(project, db);
      if (relations.length === 0) return explainNoTables(project, options);
      const chosen = await choose(db, relations, names, options);
      const usable = chosen.filter((relation) => !obstacleTo(relation));
      // Before the app is loaded, since its resource files may import a declaration that was deleted to get it anew.
      const { tables, notes } = await writeTables(project, relations, usable);
      const served = servedBy(await openApp());
      const wanted = usable.filter(({ id }) => !served.tables.has(id));
      const added = await writeResources(project, relations, wanted, tables, served);

      for (const line of [...added.map(summaryOf), ...notes]) console.log(line);
      for (const relation of chosen.filter((each) => !wanted.includes(each))) {
        const hasResource = served.tables.has(relation.id);
        const why = hasResource ? 'it has a resource already' : obstacleTo(relation);
        console.log(`Skipped ${displayName(relation)}: ${why}.`);
        if (!hasResource && !options.all) process.exitCode = 1;
      }
      if (added.length > 0) {
        console.log(
          `\nThe new files are in ${shownPath(project, project.resources)}. Until you write rules there, only superusers get in.`,
        );
        console.log('Make one with the command `user create EMAIL --superuser`, and then start Ambit.');
      }
    });
};

function assertUsage(names: string[], { all = false, key }: Options): void {
  if (all === names.length > 0) throw new SetupError('Either name the tables to add, or give --all.');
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
  const chosen = all ? relations : relationsNamed(relations, names);
  const [only] = chosen;
  if (!key || !only) return chosen;
  const keyed = withKey(only, key);
  await assertIdentifiesRows(db, keyed, key);
  return [keyed];
}

function servedBy({ router, config, users }: App): Served {
  const types = [...users.policies, ...collect(config.resources).policies].map(({ type }) => type);
  return {
    names: [...Object.keys(router._def.record), ...types.map(({ name }) => name)],
    tables: new Set(types.flatMap(({ table }) => (table ? idOfTable(table) : []))),
  };
}
