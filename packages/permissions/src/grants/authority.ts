import { Question, type Session, type SqlRow } from '../engine/index.ts';
import { relationOrNever, ruleHolds } from '../escalation/index.ts';
import { leavesOf, type ObjectType, type Program, type StoredGrants } from '../policy/index.ts';
import { and, type SqlText, sqlText } from '../sql/index.ts';

/**
 * SQL for whether the actor has a permission on a row or, with no row, on the whole type.
 * A type with no such permission leaves it to superusers.
 */
export function actorHas(
  question: Question,
  type: ObjectType,
  permission: string,
  { row }: { row?: SqlRow | undefined } = {},
): SqlText {
  const relation = relationOrNever(question.snapshot.program, type, permission);
  return question.allows(relation, (context) => ruleHolds(context, relation, row), row);
}

/** Those of `types` whose every row the actor may share. */
export async function typesShared(session: Session, types: readonly ObjectType[]): Promise<ObjectType[]> {
  const question = await Question.ask(session);
  const [found] = await question.reused<{ answers: unknown[] }>(
    `shares ${types.map(({ name }) => name)}`,
    (own) => {
      const each = types.map((type) =>
        and(...sharing(type).map((permission) => actorHas(own, type, permission))),
      );
      return sqlText`select to_json(array[${each}]::boolean[]) as answers`;
    },
  );
  return types.filter((_, index) => found?.answers[index] === true);
}

/** What is required to see and to change a target's grants. */
export function sharing(type: ObjectType): string[] {
  return type.actions.includes('view') ? ['view', 'share'] : ['share'];
}

/** The parts of the rules that read a type's stored grants. */
export function storedTerms(program: Program, type: ObjectType): StoredGrants[] {
  return program.relations
    .flatMap(({ term }) => leavesOf(term).map(({ leaf }) => leaf))
    .filter((leaf): leaf is StoredGrants => leaf.kind === 'stored' && leaf.type === type);
}
