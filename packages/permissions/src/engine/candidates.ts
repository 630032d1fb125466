import type { ObjectType } from '../policy/object-type.ts';
import { type Relation, relationsOf, type Term } from '../policy/terms.ts';
import { encodeKey, keyIs } from '../schema/key-sql.ts';
import { and, isOneOf, literal, select, TRUE, unionAll } from '../schema/sql-text.ts';
import { PUBLIC, SIGNED_IN, USER } from '../schema/tables.ts';
import { holds } from './compile/check.ts';
import type { Reading } from './compile/context.ts';
import { follow } from './compile/leaves.ts';
import { isOf, keyIf, recursion, tag } from './compile/recursion.ts';
import type { Row } from './compile/statement.ts';
import { scanGrants } from './compile/stored-grants.ts';
import { eachUser } from './people.ts';

const A_USER = literal(`${USER}#`);

/**
 * A query for the key of every user who might have a relation on one row, and perhaps some who do not.
 * It walks from the row through its links and grants to people, and heeds no deny: its only job is to
 * spare the exact rule from being tried on every user.
 */
export function candidates(reading: Reading, start: Relation, key: string): string {
  const { statement, users } = reading;
  const name = statement.alias();
  const reached = new Set([start]);
  const walk = recursion(name, `select ${tag(start)}, ${key}`, (pair) => {
    const steps: string[] = [];
    for (const relation of reached) {
      const { type, term } = relation;
      const { from, row } = statement.scan(type.table);
      const onward = sources(reading, type, term, row, reached);
      const isRow = and(isOf(pair, relation), keyIs(type, type.key.map(row), keyIf(pair, relation)));
      if (onward.length > 0)
        steps.push(...select('onward.*', `${from}, lateral (${unionAll(onward)}) onward`, isRow));
    }
    return steps;
  });
  const everybody = statement.scan(users.table);
  const person = eachUser(users, everybody.row);
  const openToAll = `exists (select from ${name} where ${isOneOf('relation', [`${SIGNED_IN}#`, `${PUBLIC}#`])})`;
  return `with recursive ${name} ${walk} ${unionAll([
    ...select('key', name, `relation = ${A_USER}`),
    ...select(person.key, everybody.from, openToAll),
    ...select(person.key, everybody.from, person.flag('superuser')),
  ])}`;
}

/** Queries for the pairs that could make a term hold on a row. Adds the relations they name to `reached`. */
function sources(reading: Reading, type: ObjectType, term: Term, row: Row, reached: Set<Relation>): string[] {
  const pair = (first: string, key: string, from: readonly string[] = [], on = TRUE): string[] =>
    select(`${first}::text, ${key}`, ['(select) nothing', ...from].join(', '), on);
  for (const relation of relationsOf(term)) reached.add(relation);

  switch (term.kind) {
    case 'any':
      return term.terms.flatMap((each) => sources(reading, type, each, row, reached));
    case 'all': {
      const lead =
        term.terms.find(namesPeople) ?? term.terms.find((each) => !isRowTest(each)) ?? term.terms[0];
      const guard = and(...term.terms.filter(isRowTest).map((each) => holds(reading, type, each, row)));
      const queries = lead ? sources(reading, type, lead, row, reached) : [];
      return queries.flatMap((query) => select('*', `(${query}) led`, guard));
    }
    case 'first':
      return sources(reading, type, term.term, row, reached);
    case 'same':
      return pair(literal(term.relation.id), encodeKey(type, type.key.map(row)));
    case 'on':
      return pair(literal(term.relation.id), reading.statement.text(term.key));
    case 'via':
    case 'holder': {
      // A join's conditions may read the user, who is not known yet; leaving them out only adds candidates.
      const join = term.link.join && {
        ...term.link.join,
        conditions: term.link.join.conditions.filter(isRowTest),
      };
      const { from, on, to } = follow(reading, { ...term.link, join }, row);
      if (term.kind === 'holder') return pair(A_USER, encodeKey({ key: [reading.users.key] }, to), from, on);
      return pair(literal(term.relation.id), encodeKey(term.relation.type, to), from, on);
    }
    case 'stored': {
      const { from, grant, confers } = scanGrants(reading, term);
      const subject = `(${grant}.subject_type || '#' || ${grant}.subject_permission)`;
      return [`= ${encodeKey(type, type.key.map(row))}`, 'is null'].flatMap((target) =>
        pair(subject, `${grant}.subject_id`, [from], and(confers, `${grant}.target_id ${target}`)),
      );
    }
    default: {
      const anybody = literal(`${SIGNED_IN}#`);
      if (isRowTest(term)) return pair(anybody, `''::text`, [], holds(reading, type, term, row));
      if (term.kind === 'not') return pair(anybody, `''::text`);
      const users = reading.statement.scan(reading.users.table);
      const person = eachUser(reading.users, users.row);
      return pair(A_USER, person.key, [users.from], holds({ ...reading, person }, type, term, row));
    }
  }
}

/** Whether a term holds only for people whom a grant, a column or a link names. */
function namesPeople(term: Term): boolean {
  if (term.kind === 'any') return term.terms.every(namesPeople);
  if (term.kind === 'all') return term.terms.some(namesPeople);
  return ['stored', 'holder', 'same', 'via', 'on', 'user'].includes(term.kind);
}

/** Whether a term reads the row and nothing of the user. */
function isRowTest(term: Term): boolean {
  if (term.kind === 'not') return isRowTest(term.term);
  return term.kind === 'matches' || (term.kind === 'compare' && !('actorColumn' in term.comparison));
}
