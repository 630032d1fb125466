import type { Relation, Term } from '../../policy/index.ts';
import { variesByAsker } from '../../policy/index.ts';
import type { GateContext } from '../gate-context.ts';
import { isOwnForeignKey } from '../rule-inputs.ts';
import type { ChangedFact } from './changed-facts.ts';
import type { Gift } from './effect.ts';

export interface Handover extends Pick<Gift, 'permission' | 'leaf' | 'holder'> {
  /** The receivers get that permission on that row and nothing else, so that whoever holds it cannot gain. */
  exact: boolean;
}

/** The role or action that a new fact hands to somebody through a rule. Placing a row under a parent hands over nothing. */
export function handoverOf(gate: GateContext, fact: ChangedFact, rule: Relation): Handover | undefined {
  const { type, leaf } = fact.input;
  const isRole = !type.actions.includes(rule.name);
  const isNewRow = gate.baselineOf(type.name, fact.key) !== undefined;
  const given = { permission: rule.name, ...(isRole ? { holder: leaf } : { leaf }) };

  if (fact.side.kind === 'user')
    return isRole && (leaf.kind === 'attribute' || leaf.kind === 'staff')
      ? { ...given, exact: false }
      : undefined;
  if (leaf.kind === 'holder') return { permission: leaf.role, holder: leaf, exact: true };
  if (leaf.kind === 'compare' && fact.target !== null) return { ...given, exact: true };
  if (isNewRow) return undefined;
  if (leaf.kind === 'via' && leaf.link.join && !isOwnForeignKey(leaf.link.join, leaf.relation.type.table))
    return leaf.link.join.table === leaf.relation.type.table ? undefined : { ...given, exact: true };
  return isRole && choosesPeople(gate, leaf, rule) ? { ...given, exact: false } : undefined;
}

/** `owner: via(docs.team, team, 'member')` says who the owners are. `manager: via(sites.parent, site, 'manager')` only inherits. */
function choosesPeople({ programs, session }: GateContext, leaf: Term, role: Relation): boolean {
  if (leaf.kind === 'compare') return variesByAsker(leaf.comparison);
  if (leaf.kind !== 'via' || leaf.relation.name === role.name) return false;
  return (
    programs.after.groups.includes(leaf.relation) || leaf.relation.type.table === session.settings.users.table
  );
}
