import { join } from 'node:path';
import { connect, migrate, reach, SetupError } from '@ambit/server/database';
import type { App } from '@ambit/server/internal';
import { collect, readSettings } from '@ambit/server/internal';
import { assertIdentifiesRows } from '../introspect/check-key.ts';
import { idOfTable } from '../introspect/declared-tables.ts';
import { projectRoot } from '../introspect/generated-files.ts';
import { readRelations } from '../introspect/read-relations.ts';
import { displayName, type Relation } from '../introspect/relation.ts';
import { obstacleTo, relationsNamed, withKey } from '../introspect/select.ts';
import { summaryOf } from '../introspect/summary.ts';
import { type Served, writeResources } from '../introspect/write-resources.ts';
import { writeTables } from '../introspect/write-tables.ts';
import type { AddCommands } from './command.ts';

interface Options {
  all?: boolean;
  key?: string[];
}

export const addCommands: AddCommands = (program, openApp) => {
  program
    .command('add [tables...]')
    .description("write a resource file for each of the database's tables that you name")
    .option('--all', 'take every table')
    .option(
      '--key <columns...>',
      'what identifies a row of one view or keyless table, which is added read-only',
    )
    .action(async (names: string[], options: Options) => {
      const { relations, chosen } = await choose(names, options);
      const usable = chosen.filter((relation) => !obstacleTo(relation));
      // Before the app is loaded, since its resource files may import a declaration that was deleted to get it anew.
      const { tables, notes } = await writeTables(relations, usable);
      const served = servedBy(await openApp());
      const wanted = usable.filter(({ id }) => !served.tables.has(id));
      const added = await writeResources(relations, wanted, tables, served);

      for (const line of [...added.map(summaryOf), ...notes]) console.log(line);
      for (const relation of chosen.filter((each) => !wanted.includes(each))) {
        const hasResource = served.tables.has(relation.id);
        const why = hasResource ? 'it has a resource already' : obstacleTo(relation);
        console.log(`Skipped ${displayName(relation)}: ${why}.`);
        if (!hasResource && !options.all) process.exitCode = 1;
      }
      if (added.length > 0) {
        console.log(
          '\nThe new files are in apps/api/src/resources. Until you write rules there, only superusers get in.',
        );
        console.log('Make one with `npm run ambit -- user create EMAIL --superuser`, then run `npm start`.');
      }
    });
};

async function choose(
  names: string[],
  { all = false, key }: Options,
): Promise<{ relations: Relation[]; chosen: Relation[] }> {
  if (all === names.length > 0) throw new SetupError('Either name the tables to add, or give --all.');
  if (key && names.length !== 1)
    throw new SetupError('--key is about one table or view: ambit add NAME --key COLUMN.');
  const { databaseUrl } = readSettings();
  const db = connect(databaseUrl, await reach(databaseUrl));
  try {
    await migrate(db);
    await migrate(db, { name: 'app', folder: join(projectRoot, 'packages/db/src/schema/migrations') });
    const relations = await readRelations(db);
    if (relations.length === 0)
      throw new SetupError('This database has no tables of yours. Set DATABASE_URL to one that has.');
    const chosen = all ? relations : relationsNamed(relations, names);
    const [only] = chosen;
    if (!key || !only) return { relations, chosen };
    const keyed = withKey(only, key);
    await assertIdentifiesRows(db, keyed, key);
    return { relations, chosen: [keyed] };
  } finally {
    await db.$client.end();
  }
}

function servedBy({ router, config }: App): Served {
  const types = collect(config.resources).policies.map(({ type }) => type);
  return {
    names: [...Object.keys(router._def.record), ...types.map(({ name }) => name)],
    tables: new Set(types.flatMap(({ table }) => (table ? idOfTable(table) : []))),
  };
}
