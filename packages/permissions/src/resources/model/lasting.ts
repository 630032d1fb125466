import type { PgColumn } from 'drizzle-orm/pg-core';
import { type Access, sessionOf } from '../../engine/access.ts';
import { type ColumnChange, couldGain } from '../../policy/gains.ts';
import type { Field } from './field.ts';
import type { Link, Model } from './model.ts';
import { isGrant, namedRule, shareAction, type WriteKind } from './needs.ts';
import { ruleInputsOf } from './rule-inputs.ts';

// A column or a join row gives access with no end. So whatever action allows such a change must have none either.

export function gives(access: Access, column: PgColumn, change: ColumnChange): boolean {
  const { lastStanding, settings } = sessionOf(access);
  return couldGain(lastStanding.program, settings.users, column, change);
}

/** The actions that the actor must hold for good, to give a field this value. */
export function lastingToSet(
  access: Access,
  model: Model,
  field: Field,
  kind: WriteKind,
  value: unknown,
): string[] {
  const { column, config } = field;
  const { joins, holders } = ruleInputsOf(access);
  const change = kind === 'create' && joins.has(column) ? 'added' : { to: value };
  if (!isGrant(access, model, field, kind) || !gives(access, column, change)) return [];
  const action = namedRule(config.write, kind) || shareAction(model);
  // A resource that asks no more for a column than for any other calls it ordinary, which one that names people is not.
  return action === kind && !joins.has(column) && !holders.has(column) ? [] : [action];
}

export function lastingToDelete(access: Access, model: Model): string[] {
  const { joins } = ruleInputsOf(access);
  const frees = model.columns.some(({ column }) => joins.has(column) && gives(access, column, 'removed'));
  return frees ? [shareAction(model)] : [];
}

/** The action on a row that a change to its links takes, if that change gives access. */
export function lastingToLink(model: Model, { config }: Link, kind: WriteKind): string {
  return namedRule(config.write, kind) || shareAction(model);
}
