import type { Database } from '@ambit/server/database';
import { type SQL, sql } from 'drizzle-orm';
import { type Column, type Relation, referenceFrom } from '../relation.ts';
import { isAppMadeId } from './ids.ts';
import { polymorphicParents } from './polymorphic.ts';

const tableOf = ({ schema, name }: Relation): SQL => sql`${sql.identifier(schema)}.${sql.identifier(name)}`;

/** Adds to some columns a few of their values: one id to show its format, and the kinds of a polymorphic parent. */
export async function withSamples(db: Database, relations: Relation[]): Promise<Relation[]> {
  const sampled: Relation[] = [];
  for (const relation of relations) {
    const columns: Column[] = [];
    for (const column of relation.columns) {
      const query =
        relation.readable && relation.kind === 'table' && sampleQuery(relations, relation, column);
      const rows = query ? await db.execute<{ value: string }>(query) : undefined;
      columns.push(rows ? { ...column, stored: rows.map(({ value }) => value) } : column);
    }
    sampled.push({ ...relation, columns });
  }
  return sampled;
}

function sampleQuery(relations: Relation[], relation: Relation, column: Column): SQL | undefined {
  const [table, name] = [tableOf(relation), sql.identifier(column.name)];
  if (isAppMadeId(relation, column) && column.type.name !== 'uuid')
    return sql`select source.${name}::text as value from ${table} source order by source.${name} limit 1`;
  if (!polymorphicParents(relation).some(({ kind }) => kind === column)) return undefined;
  const kinds = sql`(select distinct kind from (select ${name} as kind from ${table} limit 10000) first_rows) kinds`;
  const contentTypes = relations.find(({ id }) => id === referenceFrom(relation, column.name)?.target);
  if (contentTypes?.readable && contentTypes.name === 'django_content_type') {
    return sql`select format('%s (%s.%s)', id, app_label, model) as value
      from ${kinds} join ${tableOf(contentTypes)} on id = kind order by id limit 10`;
  }
  // Only what could be the name of a class, since it ends up in a help text.
  return sql`select kind::text as value from ${kinds} where kind::text ~ ${'^[\\w:.\\\\]{1,60}$'} order by 1 limit 10`;
}
