import { type SQL, sql } from 'drizzle-orm';
import { type Access, mayNot, notFound } from '../../engine/index.ts';
import { type AmbitError, keyOfId, type RowId } from '../../policy/index.ts';
import { fromWire } from '../columns/wire.ts';
import type { Values } from '../model/declaration.ts';
import type { Model } from '../model/model.ts';
import { superusersOnly } from '../model/needs.ts';
import { byName } from '../read/combine.ts';
import { visibleRows } from '../read/get.ts';
import { Query } from '../read/query.ts';
import type { Denials } from '../read/row.ts';
import { selectCan, selectDenials, selectWire } from '../read/row.ts';
import { type CellReader, Selection } from '../read/selection.ts';
import type { Source } from '../read/source.ts';
import { RowsRefused } from './each-row.ts';

/** A whole row, hidden fields included. It never leaves the server. */
export interface StoredRow {
  id: RowId;
  row: Values;
  wire: Values;
}

export interface Judged extends StoredRow {
  can: ReadonlySet<string>;
  denials: Denials;
}

export function selectStored(selection: Selection, source: Source): CellReader<StoredRow> {
  const { columns, type } = source.model;
  const id = source.selectId(selection, type.key);
  const wireValues = selectWire(selection, source, columns);
  return (cells) => {
    const wire = wireValues(cells);
    const row = byName(columns, (field) => fromWire(field, wire[field.name]));
    return { id: id(cells), row, wire };
  };
}

/** A visible row, if the actor may take all of these actions on it. */
export async function requireStoredRow(
  query: Query,
  model: Model,
  id: RowId,
  actions: readonly string[],
): Promise<Judged> {
  const [row] = await allowedRows(query, model, [id], actions);
  if (row) return row;
  const [refusal] = (await whyRefused(query.access, model, [id], actions)).values();
  throw refusal;
}

export type Lock = 'update' | 'no key update';

/**
 * Locks rows on which the actor may take these actions, and refuses if any is not one. That gives the right
 * refusal early. The judgment that counts is made by the statement that writes.
 */
export async function lockRows(
  access: Access,
  model: Model,
  ids: readonly RowId[],
  actions: readonly string[],
  lock: Lock = 'no key update',
): Promise<Judged[]> {
  const rows = await allowedRows(new Query(access), model, ids, actions, lock);
  return requireAll(access, model, ids, actions, rows);
}

export async function lockRow(
  access: Access,
  model: Model,
  id: RowId,
  actions: readonly string[],
): Promise<Judged> {
  const [row] = await lockRows(access, model, [id], actions);
  if (!row) throw notFound(access.actor, model.type);
  return row;
}

/** The rows that a statement found, in the order of `ids`. If it missed any, the actor may not have those. */
export async function requireAll<Row extends { id: RowId }>(
  access: Access,
  model: Model,
  ids: readonly RowId[],
  actions: readonly string[],
  found: readonly Row[],
): Promise<Row[]> {
  const byKey = new Map(found.map((row) => [String(row.id), row]));
  const rowOf = (id: RowId): Row | undefined => byKey.get(keyOfId(model.type, id) ?? '');
  const missing = ids.filter((id) => keyOfId(model.type, id) === undefined || !rowOf(id));
  if (missing.length > 0) throw new RowsRefused(await whyRefused(access, model, missing, actions));
  return ids.flatMap((id) => rowOf(id) ?? []);
}

async function allowedRows(
  query: Query,
  model: Model,
  ids: readonly RowId[],
  actions: readonly string[],
  lock?: Lock,
): Promise<Judged[]> {
  const source = query.source(model);
  const selection = new Selection();
  const can = await selectCan(selection, source, model.type.actions);
  const denials = await selectDenials(selection, source, model.type.actions);
  const stored = selectStored(selection, source);
  const rows = await query.rows(selection, await amongAllowed(source, ids, actions, lock));
  return rows.map((cells) => ({ ...stored(cells), can: can(cells), denials: denials(cells) }));
}

/** It locks no row that the actor may not change, and the rest in the order of their keys, so that two callers cannot deadlock. */
export async function amongAllowed(
  source: Source,
  ids: readonly RowId[],
  actions: readonly string[],
  lock?: Lock,
): Promise<SQL> {
  const locking =
    lock && sql`order by ${source.keyText(source.model.type.key)} for ${sql.raw(lock)} of ${source.name}`;
  return sql`from ${source.from} where ${source.is(...ids)} and ${await source.allows('view', ...actions)} ${locking}`;
}

/** For rows that a statement left out: whether each is hidden, or else which action the actor lacks. */
export async function whyRefused(
  access: Access,
  model: Model,
  ids: readonly RowId[],
  actions: readonly string[],
): Promise<Map<string, AmbitError>> {
  const { type } = model;
  const source = new Query(access).source(model);
  const selection = new Selection();
  const key = selection.plain<string>(source.keyText(type.key));
  const can = await selectCan(selection, source, actions);
  const denials = await selectDenials(selection, source, actions);
  const visible = new Map((await visibleRows(selection, source, ids)).map((cells) => [key(cells), cells]));
  const refusalOf = (id: RowId): AmbitError => {
    const found = keyOfId(type, id);
    const cells = found === undefined ? undefined : visible.get(found);
    if (!cells) return notFound(access.actor, type);
    const lacking = actions.find((action) => !can(cells).has(action)) ?? actions[0] ?? 'view';
    return mayNot(
      access.actor,
      type,
      lacking === superusersOnly ? 'share' : lacking,
      denials(cells).get(lacking),
    );
  };
  return new Map(ids.map((id) => [String(id), refusalOf(id)]));
}

/** For work that has no writing statement of its own to judge it. */
export async function requireAllowedNow(
  access: Access,
  model: Model,
  id: RowId,
  actions: readonly string[],
): Promise<void> {
  const source = new Query(access, { live: true }).source(model);
  const found = await source.query.rows(new Selection(), await amongAllowed(source, [id], actions));
  await requireAll(
    access,
    model,
    [id],
    actions,
    found.map(() => ({ id })),
  );
}
