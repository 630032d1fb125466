import type { RowType } from '../policy/index.ts';
import type { SqlText } from '../sql/index.ts';
import { compileRelationLookup, relationStartsFromPerson } from './compile/lookup.ts';
import type { isSmall } from './planner.ts';
import type { Question } from './question.ts';
import type { Actions, ScopeSwitches } from './scope.ts';

/** Queries for the actor's rows, if they can be found from the actor; `exact` if they find no others. */
export function indexLookup(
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
    exact: ceilings.length === 0 && !question.session.identity.ceiling && relations.length === 1,
  };
}
