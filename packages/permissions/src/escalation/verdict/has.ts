import {
  type CompileContext,
  compileRelationCheck,
  compileWithoutRow,
  type SqlRow,
} from '../../engine/index.ts';
import { NEVER, type ObjectType, type Program, type Relation } from '../../policy/index.ts';
import { and, or, type SqlText } from '../../sql/index.ts';

/** A type that lacks a permission, such as `share`, leaves it to superusers. */
export function relationOrNever({ relations }: Program, type: ObjectType, name: string): Relation {
  const found = relations.find((each) => each.type === type && each.name === name);
  return found ?? { id: `${type.name}#${name}`, type, name, term: NEVER };
}

/** SQL for whether a relation's rule holds on a row or, with no row, on the whole type. */
export function ruleHolds(context: CompileContext, relation: Relation, row: SqlRow | undefined): SqlText {
  return row
    ? compileRelationCheck(context, relation, row)
    : compileWithoutRow(context, relation.type, relation.term, 'surely');
}

/** As `ruleHolds`, for a person who may be inactive or a superuser. */
export function personHas(context: CompileContext, relation: Relation, row: SqlRow | undefined): SqlText {
  const { person } = context;
  return and(person.flag('active'), or(person.flag('superuser'), ruleHolds(context, relation, row)));
}
