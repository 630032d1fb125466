import { expect, test } from 'vitest';
import type { Claim } from '../src/permissions/answers.ts';
import { type Path, pathOf, spokenOf } from '../src/permissions/why/steps.ts';

const claim =
  (outcome: Claim['outcome']) =>
  (kind: Claim['kind'], text: string, ...because: Claim[]): Claim => ({
    kind,
    outcome,
    text,
    because,
    row: null,
    grant: null,
  });
const [yes, no] = [claim('yes'), claim('no')];

const told = ({ steps, fork }: Path): unknown[] => [
  ...steps.map(({ link, claim, weight }) => `${link} ${claim.text} (${weight})`),
  ...(fork ? [{ [fork.joint]: fork.paths.map(told) }] : []),
];
const open = yes('not', 'not this', no('compare', 'not restricted'));

test('conditions come first, so that each later step is the reason for the one before', () => {
  const inherited = yes('via', 'views the site', yes('stored', 'was granted'));
  expect(told(pathOf([yes('all', 'all', inherited, open)]))).toEqual([
    'because not restricted (for)',
    'and views the site (for)',
    'because was granted (for)',
  ]);
});

test('what holds under a deny speaks against, and the reasons for the rest are left out', () => {
  const allowed = yes('same', 'views it', yes('stored', 'was granted'));
  expect(told(pathOf([no('all', 'all', allowed, no('deny', 'denied', yes('on', 'audits')))]))).toEqual([
    'because views it (for)',
    'but denied (against)',
    'because audits (against)',
  ]);
});

test('a refusal forks into its ways, each told by what it lacks', () => {
  const ways = no('any', 'none', no('stored', 'no grant'), no('all', 'all', open, no('via', 'no site')));
  expect(told(pathOf([ways]))).toEqual([
    { any: [['because no grant (against)'], ['because no site (against)']] },
  ]);
});

test('two long reasons are never run into one path', () => {
  const [a, b] = ['a', 'b'].map((name) => yes('via', name, yes('stored', `grant ${name}`)));
  expect(told(pathOf([yes('all', 'all', a, b)]))).toEqual([
    {
      all: [
        ['because a (for)', 'because grant a (for)'],
        ['because b (for)', 'because grant b (for)'],
      ],
    },
  ]);
});

test('verbs agree with whoever is spoken of', () => {
  expect(spokenOf('The person does not have the role lead on it', 'You')).toBe(
    'You do not have the role lead on it',
  );
  expect(spokenOf('Its “rank” is at most the person’s “rank”', 'They')).toBe(
    'Its “rank” is at most their “rank”',
  );
});
