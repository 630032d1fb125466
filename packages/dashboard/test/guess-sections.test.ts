import { expect, test } from 'vitest';
import { guessSections } from '../src/shell/guess-sections.ts';

const sizes = (titles: string[]) =>
  guessSections(titles.map((title) => ({ title }))).map(([heading, items]) => [heading, items.length]);
const numbered = (start: string, count: number) => Array.from({ length: count }, (_, n) => `${start}${n}`);
const alphabet = (start: string) =>
  [...'abcdefghijklmnopqrstuvwx'].flatMap((letter) => numbered(start + letter, 2));

test('a short list is left as it is', () => {
  expect(sizes([])).toEqual([]);
  expect(sizes(numbered('Billing ', 30))).toEqual([['Resources', 30]]);
});

test('three that start with one word are a section', () => {
  const titles = [
    'Project',
    'Project member',
    'Project tag',
    'Tag',
    'Tag alias',
    ...numbered('Billing ', 28),
  ];
  expect(sizes(titles)).toEqual([
    ['Billing', 28],
    ['Project', 3],
    ['Other', 2],
  ]);
});

test('many with nothing in common are put in runs of the alphabet', () => {
  expect(sizes(alphabet(''))).toEqual(['A–F', 'G–L', 'M–R', 'S–X'].map((run) => [`Other, ${run}`, 12]));
});

test('a prefix that most tables have is looked past', () => {
  expect(sizes([...numbered('Wp shop ', 20), ...numbered('Wp forum ', 20), 'Wp options'])).toEqual([
    ['Wp forum', 20],
    ['Wp shop', 20],
    ['Wp', 1],
  ]);
});

test('no resource is lost or repeated, even where titles are alike or empty', () => {
  const all = [...Array(40).fill('Same'), ...Array(35).fill(''), ...alphabet('Tbl ')].map((title, id) => ({
    title,
    id,
  }));
  const placed = guessSections(all).flatMap(([, items]) => items);
  expect(placed.toSorted((a, b) => a.id - b.id)).toEqual(all);
});
