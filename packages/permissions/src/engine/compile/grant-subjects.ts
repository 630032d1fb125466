import type { ObjectType, Relation, StoredGrants } from '../../policy/index.ts';
import { PUBLIC, SIGNED_IN, USER } from '../../schema/index.ts';
import { and, isOneOf, literal, or, type SqlText, select, sqlText, unionAll } from '../../sql/index.ts';
import { type CompileContext, meaningOf, narrowingOf, prefetchedOf } from './context.ts';
import { groupSet } from './descend.ts';
import { compileRelationLookup } from './lookup.ts';

// A subject is written `type#permission:key`, as in `team#member:7`, `@user#:42` and `@public#:`.
const THE_PUBLIC = `${PUBLIC}#:`;
const ALL_SIGNED_IN = `${SIGNED_IN}#:`;

/** The crowds whose grants do not count on a type. */
function crowdsBarredFrom(type: ObjectType): string[] {
  return [...(type.public ? [] : [THE_PUBLIC]), ...(type.signedIn ? [] : [ALL_SIGNED_IN])];
}

/** A query of one row, whose one column `list` holds the subjects that the person is, or is part of: at least all that have a grant. */
export function subjectsQuery(context: CompileContext, groups: readonly Relation[]): SqlText {
  const { statement, person } = context;
  const known = prefetchedOf(context)?.subjects?.filter((subject) => isOwnOrAmong(groups, subject));
  if (known) return sqlText`select ${statement.array(known)}::text[] as list`;
  const name = statement.share(`subjects ${meaningOf(context)} ${groups.map(({ id }) => id)}`, () => {
    const signedIn =
      person.key === null ? [] : [literal(ALL_SIGNED_IN), sqlText`'${USER}#:' || ${person.key}`];
    if (person.shareLink) statement.reusable = false;
    const link = person.shareLink ? [statement.text(person.shareLink)] : [];
    const own = sqlText`array[${[literal(THE_PUBLIC), ...signedIn, ...link]}]`;
    const memberships = membershipsOf({ ...context, assumed: undefined }, groups);
    return sqlText`(list) as materialized (select ${own}${memberships.length > 0 ? sqlText` || array(${unionAll(memberships)})` : sqlText``})`;
  });
  return sqlText`select list from ${name}`;
}

function membershipsOf(context: CompileContext, groups: readonly Relation[]): SqlText[] {
  const cycles = new Set(groups.flatMap(({ cycle }) => cycle ?? []));
  const inCycles = [...cycles].flatMap((cycle) => {
    const set = groupSet(context, cycle);
    const ids = groups.filter((group) => group.cycle === cycle).map(({ id }) => id);
    return set ? select(sqlText`relation || ':' || key`, set, isOneOf(sqlText`relation`, ids)) : [];
  });
  const others = groups
    .filter(({ cycle }) => !cycle)
    .flatMap((group) =>
      compileRelationLookup(context, group).map(
        (keys) => sqlText`select ${literal(`${group.id}:`)} || key from (${keys}) found (key)`,
      ),
    );
  return [...inCycles, ...others];
}

export function countedGroups(context: CompileContext, groups: readonly Relation[]): readonly Relation[] {
  return narrowingOf(context).groups ? groups : [];
}

export function counts(context: CompileContext, { groups, type }: StoredGrants, subject: string): boolean {
  return isOwnOrAmong(countedGroups(context, groups), subject) && !crowdsBarredFrom(type).includes(subject);
}

function isOwnOrAmong(groups: readonly Relation[], subject: string): boolean {
  return subject.startsWith('@') || groups.some(({ id }) => subject.startsWith(`${id}:`));
}

export function isToPerson(context: CompileContext, stored: StoredGrants, grant: SqlText): SqlText {
  const groups = countedGroups(context, stored.groups);
  const settled = groups.filter((group) => !context.assumed?.has(group));
  const assumed = groups.flatMap((group) => {
    const keys = context.assumed?.get(group);
    return keys ? sqlText`${grant}.subject in (select ${literal(`${group.id}:`)} || unnest(${keys}))` : [];
  });
  return and(
    or(sqlText`${grant}.subject = any ((${subjectsQuery(context, settled)})::text[])`, ...assumed),
    ...crowdsBarredFrom(stored.type).map((crowd) => sqlText`${grant}.subject <> ${literal(crowd)}`),
  );
}
