import { isOpaque } from './column-source.ts';
import { type Habit, habitOf } from './habits/habits.ts';
import { polymorphicParents } from './habits/polymorphic.ts';
import { secretsInKey } from './habits/secrets.ts';
import { labelColumns } from './labels.ts';
import { type Column, displayName, isRequired, keyOf, type Relation } from './relation.ts';
import type { NewResource } from './resource-source.ts';

function listed(lead: string, names: string[], tail = ''): string | false {
  return names.length > 0 && `${lead} ${[...new Set(names)].join(', ')}${tail}`;
}

const namesOf = (things: { name: string }[]): string[] => things.map((thing) => thing.name);

/** What was found out about a table, and what its resource will not do. */
export function summaryOf({ name, table: { relation }, links, readOnly }: NewResource): string {
  const opaque = relation.columns.filter(({ type }) => isOpaque(type));
  const findings = [
    readOnly &&
      `read-only, as ${relation.kind === 'table' ? 'it has no primary key' : `it is a ${relation.kind}`}`,
    !relation.primaryKey && listed('identified by', keyOf(relation) ?? []),
    listed('labelled by', labelColumns(relation)),
    listed(
      'refers to',
      relation.foreignKeys.map((key) => (key.target === relation.id ? 'itself' : key.targetName)),
    ),
    listed('linked to', namesOf(links)),
    ...guessesAbout(relation, readOnly),
    !readOnly &&
      listed(
        'cannot write',
        namesOf(opaque),
        opaque.some(isRequired) ? ', so it creates rows only if a trigger fills that in' : '',
      ),
  ].filter(Boolean);
  const renamed = name === displayName(relation) ? '' : ` as ${name}`;
  return `Added ${displayName(relation)}${renamed}${findings.length > 0 ? `: ${findings.join('; ')}` : ''}.`;
}

function guessesAbout(relation: Relation, readOnly: boolean): (string | false)[] {
  const habits = relation.columns.map((column) => ({ column, habit: habitOf(relation, column, readOnly) }));
  const having = (test: (habit: Habit, column: Column) => unknown): string[] =>
    habits.flatMap(({ column, habit }) => (habit && test(habit, column) ? column.name : []));
  const ofKind = (wanted: Habit['kind']): string[] => having(({ kind }) => kind === wanted);
  return [
    listed(
      'makes',
      habits.flatMap(({ column, habit }) =>
        habit?.kind === 'id' ? `${column.name} as a ${habit.format}` : [],
      ),
    ),
    listed('stamps', ofKind('stamp')),
    listed('counts edits in', ofKind('lock version')),
    listed("stores blank as '' in", ofKind('blank')),
    listed('deletes by setting', ofKind('deletion mark')),
    listed(
      'has a polymorphic parent in',
      polymorphicParents(relation).map(({ kind, id }) => `${kind.name} and ${id.name}`),
    ),
    listed('never shows', ofKind('secret')),
    listed(
      'puts a random value in',
      having((habit) => habit.kind === 'secret' && habit.filler),
    ),
    !readOnly &&
      listed(
        'creates no row until you say what goes in',
        having((habit, column) => habit.kind === 'secret' && !habit.filler && isRequired(column)),
      ),
    listed('shows', secretsInKey(relation), ' as its id, though that looks like a secret'),
  ];
}
