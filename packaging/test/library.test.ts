import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { scratchDatabase } from '../../packages/server/test/support/scratch.ts';
import { root } from '../../scripts/launcher/root.js';
import { manifestOf, projectWith, succeed } from './outside.ts';
import { misuse, printed } from './support/quick-start.ts';

const library = join(root, 'packages/permissions');
const { devDependencies } = manifestOf('packages/permissions');
const tested = (...names: string[]) => names.map((name) => `${name}@${devDependencies[name]}`);
const peers = tested('drizzle-orm', 'zod', '@trpc/server', '@types/node');

describe('the tarball', () => {
  const folder = mkdtempSync(join(tmpdir(), 'ambit-pack-'));
  const tarball = join(folder, `ambit-permissions-${manifestOf('packages/permissions').version}.tgz`);
  beforeAll(() => succeed(library, ['npm', 'pack', '--pack-destination', folder]));
  afterAll(() => {
    for (const made of [folder, join(library, 'dist')]) rmSync(made, { recursive: true, force: true });
  });

  test('passes publint and are-the-types-wrong', async () => {
    const bin = (name: string) => join(library, 'node_modules/.bin', name);
    expect(await succeed(library, [bin('publint'), tarball, '--strict', '--level', 'warning'])).toContain(
      'All good',
    );
    expect(await succeed(library, [bin('attw'), tarball])).toContain('@ambit/permissions/trpc');
  });

  test('installs with npm, runs the quick start on postgres.js, and needs neither React nor tRPC', async () => {
    const project = projectWith('quick-start.ts');
    project.write('misuse.ts', misuse);
    await project.run([
      'npm',
      'install',
      '--no-audit',
      '--no-fund',
      '--prefer-offline',
      tarball,
      ...peers,
      ...tested('postgres'),
    ]);
    expect(await project.start({ DATABASE_URL: (await scratchDatabase()).url })).toBe(printed);

    const installed = (name: string) => join(project.folder, 'node_modules', name);
    expect(['react', 'next', '@ambit/db'].filter((name) => existsSync(installed(name)))).toEqual([]);
    expect(existsSync(installed('@ambit/permissions/README.md'))).toBe(true);
    rmSync(installed('@trpc'), { recursive: true });
    project.write(
      'bare.js',
      ['', '/testing', '/react'].map((subpath) => `import '@ambit/permissions${subpath}';`).join('\n'),
    );
    await project.run([process.execPath, 'bare.js']);
  });
});

test.each([manifestOf('.').packageManager, 'pnpm@12.30.1'])(
  'the last commit installs with %s from a git URL, and runs the quick start on node-postgres',
  async (version) => {
    const project = projectWith('quick-start.ts');
    const source = readFileSync(join(project.folder, 'main.ts'), 'utf8');
    project.write('main.ts', source.replace('drizzle-orm/postgres-js', 'drizzle-orm/node-postgres'));
    project.write('misuse.ts', misuse);

    const commit = (await succeed(root, ['git', 'rev-parse', 'HEAD'])).trim();
    const address = `git+${pathToFileURL(join(root, '.')).href.replace(/\/$/, '')}#${commit}&path:/packages/permissions`;
    project.write('pnpm-workspace.yaml', `allowBuilds:\n  "@ambit/permissions@${address}": true\n`);
    const pnpm = ['npx', '--yes', version];
    await project.run([...pnpm, 'add', '--prefer-offline', address, ...peers, ...tested('pg', '@types/pg')]);

    expect(existsSync(join(project.folder, 'node_modules/postgres'))).toBe(false);
    expect(await project.start({ DATABASE_URL: (await scratchDatabase()).url })).toBe(printed);
  },
);
