import { isDeepStrictEqual } from 'node:util';
import { sql } from 'drizzle-orm';
import { sessionOf } from '../../engine/index.ts';
import { arrayText } from '../../schema/index.ts';
import type { Change } from '../contract/resource.ts';
import type { Values } from '../model/declaration.ts';
import { isReadable } from '../model/field.ts';
import type { Model } from '../model/model.ts';
import type { Unit } from '../write/unit.ts';
import { marksEveryWrite } from './secrecy.ts';
import { storedSides } from './stored-change.ts';

/** A field's or link's change, with values as `storedSides` gives them. */
export interface StoredChange {
  field: string;
  from: unknown;
  to: unknown;
  fromExact?: unknown;
  toExact?: unknown;
  /** For a link: the key of its target, and which extra column changed, if one did. */
  target?: string;
  extra?: string;
}

/** Stamps are left out: they would give away a change to a hidden field, and the entry says as much itself. */
export function differences({ fields }: Model, before: Values, after: Values): StoredChange[] {
  return [...fields.values()]
    .filter(({ name }) => (before[name] ?? null) !== (after[name] ?? null))
    .filter((field) => isReadable(field) && !marksEveryWrite(field))
    .filter(({ config }) => !config.stamp || config.write !== undefined)
    .map((field) => ({
      field: field.name,
      ...storedSides(field, before[field.name] ?? null, after[field.name] ?? null),
    }))
    .filter(({ from, to, fromExact, toExact }) => !isDeepStrictEqual([from, fromExact], [to, toExact]));
}

export interface Entry extends Omit<Change, 'resource' | 'fields'> {
  changes: readonly StoredChange[];
  reason: string | undefined;
}

/** Puts writes in their rows' histories, and among the changes that the listeners will hear of. */
export async function record(unit: Unit, model: Model, all: readonly Entry[]): Promise<void> {
  const entries = all.filter(
    ({ kind, changes, action }) => kind !== 'update' || changes.length > 0 || action,
  );
  for (const entry of entries) unit.changes.push(changeOf(model, entry));
  if (model.config.history === false || entries.length === 0) return;
  const headings = entries.map(({ id, kind, action, reason }) => [String(id), kind, action, reason || null]);
  // The changes go apart, since Postgres cannot read a member of JSON that has a NUL anywhere in it.
  await sessionOf(unit.access).rows(
    sql`insert into ambit.row_changes (type, row_id, kind, action, actor, reason, changes)
      select ${model.name}, heading ->> 0, heading ->> 1, heading ->> 2, ${actorOf(unit)}, heading ->> 3, changes
      from rows from (
        jsonb_array_elements(${JSON.stringify(headings)}::text::jsonb),
        json_array_elements(${JSON.stringify(entries.map(({ changes }) => changes))}::text::json)
      ) entries (heading, changes)`,
    { prepare: true },
  );
}

function changeOf({ name }: Model, { changes, reason: _, ...change }: Entry): Change {
  const targets: Record<string, string[]> = {};
  for (const { field, target } of changes) {
    if (target !== undefined) targets[field] = [...(targets[field] ?? []), target];
  }
  return {
    resource: name,
    ...(Object.keys(targets).length > 0 && { targets }),
    ...change,
    fields: [...new Set(changes.map(({ field }) => field))],
  };
}

/** Ends the rows' histories, so that a new row with the same id starts its own. */
export async function recordDeletions(
  unit: Unit,
  model: Model,
  changes: readonly Change[],
  reason?: string,
): Promise<void> {
  for (const change of changes) unit.changes.push(change);
  if (model.config.history === false) return;
  await sessionOf(unit.access).db.execute(
    sql`insert into ambit.row_changes (type, row_id, kind, actor, reason)
      select ${model.name}, id, 'delete', ${actorOf(unit)}, ${reason || null}
      from unnest(${arrayText(changes.map(({ id }) => String(id)))}::text::text[]) id`,
  );
}

function actorOf({ access: { actor } }: Unit): string | null {
  return actor.id === null ? null : String(actor.id);
}
