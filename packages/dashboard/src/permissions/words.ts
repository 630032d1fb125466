import { labelOf } from '../resources/index.ts';
import { humanize, inSentence } from '../ui/index.ts';
import type { NamedSubject, TypeDescription } from './answers.ts';

/** `seeCosts` becomes "see costs". */
export function lowered(name: string): string {
  return inSentence(humanize(name));
}

export function listed(words: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(words);
}

/** "Managers of", or for an action "Those who may view". */
export function holdersWords(permission: string, type: TypeDescription | undefined): string {
  if (type?.actions.includes(permission)) return `Those who may ${lowered(permission)}`;
  const role = humanize(permission).replace(/(?<=[^aeiou])y$/, 'ie');
  return `${role}${/s$/.test(role) ? '' : 's'} of`;
}

export function subjectWords(subject: NamedSubject, types: readonly TypeDescription[] = []): string {
  if (!('row' in subject)) return subject.kind === 'public' ? 'The public' : 'Everyone who is signed in';
  if (subject.kind === 'user' && subject.link)
    return `A link made by ${subject.row ? labelOf(subject.row) : 'a hidden or deleted person'}`;
  if (subject.kind === 'user') return subject.row ? labelOf(subject.row) : 'A hidden or deleted person';
  const type = types.find(({ name }) => name === subject.type);
  const row = subject.row
    ? labelOf(subject.row)
    : `a hidden or deleted ${lowered(type?.title ?? subject.type)}`;
  return `${holdersWords(subject.permission, type)} ${row}`;
}

/** "All tickets", or the name of a set of permissions. */
export function wholeTypeWords({ kind, title, pluralTitle }: TypeDescription): string {
  return kind === 'set' ? title : `All ${inSentence(pluralTitle)}`;
}
