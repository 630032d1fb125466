import { runAmbit } from '../../packages/cli/src/cli/program.ts';
import { projectAt, writeResourceIndex } from '../../packages/cli/src/project/index.ts';
import { root } from './root.js';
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
