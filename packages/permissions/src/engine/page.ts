import type { SQL } from 'drizzle-orm';
import { PolicyError, type RowType } from '../policy/index.ts';
import { keyInArray, keyInQuery } from '../schema/index.ts';
import { and, FALSE, isPlain, rowByRow, type SqlText, sqlText, TRUE, unionAll } from '../sql/index.ts';
import { adaptivePage } from './adaptive-page.ts';
import { compileRelationLookup, relationStartsFromPerson } from './compile/lookup.ts';
import { isSmall, plan, planForWholeTable } from './planner.ts';
import type { Question } from './question.ts';
import { type Actions, allowsRow, questionFor, type ScopeSwitches } from './scope.ts';
import type { Session } from './session.ts';

/** The query that a scope is for. `where` and `orderBy` name the table's own columns, under no alias. */
export interface PageQuery extends ScopeSwitches {
  where?: SQL | undefined;
  orderBy: readonly SQL[];
  limit: number;
}

/**
 * An actor with too many rows to list either meets them often, and then testing rows in the page's
 * order fills it at once; or has them at the far end, and then it is quicker to gather and sort them.
 * Nothing known beforehand tells the two apart, so the statement holds both ways and chooses as it runs.
 */
export async function pageScope(
  session: Session,
  type: RowType,
  actions: Actions,
  page: PageQuery,
): Promise<SQL<boolean>> {
  if (!Number.isSafeInteger(page.limit) || page.limit < 1)
    throw new PolicyError(`A page cannot have ${page.limit} rows.`);
  const question = await questionFor(session, page);
  await plan(question, question.actions(type, actions));
  const { statement } = question;
  const row = statement.outerRow();
  const tested = allowsRow(question, type, actions, row, page.match);
  const lookup = isPlain(tested) ? undefined : indexLookup(question, type, actions, page);
  if (!lookup) return statement.condition(tested);
  if (lookup.queries.length === 0) return statement.condition(FALSE);

  const keys = sqlText`(${statement.embed(statement.query(adaptivePage(question, type, actions, page, lookup.queries)))})`;
  const rest = lookup.exact ? TRUE : statement.embed(statement.condition(rowByRow(tested)));
  return statement.condition(and(keyInArray(type, type.key.map(row), keys), rest));
}

/** Past this many rows, it is quicker to read the whole table than to fetch each by its key. */
const MOST_LOOKED_UP = 100_000;

/** Grants are counted from an index alone, while a long list of parents would have to be followed. */
const ownGrantsOnly: typeof isSmall = (context) => (leaf) => leaf.kind === 'stored' || isSmall(context)(leaf);

/** A scope for a query that reads all of the actor's rows, such as a count. */
export async function wholeScope(session: Session, type: RowType, actions: Actions): Promise<SQL<boolean>> {
  const question = await questionFor(session, {});
  await planForWholeTable(question, question.actions(type, actions));
  const { statement } = question;
  const row = statement.outerRow();
  const tested = allowsRow(question, type, actions, row);
  const lookup = isPlain(tested) ? undefined : indexLookup(question, type, actions, {}, ownGrantsOnly);
  if (lookup?.exact && lookup.queries.length > 0) {
    const keys = sqlText`select * from (${unionAll(lookup.queries)}) every`;
    const [many] = await question.decide([sqlText`exists (${keys} offset ${MOST_LOOKED_UP})`]);
    if (!many)
      return statement.condition(keyInQuery(type, type.key.map(row), statement.embed(statement.query(keys))));
  }
  return statement.condition(tested);
}

/** Queries for the actor's rows, if they can be found from the actor; `exact` if they find no others. */
function indexLookup(
  question: Question,
  type: RowType,
  actions: Actions,
  { match }: ScopeSwitches,
  within?: typeof isSmall,
): { queries: SqlText[]; exact: boolean } | undefined {
  const [context, ...ceilings] = question.undecided;
  if (!context) return undefined;
  const relations = question.actions(type, actions);
  const findable = relations.filter((relation) =>
    relationStartsFromPerson(context, relation, within?.(context)),
  );
  const leads = match === 'any' ? relations : findable.slice(0, 1);
  if (leads.length === 0 || leads.some((lead) => !findable.includes(lead))) return undefined;
  return {
    queries: leads.flatMap((lead) => compileRelationLookup(context, lead)),
    exact: ceilings.length === 0 && relations.length === 1,
  };
}
