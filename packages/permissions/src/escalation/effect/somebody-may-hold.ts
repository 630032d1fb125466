import { holds } from '../../engine/compile/check.ts';
import { opposite, type Reading } from '../../engine/compile/context.ts';
import { leadsTo } from '../../engine/compile/leaves.ts';
import type { Row } from '../../engine/compile/statement.ts';
import { scanGrants } from '../../engine/compile/stored-grants.ts';
import type { ObjectType } from '../../policy/object-type.ts';
import type { Relation, Term } from '../../policy/terms.ts';
import { encodeKey, sameKey } from '../../schema/key-sql.ts';
import { and, exists, or, TRUE } from '../../schema/sql-text.ts';
import type { Inquiry } from '../gate-context.ts';
import { FROM_NOW_ON } from '../time/clock.ts';
import { outlookOver } from '../time/outlook.ts';
import { isImpersonal } from './rule-graph.ts';

/**
 * SQL for whether anybody might hold a relation on the row with this key, now or later. It errs towards yes.
 * A row that leaves a folder where nobody is banned is freed from no ban.
 */
export function somebodyMayHold(
  inquiry: Inquiry,
  reading: Reading,
  relation: Relation,
  key: readonly string[],
): string {
  const outlook = outlookOver(inquiry, FROM_NOW_ON, 'ever', () => undefined);
  return atKey(opposite({ ...reading, outlook }), relation, key);
}

function atKey(reading: Reading, relation: Relation, key: readonly string[]): string {
  const { type } = relation;
  const { from, row } = reading.statement.scan(type.table);
  return exists(
    from,
    and(sameKey(type, type.key.map(row), key), onRow(reading, type, { kind: 'same', relation }, row)),
  );
}

function onRow(reading: Reading, type: ObjectType, term: Term, row: Row): string {
  if (isImpersonal(term)) return holds(reading, type, term, row);
  switch (term.kind) {
    case 'any':
    case 'all':
      return (term.kind === 'any' ? or : and)(...term.terms.map((each) => onRow(reading, type, each, row)));
    case 'same':
      return term.relation.cycle ? TRUE : onRow(reading, type, term.relation.term, row);
    case 'stored': {
      const { from, grant, confers } = scanGrants(reading, term);
      const targets = [
        `${grant}.target_id is null`,
        `${grant}.target_id = ${encodeKey(type, type.key.map(row))}`,
      ];
      return or(...targets.map((target) => exists(from, and(confers, target))));
    }
    case 'holder':
    case 'via': {
      const { join } = term.link;
      const link = { ...term.link, join: join && { ...join, conditions: [] } };
      return leadsTo(reading, link, row, (key) =>
        term.kind === 'via' ? atKey(reading, term.relation, key) : TRUE,
      );
    }
    default:
      return TRUE;
  }
}
