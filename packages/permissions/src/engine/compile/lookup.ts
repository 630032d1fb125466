import {
  ALWAYS,
  findsRows,
  type HasKey,
  type ObjectType,
  type Relation,
  requestedBy,
  type Term,
  type TermOf,
} from '../../policy/index.ts';
import { encodeKey, keyInQuery } from '../../schema/index.ts';
import {
  and,
  FALSE,
  joinText,
  literal,
  type SqlText,
  select,
  sqlText,
  TRUE,
  unionAll,
} from '../../sql/index.ts';
import { alternativesOf } from './alternatives.ts';
import { compileCheck, compileCheckAtKey, holdsNowhere } from './check.ts';
import { type CompileContext, prefetchedOf } from './context.ts';
import { relationSet } from './descend.ts';
import { follow, type JoinedLink } from './leaves.ts';
import type { SqlRow } from './statement.ts';
import { grantedKeys, grantedTypeWide } from './stored-grants.ts';
import { treeOf } from './trees.ts';

/**
 * Queries that together select the key of each row on which a term holds, some perhaps twice. Where
 * `compileCheck` starts from a row and looks for a reason, these start from the person and look for rows.
 */
export function compileLookup(context: CompileContext, type: ObjectType, term: Term): SqlText[] {
  const { from, row } = context.statement.scan(type.table);
  const rowsWhere = (condition: SqlText, joined: readonly SqlText[] = []): SqlText[] =>
    select(encodeKey(type, type.key.map(row)), joinText([from, ...joined]), condition);

  switch (term.kind) {
    case 'any':
    case 'same':
      return alternativesOf(term, [], ({ cycle }) => cycle !== undefined).flatMap(({ term: way }) =>
        way.kind === 'same'
          ? compileRelationLookup(context, way.relation)
          : compileLookup(context, type, way),
      );
    case 'stored':
      return [
        ...grantedKeys(context, term),
        ...select(everyKey(context, type, ALWAYS), sqlText`(select) once`, grantedTypeWide(context, term)),
      ];
    case 'via': {
      const link = follow(context, term.link, row);
      return rowsWhere(and(isKeyOf(context, term.relation, link), link.on), link.from);
    }
    case 'all': {
      const lead = term.terms.find((each) => startsFromPerson(context, type, each));
      const others = term.terms.filter((each) => each !== lead);
      // Taken apart, the rows come one by one, and a reader that wants only the first so many can stop there.
      if (lead?.kind === 'any' && context.manyRows) {
        return lead.terms.flatMap((way) =>
          compileLookup(context, type, {
            kind: 'all',
            terms: [...(way.kind === 'all' ? way.terms : [way]), ...others],
          }),
        );
      }
      const rest = others.map((each) => compileCheck(context, type, each, row));
      return rowsWhere(and(...(lead ? [isFoundBy(context, type, lead, row)] : []), ...rest));
    }
    default:
      return rowsWhere(compileCheck(context, type, term, row));
  }
}

/** For what a type-wide grant gives. By way of an array, so that Postgres does not plan for so rare a case. */
export function everyKey(context: CompileContext, type: ObjectType, guard: Term): SqlText {
  const { from, row } = context.statement.scan(type.table);
  return sqlText`unnest(array(select ${encodeKey(type, type.key.map(row))} from ${from} where ${compileCheck(context, type, guard, row)}))`;
}

export function compileRelationLookup(context: CompileContext, relation: Relation): SqlText[] {
  const keys = prefetchedOf(context)?.keys.get(relation);
  if (keys) return keys.length > 0 ? [sqlText`select unnest(${context.statement.array(keys)}::text[])`] : [];
  if (!relation.cycle) return compileLookup(context, relation.type, relation.term);
  const { base, steps } = treeOf(relation)?.get(relation) ?? {};
  if (base && steps?.length === 0) return compileLookup(context, relation.type, base);
  const set = relationSet(context, relation, relation.cycle);
  return set ? select(sqlText`key`, set, sqlText`relation = ${literal(relation.id)}`) : [];
}

export function isInQueries(type: HasKey, key: readonly SqlText[], queries: readonly SqlText[]): SqlText {
  return queries.length === 0
    ? FALSE
    : keyInQuery(type, key, sqlText`select * from (${unionAll(queries)}) every`);
}

function isKeyOf(context: CompileContext, relation: Relation, { to, back }: JoinedLink): SqlText {
  if (prefetchedOf(context)?.keys.get(relation)) return compileCheckAtKey(context, relation, to, back);
  return isInQueries(back, back.values, compileRelationLookup(context, relation));
}

/** As `holds`, in a form from which an index can find the rows. */
function isFoundBy(context: CompileContext, type: ObjectType, term: Term, row: SqlRow): SqlText {
  if (term.kind === 'via' && !term.link.join)
    return isKeyOf(context, term.relation, follow(context, term.link, row));
  return isInQueries(type, type.key.map(row), compileLookup(context, type, term));
}

/**
 * Whether a term's rows can be found from the person, without reading the whole table. `within` may
 * refuse the sets that this would pass through.
 */
export function startsFromPerson(
  context: CompileContext,
  type: ObjectType,
  term: Term,
  within: (leaf: TermOf<'stored' | 'via'>) => boolean = () => true,
): boolean {
  const starts = (each: Term): boolean => startsFromPerson(context, type, each, within);
  switch (term.kind) {
    case 'any':
      return term.terms.every(starts);
    case 'all':
      return term.terms.some(starts);
    case 'holder':
      return true;
    case 'compare':
      return findsRows(term.comparison) && !(requestedBy(term) && isOpenOnEveryRow(context, type, term));
    case 'stored':
      return within(term) && grantedTypeWide(context, term) !== TRUE;
    case 'same':
      return relationStartsFromPerson(context, term.relation, within);
    case 'via':
      return within(term) && relationStartsFromPerson(context, term.relation, within);
    default:
      return holdsNowhere(context, type, term);
  }
}

/** As a comparison with a value that the request lacks is, when it counts against the person. */
function isOpenOnEveryRow(context: CompileContext, type: ObjectType, term: Term): boolean {
  return compileCheck(context, type, term, context.statement.row(sqlText`anywhere`)) === TRUE;
}

export function relationStartsFromPerson(
  context: CompileContext,
  relation: Relation,
  within?: Parameters<typeof startsFromPerson>[3],
): boolean {
  if (prefetchedOf(context)?.keys.get(relation)) return true;
  if (!relation.cycle) return startsFromPerson(context, relation.type, relation.term, within);
  const tree = treeOf(relation);
  return !!tree && [...tree].every(([{ type }, { base }]) => startsFromPerson(context, type, base, within));
}
