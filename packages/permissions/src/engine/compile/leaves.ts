import { type ActorTest, keyOfId, type Link, type RowCondition } from '../../policy/index.ts';
import { asKeyValue, type ColumnValue, type LinkKey, linkKey, sameKeyValue } from '../../schema/index.ts';
import {
  and,
  exists,
  FALSE,
  joinText,
  rowByRow,
  type SqlText,
  sqlText,
  TRUE,
  truth,
} from '../../sql/index.ts';
import { compare, notNull } from './comparisons.ts';
import type { CompileContext } from './context.ts';
import { compareWithRequest, requestValueOf } from './requested.ts';
import type { SqlRow } from './statement.ts';

export function compileCondition(context: CompileContext, condition: RowCondition, row: SqlRow): SqlText {
  const { statement, person, outlook } = context;
  if (condition.kind === 'matches') {
    if (!condition.isFixed) statement.reusable = false;
    return (
      outlook?.test(context, condition, row) ??
      sqlText`((${statement.embed(condition.build((column) => statement.toSql(row(column))))}) is true)`
    );
  }
  const { column, comparison } = condition;
  if (!('requested' in comparison)) return compare(context, column, row(column), comparison);
  statement.reusable = false;
  // A member can make their tenant the active one at will, so for someone who makes no request that is no condition.
  if (comparison.isActiveTenant && !person.request) return TRUE;
  return (
    outlook?.test(context, condition, row) ??
    compareWithRequest(
      context,
      [column, row(column)],
      comparison,
      requestValueOf(person.request, comparison.requested),
    )
  );
}

export function compileActorTest(context: CompileContext, test: ActorTest): SqlText {
  const { person, statement, users } = context;
  switch (test.kind) {
    case 'constant':
      return truth(test.value);
    case 'request':
      statement.reusable = false;
      return (
        context.outlook?.test(context, test) ??
        truth((person.request && test.test(person.request)) ?? !context.positive)
      );
    case 'signedIn':
      return truth(person.key !== null);
    case 'shareLink':
      return truth(person.shareLink !== undefined);
    case 'staff':
      return person.flag('staff');
    case 'user': {
      const key = keyOfId({ key: [users.key] }, test.id);
      if (person.key === null || key === undefined) return FALSE;
      return sqlText`(${person.key} = ${statement.text(key)})`;
    }
    case 'attribute': {
      const known = person.key === null ? false : person.attributes?.get(test);
      if (known !== undefined) return truth(known);
      return compare(context, test.column, person.column(test.column), test.comparison);
    }
  }
}

/** A link from a row, as parts of a query. */
export interface JoinedLink {
  /** The tables that it adds. */
  from: SqlText[];
  /** How they join. */
  on: SqlText;
  /** The key that it leads to, for finding the row that has that key. */
  to: SqlText[];
  /** The same key, for finding the rows that lead to it. */
  back: LinkKey;
}

/** With `joinRow`, it goes through that row of the join table, which the query already has. */
export function follow(context: CompileContext, link: Link, row: SqlRow, joinRow?: SqlRow): JoinedLink {
  const { join } = link;
  if (!join) return { from: [], ...keyIn(link, row) };
  const joined = joinRow ? { from: undefined, row: joinRow } : context.statement.scan(join.table);
  const key = keyIn(link, joined.row);
  const on = and(
    ...join.on.map(([own, other]) => sameKeyValue([other, joined.row(other)], [own, row(own)])),
    ...join.conditions.map((condition) => compileCondition(context, condition, joined.row)),
    key.on,
  );
  return { ...key, from: joined.from ? [joined.from] : [], on };
}

/** The key in the row that has the link's columns. */
function keyIn(link: Link, row: SqlRow): Omit<JoinedLink, 'from'> {
  const held = link.to.map((column): ColumnValue => [column, row(column)]);
  const to = held.map((each, index) => asKeyValue(each, link.key[index] ?? each[0]));
  return { on: notNull(to), to, back: linkKey(held, link) };
}

/** Whether the link leads from `row` to some key that passes `test`. */
export function leadsTo(
  context: CompileContext,
  link: Link,
  row: SqlRow,
  test: (key: SqlText[], back: LinkKey) => SqlText,
): SqlText {
  const { from, on, to, back } = follow(context, link, row);
  const condition = and(test(to, back), on);
  const leads = from.length === 0 ? condition : exists(joinText(from), condition);
  return context.batch?.row === row ? rowByRow(leads) : leads;
}
