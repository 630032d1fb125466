import { codeOf, type Database } from '@ambit/server/database';
import { type App, policiesOf } from '@ambit/server/internal';
import {
  displayName,
  idOfTable,
  obstacleTo,
  type Relation,
  servedBy,
  summaryOf,
  writeTables,
} from '../introspect/index.ts';
import type { Project } from '../project/index.ts';
import { copyGrants } from './copy-grants.ts';
import { planCopies } from './plan.ts';
import { grantsReport, matchesReport, visitorsReport } from './report.ts';
import {
  type ResourceFile,
  readResourceFiles,
  removeOrphanedFiles,
  writeResourceFiles,
} from './resource-files.ts';
import { readSite, type Site } from './site.ts';
import { typesOpenToVisitors } from './visitors.ts';

export interface GuardianRun {
  project: Project;
  db: Database;
  /** Loads the project as it is now. */
  openApp(): Promise<App>;
  relations: Relation[];
  /** The tables to add. With none, no file is written, and only the grants are copied. */
  chosen: Relation[];
  /** The values of `--model`. */
  models: string[];
}

/** Writes resources whose rules read grants, and copies Django's permissions to such grants. */
export async function addWithGuardian(run: GuardianRun): Promise<void> {
  const { project, db, relations, chosen } = run;
  const files = chosen.length > 0 ? await readResourceFiles(project) : [];
  for (const line of await removeOrphanedFiles(project, files, relations)) console.log(line);
  let app = await openAfterRenames(run);
  const site = await readSite(db, relations, idOfTable(app.users.table), run.models);
  if (chosen.length > 0 && (await writeFiles(run, app, site, files))) app = await run.openApp();

  const plan = planCopies(site, policiesOf(app.config, app.settings));
  const outcome = await copyGrants(db, app.ambit, site, plan);
  const visible = await typesOpenToVisitors(db, site, plan);
  for (const line of [...matchesReport(site), '', ...grantsReport(plan, outcome), ...visitorsReport(visible)])
    console.log(line);
}

/** Opening the app attaches triggers to each declared key, which fails if Django has since renamed its column. */
async function openAfterRenames({ project, relations, chosen, openApp }: GuardianRun): Promise<App> {
  try {
    return await openApp();
  } catch (error) {
    const noSuchColumn = '42703';
    if (chosen.length === 0 || codeOf(error) !== noSuchColumn) throw error;
    for (const note of (await writeTables(project, relations, [])).notes) console.log(note);
    return openApp();
  }
}

/** Says whether it changed any. */
async function writeFiles(run: GuardianRun, app: App, site: Site, files: ResourceFile[]): Promise<boolean> {
  const { project, relations } = run;
  const served = servedBy(app);
  // Grants to groups need the groups' type. A many-to-many field's table is a link, and no resource.
  const chosen = [...new Set([site.django.groups, ...run.chosen])].filter(
    (relation) => !site.links.some((link) => link.relation === relation),
  );
  const usable = chosen.filter((relation) => !obstacleTo(relation));
  const { tables, notes } = await writeTables(project, relations, usable);
  const wanted = usable.filter(({ id }) => !served.tables.has(id));
  const written = await writeResourceFiles({ project, relations, site, tables, served, files }, wanted);

  const changes = [...written.added.map(summaryOf), ...notes, ...written.notes];
  for (const line of changes) console.log(line);
  for (const relation of chosen.filter((each) => obstacleTo(each) && !served.tables.has(each.id)))
    console.log(`Skipped ${displayName(relation)}: ${obstacleTo(relation)}.`);
  if (changes.length > 0 && files.length > 0)
    console.log('A server that is running needs a restart to see these files.');
  return changes.length > 0;
}
