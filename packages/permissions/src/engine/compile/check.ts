import type { HasKey } from '../../policy/keys.ts';
import type { ObjectType } from '../../policy/object-type.ts';
import type { Relation, Term, TermOf } from '../../policy/terms.ts';
import { decodeKey, encodeKey, keyInArray, keyInQuery, keyIs, sameKey } from '../../schema/key-sql.ts';
import type { LinkKey } from '../../schema/link-sql.ts';
import { and, exists, FALSE, negate, or, TRUE, unionAll } from '../../schema/sql-text.ts';
import { alternativesOf } from './alternatives.ts';
import { isTwoSided, knownOf, opposite, type Reading } from './context.ts';
import { actorPasses, conditionHolds, leadsTo } from './leaves.ts';
import { keysOfRelation } from './lookup.ts';
import { inCycle } from './recursion.ts';
import type { Row } from './statement.ts';
import { alreadyKnown, grantedOnRow, grantedTypeWide } from './stored-grants.ts';

/**
 * SQL for whether a term holds on one row. The row's own columns are read only through `row`, so it may
 * be a row that is proposed and not yet stored. `open` lists the relations being spelt out on this row:
 * one that comes round again is false, since a loop allows nothing by itself.
 */
export function holds(
  reading: Reading,
  type: ObjectType,
  term: Term,
  row: Row,
  open: readonly Relation[] = [],
): string {
  const keys = knownOf(reading)?.keys.get(term);
  if (keys) return isAmong(reading, type, type.key.map(row), keys);
  switch (term.kind) {
    case 'any':
    case 'same': {
      const ways = alternativesOf(term, open, (relation) => reading.assumed?.has(relation) === true);
      return or(
        ...ways.map((way) =>
          way.term.kind === 'same'
            ? holdsAtKey(reading, way.term.relation, type.key.map(row))
            : holds(reading, type, way.term, row, way.open),
        ),
      );
    }
    case 'all':
      return and(...term.terms.map((each) => holds(reading, type, each, row, open)));
    case 'not':
      return negate(holds(opposite(reading), type, term.term, row, open));
    case 'compare':
    case 'matches':
      return conditionHolds(reading, term, row);
    case 'stored':
      return or(grantedTypeWide(reading, term), grantedOnRow(reading, term, row));
    case 'holder': {
      const { key } = reading.person;
      if (key === null) return FALSE;
      return leadsTo(reading, term.link, row, (_, user) => keyIs(user, user.values, key));
    }
    case 'via':
      return leadsTo(reading, term.link, row, (key, back) => holdsAtKey(reading, term.relation, key, back));
    case 'on':
      return holdsAtKey(
        reading,
        term.relation,
        decodeKey(term.relation.type, reading.statement.text(term.key)),
      );
    case 'first':
      return isAmongFirst(reading, type, term, row);
    default:
      return actorPasses(reading, term);
  }
}

export function relationHolds(reading: Reading, relation: Relation, row: Row): string {
  return holds(reading, relation.type, { kind: 'same', relation }, row);
}

/** Whether a relation holds on the stored row whose key has these values. `back` is that key as a link holds it. */
export function holdsAtKey(
  reading: Reading,
  relation: Relation,
  key: readonly string[],
  back: LinkKey = { key: relation.type.key, values: key },
): string {
  const { type, cycle } = relation;
  const assumed = reading.assumed?.get(relation);
  if (assumed) return `(${encodeKey(type, key)} in (select unnest(${assumed})))`;
  const keys =
    knownOf(reading)?.keys.get(relation) ??
    (type.table && !cycle ? alreadyKnown(reading, relation.term) : undefined);
  if (keys) return isAmong(reading, back, back.values, keys);
  if (cycle && reading.manyRows) return isInSet(reading, relation, key);
  if (cycle) return inCycle(reading, relation, cycle, encodeKey(type, key));
  const { from, row } = reading.statement.scan(type.table);
  const condition = holds(reading, type, relation.term, row);
  if (!type.table) return condition;
  const own = type.key.map(row);
  // Said in the link's own type too, so that Postgres can start from either table.
  const isRetyped = back.key.some((column, index) => column !== type.key[index]);
  const leadsBack = isRetyped ? keyIs(back, back.values, encodeKey(type, own)) : TRUE;
  return exists(from, and(sameKey(type, own, key), leadsBack, condition));
}

/** With sets of its own, so that Postgres can hash it, and still plan the rest of the condition freely. */
function isInSet(reading: Reading, relation: Relation, key: readonly string[]): string {
  const keys = reading.statement.enclosed(() =>
    unionAll(keysOfRelation({ ...reading, manyRows: false }, relation)),
  );
  return keys ? `(${encodeKey(relation.type, key)} in (select * from (${keys}) every))` : FALSE;
}

function isAmong(reading: Reading, type: HasKey, key: readonly string[], keys: readonly string[]): string {
  return keys.length === 0 ? FALSE : keyInArray(type, key, reading.statement.array(keys));
}

function isAmongFirst(reading: Reading, type: ObjectType, first: TermOf<'first'>, row: Row): string {
  const { from, row: other } = reading.statement.scan(type.table);
  // The places go to all that may qualify, and then the row itself must surely do so; or the reverse.
  const own = holds(reading, type, first.term, row);
  const rival = holds(opposite(reading), type, first.term, other);
  const order = [
    ...first.order.map(([column, direction]) => `${other(column)} ${direction}`),
    ...type.key.map(other),
  ];
  const isRow = sameKey(type, type.key.map(other), type.key.map(row));
  const key = encodeKey(type, type.key.map(other));
  const qualifies = !reading.favourable && isTwoSided(reading) ? or(rival, isRow) : rival;
  const leaders = `(select ${key} from ${from} where ${qualifies} order by ${order.join(', ')} limit ${first.count})`;
  return and(keyInQuery(type, type.key.map(row), `select * from ${leaders} leaders`), own);
}

/** Whether the term is already known to hold on no row. */
export function holdsNowhere(reading: Reading, type: ObjectType, term: Term): boolean {
  return holds(reading, type, term, reading.statement.row('anywhere')) === FALSE;
}
