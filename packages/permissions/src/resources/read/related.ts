import { type SQL, sql } from 'drizzle-orm';
import { sessionOf } from '../../engine/index.ts';
import type { Child, LinkModel, Pair, Reference } from '../model/model.ts';
import { listActions } from '../model/needs.ts';
import { allOf, inTurn } from './combine.ts';
import type { Source } from './source.ts';
import type { TableUse } from './table-use.ts';

/** Rows that belong with the row at hand, narrowed to what the actor may see. */
export interface Related {
  source: Source;
  from: SQL;
  where: SQL;
}

export function clauses({ from, where }: Related): SQL {
  return sql`from ${from} where ${where}`;
}

async function pointsTo(holder: Source, reference: Reference, target: Source): Promise<SQL> {
  const pairs = await inTurn([reference, ...reference.alongWith], async ({ own, theirs }) => {
    const readable = own.config.read ? await holder.allows(own.config.read) : undefined;
    return allOf(sql`${holder.column(own.column)} = ${target.column(theirs.column)}`, readable);
  });
  return allOf(...pairs);
}

/** A foreign key may hold a column that is hidden, and then it must not lead to that column's row. */
export async function showsEnd(target: Source, { theirs }: Pair): Promise<SQL> {
  return target.model.fields.has(theirs.name) ? target.reads(theirs) : sql`false`;
}

/** Whether the actor may know that a reference leads to this row. */
export async function isTarget(target: Source, reference: Reference): Promise<SQL> {
  return allOf(await target.allows('view'), await showsEnd(target, reference));
}

export async function referencedRow(holder: Source, reference: Reference): Promise<Related> {
  const source = holder.query.source(reference.target, holder.rows);
  const where = allOf(await pointsTo(holder, reference, source), await isTarget(source, reference));
  return { source, from: source.from, where };
}

export async function childRows(parent: Source, { model, reference }: Child): Promise<Related> {
  const source = parent.query.source(model, 'many');
  const where = allOf(await pointsTo(source, reference, parent), await source.allows(...listActions(model)));
  return { source, from: source.from, where };
}

export async function linkedRows(parent: Source, link: LinkModel): Promise<Related & { join: TableUse }> {
  const { query } = parent;
  const join = query.table(link.table);
  const source = query.source(link.target, parent.rows);
  const where = allOf(
    sql`${join.column(link.from)} = ${parent.column(link.parent.column)}`,
    link.config.read ? await parent.allows(link.config.read) : undefined,
    await isShown(link, source),
  );
  const on = sql`${source.column(link.theirs.column)} = ${join.column(link.own.column)}`;
  return { source, join, from: sql`${join.from} join ${source.from} on ${on}`, where };
}

/** Whether the actor sees a link to this target. */
export async function isShown(link: LinkModel, target: Source): Promise<SQL> {
  if (!link.config.own) return isTarget(target, link);
  const { access } = target.query;
  const { id } = access.actor;
  // No permission opens another person's own link, so acting as them does not open it either.
  return id === null || sessionOf(access).impersonator() ? sql`false` : target.is(id);
}
