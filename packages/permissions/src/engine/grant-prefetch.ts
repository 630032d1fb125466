import type { ObjectType, Program } from '../policy/index.ts';
import { tenantTypeOf } from '../policy/index.ts';
import { literal, type SqlText, sqlText } from '../sql/index.ts';
import {
  type CompileContext,
  type Holding,
  isTwoSided,
  meaningOf,
  opposite,
  type Prefetched,
} from './compile/context.ts';
import { countedGroups, subjectsQuery } from './compile/grant-subjects.ts';
import { isCurrent } from './compile/stored-grants.ts';
import type { Question } from './question.ts';

interface PrefetchRow {
  subjects: string[] | null;
  typeWide: (Holding & { type: string })[] | null;
  /** By type. */
  onRows: Record<string, Holding[] | null> | null;
}

type Prefetches = NonNullable<CompileContext['prefetched']>;

/** Gives the question's contexts what one small query finds of each person's groups and grants. */
export async function prefetchGrants(question: Question): Promise<void> {
  for (const context of question.undecided) {
    context.prefetched = await question.session.remember(`prefetch ${meaningOf(context)}`, () =>
      fetchGrants(question, context),
    );
  }
}

async function fetchGrants(question: Question, context: CompileContext): Promise<Prefetches> {
  const person = question.contexts.indexOf(context);
  const { values: most } = question.session.settings.limits;
  // Grants that count for a person and those that count against them differ only in the groups that they reach.
  // Either switch changes those, since a type-wide grant can be what makes someone a member.
  const { groups, typeWide } = context.narrowing;
  const twoSided = context.program.groupsReadRequest || !groups || !typeWide;
  const [found] = await question.reused<{ sides: PrefetchRow[] }>(`prefetch ${person}`, ({ contexts }) => {
    const own = contexts[person];
    if (!own) return null;
    const sides = twoSided ? [own, opposite(own)] : [own];
    return sqlText`select json_build_array(${sides.map((side) => prefetchSql(side, most))}) as sides`;
  });
  const [forThem, againstThem = forThem] = found?.sides ?? [];
  if (!forThem || !againstThem) throw new Error("The database gave no answer about the actor's grants.");
  const positive = prefetchedFrom(context.program, forThem);
  return {
    positive,
    negative: isTwoSided(context) ? prefetchedFrom(context.program, againstThem) : positive,
  };
}

function prefetchedFrom(program: Program, found: PrefetchRow): Prefetched {
  const grants = program.granted.map(({ name }) => {
    const typeWide = found.typeWide?.filter(({ type }) => type === name) ?? [];
    return [name, { typeWide, onRows: found.onRows?.[name] ?? undefined }] as const;
  });
  return {
    subjects: found.subjects ?? undefined,
    grants: new Map(grants),
    keys: new Map(),
    planned: new Set(),
  };
}

/** SQL for a `Found`. It reads one more than the `most` that it can use of each kind, and so learns when there are too many. */
function prefetchSql(context: CompileContext, most: number): SqlText {
  const { program } = context;
  const subjects = sqlText`(${subjectsQuery(context, countedGroups(context, program.groups))})::text[]`;
  const fewSubjects = sqlText`cardinality(${subjects}) <= ${most}`;
  const held = (subject: SqlText): SqlText =>
    sqlText`ambit.grants g where g.subject = ${subject} and ${isCurrent(context, sqlText`g`)}`;
  const onRows = (subject: SqlText): SqlText =>
    sqlText`${held(subject)} and g.target_type = types.name and g.target_id is not null`;

  const typeWide = sqlText`select json_agg(g) from (
    select distinct on (target_type, permission, subject_type, subject_permission)
      target_type as type, subject, permission
    from ${held(sqlText`any (${subjects})`)} and g.target_id is null) g`;
  const includes = program.granted.some(tenantTypeOf)
    ? sqlText`(select includes from ambit.tenant_roles role where role.permission = g.permission) as includes,`
    : sqlText``;
  const withKeys = sqlText`select case when count(*) = 0 then '[]' when sum(cardinality(keys)) <= ${most} then json_agg(g) end
    from (
      select subject, permission, ${includes} array_agg(target_id) as keys
      from (
        select subject, permission, target_id from ${onRows(sqlText`any (${subjects})`)}
        order by subject, permission limit ${most + 1}) g
      group by subject, permission) g`;
  const withoutKeys = sqlText`select json_agg(g)
    from (select one from unnest(${subjects}) one, lateral (select from ${onRows(sqlText`one`)} limit 1) g offset 0) grantees,
      unnest(types.permissions) wanted,
      lateral (select subject, permission from ${onRows(sqlText`one`)} and g.permission = wanted limit 1) g
    where ${fewSubjects}`;
  const types = program.granted.map(
    (type) => sqlText`(${literal(type.name)}, ${permissionArray(program, type)})`,
  );
  const eachType = sqlText`select json_object_agg(name, coalesce((${withKeys}), (${withoutKeys})))
    from (values ${types}) types (name, permissions)`;

  return sqlText`json_build_object('subjects', case when ${fewSubjects} then to_json(${subjects}) end,
    'typeWide', (${typeWide}), 'onRows', ${types.length > 0 ? sqlText`(${eachType})` : sqlText`null`})`;
}

/** Run-time roles included. Tenants' own roles cannot be listed, so on their types many grants are left to SQL. */
function permissionArray(program: Program, type: ObjectType): SqlText {
  if (tenantTypeOf(type)) return sqlText`null::text[]`;
  return sqlText`array[${[...type.actions, ...program.roles(type).keys()].map(literal)}]::text[]`;
}
