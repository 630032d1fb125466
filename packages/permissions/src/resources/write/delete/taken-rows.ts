import { type SQL, sql } from 'drizzle-orm';
import { allowsRow, forbidden, sessionOf } from '../../../engine/index.ts';
import { actorHas } from '../../../grants/index.ts';
import { hasRows, type RowId, type RowType } from '../../../policy/index.ts';
import { negate } from '../../../sql/index.ts';
import type { Model } from '../../model/model.ts';
import { superusersOnly } from '../../model/needs.ts';
import { allOf, inTurn } from '../../read/combine.ts';
import type { Query } from '../../read/query.ts';
import { Selection } from '../../read/selection.ts';
import { type Cascade, isAmong, type Locations, selectLocation } from '../cascade/cascade.ts';
import type { CanonicalName } from '../cascade/foreign-keys.ts';
import { eachRowInTurn, RowsRefused } from '../each-row.ts';
import { requireGuards } from '../guards.ts';
import { selectStored } from '../stored-rows.ts';
import type { CallSite } from '../unit.ts';

/** The rows of one type that a cascade takes. A table that has no type, such as a join table, goes with its parent. */
export interface Taken {
  type: RowType;
  model: Model | undefined;
  locations: Locations;
}

export function takenBy(
  { access, registry }: CallSite,
  { roots, deleted }: Cascade,
  canonicalName: CanonicalName,
): Taken[] {
  const types = [...sessionOf(access).settings.declared.types.values()].filter(hasRows);
  return types.flatMap((type) => {
    const locations = new Map(
      [...(deleted.get(canonicalName(type.table)) ?? [])].filter(([location]) => !roots.has(location)),
    );
    return locations.size > 0 ? { type, model: registry.models.get(type.name), locations } : [];
  });
}

/** A cascade is no way around another resource's permissions or business rules. */
export async function requireTaken(
  site: CallSite,
  query: Query,
  cascade: Cascade,
  all: readonly Taken[],
): Promise<void> {
  const refusal = forbidden(
    query.access.actor,
    'This would also delete other rows, and you may not delete all of them.',
  );
  for (const taken of all) {
    const selection = new Selection();
    const { row, rest } = await undeletable(query, taken);
    const found = selectLocation(selection, row);
    const roots = (await query.rows(selection, rest)).map((cells) => taken.locations.get(found(cells)) ?? '');
    if (roots.length > 0) throw new RowsRefused(new Map(roots.map((root) => [root, refusal])));
  }

  for (const { model, locations } of all) {
    const guards = model?.config.guards?.delete;
    if (!model || !guards) continue;
    const [source, selection] = [query.source(model), new Selection()];
    const [stored, found] = [selectStored(selection, source), selectLocation(selection, source.name)];
    const rows = await query.rows(
      selection,
      sql`from ${source.from} where ${isAmong(source.name, locations)}`,
    );
    const byRoot = new Map([...cascade.roots.values()].map((id) => [id, { id, rows: rows.slice(0, 0) }]));
    for (const cells of rows) byRoot.get(locations.get(found(cells)) ?? '')?.rows.push(cells);
    await eachRowInTurn(site.access, [...byRoot.values()], (root) =>
      inTurn(root.rows, (cells) => requireGuards(site, guards, stored(cells).row)),
    );
  }
}

/** SQL for whether the actor may delete all those rows, for the statement that does so to judge. */
export async function mayDeleteAll(query: Query, all: readonly Taken[]): Promise<SQL> {
  const each = await inTurn(
    all,
    async (taken) => sql`not exists (select ${(await undeletable(query, taken)).rest})`,
  );
  return allOf(...each);
}

async function undeletable(query: Query, { type, locations }: Taken): Promise<{ row: SQL; rest: SQL }> {
  const table = query.table(type.table);
  const actions = type.actions.filter((action) => action === 'view' || action === 'delete');
  const question = await query.question(type, actions);
  const { statement } = question;
  const allowed = actions.includes('delete')
    ? allowsRow(question, type, actions, (column) => statement.embed(table.column(column)))
    : actorHas(question, type, superusersOnly);
  const where = allOf(isAmong(table.name, locations), statement.condition(negate(allowed)));
  return { row: table.name, rest: sql`from ${table.from} where ${where}` };
}

/** The ids of those of a resource's taken rows on which the actor has these actions. */
export async function idsOf(
  query: Query,
  model: Model,
  locations: Locations,
  actions: string[] = [],
): Promise<RowId[]> {
  const [source, selection] = [query.source(model), new Selection()];
  const id = source.selectId(selection, model.type.key);
  const where = allOf(isAmong(source.name, locations), await source.allows(...actions));
  return (await query.rows(selection, sql`from ${source.from} where ${where}`)).map(id);
}
