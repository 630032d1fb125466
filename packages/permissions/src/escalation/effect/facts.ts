import {
  type CompileContext,
  compileActorTest,
  compileCondition,
  eachUser,
  follow,
  type SqlRow,
} from '../../engine/index.ts';
import type { RowCondition } from '../../policy/index.ts';
import { variesByAsker } from '../../policy/index.ts';
import { encodeKey } from '../../schema/index.ts';
import { and, joinText, negate, type SqlText, select, sqlText, TRUE } from '../../sql/index.ts';
import type { GateContext } from '../gate-context.ts';
import { namesActor } from '../rule-inputs.ts';
import { endOf, FROM_NOW_ON, holdsDuring, NOW } from '../time/clock.ts';
import { timingOf } from '../time/clock-text.ts';
import { isUnsteady } from '../time/outlook.ts';
import type { LeafInput, Side } from './leaf-inputs.ts';
import { singlesOut } from './rule-graph.ts';
import { somebodyMayHold } from './somebody-may-hold.ts';
import { withoutConditions } from './without-conditions.ts';

/** One thing that a row tells a leaf: "file 7 is locked", "Ana is listed on file 7 until Friday". */
export interface Fact {
  /** The row that the rule is about; null if the fact is about a person, and so bears on every row. */
  key: string | null;
  /** The person or the row that it leads to, if any. */
  target: string | null;
  /** Values whose meaning depends on who asks, or on SQL that cannot be foreseen. */
  values: string;
  /** The values that tests of the clock read. */
  dates: string;
  until: string | null;
  /** It holds without a break from now until its end. */
  unbroken: boolean;
  /** A join row that waits to be switched on, as an invitation does. It gives nothing yet, but its role is chosen. */
  dormant: boolean;
}

/** SQL for the parts of a fact that conditions decide. */
interface Parts {
  holds: SqlText[];
  switchedOn: SqlText[];
  values: SqlText[];
  dates: SqlText[];
  ends: SqlText[];
  always: ((to: SqlText) => SqlText)[];
}

/** A query for the facts that some rows of one side give, after `columns`. The rows are `from`, and read by `row`. */
export function factsQuery(
  gate: GateContext,
  context: CompileContext,
  { type, leaf, uses, switches }: LeafInput,
  side: Side,
  { columns, from, row }: { columns: SqlText; from: SqlText; row: SqlRow },
): SqlText[] {
  const { statement, users } = context;
  const parts: Parts = { holds: [], switchedOn: [], values: [], dates: [], ends: [], always: [] };
  const tables = [from];
  let [key, target] = [sqlText`null`, sqlText`null`];

  if (side.kind === 'user') {
    const person = eachUser(statement, users, row);
    target = person.key;
    if (leaf.kind === 'staff' || leaf.kind === 'attribute')
      parts.holds.push(compileActorTest({ ...context, person }, leaf));
    else parts.values.push(...side.columns.map(row));
  } else if (leaf.kind === 'compare' || leaf.kind === 'matches') {
    key = encodeKey(type, type.key.map(row));
    if (leaf.kind === 'compare' && namesActor(leaf, users) && leaf.comparison.operator === 'contains') {
      // Each person in the array is a fact of their own, as each join row is.
      const item = statement.alias();
      tables.push(sqlText`unnest(${row(leaf.column)}) ${item} (key)`);
      target = encodeKey({ key: [users.key] }, [sqlText`${item}.key`]);
      parts.holds.push(sqlText`${item}.key is not null`);
    } else {
      if (leaf.kind === 'compare' && namesActor(leaf, users))
        target = encodeKey({ key: [leaf.column] }, [row(leaf.column)]);
      addCondition(gate, context, leaf, row, parts);
    }
  } else if (leaf.kind === 'holder' || leaf.kind === 'via') {
    const { join } = leaf.link;
    const other = join && statement.scan(side.kind === 'join' ? type.table : join.table);
    const [own, joined] = side.kind === 'join' && other ? [other.row, row] : [row, other?.row];
    const link = follow(context, withoutConditions(leaf.link), own, joined);
    key = encodeKey(type, type.key.map(own));
    target = encodeKey(leaf.kind === 'via' ? leaf.relation.type : { key: [users.key] }, link.to);
    parts.holds.push(link.on);
    if (other) tables.push(other.from);
    if (leaf.kind === 'via' && uses.every(({ positive }) => !positive))
      parts.holds.push(somebodyMayHold(gate, context, leaf.relation, link.to));
    for (const condition of join?.conditions ?? []) {
      if (switches.includes(condition) && dependsOnRowAlone(gate, condition))
        parts.switchedOn.push(compileCondition(context, condition, joined ?? own));
      else addCondition(gate, context, condition, joined ?? own, parts);
    }
  }

  const end = parts.ends.length > 0 ? sqlText`least(${parts.ends})` : sqlText`null::timestamptz`;
  const unbroken = and(...parts.always.map((always) => always(sqlText`coalesce(${end}, ${FROM_NOW_ON.to})`)));
  return select(
    sqlText`${columns}, (${key})::text as key, (${target})::text as target,
      jsonb_build_array(${parts.values})::text as values, jsonb_build_array(${parts.dates})::text as dates,
      to_char(${end} at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"') as until, ${unbroken} as unbroken,
      ${negate(and(TRUE, ...parts.switchedOn))} as dormant`,
    joinText(tables),
    and(TRUE, ...parts.holds),
  );
}

/** Its outcome depends on the row alone. */
function dependsOnRowAlone(gate: GateContext, condition: RowCondition): boolean {
  return !singlesOut(condition) && !isUnsteady(gate, condition);
}

function addCondition(
  gate: GateContext,
  context: CompileContext,
  condition: RowCondition,
  row: SqlRow,
  parts: Parts,
): void {
  const { statement } = context;
  const read = condition.columns.map(row);
  if (condition.kind === 'compare') {
    const isPersonal = variesByAsker(condition.comparison);
    parts.holds.push(
      isPersonal ? sqlText`${row(condition.column)} is not null` : compileCondition(context, condition, row),
    );
    if (isPersonal) parts.values.push(...read);
    return;
  }
  const timing = timingOf(gate.session, gate.mutableFunctions, condition);
  if (timing === 'timeless') parts.holds.push(compileCondition(context, condition, row));
  if (timing === 'unknown') parts.values.push(...read);
  if (timing !== 'clock') return;
  const test = { session: gate.session, statement, leaf: condition, row };
  parts.holds.push(holdsDuring(test, FROM_NOW_ON, 'ever'));
  parts.dates.push(...read);
  parts.ends.push(endOf(test));
  parts.always.push((to) => holdsDuring(test, { from: NOW, to }, 'always'));
}

/** Those of `facts` that say something which none of `others` does. */
export function factsNotCoveredBy<Each extends Fact>(
  facts: readonly Each[],
  others: readonly Fact[],
): Each[] {
  const about = ({ key, target, values }: Fact): string => JSON.stringify([key, target, values]);
  const known = new Map<string, Fact[]>();
  for (const other of others) known.set(about(other), [...(known.get(about(other)) ?? []), other]);
  const covers = (other: Fact, { dates, until, dormant }: Fact): boolean =>
    (dormant || !other.dormant) &&
    (other.dates === dates ||
      (other.unbroken && (other.until === null || (until !== null && until <= other.until))));
  return facts.filter((fact) => !known.get(about(fact))?.some((other) => covers(other, fact)));
}
