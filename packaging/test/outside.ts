import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { root } from '../../scripts/launcher/root.js';
import { type Env, run } from '../../scripts/test/support/launch.ts';
import { tsc } from '../declarations.ts';

export const manifestOf = (folder: string) =>
  JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));

/** npm and the launcher tell their children where the project is, and a program in another would believe it. */
export const apart = (cwd: string) => ({
  npm_config_local_prefix: '',
  npm_config_loglevel: 'error',
  NODE_PATH: '',
  TSX_TSCONFIG_PATH: '',
  INIT_CWD: cwd,
});

/** Runs a program to its end and gives what it printed, or throws that. */
export async function succeed(cwd: string, [program, ...args]: string[], env: Env = {}) {
  const { code, stdout, stderr } = await run(program, args, { ...apart(cwd), ...env }, { cwd }).ended;
  if (code !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** A stranger's project, outside the checkout, whose one source file is an example from the docs. */
export function projectWith(example: string) {
  const folder = mkdtempSync(join(tmpdir(), 'ambit-outside-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const write = (name: string, text: string) => writeFileSync(join(folder, name), text);
  const compilerOptions = {
    module: 'nodenext',
    target: 'es2023',
    strict: true,
    skipLibCheck: true,
    declaration: true,
    types: ['node'],
  };
  write('package.json', JSON.stringify({ name: 'outside', private: true, type: 'module' }));
  write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['*.ts'] }));
  copyFileSync(join(root, 'docs/examples', example), join(folder, 'main.ts'));
  return {
    folder,
    write,
    run: (command: string[], env?: Env) => succeed(folder, command, env),
    /** Compiles the project, and runs it on Node alone. */
    async start(env: Env) {
      await succeed(folder, [process.execPath, tsc, '-p', '.']);
      return succeed(folder, [process.execPath, 'main.js'], env);
    },
  };
}
