import { type SQL, sql } from 'drizzle-orm';
import { type Column, isText } from '../introspect/index.ts';
import { tableOf } from './models.ts';
import type { Batch, Plan } from './plan.ts';
import type { Site } from './site.ts';
import { isInteger, keyOfTarget } from './target-key.ts';

/** Guardian casts `object_pk` to the key's type, so that `007` names row 7. Text that cannot be cast names none. */
function genericKey(key: Column): SQL {
  if (isText(key.type)) return sql`source.object_pk`;
  if (!isInteger(key)) {
    const pattern = '^[0-9a-f]{4}(-?[0-9a-f]{4}){7}$';
    return sql`case when source.object_pk ~* ${pattern} then source.object_pk::uuid end`;
  }
  return sql`case when source.object_pk ~ ${'^ *[+-]?[0-9]+ *$'} then
    case when abs(source.object_pk::numeric) <= 9223372036854775807 then source.object_pk::bigint end end`;
}

/** The join to the row that a permission is on, and that row's id. A model permission has neither. */
function targetOf({ source: { on }, table }: Batch): { join: SQL; id: SQL } {
  if (on === 'model') return { join: sql``, id: sql`null::text` };
  const key = keyOfTarget(table);
  if (!key) throw new Error(`${table.name} has no key that guardian's permissions could name.`);
  const [column = key.name, value] =
    on === 'generic' ? [key.name, genericKey(key)] : [on.targetColumns[0], sql`source.content_object_id`];
  return {
    join: sql`join ${tableOf(table)} target on target.${sql.identifier(column)} = ${value}`,
    id: sql`target.${sql.identifier(key.name)}::text collate "default"`,
  };
}

/** A query for the grant that each of a batch's rows stands for. Its tables are named `source` and `target`. */
export function grantsOf(batch: Batch, { anonymous }: Site, { groupType, anonymousType }: Plan): SQL {
  const { source, type, roles } = batch;
  const target = targetOf(batch);
  const holder = sql`source.${sql.identifier(source.holder)}::text collate "default"`;
  const isVisitor = anonymous && anonymousType ? sql`${holder} = ${anonymous.key}` : sql`false`;
  const subject =
    source.to === 'group'
      ? sql`${groupType}::text as subject_type, 'member' as subject_permission`
      : sql`case when ${isVisitor} then ${anonymousType ?? ''}::text else '@user' end as subject_type,
          case when ${isVisitor} then 'visitor' else '' end as subject_permission`;
  const names = JSON.stringify(roles.map(({ permissionId, name }) => ({ id: permissionId, name })));
  return sql`
    select source.tableoid::regclass as source, source.id::text as source_id, ${type.name}::text as target_type,
      ${target.id} as target_id, role.name as permission, ${holder} as subject_id, ${subject}
    from ${tableOf(source.relation)} source
    join json_to_recordset(${names}::text::json) role (id bigint, name text) on role.id = source.permission_id
    ${target.join}`;
}
