import { isText } from './column-source.ts';
import { isAppMadeId } from './habits/ids.ts';
import { isPolymorphic } from './habits/polymorphic.ts';
import { isSecret } from './habits/secrets.ts';
import { joinsThrough } from './join-tables.ts';
import { wordsOf } from './names.ts';
import { isReference, keyOf, type Relation, referenceFrom } from './relation.ts';

/** The columns by which a person would most likely name a row. With none, it is named by its key. */
export function labelColumns(relation: Relation): string[] {
  const key = keyOf(relation) ?? [];
  const texts = relation.columns.filter(
    (column) =>
      isText(column.type) &&
      !isReference(relation, column.name) &&
      !isSecret(relation, column) &&
      !isPolymorphic(relation, column.name),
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
    [texts.find((text) => text.notNull && !key.includes(text.name) && !isAppMadeId(relation, text))?.name],
    [texts.find(({ name }) => key.length === 1 && key.includes(name))?.name],
  ];
  return guesses.find((guess): guess is string[] => guess.every((name) => name !== undefined)) ?? [];
}
