import type { HasKey } from '../../policy/keys.ts';
import type { ObjectType } from '../../policy/object-type.ts';
import { ALWAYS, type Relation, type Term, type TermOf } from '../../policy/terms.ts';
import { encodeKey, keyInQuery } from '../../schema/key-sql.ts';
import { and, FALSE, literal, select, TRUE, unionAll } from '../../schema/sql-text.ts';
import { alternativesOf } from './alternatives.ts';
import { holds, holdsAtKey, holdsNowhere } from './check.ts';
import { knownOf, type Reading } from './context.ts';
import { type Followed, follow } from './leaves.ts';
import { cycleSet } from './recursion.ts';
import type { Row } from './statement.ts';
import { grantedKeys, grantedTypeWide } from './stored-grants.ts';

/**
 * Queries that together select the key of each row on which a term holds, some perhaps twice. Where
 * `holds` starts from a row and looks for a reason, these start from the person and look for rows.
 */
export function keysOf(reading: Reading, type: ObjectType, term: Term): string[] {
  const { from, row } = reading.statement.scan(type.table);
  const rowsWhere = (condition: string, joined: readonly string[] = []): string[] =>
    select(encodeKey(type, type.key.map(row)), [from, ...joined].join(', '), condition);

  switch (term.kind) {
    case 'any':
    case 'same':
      return alternativesOf(term, [], ({ cycle }) => cycle !== undefined).flatMap(({ term: way }) =>
        way.kind === 'same' ? keysOfRelation(reading, way.relation) : keysOf(reading, type, way),
      );
    case 'stored':
      return [
        ...grantedKeys(reading, term),
        ...select(everyKey(reading, type, ALWAYS), '(select) once', grantedTypeWide(reading, term)),
      ];
    case 'via': {
      const link = follow(reading, term.link, row);
      return rowsWhere(and(isKeyOf(reading, term.relation, link), link.on), link.from);
    }
    case 'all': {
      const lead = term.terms.find((each) => startsFromPerson(reading, type, each));
      const rest = term.terms.filter((each) => each !== lead).map((each) => holds(reading, type, each, row));
      return rowsWhere(and(...(lead ? [isFoundBy(reading, type, lead, row)] : []), ...rest));
    }
    default:
      return rowsWhere(holds(reading, type, term, row));
  }
}

/** For what a type-wide grant gives. By way of an array, so that Postgres does not plan for so rare a case. */
export function everyKey(reading: Reading, type: ObjectType, guard: Term): string {
  const { from, row } = reading.statement.scan(type.table);
  return `unnest(array(select ${encodeKey(type, type.key.map(row))} from ${from} where ${holds(reading, type, guard, row)}))`;
}

export function keysOfRelation(reading: Reading, relation: Relation): string[] {
  const keys = knownOf(reading)?.keys.get(relation);
  if (keys) return keys.length > 0 ? [`select unnest(${reading.statement.array(keys)}::text[])`] : [];
  if (!relation.cycle) return keysOf(reading, relation.type, relation.term);
  const set = cycleSet(reading, relation.cycle);
  return set ? select('key', set, `relation = ${literal(relation.id)}`) : [];
}

function isInQueries(type: HasKey, key: readonly string[], queries: readonly string[]): string {
  return queries.length === 0 ? FALSE : keyInQuery(type, key, `select * from (${unionAll(queries)}) every`);
}

function isKeyOf(reading: Reading, relation: Relation, { to, back }: Followed): string {
  if (knownOf(reading)?.keys.get(relation)) return holdsAtKey(reading, relation, to, back);
  return isInQueries(back, back.values, keysOfRelation(reading, relation));
}

/** As `holds`, in a form from which an index can find the rows. */
function isFoundBy(reading: Reading, type: ObjectType, term: Term, row: Row): string {
  if (term.kind === 'via' && !term.link.join)
    return isKeyOf(reading, term.relation, follow(reading, term.link, row));
  return isInQueries(type, type.key.map(row), keysOf(reading, type, term));
}

/**
 * Whether a term's rows can be found from the person, without reading the whole table. `within` may
 * refuse the sets that this would pass through.
 */
export function startsFromPerson(
  reading: Reading,
  type: ObjectType,
  term: Term,
  within: (leaf: TermOf<'stored' | 'via'>) => boolean = () => true,
): boolean {
  const starts = (each: Term): boolean => startsFromPerson(reading, type, each, within);
  switch (term.kind) {
    case 'any':
      return term.terms.every(starts);
    case 'all':
      return term.terms.some(starts);
    case 'holder':
      return true;
    case 'compare':
      return term.comparison.operator === '=' && 'actorColumn' in term.comparison;
    case 'stored':
      return within(term) && grantedTypeWide(reading, term) !== TRUE;
    case 'same':
      return relationStartsFromPerson(reading, term.relation, within);
    case 'via':
      return within(term) && relationStartsFromPerson(reading, term.relation, within);
    default:
      return holdsNowhere(reading, type, term);
  }
}

export function relationStartsFromPerson(
  reading: Reading,
  relation: Relation,
  within?: Parameters<typeof startsFromPerson>[3],
): boolean {
  if (knownOf(reading)?.keys.get(relation)) return true;
  if (!relation.cycle) return startsFromPerson(reading, relation.type, relation.term, within);
  const { linear } = relation.cycle;
  return (
    !!linear && [...linear].every(([{ type }, { base }]) => startsFromPerson(reading, type, base, within))
  );
}
