import { type Habit, habitOf } from './habits/habits.ts';
import { polymorphicParents } from './habits/polymorphic.ts';
import { camelCase, titleOf } from './names.ts';
import { type Column, isRequired, keyOf, type Relation } from './relation.ts';
import { objectOf, quote } from './source.ts';
import { propertyOf, type Table } from './table.ts';

type Options = Record<string, string | false | null | undefined>;

/** Gives the code that names one of the library's exports, and notes its import. */
type Library = (exported: string) => string;

/** A resource's `fields`. Most columns need nothing said, since it finds their titles and references by itself. */
export function fieldsSource(table: Table, readOnly: boolean, library: Library): string {
  const entries = table.relation.columns.map((column) => {
    const habit = habitOf(table.relation, column, readOnly);
    const comment = commentOn(table, column, habit);
    const options = optionsFor(column, habit, library);
    return [
      `${comment ? `\n// ${comment}\n` : ''}${propertyOf(table, column.name)}`,
      options ? objectOf({ ...wordsFor(table, column, readOnly), ...options }) : 'false',
    ];
  });
  return objectOf(Object.fromEntries(entries), true).replaceAll('\n\n', '\n');
}

/** The options of a join table's extra column, or none for one that its link leaves out. */
export function linkFieldSource(relation: Relation, column: Column, library: Library): string | false {
  const options = optionsFor(column, habitOf(relation, column), library);
  return options && (objectOf({ stamp: options.stamp, default: options.default }) || '{}');
}

/** False for a column that is to be no field. */
function optionsFor(column: Column, habit: Habit | undefined, library: Library): Options | false {
  const maker = (format: string): string => `() => ${library('newId')}(${quote(format)})`;
  const unseen = (value: string): Options => ({ read: 'false', write: 'false', default: value });
  switch (habit?.kind) {
    case 'secret':
      return habit.filler ? unseen(maker(habit.filler)) : false;
    case 'id':
      return { default: maker(habit.format), ...(habit.mayBeTyped && { write: "{ create: 'create' }" }) };
    case 'stamp':
      return { stamp: quote(habit.on) };
    case 'deletion mark':
      return isRequired(column) && unseen('false');
    case 'lock version':
      return false;
    case 'blank':
      return { default: "''" };
    case undefined:
      return {};
  }
}

function wordsFor(table: Table, column: Column, readOnly: boolean): Options {
  const isRenamed = propertyOf(table, column.name) !== camelCase(column.name, '');
  const help = column.comment ?? polymorphicHelp(table.relation, column);
  return {
    title: isRenamed && quote(titleOf(column.name)),
    help: help && quote(help),
    write: !readOnly && isChosenKey(table.relation, column) && "{ create: 'create' }",
  };
}

function polymorphicHelp(relation: Relation, column: Column): string | undefined {
  const parent = polymorphicParents(relation).find(({ kind, id }) => kind === column || id === column);
  if (!parent) return undefined;
  const { kind, id } = parent;
  if (column === id) return `The id of a row of the kind that ${titleOf(kind.name)} names.`;
  const examples = kind.stored?.length ? `, such as ${kind.stored.join(', ')}` : '';
  return `The kind of row that ${titleOf(id.name)} names${examples}.`;
}

function commentOn(table: Table, column: Column, habit: Habit | undefined): string | undefined {
  if (habit?.kind === 'secret') return 'Looks like a secret.';
  const parent = polymorphicParents(table.relation).find(({ kind }) => kind === column);
  if (!parent) return undefined;
  const [kind, id] = [parent.kind, parent.id].map(
    ({ name }) => `${table.variable}.${propertyOf(table, name)}`,
  );
  return `A polymorphic parent. To follow it in a rule:\n// all(where(${kind}, '=', KIND), via(${id}, TYPE, 'view'))`;
}

/** A resource leaves a key with a default to the database, which is right only where that default is new each time. */
function isChosenKey(relation: Relation, { name, expression, generated }: Column): boolean {
  const isFixed =
    expression !== null &&
    !generated &&
    /^('[^']*'::[^(]+|[\d.]+|true|false|now\(\)|CURRENT_\w+)$/.test(expression);
  return isFixed && (keyOf(relation)?.includes(name) ?? false);
}
