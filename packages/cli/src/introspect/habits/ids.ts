import { isText } from '../column-source.ts';
import { wordsOf } from '../names.ts';
import { type Column, isReference, isRequired, keyOf, type Relation } from '../relation.ts';

export type IdFormat = 'uuid' | 'ulid' | 'cuid' | 'nanoid';

/** Longest first. */
const formats: [format: IdFormat, length: number, shape: RegExp][] = [
  ['uuid', 36, /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i],
  ['ulid', 26, /^[0-7][\da-hjkmnp-tv-z]{25}$/i],
  ['cuid', 25, /^[a-z][\da-z]{23,24}$/],
  ['nanoid', 21, /^[\w-]{21}$/],
];

/** Whether the app, and not a person, makes up this column's values: a key called `id`, or a row's own uuid. */
export function isAppMadeId(relation: Relation, column: Column): boolean {
  const { name, type } = column;
  if (!isRequired(column) || type.dimensions > 0 || isReference(relation, name)) return false;
  const words = wordsOf(name).join(' ');
  const isKey = keyOf(relation)?.join() === name;
  const isUnique = relation.uniques.some(({ columns }) => columns.join() === name);
  const isOwnId = /^(id|uuid|guid|ulid|cuid)$/.test(words) || (isKey && /^(uid|pk)$/.test(words));
  if (type.name === 'uuid') return isKey || (isUnique && (isOwnId || words === 'public id'));
  return isText(type) && isOwnId && (isKey || isUnique);
}

/** The format of the ids that a column holds already, if it is a known one. */
export function storedFormat({ stored: [id = ''] = [] }: Column): IdFormat | undefined {
  return formats.find(([, , shape]) => shape.test(id))?.[0];
}

/** The format for a column's new values: as those that it has, or else as its type and the framework suggest. */
export function idFormatFor({ framework }: Relation, column: Column): IdFormat | undefined {
  const { type } = column;
  if (type.dimensions > 0 || !(isText(type) || type.name === 'uuid')) return undefined;
  if (type.name === 'uuid') return 'uuid';
  const room = Number(/\d+/.exec(type.sql)?.[0] ?? Number.POSITIVE_INFINITY);
  const fitting = formats.filter(([, length]) => length <= room).map(([format]) => format);
  const usual = framework === 'Prisma' && room !== 36 ? 'cuid' : undefined;
  return [storedFormat(column), usual, ...fitting].find((format): format is IdFormat =>
    fitting.some((each) => each === format),
  );
}
