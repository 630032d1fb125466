import { typeOfUsers } from '../../engine/index.ts';
import { columnsOfFlag, hasRows, type ObjectType, USER_FLAGS } from '../../policy/index.ts';
import { columnName, USER } from '../../schema/index.ts';
import { causesOf } from '../change/authorship.ts';
import type { Cause, Permit, RowChange } from '../change/change.ts';
import { type GateContext, isAuthor } from '../gate-context.ts';
import { isOwnForeignKey } from '../rule-inputs.ts';
import { isDate } from '../time/clock-text.ts';
import { type ChangedFact, changedFacts } from './changed-facts.ts';
import { type Effect, type Origin, shiftOf } from './effect.ts';
import { handoverOf } from './gifts.ts';

/** Adds what changed columns and join rows do to the leaves that read them. */
export async function addEffectOfRows(gate: GateContext, effect: Effect): Promise<void> {
  const origins = new Origins();
  for (const fact of await changedFacts(gate)) {
    const { input, key, target, direction } = fact;
    const person = input.leaf.kind === 'via' && fact.side.kind !== 'user' ? null : target;
    // What a deleted row held goes with it, and a deleted person neither gains nor loses.
    if (gate.wasDeleted(input.type.name, key) || gate.wasDeleted(USER, person)) continue;

    const causes = causesOf(gate.session, fact.row, fact.side.columns);
    const isException = isExemptJoinRow(gate, fact);
    for (const cause of causes) {
      const origin = origins.of(cause, {
        requestedId: fact.row.requestedId,
        field: cause.field,
        exempt: cause.exempt || isException,
        permits: permitsFor(gate, fact, cause, isException),
        until: fact.until,
        affectsOnlyOthers: person !== null && !isAuthor(gate, person),
        by: cause.cascade ? 'cascade' : undefined,
      });
      if (cause.cascade && !goesWithTarget(gate, fact)) effect.unchecked.add(origin);
      if (fact.dormant) effect.giving.add(origin);
      for (const use of input.uses) {
        const handover =
          direction === 'up' && use.positive ? handoverOf(gate, fact, use.relation) : undefined;
        if (handover) effect.gifts.push({ ...handover, type: input.type, key, origin });
        if (!fact.dormant)
          effect.shifts.push({
            ...shiftOf(gate.graph, use, direction, key, origin),
            given: handover?.exact,
          });
      }
    }
  }
  for (const row of gate.rows) addRaisedFlags(gate, effect, row);
}

/**
 * A new join row is an exception if a `write`, a stamp or a hook decides whom it is for or which role it gives, and
 * the author chose none of its other terms freely. To decide only when it ends is not enough.
 */
function isExemptJoinRow({ session }: GateContext, { input: { leaf }, side, row }: ChangedFact): boolean {
  if (row.before || side.kind !== 'join' || !('link' in leaf)) return false;
  const terms = leaf.link.join?.conditions.flatMap(({ columns }) => columns) ?? [];
  const deciding = [...leaf.link.to, ...terms.filter((column) => !isDate(column))];
  return (
    causesOf(session, row, deciding).some(({ exempt }) => exempt) &&
    causesOf(session, row, terms).every(({ exempt }) => exempt)
  );
}

function permitsFor(
  gate: GateContext,
  fact: ChangedFact,
  cause: Cause,
  isException: boolean,
): readonly Permit[] {
  const { input, key, target } = fact;
  const share = (type: ObjectType, on: string | null): Permit => ({
    type,
    key: on,
    anyOf: [gate.shareOf(type)],
  });
  if (cause.exempt || isException) return cause.permits;
  if (cause.cascade) {
    const people = typeOfUsers(gate.programs.after, gate.session.settings.users);
    return [fact.side.kind === 'user' && people ? share(people, target) : share(input.type, key)];
  }
  const isShared =
    cause.needsShareOnTarget &&
    fact.side.kind === 'join' &&
    input.type.actions.includes(gate.shareOf(input.type));
  return isShared ? [...cause.permits, share(input.type, key)] : cause.permits;
}

/** A join row to a deleted row leads nowhere, so taking it away changes no more than the delete itself does. */
function goesWithTarget(gate: GateContext, { input: { leaf }, side, target }: ChangedFact): boolean {
  if (side.kind !== 'join' || leaf.kind !== 'via' || !leaf.link.join) return false;
  const { type } = leaf.relation;
  return hasRows(type) && (gate.wasDeleted(type.name, target) || isOwnForeignKey(leaf.link.join, type.table));
}

/** These count outside the policies too, as in `allows(staff)`. */
function addRaisedFlags({ session }: GateContext, effect: Effect, row: RowChange): void {
  const { users } = session.settings;
  if (users.table !== row.table || !row.after) return;
  const { values } = row.after;
  // Where a flag is a condition, any change to what it reads may have raised it.
  const raised = USER_FLAGS.flatMap((flag) =>
    columnsOfFlag(users, flag).filter(
      (column) => column !== users[flag] || values[columnName(session.db, column)] === 'true',
    ),
  );
  for (const { field, exempt, permits } of causesOf(
    session,
    { ...row, before: row.before ?? row.baseline ?? null },
    raised,
  )) {
    effect.giving.add({
      requestedId: row.requestedId,
      field,
      exempt,
      permits,
      until: null,
      affectsOnlyOthers: true,
    });
  }
}

/** Many facts have one origin, such as all the members that one save removes, and are then followed once. */
class Origins {
  readonly #known = new Map<Cause, Map<string, Origin>>();

  of(cause: Cause, origin: Origin): Origin {
    const known = this.#known.get(cause) ?? new Map<string, Origin>();
    this.#known.set(cause, known);
    const id = JSON.stringify({
      ...origin,
      permits: origin.permits.map(({ type, key }) => [type.name, key]),
    });
    const found = known.get(id) ?? origin;
    known.set(id, found);
    return found;
  }
}
