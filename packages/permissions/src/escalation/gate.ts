import type { PgTable } from 'drizzle-orm/pg-core';
import type { Session } from '../engine/index.ts';
import { columnsOfFlag, USER_FLAGS } from '../policy/index.ts';
import { causesOf } from './change/authorship.ts';
import type { ChangeSet, RowChange } from './change/change.ts';
import { netChanges } from './change/net-change.ts';
import { changesInput } from './effect/changed-facts.ts';
import { Effect } from './effect/effect.ts';
import { inputsIn } from './effect/leaf-inputs.ts';
import { addEffectOfFirstN, movesOthers } from './effect/of-first-n.ts';
import { addEffectOfGrants, addEffectOfRole } from './effect/of-grants.ts';
import { addEffectOfRows } from './effect/of-rows.ts';
import { addEffectOfTenantRole } from './effect/of-tenant-role.ts';
import { addEffectOfWholeRows, affectsOtherRows } from './effect/of-whole-rows.ts';
import { RuleGraph } from './effect/rule-graph.ts';
import { spread } from './effect/spread.ts';
import { loadGateContext, lockAuthor } from './gate-context.ts';
import { hasRoleLimits } from './role-limits.ts';
import { shortfalls } from './verdict/demands.ts';
import { gains } from './verdict/gains.ts';
import { type Refusals, refusalsFor } from './verdict/messages.ts';

/*
 * No way up: the one gate that every write passes, whether it is a grant, a revocation, a role's definition, a
 * column, a join row or a cascade. The writer makes its change, says which rows were what before, and rolls
 * back if the gate refuses. The gate never asks by which route a change came, only what it did.
 *
 * Its words. A *leaf* is a rule that has no parts: a grant, a holder column, a `where`, a `via`. A *fact* is what one
 * row tells one leaf. A *shift* is a relation that may have begun or ceased to hold on a row. A *right* is an action,
 * or a role that a rule rewards. A *gift* is a right handed to somebody. A *permit* is what allowed the write.
 *
 * 1. What changed (`change/`). Rules read nothing but rows, grants and roles. So the database as it was is the
 *    database as it is, with the changed ones put back, and one statement can ask a rule about both.
 * 2. What that gives, to whom, and for how long (`effect/`). A rule is `any`, `all` and `not` over leaves. Each
 *    changed row makes some leaves begin or cease to hold, until some time. Those shifts are followed up the
 *    rules, along links and through groups, turning over at each `not`, to the first rights that may have risen.
 * 3. Whether the author may give that (`verdict/`). For as long as the effect lasts, they must have held:
 *    - `share`, or whichever action allowed the write, if any right rose for anybody;
 *    - each role or action that a grant, a column or a join row hands to somebody;
 *    - each action from which a deny is lifted.
 *    Wherever else a right may have risen, as under a new parent, they must not have gained it themselves.
 *
 * For example, Adam, an admin of Acme, sets his own row in `members` to "owner". The row ceases to give the fact
 * "Adam is an admin of Acme", and gives "Adam is an owner of Acme, with no end". That is a gift of `owner`, which
 * includes `delete`. Before the change he did not hold `delete` on Acme, so he is refused. Had he moved a ticket to
 * Acme instead, there would be no gift, only a shift of `seeCosts` on that ticket, and his answers would be compared.
 *
 * Why that is sound. Suppose that the author has some right after the change, at some time and for some request,
 * which they would not have had without it. An answer changes only if one of its inputs does, and a loop of rules
 * allows nothing by itself, so a chain of changed answers leads from a changed leaf up to that right. Take the
 * first right on the chain that rose for the author. Step 2 follows every such chain that far, so it found that
 * right on that row, and step 3 then either demanded that the author already held it, or compared their answers
 * before and after. Either refuses. The gate runs after the write and reads the rules live, so a revocation
 * committed before the write counts; and one author's changes take turns, so two cannot each miss the other.
 *
 * Time and requests (`time/`). "Held" means at every instant of the span and for every request; "gained" means
 * at any instant, for any request. So a right that rests on a grant that ends, on the request or on the clock
 * has an end. A test that only narrows a right, and binds its receiver too, does not count as an end: `time/narrowing.ts`
 * finds those from the rule, and `time/pins.ts` from the rows, where many are tested against one value of the request.
 *
 * The exceptions are those that the developer names. What a stamp, a hook, a named action or a trigger writes is
 * not judged. Nor is a field or link with a `write`, except that this action must last as long as what it gives.
 * A new row is not an existing one: its maker may end up with anything on it.
 *
 * What it refuses only because it cannot tell:
 * - A deny counts as lifted wherever somebody may have been under it, though another may still hold them.
 * - SQL of the developer's own that reads the clock in a way that `time/clock-text.ts` cannot follow, or calls a
 *   function that is not immutable, may hold or fail at any time.
 * - A right held by a join row that ends is not matched against itself before and after, so its holder may be
 *   refused a move that would leave it as it is. The same goes past 32 ends of grants, 4 tests of the request,
 *   or 10 items of one of its lists.
 * - A change to the author's own column that an `after` reads counts as loosening it, whichever way the value moved.
 * - An effect on more than 20,000 rows of a type is taken to be on all of them.
 *
 * What it cannot see: plain SQL, tables that a `matches` rule reads by a subquery, an `ON UPDATE` that Drizzle's
 * schema does not declare, and the old grants that count again when somebody rejoins a tenant.
 */

/** The refusals of a change that has been made in this transaction. If there is any, the caller must roll it back. */
export async function judge(session: Session, steps: ChangeSet): Promise<Refusals> {
  if (session.identity.system) return new Map();
  const change = { ...steps, rows: netChanges(session, steps.rows ?? []) };
  if (!hasEffect(session, change)) return new Map();
  const gate = await loadGateContext(session, change);
  if (gate.superuser) return new Map();

  const effect = new Effect();
  await addEffectOfRows(gate, effect);
  addEffectOfWholeRows(gate, effect);
  await addEffectOfGrants(gate, effect);
  await addEffectOfTenantRole(gate, effect);
  if (change.role) addEffectOfRole(gate, effect, change.role);
  await addEffectOfFirstN(gate, effect);

  const shifts = effect.shifts.filter(({ origin }) => !origin.exempt || origin.permits.length > 0);
  if (shifts.some(({ origin }) => !origin.exempt && !origin.affectsOnlyOthers)) await lockAuthor(gate);
  const risen = await spread(gate, shifts);

  const { lacking, groups } = await shortfalls(gate, effect, risen);
  const joined = groups.flatMap(({ type, anyOf: [role = ''], key, origin, indirect }) =>
    indirect ? [] : { relation: gate.programs.after.relation(type, role), key, origin },
  );
  const suspects = [...risen.filter(({ given, lifted }) => !given && !lifted), ...joined];
  const gained = await gains(
    gate,
    suspects.filter(({ origin }) => !origin.exempt && !origin.affectsOnlyOthers),
  );
  return refusalsFor(session.actor, lacking, gained);
}

/** As `judge`, for a change that stands or falls as a whole. */
export async function requireNoWayUp(session: Session, change: ChangeSet): Promise<void> {
  const [refusal] = (await judge(session, change)).values();
  if (refusal) throw refusal;
}

/** Most writes touch nothing that a rule reads, and cost the gate no query. */
function hasEffect(session: Session, { rows = [], grants = [], role, tenantRole }: ChangeSet): boolean {
  return (
    role !== undefined ||
    tenantRole !== undefined ||
    grants.some(({ incidental }) => !incidental) ||
    rows.some((row) => anyRuleReads(session, row))
  );
}

function anyRuleReads(session: Session, row: RowChange): boolean {
  const { users } = session.settings;
  const { program } = session.lastSnapshot;
  const graph = RuleGraph.of(program);
  const flags = users.table === row.table ? USER_FLAGS.flatMap((flag) => columnsOfFlag(users, flag)) : [];
  return (
    inputsIn(graph, users).some((input) =>
      input.sides.some((side) => changesInput(session, row, input, side)),
    ) ||
    (row.after !== null && causesOf(session, row, flags).length > 0) ||
    (!(row.before && row.after) &&
      program.relations.some((relation) => affectsOtherRows(session, graph, row, relation))) ||
    movesOthers(session, graph, row)
  );
}

/** Whether the gate needs to know of rows deleted from a table. If not, nobody could gain by their going. */
export function watchesDeletes({ settings, lastSnapshot: { program } }: Session, table: PgTable): boolean {
  const graph = RuleGraph.of(program);
  return (
    (table === settings.users.table && hasRoleLimits(settings)) ||
    inputsIn(graph, settings.users).some(({ sides }) =>
      sides.some((side) => side.kind === 'join' && side.table === table),
    ) ||
    graph.uses.some(({ leaf, relation }) => leaf.kind === 'first' && relation.type.table === table) ||
    program.relations.some((relation) => relation.type.table === table && graph.matters(relation, 'down'))
  );
}
