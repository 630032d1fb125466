import type { SQL } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import {
  isTextColumn,
  keyPartOf,
  leavesOf,
  PolicyError,
  type Relation,
  type RowType,
  reachableFrom,
} from '../policy/index.ts';
import { keyInArray, tableName } from '../schema/index.ts';
import { and, FALSE, isPlain, negate, rowByRow, type SqlText, sqlText, TRUE } from '../sql/index.ts';
import { adaptivePage, windowFor } from './adaptive-page.ts';
import { boundedPage } from './bounded-page.ts';
import { compileLookup, isInQueries, startsFromPerson } from './compile/lookup.ts';
import { remainderOf } from './compile/remainder.ts';
import type { SqlRow } from './compile/statement.ts';
import { indexLookup } from './index-lookup.ts';
import { plan, planForWholeTable } from './planner.ts';
import type { Question } from './question.ts';
import { type Actions, allowsRow, questionFor, type ScopeSwitches } from './scope.ts';
import type { Session } from './session.ts';
import type { StoredOrder } from './stored-orders.ts';

/** The query that a scope is for. Its SQL names the table's own columns, under no alias. */
export interface PageQuery extends ScopeSwitches {
  /** Without the cursor's condition, if that is given as `after`. */
  where?: SQL | undefined;
  /** The condition for the rows after your cursor, and `true` for a first page. It lets a page with a `where` be planned better. */
  after?: SQL | undefined;
  orderBy: readonly SQL[];
  limit: number;
}

/** What a resource's list knows besides. */
export interface ListPage extends PageQuery {
  /** The `where` takes longer to test than a rule does. */
  searches?: boolean;
  /** Only the rows on which the actor lacks this action. */
  lacking?: string;
}

export interface PagePlan {
  scope: SQL<boolean>;
  /** The scope leaves Postgres no choice that depends on its parameters, so a statement with it may be prepared. */
  isFixed: boolean;
}

/** In windows: how far a bounded page reads in order, how far for a search, and how many rows it gathers. */
const BOUNDS = { window: 3, searchWindow: 20, gathered: 10 };
/** A table with less than this for each row of a window is soon read in any way. */
const ROW_BYTES = 100;

/**
 * An actor with many rows either meets them often, and then testing rows in the page's order fills it at once;
 * or has them at the far end, and then it is quicker to gather and sort them. Nothing known beforehand tells
 * the two apart, so the statement holds both ways and chooses as it runs: `boundedPage` where the rule costs little
 * for each row, and `adaptivePage` where it needs subqueries. If neither applies, the bare rule is left to Postgres.
 */
export async function planPage(
  session: Session,
  type: RowType,
  actions: Actions,
  page: ListPage,
): Promise<PagePlan> {
  if (!Number.isSafeInteger(page.limit) || page.limit < 1)
    throw new PolicyError(`A page cannot have ${page.limit} rows.`);
  const question = await questionFor(session, page);
  const { statement } = question;
  // Here many rows are tested for each that is kept, so even a long list of parents beats climbing from each.
  const listsAll =
    page.lacking !== undefined ||
    (page.searches === true && (await orderToBound(question, type, page)) !== undefined);
  const relations = question.actions(type, [actions, page.lacking ?? []].flat());
  await (listsAll ? planForWholeTable : plan)(question, relations);

  const [outer, texts] = [statement.outerRow(), new Map<PgColumn, SqlText>()];
  const row: SqlRow = (column) => {
    const text = texts.get(column) ?? outer(column);
    texts.set(column, text);
    return text;
  };
  const tested = onPage(question, type, actions, page, row);
  const hasKeys = (keys: SqlText): SqlText =>
    keyInArray(type, type.key.map(row), sqlText`(${statement.embed(statement.query(keys))})`);
  const fixed = (scope: SqlText): PagePlan => ({ scope: statement.condition(scope), isFixed: true });
  const plannedAnew = (scope: SqlText): PagePlan => ({ scope: statement.condition(scope), isFixed: false });
  if (tested === TRUE || tested === FALSE) return fixed(tested);
  if (listsAll || isPlain(tested)) {
    // A column that only a branch which cannot hold asked for has left the text with that branch.
    const read = [...texts].flatMap(([column, text]) => (tested.includes(text) ? column : []));
    const isFew = isPlain(tested) && namesOnlyOwnRows(type, relations, read);
    const order = isFew ? undefined : await orderToBound(question, type, page);
    if (!order) return plannedAnew(tested);
    // Postgres hashes a list of parents only where it is planned with that list.
    return plannedAnew(hasKeys(boundedKeys(question, type, actions, page, order)));
  }

  const lookup = indexLookup(question, type, actions, page);
  if (!lookup) return plannedAnew(tested);
  if (lookup.queries.length === 0) return fixed(FALSE);
  const keys = hasKeys(adaptivePage(question, type, actions, page, lookup.queries));
  return fixed(and(keys, lookup.exact ? TRUE : statement.embed(statement.condition(rowByRow(tested)))));
}

/** Rows that were granted one by one, or that name the actor, are seldom many. Bounding the page would only slow it. */
function namesOnlyOwnRows(type: RowType, relations: readonly Relation[], read: readonly PgColumn[]): boolean {
  const holders = [...reachableFrom(relations)]
    .flatMap(({ term }) => leavesOf(term))
    .flatMap(({ leaf }) => (leaf.kind === 'holder' ? leaf.link.to : []));
  return read.every((column) => type.key.includes(column) || holders.includes(column));
}

/** The page's order, if an index gives it, the table is large, and it is known where in that order the page starts. */
async function orderToBound(
  question: Question,
  type: RowType,
  page: PageQuery,
): Promise<StoredOrder | undefined> {
  const { db, settings } = question.session;
  const { window } = settings.limits;
  if (question.undecided.length === 0 || window === 0 || (page.where && !page.after)) return undefined;
  // The page's keys go by way of their texts, from which only these are sure to be read back.
  if (!type.key.every((column) => keyPartOf(column).fromText || isTextColumn(column))) return undefined;
  const order = await settings.storedOrders.find(db, type.table, page.orderBy);
  return order && order.bytes >= BOUNDS.window * window * ROW_BYTES ? order : undefined;
}

function onPage(question: Question, type: RowType, actions: Actions, page: ListPage, row: SqlRow): SqlText {
  const { match, lacking } = page;
  const has = lacking === undefined ? FALSE : allowsRow(question, type, lacking, row);
  const lacks = has === TRUE || has === FALSE ? negate(has) : sqlText`(${has}) is not true`;
  return and(allowsRow(question, type, actions, row, match), lacks);
}

function boundedKeys(
  question: Question,
  type: RowType,
  actions: Actions,
  page: ListPage,
  order: StoredOrder,
): SqlText {
  const { statement } = question;
  const row = statement.row(tableName(type.table));
  const allowed = onPage(question, type, actions, page, row);
  const window = windowFor(question, page);
  return boundedPage(statement, type, {
    order,
    limit: page.limit,
    after: statement.given(page.after),
    filter: statement.given(page.where),
    allowed,
    found: and(amongRemainder(question, type, actions, page, row), allowed),
    window: window * (page.searches ? BOUNDS.searchWindow : BOUNDS.window),
    // Gathering for a search costs more, so a scan that is only half as quick is still worth going on with.
    fewestInTenth: Math.floor(page.limit / (page.searches ? 20 : 10)),
    mostGathered: window * BOUNDS.gathered,
  });
}

/** No index finds the rows on which an action is lacking, but one finds those that are left when its parents' are taken away. */
function amongRemainder(
  question: Question,
  type: RowType,
  actions: Actions,
  { lacking }: ListPage,
  row: SqlRow,
): SqlText {
  const [context, ...ceilings] = question.contexts;
  const [first] = question.actions(type, actions);
  if (lacking === undefined || !first || ceilings.length > 0) return TRUE;
  // Under a ceiling, the actor lacks the action even where its rule holds.
  if (question.allows(question.action(type, lacking), () => TRUE) !== TRUE) return TRUE;
  const rest = remainderOf(context, first, question.action(type, lacking));
  if (!startsFromPerson(context, type, rest)) return TRUE;
  return isInQueries(type, type.key.map(row), compileLookup(context, type, rest));
}
