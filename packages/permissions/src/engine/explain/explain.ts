import {
  ALWAYS,
  hasRows,
  idOfKey,
  inWords,
  keyOfId,
  type ObjectType,
  type Relation,
  type RowId,
  relationWords,
} from '../../policy/index.ts';
import { FALSE, TRUE } from '../../sql/index.ts';
import { prefetchGrants } from '../grant-prefetch.ts';
import { Question } from '../question.ts';
import type { Session } from '../session.ts';
import { type Clearance, clearanceOn, type GuardedColumns } from './discretion.ts';
import { Evidence, type RowRef } from './evidence.ts';
import type { Explanation, Outcome } from './explanation.ts';
import { Tracer } from './tracer.ts';

const fact = (outcome: Outcome, text: string): Explanation => ({ kind: 'gate', outcome, text, because: [] });

export async function explain(
  session: Session,
  reader: Session,
  type: ObjectType,
  action: string,
  id: RowId,
  guardedColumns: GuardedColumns = () => new Map(),
): Promise<Explanation> {
  const question = await Question.ask(session);
  const relation = question.action(type, action);
  const answer = (outcome: Outcome): Explanation => ({
    kind: 'action',
    outcome,
    text: relationWords(relation, `this ${inWords(type.name)}`, outcome !== 'no'),
    because: [],
  });
  const key = hasRows(type) ? keyOfId(type, id) : '';
  if (key === undefined) return answer('no');

  await prefetchGrants(question);
  const aboutSelf = reader.actor.id === session.actor.id;
  const impersonator = reader.impersonator();
  const clearance = async (place: RowRef): Promise<Clearance> => {
    const guarded = guardedColumns(place.type);
    // To whoever acts as the reader this is about someone else, so they must be cleared for that.
    const asSelf =
      aboutSelf && (!impersonator || (await clearanceOn(impersonator, place, false, guarded)).grants);
    return clearanceOn(reader, place, asSelf, guarded);
  };
  const { outcome, because, withheld } = await decide(question, relation, key, clearance);
  // To a reader who may not see it, a row that refuses looks like one that does not exist.
  const cleared = await clearance({ type, key });
  if (!because || !cleared.row) return answer(outcome);
  const row = type.table && { row: { type: type.name, id: idOfKey(type, key) } };
  // The tracer has kept back what it must of the rule. The gates read no row, and are the person's own to know.
  const told = cleared.gates ? because : [];
  const isPartial = withheld || (aboutSelf && told.length === 0 && !cleared.rule(relation));
  return { ...answer(outcome), ...row, ...(isPartial && { withheld: true as const }), because: told };
}

/** The gates of `Question.allows`, in its order, and then the rule. No reasons means no such row. */
async function decide(
  question: Question,
  relation: Relation,
  key: string,
  clearance: ConstructorParameters<typeof Tracer>[1],
): Promise<{ outcome: Outcome; because?: Explanation[]; withheld?: boolean }> {
  const place = { type: relation.type, key };
  const verdicts: { outcome: Outcome; because: Explanation[] }[] = [];
  let withheld = false;
  for (const [index, context] of question.contexts.entries()) {
    const evidence = new Evidence(question, context);
    const isUndecided = question.undecided.includes(context);
    const [exists, outcome = 'no'] = await evidence.outcomes(place, [
      ALWAYS,
      isUndecided ? { kind: 'same', relation } : ALWAYS,
    ]);
    if (exists !== 'yes') return { outcome: 'no' };
    if (question.meetsRule(relation, () => TRUE) === FALSE) {
      const { active } = question.session.actor;
      return {
        outcome: 'no',
        because: [fact('no', active ? 'This access is read-only' : 'The account is not active')],
      };
    }
    if (index === 0 && !(await evidence.isUnderCeiling(place, relation)))
      return { outcome: 'no', because: [fact('no', 'This access is limited to other actions or rows')] };
    if (!isUndecided) {
      verdicts.push({
        outcome: 'yes',
        because:
          index === 0 ? [fact('yes', 'The person is a superuser, to whom every permission is open')] : [],
      });
    } else if (index === 0) {
      const tracer = new Tracer(evidence, clearance);
      verdicts.push({ outcome, because: (await tracer.reasons(relation, key, outcome)) ?? [] });
      withheld = tracer.withheld;
    } else {
      verdicts.push({
        outcome,
        because: [
          fact(
            outcome,
            `Whoever is acting as the person ${outcome === 'no' ? 'may not do it' : 'may do it too'}`,
          ),
        ],
      });
    }
  }
  const worst = (['no', 'conditional'] as const).find((each) =>
    verdicts.some(({ outcome }) => outcome === each),
  );
  return { outcome: worst ?? 'yes', because: verdicts.flatMap(({ because }) => because), withheld };
}
