import { isText } from './column-source.ts';
import { joinsThrough } from './join-tables.ts';
import { wordsOf } from './names.ts';
import { type Column, keyOf, type Relation, referenceFrom } from './relation.ts';

/** A password or the like, which a resource should take but never show. */
export function isSecret(relation: Relation, { name, type }: Column): boolean {
  const soundsSecret = /(^| )(password|passwd|secret)( hash| digest| salt| key)?$/.test(
    wordsOf(name).join(' '),
  );
  return soundsSecret && (isText(type) || type.name === 'bytea') && !keyOf(relation)?.includes(name);
}

/** The columns by which a person would most likely name a row. With none, it is named by its key. */
export function labelColumns(relation: Relation): string[] {
  const key = keyOf(relation) ?? [];
  const isReference = (name: string): boolean =>
    relation.foreignKeys.some(({ columns }) => columns.includes(name));
  const texts = relation.columns.filter(
    (column) => isText(column.type) && !isReference(column.name) && !isSecret(relation, column),
  );
  const called = (pattern: RegExp): string | undefined =>
    texts.find(({ name }) => pattern.test(wordsOf(name).join('')))?.name;
  const stem = wordsOf(relation.name)
    .join('')
    .replace(/(ies|es|s)$/, '');
  const ownName = texts.find(
    ({ name }) => name.toLowerCase().startsWith(stem) && /(name|title)$/i.test(name),
  );
  const [join] = joinsThrough(relation);

  const guesses = [
    [called(/^(name|fullname|displayname)$/)],
    [called(/^(firstname|givenname|forename)$/), called(/^(lastname|familyname|surname)$/)],
    [ownName?.name],
    [called(/^(title|label|subject|headline)$/)],
    [called(/^(?!ship|bill).*name$/)],
    [called(/^(email|login|slug|sku|code|number|reference)$/)],
    [join?.from.column, join?.to.column],
    key.length > 1 && key.every((name) => referenceFrom(relation, name)) ? key : [undefined],
    [texts.find(({ name, notNull }) => notNull && !key.includes(name))?.name],
    [texts.find(({ name }) => key.length === 1 && key.includes(name))?.name],
  ];
  return guesses.find((guess): guess is string[] => guess.every((name) => name !== undefined)) ?? [];
}
