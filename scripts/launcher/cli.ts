import { join } from 'node:path';
import { runAmbit } from '../../packages/cli/src/cli/program.ts';
import { projectAt, writeResourceIndex } from '../../packages/cli/src/project/index.ts';
import { root } from './root.js';
import { buildStyles } from './web-build.ts';
import { startNext } from './web-process.ts';

/** Runs `ambit …` on this repository, whose dashboard is a Next app. */
export async function cli(args: string[]): Promise<number> {
  // npm runs scripts in the project's root, but the user names files from where they stand.
  process.chdir(process.env.INIT_CWD ?? root);
  const project = projectAt(root);
  // Any command, even `--help`, brings the typed client's list of resources up to date.
  await writeResourceIndex(project);
  await runAmbit(args, { project, startWeb: startNext });
  return Number(process.exitCode ?? 0);
}

/** Runs `ambit …`, by default `start`, on examples/tenants, as if that project had installed the packages. */
export async function example(args: string[]): Promise<number> {
  process.chdir(process.env.INIT_CWD ?? root);
  const [command = 'start', ...rest] = args;
  if (['start', 'dev'].includes(command)) await buildStyles();
  await runAmbit([command, ...rest], { project: projectAt(join(root, 'examples/tenants')) });
  return Number(process.exitCode ?? 0);
}
