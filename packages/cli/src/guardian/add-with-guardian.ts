import type { Database } from '@ambit/server/database';
import { type App, policiesOf } from '@ambit/server/internal';
import {
  displayName,
  exposedSecrets,
  type GeneratedFile,
  generatedFiles,
  idOfTable,
  obstacleTo,
  type Relation,
  removeOrphanedFiles,
  renewable,
  resourceSource,
  servedBy,
  summaryOf,
  writeResources,
  writeTables,
} from '../introspect/index.ts';
import type { Project } from '../project/index.ts';
import { copyGrants } from './copy-grants.ts';
import { ANONYMOUS_TYPE } from './group-source.ts';
import { withDjangoLinks } from './link-tables.ts';
import { modelSource } from './model-source.ts';
import { planCopies } from './plan.ts';
import { grantsReport, matchesReport, visitorsReport } from './report.ts';
import { readSite, type Site } from './site.ts';
import { typesOpenToVisitors } from './visitors.ts';

export interface GuardianRun {
  project: Project;
  db: Database;
  /** Loads the project as it is now. */
  loadApp(): Promise<App>;
  /** The same, and migrates, which a declaration that is out of date can stop. */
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
  const files = chosen.length > 0 ? await generatedFiles(project) : [];
  for (const line of await removeOrphanedFiles(project, files, relations)) console.log(line);
  const before = await (chosen.length > 0 ? run.loadApp() : run.openApp());
  const site = await readSite(db, relations, idOfTable(before.users.table), run.models);
  if (chosen.length > 0) await writeFiles(run, before, site, renewable(files, relations));
  const app = chosen.length > 0 ? await run.openApp() : before;
  for (const line of exposedSecrets(app, relations)) console.log(line);

  const plan = planCopies(site, policiesOf(app.config, app.settings));
  const outcome = await copyGrants(db, app.ambit, site, plan);
  const visible = await typesOpenToVisitors(db, site, plan);
  for (const line of [...matchesReport(site), '', ...grantsReport(plan, outcome), ...visitorsReport(visible)])
    console.log(line);
}

async function writeFiles(run: GuardianRun, app: App, site: Site, files: GeneratedFile[]): Promise<void> {
  const { project, relations } = run;
  const served = servedBy(app);
  // Grants to groups need the groups' type. A many-to-many field's table is a link, and no resource.
  const chosen = [...new Set([site.django.groups, ...run.chosen])].filter(
    (relation) => !site.links.some((link) => link.relation === relation),
  );
  const usable = chosen.filter((relation) => !obstacleTo(relation));
  const { tables, notes } = await writeTables(project, relations, usable, {
    renewed: files.map(({ tableId }) => tableId),
  });
  const wanted = usable.filter(({ id }) => !served.tables.has(id));
  const names = [...served.names, ANONYMOUS_TYPE, 'memberships'];
  const writing = { project, relations, tables, served: { ...served, names }, files };
  const written = await writeResources(writing, wanted, (plain) => {
    const resource = withDjangoLinks(plain, site.links, site.django.memberships.relation);
    const model = [...site.tables].find(([, { id }]) => id === resource.table.relation.id)?.[0];
    return {
      resource,
      source: model ? modelSource(resource, model, site, tables) : resourceSource(resource),
    };
  });

  const changes = [...written.added.map(summaryOf), ...notes, ...written.notes];
  for (const line of changes) console.log(line);
  for (const relation of chosen.filter((each) => obstacleTo(each) && !served.tables.has(each.id)))
    console.log(`Skipped ${displayName(relation)}: ${obstacleTo(relation)}.`);
  if (changes.length > 0 && files.length > 0)
    console.log('A server that is running needs a restart to see these files.');
}
