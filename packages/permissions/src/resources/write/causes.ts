import type { PgColumn } from 'drizzle-orm/pg-core';
import type { Access } from '../../engine/index.ts';
import type { Cause, Image, Permit } from '../../escalation/index.ts';
import type { RowId } from '../../policy/index.ts';
import { isTemporal } from '../columns/column-type.ts';
import type { Values } from '../model/declaration.ts';
import type { Field } from '../model/field.ts';
import type { LinkModel, Model } from '../model/model.ts';
import {
  isGrant,
  isJoinTable,
  namedRule,
  ruleInputs,
  shareAction,
  sharingFor,
  superusersOnly,
  type WriteKind,
} from '../model/needs.ts';

// The escalation gate knows rows and rules, and nothing of resources. Here a resource tells it, for each column
// that a write changed, which permission allowed that and whether the developer named it.

export type Causes = Map<PgColumn, Cause>;

export function causesOfCreate(
  access: Access,
  model: Model,
  id: RowId,
  { sent, values, needs }: { sent: Values; values: Values; needs: ReadonlyMap<Field, string[]> },
): Causes {
  const isJoinRow = isJoinTable(access, model);
  const causes = model.columns.flatMap((field): [PgColumn, Cause][] => {
    const permits = needs.has(field) ? permitsToSet(access, model, field, 'create', id) : [];
    if (field.name in sent) return [[field.column, causeOf(model, field, 'create', permits)]];
    // A stamp or a hook that says whom a join row is for, or what it gives, makes that row an exception.
    const isByDeveloper = values[field.name] !== undefined && !isTemporal(field);
    return isJoinRow && isByDeveloper ? [[field.column, { exempt: true, permits }]] : [];
  });
  return new Map(causes);
}

/** Moving a join row ends one grant and makes another, so it is judged where it arrives as well as where it was. */
export function causesOfUpdate(
  access: Access,
  model: Model,
  id: RowId,
  chosen: readonly Field[],
  after: Image,
): Causes {
  const causes = chosen.map((field): [PgColumn, Cause] => {
    const permits = permitsToSet(access, model, field, 'update', id);
    const arrival = ruleInputs(access).joins.has(field.column) ? permits : [];
    const all = [...permits, ...arrival.map((permit) => ({ ...permit, image: after }))];
    return [field.column, causeOf(model, field, 'update', all)];
  });
  return new Map(causes);
}

export function causeOfDelete(model: Model, id: RowId): Cause {
  return {
    exempt: false,
    permits: [permit(model, id, shareAction(model))],
    needsShareOnTarget: !model.config.share,
  };
}

/** For a row that a foreign key deleted. */
export const causeOfCascade: Cause = { exempt: false, permits: [], cascade: true };

/** For a column that a foreign key cleared. That requires what clearing it by hand would. */
export function causeOfClearing(model: Model | undefined, column: PgColumn, after: Image): Cause {
  const field = model?.columns.find((each) => each.column === column);
  const named = namedRule(field?.config.write, 'update');
  const key = model && after.keys[model.name];
  if (!model || key === undefined || named === undefined) return causeOfCascade;
  return { exempt: true, permits: [permit(model, key, named || superusersOnly)], cascade: true };
}

export function causeOfLink(
  access: Access,
  model: Model,
  link: LinkModel,
  kind: WriteKind,
  ends: { parent: RowId; target: string | undefined },
): Cause {
  const named = namedRule(link.config.write, kind);
  const permits = [permit(model, ends.parent, named || shareAction(model))];
  // Made from the far end, as a user's groups are, a link is also allowed by what makes its target a choice.
  if (ends.target !== undefined && ruleInputs(access).opened.has(link.own.column)) {
    const { actions = shareAction(link.target), match } = link.choices;
    const ways = match === 'any' ? [[actions].flat()] : [actions].flat().map((action) => [action]);
    permits.push(...ways.map((anyOf) => ({ type: link.target.type, key: ends.target ?? null, anyOf })));
  }
  return { field: link.name, exempt: Boolean(named), permits, needsShareOnTarget: true };
}

function causeOf({ config }: Model, field: Field, kind: WriteKind, permits: readonly Permit[]): Cause {
  return {
    field: field.name,
    exempt: Boolean(namedRule(field.config.write, kind)),
    permits,
    needsShareOnTarget: !config.share,
  };
}

function permitsToSet(access: Access, model: Model, field: Field, kind: WriteKind, id: RowId): Permit[] {
  if (!isGrant(access, model, field, kind)) return [];
  const { joins, holders } = ruleInputs(access);
  const action = namedRule(field.config.write, kind) || sharingFor(access, model, field);
  // Where plain `update` or `create` may set a column, that need not last, unless the column hands access to someone.
  const isOrdinary = action === kind && !joins.has(field.column) && !holders.has(field.column);
  return isOrdinary ? [] : [permit(model, id, action)];
}

function permit({ type }: Model, id: RowId, action: string): Permit {
  return { type, key: String(id), anyOf: [action] };
}
