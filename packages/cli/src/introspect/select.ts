import { SetupError } from '@ambit/server/database';
import { displayName, keyOf, type Relation } from './relation.ts';

/** The relations that the names stand for: `album`, `sales.order`, or either in another letter case. */
export function relationsNamed(relations: Relation[], names: string[]): Relation[] {
  return [...new Set(names.map((name) => relationNamed(relations, name)))];
}

function relationNamed(relations: Relation[], given: string): Relation {
  const spellings = ({ schema, name }: Relation): string[] => [name, `${schema}.${name}`];
  const loosely = (name: string): string => name.toLowerCase().replaceAll('"', '');
  const [found, ...others] =
    [
      relations.filter((relation) => displayName(relation) === given),
      relations.filter((relation) => spellings(relation).includes(given)),
      relations.filter((relation) => spellings(relation).map(loosely).includes(loosely(given))),
    ].find((matches) => matches.length > 0) ?? [];
  if (!found) {
    const known = relations.slice(0, 40).map(displayName).join(', ');
    const hint = known
      ? `It has ${known}${relations.length > 40 ? ' and more' : ''}.`
      : 'It has none of yours.';
    throw new SetupError(`The database has no table "${given}". ${hint}`);
  }
  if (others.length > 0) {
    throw new SetupError(
      `"${given}" could be ${[found, ...others].map(displayName).join(' or ')}. Say which.`,
    );
  }
  return found;
}

/** The relation, with columns that a person says identify its rows standing in for a primary key. */
export function withKey(relation: Relation, columns: string[]): Relation {
  const name = displayName(relation);
  if (keyOf(relation)) throw new SetupError(`${name} has a key of its own, so leave out --key.`);
  const known = relation.columns.map((column) => column.name);
  const unknown = columns.find((column) => !known.includes(column));
  if (unknown !== undefined)
    throw new SetupError(`${name} has no column "${unknown}". It has ${known.join(', ')}.`);
  return { ...relation, assumedKey: [...new Set(columns)] };
}

/** Why the relation cannot be a resource, if it cannot. */
export function obstacleTo(relation: Relation): string | undefined {
  if (relation.kind === 'partition') return 'a partition, whose rows are reached through its parent';
  if (!relation.readable) return 'this database user may not read it';
  if (keyOf(relation)) return undefined;
  const what = relation.kind === 'table' ? 'no primary key' : `a ${relation.kind}`;
  return `${what}; add it read-only with --key COLUMN`;
}

export function isReadOnly({ kind, assumedKey }: Relation): boolean {
  return kind !== 'table' || assumedKey !== undefined;
}
