import { PolicyError } from './errors.ts';
import { ownColumnsOfLink } from './links.ts';
import type { Surroundings } from './lower.ts';
import type { ObjectType } from './object-type.ts';
import type { Policy } from './policy.ts';
import type { Relation, Term, TermOf } from './terms.ts';
import { anyOf, leavesOf, relationsOf } from './terms.ts';

/**
 * Whoever follows a share link is nobody's member. The walls let them pass, since their ceiling confines them to
 * the link's row, and to what its maker may do there.
 */
const orByLink = (term: Term, { hasShareLinks }: Surroundings): Term =>
  hasShareLinks ? anyOf([term, { kind: 'shareLink' }]) : term;

/** The rule of a type's `INSIDER` relation. */
export function insiderTerm(type: ObjectType, around: Surroundings): Term {
  const { asTenant, tenant, key, name } = type;
  if (tenant)
    return { kind: 'via', link: tenant.link, relation: around.insider(name, tenant.type), wall: true };
  const member: Term = { kind: 'same', relation: around.relation(name, type, asTenant?.members ?? '') };
  const [column] = key;
  if (!asTenant?.active || !column) return orByLink(member, around);
  const comparison = { operator: '=', requested: asTenant.active, isActiveTenant: true } as const;
  const isActive: Term = { kind: 'compare', column, columns: [column], comparison };
  return orByLink({ kind: 'all', terms: [member, isActive] }, around);
}

/**
 * What an action demands besides its rule, if anything. A tenant's own row need not be the active one, or nobody
 * could list theirs to choose from; and it has no members before it is created.
 */
export function wallOf(
  { type, openToOutsiders }: Policy,
  action: string,
  around: Surroundings,
): Term | undefined {
  if (openToOutsiders.includes(action)) return undefined;
  if (type.tenant) return around.insider(type.name, type).term;
  if (!type.asTenant || action === 'create') return undefined;
  const members = around.relation(type.name, type, type.asTenant.members);
  return orByLink({ kind: 'same', relation: members, wall: true }, around);
}

export function isWall(term: Term): boolean {
  return 'wall' in term || term.kind === 'shareLink' || (term.kind === 'any' && term.terms.every(isWall));
}

const isWalled = ({ term }: Relation): boolean => term.kind === 'all' && term.terms.some(isWall);

/** Whether a link is the one by which a type's rows find their tenant. */
export function leadsToTenant({ tenant }: ObjectType, { link, relation }: TermOf<'via'>): boolean {
  if (relation.type !== tenant?.type) return false;
  const columns = ownColumnsOfLink(tenant.link);
  return (
    link.join?.table === tenant.link.join?.table &&
    ownColumnsOfLink(link).every((column, at) => column === columns[at])
  );
}

/** The walled actions that count against a relation, each with whether it is surely in the same tenant. */
function walledDenies(start: Relation): { action: Relation; isSameTenant: boolean }[] {
  const seen = new Set<string>();
  const visit = (
    relation: Relation,
    counts: boolean,
    isSameTenant: boolean,
  ): ReturnType<typeof walledDenies> => {
    const id = `${relation.id} ${counts} ${isSameTenant}`;
    if (seen.has(id)) return [];
    seen.add(id);
    if (isWalled(relation) && seen.size > 1) return counts ? [] : [{ action: relation, isSameTenant }];
    return leavesOf(relation.term, counts).flatMap(({ leaf, positive }) => {
      const stays = leaf.kind === 'same' || (leaf.kind === 'via' && leadsToTenant(relation.type, leaf));
      return relationsOf(leaf).flatMap((next) => visit(next, positive, isSameTenant && stays));
    });
  };
  return visit(start, true, isWalled(start));
}

/**
 * No outsider has an action that is behind a wall. A deny by one would spare them all, and whoever left. On a tenant's
 * own row, which need not be the active one, it would spare whoever named another.
 */
export function assertDeniesBindOutsiders(relations: readonly Relation[]): void {
  if (!relations.some(isWalled)) return;
  for (const start of relations.filter(({ type, name }) => type.actions.includes(name))) {
    const { action } =
      walledDenies(start).find(
        ({ action }) => !isWalled(start) || (start.type.asTenant?.active && action.type.tenant),
      ) ?? {};
    if (!action) continue;
    throw new PolicyError(
      `${start.type.name}.${start.name} denies by ${action.type.name}.${action.name}, which is behind walls that it is not behind itself, so the deny would spare whoever is outside them. Add "${action.name}" to "openToOutsiders" in the options of its policy.`,
    );
  }
}

/**
 * Whether nobody can gain by leaving a tenant. Say a task's `update` is denied by its project's `archived`. Whoever
 * leaves loses `archived`, and so is rid of the deny; but `update` is behind the same wall, and they lose that too.
 */
export function leavingOpensNothing(relations: readonly Relation[]): boolean {
  const starts = relations.filter((each) => isWalled(each) || each.isAfter);
  return starts.flatMap(walledDenies).every(({ isSameTenant }) => isSameTenant);
}
