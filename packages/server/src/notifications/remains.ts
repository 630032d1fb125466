import { randomUUID } from 'node:crypto';
import type { Access, RowId } from '@ambit/permissions';
import { and, eq, getTableColumns, type SQL, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { codeOf } from '../database/index.ts';
import type { UserId } from '../schema/index.ts';
import { remains } from '../schema/index.ts';
import { whoAmong } from './followers.ts';
import { noticeTables } from './permissions.ts';
import { byResource, type Topic, type Topics } from './topics.ts';

/** Copies rows that are about to be deleted. Gives each copy's id, by its row's. */
export async function keepRemains(
  system: Access,
  { name, type }: Topic,
  ids: readonly RowId[],
): Promise<Map<string, string>> {
  const kept = new Map(ids.map((id) => [String(id), randomUUID()]));
  // Every type can be read back from its text, which is not so of its JSON.
  const values = Object.values(getTableColumns(type.table)).map((column) =>
    column.dataType === 'json' ? sql`${column}` : sql`${column}::text as ${sql.identifier(column.name)}`,
  );
  const { where, id } = system.byIds(type, ids);
  await noticeTables(system).execute(sql`insert into ${remains} (id, resource, "row")
    select (${JSON.stringify(Object.fromEntries(kept))}::text::jsonb ->> ${id})::uuid, ${name},
      (select to_json(ambit_copy.*) from (select ${sql.join(values, sql`, `)}) ambit_copy)
    from ${type.table} where ${where}`);
  return kept;
}

/** For each of the remains, given with its row's id: those of these people who could see it. One query, however many. */
export async function viewersOfRemains(
  topics: Topics,
  system: Access,
  { type }: Topic,
  rowIds: ReadonlyMap<string, RowId>,
  userIds: readonly UserId[],
): Promise<Map<string, UserId[]>> {
  const copies = sql`select ambit_copy.* from ${remains}, json_populate_record(null::${type.table}, ${remains.row}) ambit_copy
    where ${isOneOf([...rowIds.keys()])}`;
  const viewers = await whoAmong(topics, system, type, 'view', [...rowIds.values()], { userIds, copies });
  return new Map([...rowIds.keys()].map((id, index) => [id, viewers[index] ?? []]));
}

function isOneOf(ids: readonly string[]): SQL {
  return sql`${remains.id} = any(${sql.param([...new Set(ids)])}::uuid[])`;
}

/** Those of the remains that the actor could see, were the rows put back without their grants. */
export async function visibleRemains(
  topics: Topics,
  access: Access,
  ids: readonly string[],
): Promise<string[]> {
  if (ids.length === 0) return [];
  const isAsked = isOneOf(ids);
  const kinds = await noticeTables(access)
    .selectDistinct({ resource: remains.resource })
    .from(remains)
    .where(isAsked);
  const visible: string[] = [];
  for (const [{ name, type }] of byResource(topics, kinds)) {
    const allowed = await access.scope(type, 'view', { as: alias(type.table, 'gone'), live: true });
    const standing = sql`json_populate_record(null::${type.table}, ${remains.row}) gone`;
    const rows = await noticeTables(access)
      .select({ id: remains.id })
      .from(remains)
      .where(and(isAsked, eq(remains.resource, name), sql`exists (select from ${standing} where ${allowed})`))
      .catch(unlessOutgrown);
    visible.push(...rows.map(({ id }) => id));
  }
  return visible;
}

/** A migration may have changed the table so that the copy no longer fits it. Nobody sees it then. */
function unlessOutgrown(error: unknown): never[] {
  if (/^2[23]/.test(codeOf(error) ?? '')) return [];
  throw error;
}
