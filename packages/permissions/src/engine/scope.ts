import type { SQL } from 'drizzle-orm';
import type { RowType } from '../policy/index.ts';
import { neverCached } from '../schema/index.ts';
import { and, or, rowByRow, type SqlText, sqlText } from '../sql/index.ts';
import { compileRelationCheck } from './compile/check.ts';
import type { SqlRow } from './compile/statement.ts';
import { prefetchGrants } from './grant-prefetch.ts';
import { plan } from './planner.ts';
import { Question } from './question.ts';
import type { Session } from './session.ts';

export interface ScopeSwitches {
  /** With several actions, whether a row needs one of them or all. Default: `all`. */
  match?: 'any' | 'all';
  /** Whether grants to groups count in the actor's favour. A switch only narrows: a deny stays whole. */
  groups?: boolean;
  /** Whether being a superuser counts. */
  superuser?: boolean;
  /** Whether type-wide grants count in the actor's favour. */
  typeWide?: boolean;
}

export interface ScopeOptions extends ScopeSwitches {
  /** The alias or subquery under which the table appears in your query. */
  as?: object;
  /**
   * `true` leaves the whole rule to your statement, so that a revocation committed before it wins.
   * `false` looks up the actor's grants first, which is far quicker over many rows. By default a read
   * looks first, and any other action does both.
   */
  live?: boolean;
}

export type Actions = string | readonly string[];

export function questionFor(session: Session, switches: ScopeSwitches, live = false): Promise<Question> {
  const { groups = true, typeWide = true, superuser } = switches;
  return Question.ask(session, { live, superuser, narrowing: { groups, typeWide } });
}

export function allowsRow(
  question: Question,
  type: RowType,
  actions: Actions,
  row: SqlRow,
  match = 'all',
): SqlText {
  const each = question
    .actions(type, actions)
    .map((relation) =>
      question.allows(relation, (context) => compileRelationCheck(context, relation, row), row),
    );
  return match === 'any' ? or(...each) : and(...each);
}

export async function scope(
  session: Session,
  type: RowType,
  actions: Actions,
  options: ScopeOptions = {},
): Promise<SQL<boolean>> {
  const isRead = [actions].flat().every((action) => type.reads.includes(action));
  const live = options.live ?? !isRead;
  const question = await questionFor(session, options, live);
  if (!live) {
    await plan(question, question.actions(type, actions));
    for (const context of question.contexts) context.manyRows = true;
  }
  const { statement } = question;
  const exact = statement.condition(
    allowsRow(question, type, actions, statement.outerRow(options.as), options.match),
  );
  if (!live || options.live) return exact;

  const quick = await scope(session, type, actions, { ...options, live: false });
  return statement.condition(sqlText`${statement.embed(quick)} and ${statement.embed(exact)}`);
}

/** For each action, SQL for whether it is allowed on the row: for select lists, where rows are few. */
export async function tests(
  session: Session,
  type: RowType,
  actions: readonly string[],
  { as }: { as?: object } = {},
): Promise<Record<string, SQL<boolean>>> {
  const question = await Question.ask(session);
  await prefetchGrants(question);
  const { statement } = question;
  const row = statement.outerRow(as);
  return Object.fromEntries(
    actions.map((action) => [
      action,
      neverCached(statement.condition(rowByRow(allowsRow(question, type, action, row)))),
    ]),
  );
}
