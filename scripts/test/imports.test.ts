import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../launcher/root.js';

const library = 'packages/permissions/src/';
const server = 'packages/server/src/';
const libraryLayers = [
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

const serverLayers = [
  'headers.ts',
  'database',
  'schema',
  'network',
  'settings',
  'log.ts',
  'mail',
  'shares',
  'http',
  'services',
  'accounts',
  'procedures',
  'account-routers',
  'notifications',
  'spreadsheets',
  'tester',
  'app',
  'client.ts',
  'auth',
  'serving',
];

const cliLayers = [
  'embedded',
  'backup',
  'indexes',
  'project',
  'introspect',
  'users',
  'guardian',
  'launcher',
  'standalone',
  'init',
  'cli',
];

/** A layer imports only those before it, and a folder only through its index. The entries may import any. */
const layered = [
  { folder: library, layers: libraryLayers, entries: ['index.ts'] },
  { folder: server, layers: serverLayers, entries: ['index.ts', 'internal.ts'] },
  { folder: 'packages/cli/src/', layers: cliLayers, entries: [] },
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

function layerFaultOf(file: string, target: string) {
  const { folder = '', layers, entries } = layered.find(({ folder }) => file.startsWith(folder)) ?? {};
  if (!layers || entries?.includes(file.slice(folder.length))) return undefined;
  const [from, to] = [file, target].map((path) => layers.indexOf(path.slice(folder.length).split('/')[0]));
  if (from < 0 || to < 0) return 'is outside the layers';
  if (to > from) return 'points to a later layer';
  const isEntrance = [layers[to], `${layers[to]}/index.ts`].includes(target.slice(folder.length));
  return to < from && !isEntrance ? 'reaches past a layer’s index' : undefined;
}

function importsOf(workspace: string) {
  return readdirSync(join(root, workspace, 'src'), { recursive: true })
    .map((file) => `${workspace}/src/${file}`)
    .filter((file) => /\.(tsx?|js)$/.test(file))
    .flatMap((file) => importsIn(file, readFileSync(join(root, file), 'utf8')));
}

/** What is left once every import that leads to an end has been taken away: the circles, and the ways into them. */
function circular(imports: Import[]): Import[] {
  const importers = new Set(imports.map(({ file }) => file));
  const onward = imports.filter(({ file, specifier }) =>
    importers.has(posix.join(posix.dirname(file), specifier)),
  );
  return onward.length === imports.length ? onward : circular(onward);
}

function faultOf({ file, specifier }: Import) {
  const workspaceOf = (path: string) => path.split('/').slice(0, 2).join('/');
  const own = workspaceOf(file);

  if (specifier.startsWith('.')) {
    const target = posix.join(posix.dirname(file), specifier);
    if (workspaceOf(target) !== own) return 'reaches into another workspace by path';
    return layerFaultOf(file, target);
  }
  const [, name] = /^@ambit\/([^/]+)/.exec(specifier) ?? [];
  if (name && !mayImport[own]?.some((other) => other.endsWith(`/${name}`)))
    return 'points to a forbidden workspace';
  if (['apps/web', 'packages/dashboard'].includes(own) && /^(postgres|pg|drizzle-orm)\b/.test(specifier))
    return 'gives the dashboard a database';
  if (own === 'packages/server' && /^(next|react)\b/.test(specifier))
    return 'ties the server to a web framework';
  if (!file.startsWith(library)) return undefined;
  const [layer] = file.slice(library.length).split('/');
  if (specifier.startsWith('@trpc/') && layer !== 'trpc') return 'makes tRPC more than optional';
  if (/^react\b/.test(specifier) && layer !== 'react') return 'makes React more than optional';
  if (/^(next|postgres|pg)\b/.test(specifier)) return 'ties the library to one framework or driver';
  if (layer === 'policy' && /^node:(fs|https?|child_process)\b/.test(specifier))
    return 'does I/O in a policy';
  return undefined;
}

test('imports point one way', () => {
  const imports = Object.keys(mayImport).flatMap(importsOf);

  expect(imports.length).toBeGreaterThan(500);
  expect(imports.filter(faultOf).map((each) => `${each.file}: '${each.specifier}' ${faultOf(each)}`)).toEqual(
    [],
  );
});

test.each(['packages/server', 'packages/cli', 'packages/db', 'apps/api'])(
  '%s has no import circle, even of types',
  (workspace) => {
    expect(circular(importsOf(workspace))).toEqual([]);
  },
);

test('the check catches a circle of types', () => {
  const imports = [
    ...importsIn('a.ts', "import type { B } from './b.ts';"),
    ...importsIn('b.ts', "import { a } from './a.ts';"),
  ];
  expect(circular(imports)).toHaveLength(2);
});

test.each([
  [`${server}accounts/a.ts`, "import type { App } from '../app/index.ts';"],
  [`${server}app/a.ts`, "import { a } from '../accounts/tokens.ts';"],
  [`${server}stray/a.ts`, "import { a } from '../log.ts';"],
  [`${server}app/a.ts`, "import { demo } from '@ambit/db/demo';"],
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
