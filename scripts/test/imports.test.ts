import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../launcher/root.js';

const library = 'packages/permissions/src/';
const layers = [
  'drizzle',
  'sql',
  'policy',
  'schema',
  'engine',
  'escalation',
  'grants',
  'resources',
  'trpc',
  'react',
  'testing',
];

/** What each workspace may import of the others. The launcher and the tests may import anything. */
const mayImport: Record<string, string[]> = {
  'packages/permissions': [],
  'packages/server': ['packages/permissions'],
  'packages/cli': ['packages/dashboard', 'packages/permissions', 'packages/server'],
  'packages/db': ['packages/cli', 'packages/server'],
  'apps/api': ['packages/db', 'packages/server', 'packages/permissions'],
  'packages/dashboard': ['packages/server', 'packages/permissions'],
  'apps/web': ['apps/api', 'packages/dashboard'],
};

interface Import {
  file: string;
  specifier: string;
}

function importsIn(file: string, source: string): Import[] {
  const code = source.replace(/^\s*(\/\/|\/?\*).*$/gm, '');
  const found = code.matchAll(/(?:^(?:import|export)\s[^;'"`]*?\bfrom|^import|\bimport\()\s*'([^']+)'/gm);
  return [...found].map(([, specifier = '']) => ({ file, specifier }));
}

function faultOf({ file, specifier }: Import) {
  const workspaceOf = (path: string) => path.split('/').slice(0, 2).join('/');
  const layerOf = (path: string) => layers.indexOf(path.slice(library.length).split('/')[0] as string);
  const own = workspaceOf(file);

  if (specifier.startsWith('.')) {
    const target = posix.join(posix.dirname(file), specifier);
    if (workspaceOf(target) !== own) return 'reaches into another workspace by path';
    if (!file.startsWith(library) || file === `${library}index.ts`) return undefined;
    if (layerOf(file) < 0 || layerOf(target) < 0) return 'is outside the layers';
    if (layerOf(target) > layerOf(file)) return 'points to a later layer';
    const isPastIndex =
      layerOf(target) < layerOf(file) && target !== `${library}${layers[layerOf(target)]}/index.ts`;
    return isPastIndex ? 'reaches past a layer’s index' : undefined;
  }
  const [, name] = /^@ambit\/([^/]+)/.exec(specifier) ?? [];
  if (name && !mayImport[own]?.some((other) => other.endsWith(`/${name}`)))
    return 'points to a forbidden workspace';
  if (['apps/web', 'packages/dashboard'].includes(own) && /^(postgres|pg|drizzle-orm)\b/.test(specifier))
    return 'gives the dashboard a database';
  if (!file.startsWith(library)) return undefined;
  const layer = layers[layerOf(file)];
  if (specifier.startsWith('@trpc/') && layer !== 'trpc') return 'makes tRPC more than optional';
  if (/^react\b/.test(specifier) && layer !== 'react') return 'makes React more than optional';
  if (/^(next|postgres|pg)\b/.test(specifier)) return 'ties the library to one framework or driver';
  if (layer === 'policy' && /^node:(fs|https?|child_process)\b/.test(specifier))
    return 'does I/O in a policy';
  return undefined;
}

test('imports point one way', () => {
  const imports = Object.keys(mayImport)
    .flatMap((workspace) =>
      readdirSync(join(root, workspace, 'src'), { recursive: true }).map(
        (file) => `${workspace}/src/${file}`,
      ),
    )
    .filter((file) => /\.(tsx?|js)$/.test(file))
    .flatMap((file) => importsIn(file, readFileSync(join(root, file), 'utf8')));

  expect(imports.length).toBeGreaterThan(500);
  expect(imports.filter(faultOf).map((each) => `${each.file}: '${each.specifier}' ${faultOf(each)}`)).toEqual(
    [],
  );
});

test.each([
  [`${library}policy/a.ts`, "import type {\n  A,\n} from '../engine/a.ts';"],
  [`${library}engine/compile/a.ts`, "export { a } from '../../grants/a.ts';"],
  [`${library}engine/a.ts`, "import { a } from '../index.ts';"],
  [`${library}engine/a.ts`, "import { a } from '../policy/a.ts';"],
  [`${library}engine/a.ts`, "const a = await import('@ambit/db');"],
  [`${library}resources/a.ts`, "import { TRPCError } from '@trpc/server';"],
  ['apps/web/src/a.ts', "import '@ambit/db/schema';"],
  ['apps/web/src/a.ts', "import { a } from '../../api/src/app.ts';"],
])('the check catches %s: %s', (file, source) => {
  expect(importsIn(file, source).filter(faultOf)).toHaveLength(1);
});
