import { relationHolds } from '../../engine/compile/check.ts';
import type { Reading } from '../../engine/compile/context.ts';
import type { Row } from '../../engine/compile/statement.ts';
import { holdsUnseen } from '../../engine/compile/without-row.ts';
import type { ObjectType } from '../../policy/object-type.ts';
import type { Program } from '../../policy/program.ts';
import { NEVER, type Relation } from '../../policy/terms.ts';
import { and, or } from '../../schema/sql-text.ts';

/** A type that lacks a permission, such as `share`, leaves it to superusers. */
export function relationOrNever({ relations }: Program, type: ObjectType, name: string): Relation {
  const found = relations.find((each) => each.type === type && each.name === name);
  return found ?? { id: `${type.name}#${name}`, type, name, term: NEVER };
}

/** SQL for whether a relation's rule holds on a row or, with no row, on the whole type. */
export function ruleHolds(reading: Reading, relation: Relation, row: Row | undefined): string {
  return row
    ? relationHolds(reading, relation, row)
    : holdsUnseen(reading, relation.type, relation.term, 'surely');
}

/** As `ruleHolds`, for a person who may be inactive or a superuser. */
export function personHas(reading: Reading, relation: Relation, row: Row | undefined): string {
  const { person } = reading;
  return and(person.flag('active'), or(person.flag('superuser'), ruleHolds(reading, relation, row)));
}
