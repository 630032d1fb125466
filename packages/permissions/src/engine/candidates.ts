import { type ObjectType, type Relation, relationsOf, type Term } from '../policy/index.ts';
import { encodeKey, PUBLIC, SIGNED_IN, USER } from '../schema/index.ts';
import {
  and,
  isOneOf,
  joinText,
  literal,
  type SqlText,
  select,
  sqlText,
  TRUE,
  unionAll,
} from '../sql/index.ts';
import { compileCheck } from './compile/check.ts';
import type { CompileContext } from './compile/context.ts';
import { follow } from './compile/leaves.ts';
import { fromRowOf, recursion, tag } from './compile/pairs.ts';
import type { SqlRow } from './compile/statement.ts';
import { scanGrants } from './compile/stored-grants.ts';
import { eachUser } from './people.ts';

const A_USER = literal(`${USER}#`);

/**
 * A query for the key of every user who might have a relation on one row, and perhaps some who do not.
 * It walks from the row through its links and grants to people, and heeds no deny: its only job is to
 * spare the exact rule from being tried on every user.
 */
export function candidates(context: CompileContext, start: Relation, key: SqlText): SqlText {
  const { statement, users } = context;
  const name = statement.alias();
  const reached = new Set([start]);
  const walk = recursion(name, sqlText`select ${tag(start)}, ${key}`, (pair) => {
    const steps: SqlText[] = [];
    for (const relation of reached) {
      const { type, term } = relation;
      const { from, row } = statement.scan(type.table);
      const onward = sources(context, type, term, row, reached);
      if (onward.length > 0) steps.push(...fromRowOf(pair, relation, { from, row }, unionAll(onward)));
    }
    return steps;
  });
  const everybody = statement.scan(users.table);
  const person = eachUser(statement, users, everybody.row);
  const openToAll = sqlText`exists (select from ${name} where ${isOneOf(sqlText`relation`, [`${SIGNED_IN}#`, `${PUBLIC}#`])})`;
  return sqlText`with recursive ${name} ${walk} ${unionAll([
    ...select(sqlText`key`, name, sqlText`relation = ${A_USER}`),
    ...select(person.key, everybody.from, openToAll),
    ...select(person.key, everybody.from, person.flag('superuser')),
  ])}`;
}

/** Queries for the pairs that could make a term hold on a row. Adds the relations they name to `reached`. */
function sources(
  context: CompileContext,
  type: ObjectType,
  term: Term,
  row: SqlRow,
  reached: Set<Relation>,
): SqlText[] {
  const pair = (first: SqlText, key: SqlText, from: readonly SqlText[] = [], on = TRUE): SqlText[] =>
    select(sqlText`${first}::text, ${key}`, joinText([sqlText`(select) nothing`, ...from]), on);
  for (const relation of relationsOf(term)) reached.add(relation);

  switch (term.kind) {
    case 'any':
      return term.terms.flatMap((each) => sources(context, type, each, row, reached));
    case 'all': {
      const lead =
        term.terms.find(listsPeople) ?? term.terms.find((each) => !isRowTest(each)) ?? term.terms[0];
      const guard = and(
        ...term.terms.filter(isRowTest).map((each) => compileCheck(context, type, each, row)),
      );
      const queries = lead ? sources(context, type, lead, row, reached) : [];
      return queries.flatMap((query) => select(sqlText`*`, sqlText`(${query}) led`, guard));
    }
    case 'first':
      return sources(context, type, term.term, row, reached);
    case 'same':
      return pair(literal(term.relation.id), encodeKey(type, type.key.map(row)));
    case 'on':
      return pair(literal(term.relation.id), context.statement.text(term.key));
    case 'via':
    case 'holder': {
      // A join's conditions may read the user, who is not known yet; leaving them out only adds candidates.
      const join = term.link.join && {
        ...term.link.join,
        conditions: term.link.join.conditions.filter(isRowTest),
      };
      const { from, on, to } = follow(context, { ...term.link, join }, row);
      if (term.kind === 'holder') return pair(A_USER, encodeKey({ key: [context.users.key] }, to), from, on);
      return pair(literal(term.relation.id), encodeKey(term.relation.type, to), from, on);
    }
    case 'stored': {
      const { from, grant, confers } = scanGrants(context, term);
      const subject = sqlText`(${grant}.subject_type || '#' || ${grant}.subject_permission)`;
      return [sqlText`= ${encodeKey(type, type.key.map(row))}`, sqlText`is null`].flatMap((target) =>
        pair(
          subject,
          sqlText`${grant}.subject_id`,
          [from],
          and(confers, sqlText`${grant}.target_id ${target}`),
        ),
      );
    }
    default: {
      const anybody = literal(`${SIGNED_IN}#`);
      if (isRowTest(term))
        return pair(anybody, sqlText`''::text`, [], compileCheck(context, type, term, row));
      if (term.kind === 'not') return pair(anybody, sqlText`''::text`);
      const users = context.statement.scan(context.users.table);
      const person = eachUser(context.statement, context.users, users.row);
      return pair(A_USER, person.key, [users.from], compileCheck({ ...context, person }, type, term, row));
    }
  }
}

/** Whether a term holds only for people whom a grant, a column or a link names. */
function listsPeople(term: Term): boolean {
  if (term.kind === 'any') return term.terms.every(listsPeople);
  if (term.kind === 'all') return term.terms.some(listsPeople);
  return ['stored', 'holder', 'same', 'via', 'on', 'user'].includes(term.kind);
}

/** Whether a term reads the row and nothing of the user. */
function isRowTest(term: Term): boolean {
  if (term.kind === 'not') return isRowTest(term.term);
  return term.kind === 'matches' || (term.kind === 'compare' && !('actorColumn' in term.comparison));
}
