import { mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { freePort } from '../../packages/cli/src/embedded/index.ts';
import { root } from '../../scripts/launcher/root.js';
import { projectIn } from './support/installed.ts';

test("the last commit installs from a git URL by the manual's commands, with no install script allowed", async () => {
  const manual = readFileSync(join(root, 'docs/install.md'), 'utf8');
  const [, commands] = /```sh\n(git clone[^`]*)```/.exec(manual) ?? [];
  const project = projectIn(mkdtempSync(join(tmpdir(), 'ambit-git-')), { PORT: String(await freePort()) });
  onTestFinished(project.remove);
  project.write('.npmrc', 'ignore-scripts=true\nprefer-offline=true\naudit=false\n');
  await project.run(['npm', 'init', '--yes']);
  await project.run(['bash', '-ec', commands], { AMBIT_GIT_URL: pathToFileURL(root).href });

  expect(readdirSync(project.folder).sort()).toEqual([
    '.npmrc',
    'node_modules',
    'package-lock.json',
    'package.json',
    'vendor',
  ]);
  await project.ambit('init');
  await project.start();
  expect((await fetch(`${project.url}/api/health`)).status).toBe(200);
  expect(await (await fetch(`${project.url}/sign-in`)).text()).toContain('<script');
});
