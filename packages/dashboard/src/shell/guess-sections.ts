import type { ResourceSummary } from '@ambit/permissions';

type Titled = Pick<ResourceSummary, 'title'>;

/** More entries than this are hard to scan. */
export const longList = 30;
const smallestFamily = 3;
const shortestRun = 12;

const wordsOf = ({ title }: Titled): string[] => title.split(/\s+/);
const alphabetically = (a: Titled, b: Titled): number =>
  a.title.localeCompare(b.title, 'en', { numeric: true });

/**
 * Headings for resources that name no section. Tables that belong together usually start with the same word, as
 * `billing_invoice` and `billing_plan` do. The rest are put in runs of the alphabet.
 */
export function guessSections<Item extends Titled>(
  resources: readonly Item[],
): [title: string, items: Item[]][] {
  if (resources.length <= longList) return resources.length > 0 ? [['Resources', [...resources]]] : [];
  return byWord(resources.toSorted(alphabetically), []);
}

/** All of `items` start with the words `shared`. */
function byWord<Item extends Titled>(items: Item[], shared: string[]): [string, Item[]][] {
  const nextWord = (item: Item): string => wordsOf(item)[shared.length] ?? '';
  const families = groupBy(items, nextWord).filter(
    ([word, members]) => word && members.length >= smallestFamily,
  );
  const sections = families.flatMap(([word, members]): [string, Item[]][] =>
    members.length > longList ? byWord(members, [...shared, word]) : [[[...shared, word].join(' '), members]],
  );
  const rest = items.filter((item) => !families.some(([, members]) => members.includes(item)));
  const heading = shared.join(' ') || 'Other';
  if (rest.length <= longList) return rest.length > 0 ? [...sections, [heading, rest]] : sections;

  const runs: { letters: string[]; members: Item[] }[] = [];
  for (const [letter, members] of groupBy(rest, (item) => [...nextWord(item)][0]?.toUpperCase() ?? '')) {
    const last = runs.at(-1);
    if (!last || last.members.length >= shortestRun) runs.push({ letters: [letter], members });
    else Object.assign(last, { letters: [last.letters[0], letter], members: [...last.members, ...members] });
  }
  const named = runs.map(({ letters, members }): [string, Item[]] => [
    `${heading}, ${letters.filter(Boolean).join('–')}`,
    members,
  ]);
  return [...sections, ...named];
}

function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  return [...new Set(items.map(keyOf))].map((key) => [key, items.filter((item) => keyOf(item) === key)]);
}
