import type { CompileContext, Session } from '../../engine/index.ts';
import { compileCheckAtKey, compileWithoutRow, Question } from '../../engine/index.ts';
import type { ObjectType, Relation, Term } from '../../policy/index.ts';
import { leadsToTenant } from '../../policy/index.ts';
import { decodeKey } from '../../schema/index.ts';
import type { SqlText } from '../../sql/index.ts';
import { and, FALSE, or } from '../../sql/index.ts';

/**
 * Those of a type's actions that the actor holds across a tenant, and not just on some of its rows. Conditions on a row
 * are left aside, since they bind a role's holders too; each grant of the role is still judged on its own row.
 */
export async function heldAcross(session: Session, type: ObjectType, tenant: string): Promise<string[]> {
  const question = await Question.ask(session);
  const key = question.statement.text(tenant);
  const held = await question.decide(
    type.actions.map((action) => {
      const relation = question.action(type, action);
      return question.allows(relation, (context) => across(context, relation, key, []), 'some row');
    }),
  );
  return type.actions.filter((_, index) => held[index]);
}

function across(
  context: CompileContext,
  relation: Relation,
  tenant: SqlText,
  open: readonly Relation[],
): SqlText {
  const { type } = relation;
  if (type.asTenant) return compileCheckAtKey(context, relation, decodeKey(type, tenant));
  if (open.includes(relation)) return FALSE;

  const holds = (term: Term): SqlText => {
    if (term.kind === 'any') return or(...term.terms.map(holds));
    if (term.kind === 'all') return and(...term.terms.filter((part) => !isCondition(part)).map(holds));
    if (term.kind === 'same' || (term.kind === 'via' && leadsToTenant(type, term)))
      return across(context, term.relation, tenant, [...open, relation]);
    return compileWithoutRow(context, type, term, 'surely');
  };
  return holds(relation.term);
}

function isCondition(term: Term): boolean {
  return (
    term.kind === 'not' ||
    term.kind === 'matches' ||
    (term.kind === 'compare' && !('actorColumn' in term.comparison))
  );
}
