import { type SQL, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { sessionOf } from '../../engine/access.ts';
import { actorHas } from '../../grants/authority.ts';
import { hasRows, type RowType } from '../../policy/object-type.ts';
import { columnName, tableName } from '../../schema/database.ts';
import { lastingToSet } from '../model/lasting.ts';
import type { Model } from '../model/model.ts';
import { fieldNeeds, superusersOnly } from '../model/needs.ts';
import { ruleInputsOf } from '../model/rule-inputs.ts';
import { allOf, inTurn } from '../read/conditions.ts';
import type { Query } from '../read/query.ts';
import { type Cascade, isAmong, type Places, refersTo } from './cascade.ts';
import { spellingOf } from './foreign-keys.ts';
import { mayLiftAll } from './lifted-denies.ts';
import type { Place } from './unit.ts';

/** A cascade, in terms of object types. A table that has none, such as a join table, goes with its parent. */
export interface Fallout {
  /** The other resources' rows that would be deleted. */
  taken: { model: Model; places: Places }[];
  /** SQL for whether the actor may do all that the cascade does. */
  allowed: SQL;
}

export async function falloutOf({ registry }: Place, query: Query, cascade: Cascade): Promise<Fallout> {
  const { declared, users } = sessionOf(query.access).settings;
  const types = [...declared.types.values()].filter(hasRows);
  const tables = [users, ...types, ...ruleInputsOf(query.access).all].map(({ table }) => table);
  const spelt = await spellingOf(query.db, tables);
  const taken: Fallout['taken'] = [];
  const conditions = [await mayLiftAll(registry.models, query, cascade, spelt)];
  for (const type of types) {
    const table = spelt(type.table);
    const model = registry.models.get(type.name);
    const places = new Set(
      [...(cascade.deleted.get(table) ?? [])].filter((place) => !cascade.root.has(place)),
    );
    if (places.size > 0) conditions.push(await mayDeleteAll(query, type, places));
    if (places.size > 0 && model) taken.push({ model, places });
    if (model) conditions.push(await mayOrphanAll(query, model, table, cascade));
  }
  return { taken, allowed: allOf(...conditions) };
}

async function mayDeleteAll(query: Query, type: RowType, places: Places): Promise<SQL> {
  if (!type.actions.includes('delete')) {
    const question = await query.question(type, []);
    return question.statement.condition(actorHas(question, type, superusersOnly));
  }
  const actions = type.actions.filter((action) => action === 'view' || action === 'delete');
  const allowed = await query.access.scope(type, actions, { as: alias(type.table, 'taken'), live: true });
  return sql`not exists (select from ${sql.raw(tableName(type.table))} taken
    where ${isAmong(sql.raw('taken'), places)} and ${allowed} is not true)`;
}

/** `ON DELETE SET NULL` on a parent column moves rows out from under its rules, just as an update would. */
async function mayOrphanAll(
  query: Query,
  model: Model,
  table: string,
  { deleted, others }: Cascade,
): Promise<SQL> {
  const { access, db } = query;
  const parents = model.columns.filter(({ column }) => ruleInputsOf(access).parents.has(column));
  const clearing = others.filter((key) => key.table === table && key.onDelete === 'clear');
  const conditions = await inTurn(clearing, async (key) => {
    const field = parents.find(({ column }) => key.columns.some(([own]) => own === columnName(db, column)));
    if (!field) return undefined;
    const orphan = query.source(model);
    const needs = fieldNeeds(access, model, field, 'update') ?? [superusersOnly];
    const lasting = lastingToSet(access, model, field, 'update', null);
    const allowed = allOf(await orphan.allows(...needs), await orphan.allowsForGood(...lasting));
    return sql`not exists (select from ${orphan.from}
      where ${refersTo(orphan.name, key, key.into, deleted.get(key.into))} and not ${isAmong(orphan.name, deleted.get(table))}
        and ${allowed} is not true)`;
  });
  return allOf(...conditions);
}
