import type { SQL } from 'drizzle-orm';
import type { RowType } from '../policy/index.ts';
import { keyInQuery } from '../schema/index.ts';
import { isPlain, sqlText, unionAll } from '../sql/index.ts';
import { indexLookup } from './index-lookup.ts';
import { isSmall, planForWholeTable } from './planner.ts';
import { type Actions, allowsRow, questionFor } from './scope.ts';
import type { Session } from './session.ts';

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
