import { type SQL, sql } from 'drizzle-orm';
import { sessionOf } from '../../../engine/access.ts';
import { forbidden } from '../../../engine/refusals.ts';
import { allowsRow } from '../../../engine/scope.ts';
import { actorHas } from '../../../grants/authority.ts';
import type { RowId } from '../../../policy/keys.ts';
import { hasRows, type RowType } from '../../../policy/object-type.ts';
import { negate } from '../../../schema/sql-text.ts';
import type { Model } from '../../model/model.ts';
import { superusersOnly } from '../../model/needs.ts';
import { allOf, inTurn } from '../../read/combine.ts';
import type { Query } from '../../read/query.ts';
import { Selection } from '../../read/selection.ts';
import { type Cascade, isAmong, type Places, selectPlace } from '../cascade/cascade.ts';
import type { Spelling } from '../cascade/foreign-keys.ts';
import { eachRowBeforeWrite, RowsRefused } from '../each-row.ts';
import { requireGuards } from '../guards.ts';
import { selectStored } from '../stored-rows.ts';
import type { Place } from '../unit.ts';

/** The rows of one type that a cascade takes. A table that has no type, such as a join table, goes with its parent. */
export interface Taken {
  type: RowType;
  model: Model | undefined;
  places: Places;
}

export function takenBy(
  { access, registry }: Place,
  { roots, deleted }: Cascade,
  spelling: Spelling,
): Taken[] {
  const types = [...sessionOf(access).settings.declared.types.values()].filter(hasRows);
  return types.flatMap((type) => {
    const places = new Map(
      [...(deleted.get(spelling(type.table)) ?? [])].filter(([place]) => !roots.has(place)),
    );
    return places.size > 0 ? { type, model: registry.models.get(type.name), places } : [];
  });
}

/** A cascade is no way around another resource's permissions or business rules. */
export async function requireTaken(
  place: Place,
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
    const found = selectPlace(selection, row);
    const roots = (await query.rows(selection, rest)).map((cells) => taken.places.get(found(cells)) ?? '');
    if (roots.length > 0) throw new RowsRefused(new Map(roots.map((root) => [root, refusal])));
  }

  for (const { model, places } of all) {
    const guards = model?.config.guards?.delete;
    if (!model || !guards) continue;
    const [source, selection] = [query.source(model), new Selection()];
    const [stored, found] = [selectStored(selection, source), selectPlace(selection, source.name)];
    const rows = await query.rows(selection, sql`from ${source.from} where ${isAmong(source.name, places)}`);
    const byRoot = new Map([...cascade.roots.values()].map((id) => [id, { id, rows: rows.slice(0, 0) }]));
    for (const cells of rows) byRoot.get(places.get(found(cells)) ?? '')?.rows.push(cells);
    await eachRowBeforeWrite(place.access, [...byRoot.values()], (root) =>
      inTurn(root.rows, (cells) => requireGuards(place, guards, stored(cells).row)),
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

async function undeletable(query: Query, { type, places }: Taken): Promise<{ row: SQL; rest: SQL }> {
  const table = query.table(type.table);
  const actions = type.actions.filter((action) => action === 'view' || action === 'delete');
  const question = await query.question(type, actions);
  const { statement } = question;
  const allowed = actions.includes('delete')
    ? allowsRow(question, type, actions, (column) => statement.embed(table.column(column)))
    : actorHas(question, type, superusersOnly);
  const where = allOf(isAmong(table.name, places), statement.condition(negate(allowed)));
  return { row: table.name, rest: sql`from ${table.from} where ${where}` };
}

/** The ids of those of a resource's taken rows on which the actor has these actions. */
export async function idsOf(
  query: Query,
  model: Model,
  places: Places,
  actions: string[] = [],
): Promise<RowId[]> {
  const [source, selection] = [query.source(model), new Selection()];
  const id = source.selectId(selection, model.type.key);
  const where = allOf(isAmong(source.name, places), await source.allows(...actions));
  return (await query.rows(selection, sql`from ${source.from} where ${where}`)).map(id);
}
