import { bookkeepingTables, hasDjangoRules } from '../guardian/index.ts';
import {
  displayName,
  exposedSecrets,
  type GeneratedFile,
  generatedFiles,
  obstacleTo,
  type Relation,
  removeOrphanedFiles,
  renewable,
  servedBy,
  summaryOf,
  writeResources,
  writeTables,
} from '../introspect/index.ts';
import { shownPath } from '../project/index.ts';
import type { Session } from './session.ts';

const tableIdsOf = (files: GeneratedFile[]): string[] => files.map(({ tableId }) => tableId);

/** Writes the files of the chosen tables, brings up to date those that nobody has edited, and says what it did. */
export async function addTables(
  session: Session,
  relations: Relation[],
  chosen: Relation[],
  all: boolean,
): Promise<void> {
  const { project } = session;
  const usable = chosen.filter((relation) => !obstacleTo(relation));
  const load = async () => ({ generated: await generatedFiles(project), app: await session.loadApp() });
  const { generated, app } = await load().catch(async () => {
    // Its resource files may import a declaration that was deleted to get it anew.
    for (const note of (await writeTables(project, relations, usable)).notes) console.log(note);
    return load();
  });
  const served = servedBy(app);
  const plain = generated.filter((file) => !hasDjangoRules(file));
  const removed = all ? await removeOrphanedFiles(project, plain, relations) : [];
  const files = renewable(plain, relations);
  const wanted = usable.filter(({ id }) => !served.tables.has(id));
  const { tables, notes } = await writeTables(project, relations, usable, {
    renewed: [...tableIdsOf(files), ...wanted.map(({ id }) => id)],
    kept: tableIdsOf(generated.filter(hasDjangoRules)),
  });
  const written = await writeResources({ project, relations, tables, served, files }, wanted);

  for (const line of [...written.added.map(summaryOf), ...removed, ...notes, ...written.notes])
    console.log(line);
  for (const relation of chosen.filter((each) => !wanted.includes(each))) {
    const hasResource = served.tables.has(relation.id);
    const why = hasResource ? 'it has a resource already' : obstacleTo(relation);
    console.log(`Skipped ${displayName(relation)}: ${why}.`);
    if (!hasResource && !all) process.exitCode = 1;
  }
  // Opening it names what still stands in the way, such as row security.
  for (const line of exposedSecrets(await session.openApp(), relations)) console.log(line);

  if (bookkeepingTables(relations).length > 0)
    console.log("\nTo take over Django's permissions, run this again with --guardian.");
  if (written.added.length === 0) return;
  console.log(
    `\nThe new files are in ${shownPath(project, project.resources)}, where you can correct any of these guesses. Until you write rules there, only superusers get in.`,
  );
  // For a users table of the project's own, `init` has said how to get one.
  if (!app.config.users)
    console.log('Make one with the command `user create EMAIL --superuser`, and then start Ambit.');
}
