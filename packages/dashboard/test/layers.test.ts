import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

/** A folder imports only those before it, and only through their indexes. */
const layers = [
  ...['routing', 'ui', 'api', 'session', 'slots', 'resources', 'values', 'shell'],
  ...['forms', 'bulk', 'list', 'row', 'home'],
  ...['permissions', 'view-as', 'notifications', 'spreadsheets', 'tester', 'accounts'],
  'app',
];

const src = new URL('../src/', import.meta.url);
const files = readdirSync(src, { recursive: true, encoding: 'utf8' }).filter((file) => /\.tsx?$/.test(file));

/** What each file imports, types included. */
const graph = new Map(
  files.map((file) => {
    const found = readFileSync(new URL(file, src), 'utf8').matchAll(
      /^(?:import|export|\}).* from '(.+)';$/gm,
    );
    const resolved = (target: string) => (target.startsWith('.') ? posix.join(file, '..', target) : target);
    return [file, [...found].map(([, target]) => resolved(target))];
  }),
);

function faultOf(file: string, target: string) {
  if (/^next\b/.test(target)) return 'ties the dashboard to one framework';
  if (!graph.has(target)) return undefined;
  const [own, other] = [file, target].map((path) => path.split('/')[0]);
  // It runs in Node, and the index would bring React with it.
  if (own === other || file === 'html.ts') return undefined;
  if (!layers.includes(other)) return 'is outside the layers';
  if (target !== `${other}/index.ts`) return 'goes past an index';
  const isEntry = own === file;
  return isEntry || layers.indexOf(other) < layers.indexOf(own) ? undefined : 'points to a later layer';
}

function inCircles(imports: Map<string, string[]>) {
  return [...imports.keys()].filter((file) => {
    const reached = new Set(imports.get(file));
    for (const each of reached) for (const next of imports.get(each) ?? []) reached.add(next);
    return reached.has(file);
  });
}

test('imports point one way, through indexes', () => {
  const imports = [...graph].flatMap(([file, targets]) => targets.map((target) => [file, target]));
  expect(imports.length).toBeGreaterThan(500);
  expect(imports.filter(([file, target]) => faultOf(file, target))).toEqual([]);
});

test('no file imports itself in a circle, even for a type', () => {
  expect(inCircles(graph)).toEqual([]);
});

test('the checks catch what they are for', () => {
  expect(faultOf('ui/a.tsx', 'shell/index.ts')).toBe('points to a later layer');
  expect(faultOf('row/a.tsx', 'ui/button.tsx')).toBe('goes past an index');
  expect(faultOf('ui/a.tsx', 'next/link')).toBe('ties the dashboard to one framework');
  expect(inCircles(new Map(Object.entries({ a: ['b'], b: ['a'], c: ['a'] })))).toEqual(['a', 'b']);
});
