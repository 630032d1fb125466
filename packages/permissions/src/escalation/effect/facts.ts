import { actorPasses, conditionHolds, follow } from '../../engine/compile/conditions.ts';
import type { Reading } from '../../engine/compile/reading.ts';
import type { Row } from '../../engine/compile/statement.ts';
import { eachUser } from '../../engine/people.ts';
import type { Condition } from '../../policy/rules.ts';
import { encodeKey } from '../../schema/key-sql.ts';
import { and, select, TRUE } from '../../schema/sql-text.ts';
import type { Inquiry } from '../inquiry.ts';
import { namesActor } from '../rule-inputs.ts';
import { endOf, FROM_NOW_ON, holdsDuring, NOW, timingOf } from '../time/clock.ts';
import type { Input, Side } from './inputs.ts';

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
}

/** SQL for the parts of a fact that conditions decide. */
interface Parts {
  holds: string[];
  values: string[];
  dates: string[];
  ends: string[];
  always: ((to: string) => string)[];
}

/** A query for the facts that some rows of one side give, after `columns`. The rows are `from`, and read by `row`. */
export function factsQuery(
  inquiry: Inquiry,
  reading: Reading,
  { type, leaf }: Input,
  side: Side,
  { columns, from, row }: { columns: string; from: string; row: Row },
): string[] {
  const { statement, users } = reading;
  const parts: Parts = { holds: [], values: [], dates: [], ends: [], always: [] };
  const tables = [from];
  let [key, target] = ['null', 'null'];

  if (side.kind === 'user') {
    const person = eachUser(users, row);
    target = person.key;
    if (leaf.kind === 'staff' || leaf.kind === 'attribute')
      parts.holds.push(actorPasses({ ...reading, person }, leaf));
    else parts.values.push(...side.columns.map(row));
  } else if (leaf.kind === 'compare' || leaf.kind === 'matches') {
    key = encodeKey(type, type.key.map(row));
    if (leaf.kind === 'compare' && namesActor(leaf, users))
      target = encodeKey({ key: [leaf.column] }, [row(leaf.column)]);
    addCondition(inquiry, reading, leaf, row, parts);
  } else if (leaf.kind === 'holder' || leaf.kind === 'via') {
    const { join } = leaf.link;
    const other = join && statement.scan(side.kind === 'join' ? type.table : join.table);
    const [own, joined] = side.kind === 'join' && other ? [other.row, row] : [row, other?.row];
    const link = follow(reading, { ...leaf.link, join: join && { ...join, conditions: [] } }, own, joined);
    key = encodeKey(type, type.key.map(own));
    target = encodeKey(leaf.kind === 'via' ? leaf.relation.type : { key: [users.key] }, link.to);
    parts.holds.push(link.on);
    if (other) tables.push(other.from);
    for (const condition of join?.conditions ?? [])
      addCondition(inquiry, reading, condition, joined ?? own, parts);
  }

  const end = parts.ends.length > 0 ? `least(${parts.ends.join(', ')})` : 'null::timestamptz';
  const unbroken = and(...parts.always.map((always) => always(`coalesce(${end}, ${FROM_NOW_ON.to})`)));
  return select(
    `${columns}, (${key})::text as key, (${target})::text as target,
      jsonb_build_array(${parts.values.join(', ')})::text as values, jsonb_build_array(${parts.dates.join(', ')})::text as dates,
      to_char(${end} at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"') as until, ${unbroken} as unbroken`,
    tables.join(', '),
    and(TRUE, ...parts.holds),
  );
}

function addCondition(
  inquiry: Inquiry,
  reading: Reading,
  condition: Condition,
  row: Row,
  parts: Parts,
): void {
  const { statement } = reading;
  const read = condition.columns.map(row);
  if (condition.kind === 'compare') {
    const isPersonal = 'actorColumn' in condition.comparison;
    parts.holds.push(isPersonal ? `${read[0]} is not null` : conditionHolds(reading, condition, row));
    if (isPersonal) parts.values.push(...read);
    return;
  }
  const timing = timingOf(inquiry.session, inquiry.mutableFunctions, condition);
  if (timing === 'timeless') parts.holds.push(conditionHolds(reading, condition, row));
  if (timing === 'unknown') parts.values.push(...read);
  if (timing !== 'clock') return;
  parts.holds.push(holdsDuring(statement, condition, row, FROM_NOW_ON, 'ever'));
  parts.dates.push(...read);
  parts.ends.push(endOf(statement, condition, row));
  parts.always.push((to) => holdsDuring(statement, condition, row, { from: NOW, to }, 'always'));
}

/** Those of `facts` that say something which none of `others` does. */
export function beyond<Each extends Fact>(facts: readonly Each[], others: readonly Fact[]): Each[] {
  const about = ({ key, target, values }: Fact): string => JSON.stringify([key, target, values]);
  const known = new Map<string, Fact[]>();
  for (const other of others) known.set(about(other), [...(known.get(about(other)) ?? []), other]);
  const covers = (other: Fact, { dates, until }: Fact): boolean =>
    other.dates === dates ||
    (other.unbroken && (other.until === null || (until !== null && until <= other.until)));
  return facts.filter((fact) => !known.get(about(fact))?.some((other) => covers(other, fact)));
}
