import {
  type CompileContext,
  compileCheck,
  leadsTo,
  opposite,
  type SqlRow,
  scanGrants,
} from '../../engine/index.ts';
import type { ObjectType, Relation, Term } from '../../policy/index.ts';
import { encodeKey, sameKey } from '../../schema/index.ts';
import { and, exists, or, type SqlText, sqlText, TRUE } from '../../sql/index.ts';
import type { GateContext } from '../gate-context.ts';
import { FROM_NOW_ON } from '../time/clock.ts';
import { outlookOver } from '../time/outlook.ts';
import { isImpersonal } from './rule-graph.ts';
import { withoutConditions } from './without-conditions.ts';

/**
 * SQL for whether anybody might hold a relation on the row with this key, now or later. It errs towards yes.
 * A row that leaves a folder where nobody is banned is freed from no ban.
 */
export function somebodyMayHold(
  gate: GateContext,
  context: CompileContext,
  relation: Relation,
  key: readonly SqlText[],
): SqlText {
  const outlook = outlookOver(gate, FROM_NOW_ON, 'ever', () => undefined);
  return atKey(opposite({ ...context, outlook }), relation, key);
}

function atKey(context: CompileContext, relation: Relation, key: readonly SqlText[]): SqlText {
  const { type } = relation;
  const { from, row } = context.statement.scan(type.table);
  return exists(
    from,
    and(sameKey(type, type.key.map(row), key), onRow(context, type, { kind: 'same', relation }, row)),
  );
}

function onRow(context: CompileContext, type: ObjectType, term: Term, row: SqlRow): SqlText {
  if (isImpersonal(term)) return compileCheck(context, type, term, row);
  switch (term.kind) {
    case 'any':
    case 'all':
      return (term.kind === 'any' ? or : and)(...term.terms.map((each) => onRow(context, type, each, row)));
    case 'same':
      return term.relation.cycle ? TRUE : onRow(context, type, term.relation.term, row);
    case 'stored': {
      const { from, grant, confers } = scanGrants(context, term);
      const targets = [
        sqlText`${grant}.target_id is null`,
        sqlText`${grant}.target_id = ${encodeKey(type, type.key.map(row))}`,
      ];
      return or(...targets.map((target) => exists(from, and(confers, target))));
    }
    case 'holder':
    case 'via': {
      const link = withoutConditions(term.link);
      return leadsTo(context, link, row, (key) =>
        term.kind === 'via' ? atKey(context, term.relation, key) : TRUE,
      );
    }
    default:
      return TRUE;
  }
}
