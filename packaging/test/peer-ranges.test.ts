import { cpSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchDatabase } from '../../packages/server/test/support/scratch.ts';
import { root } from '../../scripts/launcher/root.js';
import { manifestOf, projectWith } from './outside.ts';
import { npmInstall, tarballs } from './support/installed.ts';
import { asCommonJs, misuse, printed } from './support/quick-start.ts';

const library = join(root, 'packages/permissions');
const { peerDependencies, devDependencies } = manifestOf('packages/permissions');
const versionsIn = (range: string) => range.match(/\d[\w.-]*/g) ?? [];
const peers = Object.keys(peerDependencies);

// The drivers and the compiler are no peers, since the library imports none of them.
const lowest = {
  ...Object.fromEntries(peers.map((name) => [name, versionsIn(peerDependencies[name])[0]])),
  postgres: '3.4.0',
  typescript: '5.7.2',
};
const highest = {
  ...Object.fromEntries([...peers, 'postgres', 'typescript'].map((name) => [name, devDependencies[name]])),
  'drizzle-orm': versionsIn(peerDependencies['drizzle-orm']).at(-1),
};

const page = `
import { Can } from '@ambit/permissions/react';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
const button = (action: string) => createElement(Can, { row: { can: ['view'] }, action, otherwise: 'no', children: 'yes' });
console.log(renderToStaticMarkup(button('view')), renderToStaticMarkup(button('update')));
`;

/** The library's own tests of what differs most between versions. */
const ownTests = ['settings/formats', 'escalation/clock'];

const ends = [
  // "node10" is the default of many older projects, and knows nothing of a package's "exports".
  {
    end: 'lowest',
    versions: lowest,
    resolution: 'node10',
    tests: ['resources/lists', 'settings/query-cache'],
  },
  // The table of this test has a double quote in its name, which Drizzle 0.44 does not escape.
  { end: 'highest', versions: highest, resolution: 'bundler', tests: ['resources/columns'] },
];

async function projectAt(versions: Record<string, string>) {
  const project = projectWith('quick-start.ts');
  const react = versions.react.split('.')[0];
  const all = {
    ...versions,
    'react-dom': versions.react,
    '@types/react': react,
    '@types/react-dom': react,
    '@types/node': devDependencies['@types/node'],
    pg: devDependencies.pg,
  };
  const tarball = (await tarballs()).filter((path) => path.includes('ambit-permissions-'));
  // Without --force, so npm refuses a version that a peer range leaves out.
  await project.run([...npmInstall, ...tarball, ...Object.entries(all).map((each) => each.join('@'))]);
  return project;
}

test.each(ends)(
  'the quick start runs at the $end end of each range',
  async ({ versions, resolution, tests }) => {
    const project = await projectAt(versions);
    const node = async (...args: string[]) =>
      project.run([process.execPath, ...args], { DATABASE_URL: (await scratchDatabase()).url });
    const tsc = (...args: string[]) => project.run(['node_modules/.bin/tsc', ...args]);

    project.write('main.cts', asCommonJs(readFileSync(join(project.folder, 'main.ts'), 'utf8')));
    for (const name of ['misuse.ts', 'misuse.cts']) project.write(name, misuse);
    project.write('page.ts', page);
    const { compilerOptions } = JSON.parse(readFileSync(join(project.folder, 'tsconfig.json'), 'utf8'));
    project.write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['*.ts', '*.cts'] }));
    await tsc('-p', '.');
    expect(await node('main.js')).toBe(printed);
    expect(await node('main.cjs')).toBe(printed);
    expect(await node('page.js')).toBe('yes no\n');

    project.write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['*.cts'] }));
    await tsc(
      '-p',
      '.',
      '--noEmit',
      '--declaration',
      'false',
      '--module',
      'commonjs',
      '--moduleResolution',
      resolution,
    );

    for (const folder of ['src', 'test'])
      cpSync(join(library, folder), join(project.folder, folder), { recursive: true });
    for (const name of ['vitest', 'fast-check'])
      symlinkSync(realpathSync(join(root, 'node_modules', name)), join(project.folder, 'node_modules', name));
    const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--no-isolate', '--maxWorkers=1'];
    await node(...vitest, '--testTimeout=120000', '--hookTimeout=120000', ...ownTests, ...tests);
  },
);
