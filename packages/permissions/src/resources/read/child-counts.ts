import { sql } from 'drizzle-orm';
import { type Access, notFound } from '../../engine/index.ts';
import type { ChildCount } from '../contract/description.ts';
import { gateOf } from '../gates.ts';
import { inputs, parse } from '../inputs.ts';
import { mightMeet } from '../model/might.ts';
import type { Child, Model } from '../model/model.ts';
import { listActions } from '../model/needs.ts';
import { inTurn } from './combine.ts';
import { visibleRows } from './get.ts';
import { Query } from './query.ts';
import { childRows, clauses } from './related.ts';
import { Selection } from './selection.ts';

/** One statement counts them all, so no large table may hold it up. */
const mostCounted = 1000;

/** The child tables in which the actor might list a row. */
export async function listableChildren(access: Access, model: Model): Promise<Child[]> {
  const found = await inTurn(model.children.values(), async (child) => {
    const needs = [...listActions(child.model), child.reference.own.config.read || 'view'];
    return (await mightMeet(access, child.model, needs)) ? [child] : [];
  });
  return found.flat();
}

export async function childCounts(access: Access, model: Model, given: unknown): Promise<ChildCount[]> {
  await gateOf(model, 'get').check(access);
  const { id } = await parse(inputs.get, { id: given });
  const query = new Query(access);
  query.mayPrepare = false;
  const source = query.source(model);
  const selection = new Selection();
  const readers = await inTurn(await listableChildren(access, model), async (child) => {
    const some = sql`select ${clauses(await childRows(source, child))} limit ${mostCounted + 1}`;
    return { child, read: selection.plain<number>(sql`(select count(*) from (${some}) ${query.alias()})`) };
  });
  const [cells] = await visibleRows(selection, source, [id]);
  if (!cells) throw notFound(access.actor, model.type);
  return readers
    .map(({ child: { name, resource }, read }) => {
      const found = read(cells);
      return { name, resource, count: Math.min(found, mostCounted), more: found > mostCounted };
    })
    .filter(({ count }) => count > 0);
}
