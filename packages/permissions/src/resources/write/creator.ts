import { sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { sessionOf } from '../../engine/index.ts';
import { recorded } from '../../grants/index.ts';
import type { Link, RowCondition, RowId, TermOf } from '../../policy/index.ts';
import { compositeId, leavesOf, propertyOf } from '../../policy/index.ts';
import { grants, USER } from '../../schema/index.ts';
import type { Entry, StoredChange } from '../history/record.ts';
import { differences, record } from '../history/record.ts';
import type { Model } from '../model/model.ts';
import { allOf } from '../read/combine.ts';
import { Query } from '../read/query.ts';
import { Selection } from '../read/selection.ts';
import { Limits, limitedTables, rowsWithIds } from './limits.ts';
import { stampsOf } from './stamps.ts';
import type { StoredRow } from './stored-rows.ts';
import { selectStored } from './stored-rows.ts';
import type { Unit } from './unit.ts';

/** Gives the actor the resource's `creator` role on rows that they have just made. Returns what their history must say of that. */
export async function giveCreatorRole(
  unit: Unit,
  model: Model,
  rows: readonly StoredRow[],
): Promise<StoredChange[]> {
  const { creator: role } = model.config;
  const session = sessionOf(unit.access);
  const user = unit.access.actor.id;
  if (role === undefined || user === null) return [];
  const { type } = model;
  const reason = `Created this ${model.title.toLowerCase()}`;
  const holder = leavesOf(session.settings.declared.relation(type, role).term)
    .map(({ leaf }) => leaf)
    .find(
      (leaf): leaf is TermOf<'holder'> =>
        leaf.kind === 'holder' &&
        leaf.role === role &&
        leaf.link.join?.table !== undefined &&
        leaf.link.join.table !== session.settings.users.table,
    );
  if (holder) {
    const isRecorded = await addJoinRows(unit, holder.link, rows, user, reason);
    await enforceLimits(unit, holder.link, rows, user);
    const link = [...model.links.values()].find(({ table }) => table === holder.link.join?.table);
    return isRecorded && !link
      ? []
      : [{ field: link?.name ?? role, target: String(user), from: null, to: String(user) }];
  }
  const given = rows.map(({ id }) => ({
    targetType: type.name,
    targetId: String(id),
    permission: role,
    subjectType: USER,
    subjectId: String(user),
  }));
  await recorded(session, reason, ({ db }) => db.insert(grants).values(given).execute());
  return [];
}

/** Returns whether the join rows have a resource, and so a history of their own. */
async function addJoinRows(
  unit: Unit,
  { to, join }: Link,
  rows: readonly StoredRow[],
  user: RowId,
  reason: string,
): Promise<boolean> {
  if (!join) return false;
  const query = new Query(unit.access);
  const values = rows.map(({ row }) => {
    const pairs = [
      ...join.conditions.flatMap(valueThatMeets),
      ...join.on.map(([own, joined]) => [joined, row[propertyOf(own)]] as const),
      ...to.map((column) => [column, user] as const),
    ];
    return Object.fromEntries(pairs.map(([column, value]) => [propertyOf(column), value]));
  });
  const insert = query.db.insert(join.table);
  const model = [...unit.registry.models.values()].find(({ type }) => type.table === join.table);
  if (!model) {
    await insert.values(values);
    return false;
  }

  const [source, selection] = [query.source(model), new Selection()];
  const stored = selectStored(selection, source);
  const stamps = stampsOf(unit.access, model.columns, 'create');
  const statement = insert.values(values.map((each) => ({ ...stamps, ...each }))).getSQL();
  const written = await query.rows(
    selection,
    sql`from ${source.name}`,
    sql`with ${source.name} as (${statement} returning *)`,
  );
  const entries = written
    .map(stored)
    .map(({ id, wire }): Entry => ({ id, kind: 'create', reason, changes: differences(model, {}, wire) }));
  await record(unit, model, entries);
  return true;
}

/** A limit such as "three organizations each" counts these join rows as it does any other. */
async function enforceLimits(
  { access, registry }: Unit,
  { to, join }: Link,
  rows: readonly StoredRow[],
  user: RowId,
): Promise<void> {
  if (!join) return;
  const { limits = [] } =
    limitedTables(registry.models.values()).find(({ table }) => table === join.table) ?? {};
  const keys = rows.map(({ row }) => compositeId(...join.on.map(([own]) => String(row[propertyOf(own)]))));
  const from = join.on.map(([, joined]) => joined);
  const touched = { ...rowsWithIds(from, keys), ids: rows.map(({ id }) => id) };
  await new Limits(access, join.table, limits).enforce({
    ...touched,
    includes: (table) => allOf(touched.includes(table), table.hasId(to, [user])),
  });
}

/** A condition such as "its role is owner" says what to store. Any other is left to the column's default. */
function valueThatMeets(condition: RowCondition): (readonly [PgColumn, unknown])[] {
  if (condition.kind !== 'compare') return [];
  const { column, comparison } = condition;
  if ('value' in comparison) return comparison.operator === '=' ? [[column, comparison.value]] : [];
  if (!('values' in comparison)) return [];
  const [first] = comparison.values;
  return [[column, comparison.operator === 'in' ? first : [first]]];
}
