import { AssertionError } from 'node:assert';
import { and } from 'drizzle-orm';
import {
  type Access,
  type AccessOptions,
  type Ambit,
  type Explanation,
  hasId,
  unrestricted,
} from '../engine/index.ts';
import { type ActionOf, assertAction, type RowId, type RowType } from '../policy/index.ts';

export interface PermissionTable<Type extends RowType, Person extends string, RowName extends string> {
  /** A user's id, null for a visitor, or all that `ambit.access` takes. */
  people: Record<Person, RowId | null | AccessOptions>;
  rows: Record<RowName, RowId>;
  /** Every action that each person may do to each row. Whatever is not listed must be refused. */
  may: { [Name in NoInfer<Person>]: { [Row in NoInfer<RowName>]?: readonly ActionOf<Type>[] } };
}

/**
 * Asserts who may do what, by check and by list. A failure names every cell that differs, with the reason.
 *
 * @example
 * await assertPermissions(ambit, ticket, {
 *   people: { ana: ana.id, visitor: null },
 *   rows: { hers: 1, other: 2 },
 *   may: { ana: { hers: ['view', 'update'], other: ['view'] }, visitor: {} },
 * });
 */
export async function assertPermissions<Type extends RowType, Person extends string, RowName extends string>(
  ambit: Ambit,
  type: Type,
  { people, rows, may }: PermissionTable<Type, Person, RowName>,
): Promise<void> {
  const { db, access: reader } = unrestricted(ambit, 'A test reads every row, and every reason');
  const expectations: Record<string, Record<string, readonly string[] | undefined> | undefined> = may;
  const problems: string[] = [];

  async function compare(
    access: Access,
    action: string,
    id: RowId,
    expected: boolean,
  ): Promise<string | undefined> {
    const checked = await access.can<RowType>(type, action, id);
    const listed = await db.$count(
      type.table,
      and(hasId(db, type, [id]), await access.scope<RowType>(type, action)),
    );
    if (checked === expected && listed === Number(expected)) return undefined;
    const why = await access.explain<RowType>(type, action, id, { reader });
    return `is ${expected ? 'refused' : 'allowed'}:\n${outline(why, '    ')}`;
  }

  for (const [row, id] of Object.entries<RowId>(rows)) {
    if ((await db.$count(type.table, hasId(db, type, [id]))) === 0)
      problems.push(`The row "${row}" does not exist.`);
  }
  for (const [person, who] of Object.entries<RowId | null | AccessOptions>(people)) {
    const access = await ambit.access(typeof who === 'object' && who !== null ? who : { userId: who });
    if (!access.actor.active && access.actor.id === null)
      problems.push(`The person "${person}" does not exist.`);
    for (const [row, id] of Object.entries<RowId>(rows)) {
      const allowed = expectations[person]?.[row] ?? [];
      for (const action of allowed) assertAction(type, action);
      for (const action of type.actions) {
        const problem = await compare(access, action, id, allowed.includes(action));
        if (problem) problems.push(`${person}: "${action}" on ${row} ${problem}`);
      }
    }
  }
  if (problems.length > 0) throw new AssertionError({ message: problems.join('\n') });
}

function outline({ outcome, text, because }: Explanation, indent: string): string {
  return [`${indent}[${outcome}] ${text}`, ...because.map((each) => outline(each, `${indent}  `))].join('\n');
}
