import { includedIn, type ObjectType, type Program, type Relation } from '../../policy/index.ts';
import { RuleGraph } from '../effect/rule-graph.ts';

/** What one must hold to give a permission: its actions, and those of its roles that a rule rewards by name. */
export function neededToGive(program: Program, type: ObjectType, permission: string): string[] {
  return relationsIn(program, type, permission)
    .filter((relation) => type.actions.includes(relation.name) || isRewardedByName(program, relation))
    .map(({ name }) => name);
}

/** The other roles that come with a permission and make their holder a member of a group. They are worth what the group was granted. */
export function groupsGiven(program: Program, type: ObjectType, permission: string): string[] {
  const needed = neededToGive(program, type, permission);
  return relationsIn(program, type, permission)
    .filter((relation) => program.groups.includes(relation) && !needed.includes(relation.name))
    .map(({ name }) => name);
}

function relationsIn(program: Program, type: ObjectType, permission: string): Relation[] {
  return includedIn(program.roles(type), permission).flatMap((name) =>
    program.relations.filter((relation) => relation.type === type && relation.name === name),
  );
}

function isRewardedByName(program: Program, relation: Relation): boolean {
  const graph = RuleGraph.of(program);
  return graph
    .dependents(relation)
    .some((use) => use.positive && use.leaf.kind !== 'stored' && graph.isRight(use.relation));
}
