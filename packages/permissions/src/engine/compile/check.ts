import {
  type HasKey,
  type ObjectType,
  propertyOf,
  type Relation,
  type Term,
  type TermOf,
} from '../../policy/index.ts';
import {
  decodeKey,
  encodeKey,
  keyInArray,
  keyInQuery,
  keyIs,
  type LinkKey,
  sameKey,
} from '../../schema/index.ts';
import {
  and,
  exists,
  FALSE,
  literal,
  negate,
  or,
  type SqlText,
  sqlText,
  TRUE,
  unionAll,
} from '../../sql/index.ts';
import { alternativesOf } from './alternatives.ts';
import { climb } from './climb.ts';
import { type CompileContext, isTwoSided, meaningOf, opposite, prefetchedOf } from './context.ts';
import { solvedSet } from './descend.ts';
import { compileActorTest, compileCondition, leadsTo } from './leaves.ts';
import { compileRelationLookup } from './lookup.ts';
import type { SqlRow } from './statement.ts';
import { alreadyKnown, grantedOnRow, grantedTypeWide } from './stored-grants.ts';
import { treeOf } from './trees.ts';

/**
 * SQL for whether a term holds on one row. The row's own columns are read only through `row`, so it may
 * be a row that is proposed and not yet stored. `open` lists the relations being expanded on this row:
 * one that comes round again is false, since a loop allows nothing by itself.
 */
export function compileCheck(
  context: CompileContext,
  type: ObjectType,
  term: Term,
  row: SqlRow,
  open: readonly Relation[] = [],
): SqlText {
  const keys = prefetchedOf(context)?.keys.get(term);
  if (keys) return keyIsListed(context, type, type.key.map(row), keys);
  switch (term.kind) {
    case 'any':
    case 'same': {
      const ways = alternativesOf(term, open, (relation) => context.assumed?.has(relation) === true);
      return or(
        ...ways.map((way) =>
          way.term.kind === 'same'
            ? compileCheckAtKey(context, way.term.relation, type.key.map(row))
            : compileCheck(context, type, way.term, row, way.open),
        ),
      );
    }
    case 'all':
      return and(...term.terms.map((each) => compileCheck(context, type, each, row, open)));
    case 'not':
      return negate(compileCheck(opposite(context), type, term.term, row, open));
    case 'compare':
    case 'matches':
      return compileCondition(context, term, row);
    case 'stored':
      return or(grantedTypeWide(context, term), grantedOnRow(context, term, row));
    case 'holder': {
      const { key } = context.person;
      if (key === null) return FALSE;
      return leadsTo(context, term.link, row, (_, user) => keyIs(user, user.values, key));
    }
    case 'via':
      return compileVia(context, term, row);
    case 'on':
      return compileCheckAtKey(
        context,
        term.relation,
        decodeKey(term.relation.type, context.statement.text(term.key)),
      );
    case 'first':
      return isAmongFirst(context, type, term, row);
    default:
      return compileActorTest(context, term);
  }
}

function compileVia(context: CompileContext, { link, relation }: TermOf<'via'>, row: SqlRow): SqlText {
  const write = (): SqlText =>
    leadsTo(context, link, row, (key, back) => compileCheckAtKey(context, relation, key, back));
  const { sharedTests } = context;
  if (sharedTests?.row !== row || link.join) return write();
  const id = [relation.id, meaningOf(context), context.positive, link.to.map(propertyOf)];
  return sharedTests.outcomeOf(JSON.stringify(id), write);
}

export function compileRelationCheck(context: CompileContext, relation: Relation, row: SqlRow): SqlText {
  return compileCheck(context, relation.type, { kind: 'same', relation }, row);
}

/** Whether a relation holds on the stored row whose key has these values. `back` is that key as a link holds it. */
export function compileCheckAtKey(
  context: CompileContext,
  relation: Relation,
  key: readonly SqlText[],
  back: LinkKey = { key: relation.type.key, values: key },
): SqlText {
  const { type, cycle } = relation;
  const assumed = context.assumed?.get(relation);
  if (assumed) return sqlText`(${encodeKey(type, key)} in (select unnest(${assumed})))`;
  const keys =
    prefetchedOf(context)?.keys.get(relation) ??
    (type.table && !cycle ? alreadyKnown(context, relation.term) : undefined);
  if (keys) return keyIsListed(context, back, back.values, keys);
  if (cycle && context.manyRows) return isInSet(context, relation, key);
  const tree = treeOf(relation);
  if (cycle && !tree) {
    const set = solvedSet(context, cycle);
    return sqlText`(${encodeKey(type, key)} in (select key from ${set} where relation = ${literal(relation.id)}))`;
  }
  if (tree?.get(relation)?.steps.length) return climb(context, tree, relation, key);
  const { from, row } = context.statement.scan(type.table);
  const condition = compileCheck(context, type, relation.term, row);
  if (!type.table) return condition;
  const own = type.key.map(row);
  // Said in the link's own type too, so that Postgres can start from either table.
  const isRetyped = back.key.some((column, index) => column !== type.key[index]);
  const leadsBack = isRetyped ? keyIs(back, back.values, encodeKey(type, own)) : TRUE;
  return exists(from, and(sameKey(type, own, key), leadsBack, condition));
}

/** With sets of its own, so that Postgres can hash it, and still plan the rest of the condition freely. */
function isInSet(context: CompileContext, relation: Relation, key: readonly SqlText[]): SqlText {
  const keys = context.statement.enclosed(() =>
    unionAll(compileRelationLookup({ ...context, manyRows: false, wholeSets: true }, relation)),
  );
  return keys ? sqlText`(${encodeKey(relation.type, key)} in (select * from (${keys}) every))` : FALSE;
}

function keyIsListed(
  context: CompileContext,
  type: HasKey,
  key: readonly SqlText[],
  keys: readonly string[],
): SqlText {
  return keys.length === 0 ? FALSE : keyInArray(type, key, context.statement.array(keys));
}

function isAmongFirst(
  context: CompileContext,
  type: ObjectType,
  first: TermOf<'first'>,
  row: SqlRow,
): SqlText {
  const { from, row: other } = context.statement.scan(type.table);
  // The places go to all that may qualify, and then the row itself must surely do so; or the reverse.
  const own = compileCheck(context, type, first.term, row);
  const rival = compileCheck(opposite(context), type, first.term, other);
  const order = [
    ...first.order.map(([column, direction]) =>
      direction === 'desc' ? sqlText`${other(column)} desc` : sqlText`${other(column)} asc`,
    ),
    ...type.key.map(other),
  ];
  const isRow = sameKey(type, type.key.map(other), type.key.map(row));
  const key = encodeKey(type, type.key.map(other));
  const qualifies = !context.positive && isTwoSided(context) ? or(rival, isRow) : rival;
  const leaders = sqlText`(select ${key} from ${from} where ${qualifies} order by ${order} limit ${first.count})`;
  return and(keyInQuery(type, type.key.map(row), sqlText`select * from ${leaders} leaders`), own);
}

/** Whether the term is already known to hold on no row. */
export function holdsNowhere(context: CompileContext, type: ObjectType, term: Term): boolean {
  return compileCheck(context, type, term, context.statement.row(sqlText`anywhere`)) === FALSE;
}
