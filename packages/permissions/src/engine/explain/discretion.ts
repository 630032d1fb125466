import { hasRows, type ObjectType, ownColumnsOf, type Relation } from '../../policy/index.ts';
import { allowedOn } from '../allowed.ts';
import { might } from '../checks.ts';
import type { Session } from '../session.ts';
import type { RowRef } from './evidence.ts';

/** A type's columns that not every viewer may read, by name: the action that it requires, or false if none does. */
export type GuardedColumns = (type: ObjectType) => ReadonlyMap<string, string | false>;

/** How much the reader of an explanation may be told about one row. */
export interface Clearance {
  /** That the row exists, and which it is. */
  row: boolean;
  /** Which parts of one of its rules hold. */
  rule(relation: Relation): boolean;
  /** Its grants. */
  grants: boolean;
  /** What decides before any rule does, such as that the person is a superuser. */
  gates: boolean;
}

/**
 * People may know which parts of a rule hold for themselves. For others, that requires `share`; and so it does
 * where the rule reads a hidden field, whose value even the choice of parts to show would betray.
 */
export async function clearanceOn(
  reader: Session,
  { type, key }: RowRef,
  aboutSelf: boolean,
  guarded: ReturnType<GuardedColumns>,
): Promise<Clearance> {
  const wanted = ['view', 'share', ...guarded.values()];
  const asked = type.actions.filter((action) => wanted.includes(action));
  const allowed = hasRows(type)
    ? await allowedOn(reader, type, asked, key)
    : ['view', ...(asked.includes('share') && (await might(reader, type, 'share')) ? ['share'] : [])];
  const { superuser } = reader.actor;
  const row = superuser || allowed.includes('view');
  const grants = superuser || (row && allowed.includes('share'));
  const isReadable = ({ name }: { name: string }): boolean =>
    !guarded.has(name) || allowed.some((action) => action === guarded.get(name));
  return {
    row,
    rule: (relation) => grants || (row && aboutSelf && ownColumnsOf(relation).every(isReadable)),
    grants,
    gates: grants || aboutSelf,
  };
}
