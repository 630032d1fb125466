import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, dirname, join, relative } from 'node:path';
import { root } from '../../scripts/launcher/root.js';
import { tsc } from '../declarations.ts';
import { type Manifest, publishedManifest, readManifest } from './manifest.ts';
import { npm } from './npm.ts';

/** Each after those that it imports. */
const names = ['permissions', 'server', 'dashboard', 'cli'];

export interface BuiltPackage {
  folder: string;
  manifest: Manifest;
}

/**
 * Builds the packages in a folder that is deleted when it is disposed of. There each sees only the dependencies
 * that it declares, and the other packages as they will be installed, so its declarations hold for a user too.
 */
export function buildPackages(): { packages: BuiltPackage[] } & Disposable {
  const stage = realpathSync(mkdtempSync(join(tmpdir(), 'ambit-build-')));
  const remove = (): void => rmSync(stage, { recursive: true, force: true });
  try {
    linkTypesOfNode(stage);
    return { packages: names.map((name) => build(name, stage)), [Symbol.dispose]: remove };
  } catch (error) {
    remove();
    throw error;
  }
}

function build(name: string, stage: string): BuiltPackage {
  const [source, folder] = [join(root, 'packages', name), join(stage, name)];
  const isKept = (path: string): boolean => !/^(node_modules|dist|test)$/.test(relative(source, path));
  cpSync(source, folder, { recursive: true, filter: isKept });
  linkDependencies(source, folder, stage);

  const programs = [source, root].map((each) => join(each, 'node_modules/.bin'));
  const env = { PATH: [...programs, process.env.PATH].join(delimiter), TSX_TSCONFIG_PATH: '' };
  npm(folder, 'run build --if-present', env);
  if (!existsSync(join(folder, 'dist'))) compile(folder);

  const manifest = publishedManifest(readManifest(source));
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  return { folder, manifest };
}

/** For a package whose own build, if it has one, leaves this to us. */
function compile(folder: string): void {
  cpSync(new URL('tsconfig.package.json', import.meta.url), join(folder, 'tsconfig.json'));
  const { status } = spawnSync(process.execPath, [tsc, '-p', '.'], { cwd: folder, stdio: ['ignore', 2, 2] });
  if (status !== 0) throw new Error(`packages/${basename(folder)} does not compile, for the reason above.`);
  // The compiler leaves out what is not code, such as migrations.
  const isAsset = (path: string): boolean => !/\.([jt]sx?|css)$/.test(path);
  cpSync(join(folder, 'src'), join(folder, 'dist'), { recursive: true, filter: isAsset });
}

function linkDependencies(source: string, folder: string, stage: string): void {
  const { dependencies, peerDependencies, devDependencies } = readManifest(source);
  for (const name of Object.keys({ ...dependencies, ...peerDependencies, ...devDependencies })) {
    const link = join(folder, 'node_modules', name);
    const target = name.startsWith('@ambit/')
      ? join(stage, name.replace('@ambit/', ''))
      : join(source, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(target, link, 'junction');
  }
}

function linkTypesOfNode(stage: string): void {
  mkdirSync(join(stage, 'node_modules/@types'), { recursive: true });
  symlinkSync(join(root, 'node_modules/@types/node'), join(stage, 'node_modules/@types/node'), 'junction');
}
