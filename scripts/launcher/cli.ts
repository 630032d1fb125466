import { writeResourceIndex } from '../../packages/cli/src/registry/write-index.ts';
import { isBackupCommand, runBackupCommand } from './backups.ts';
import { runNode, typescript } from './children.ts';
import { loadVariables, openInstallation } from './installation.ts';

/** Runs `ambit …` against the database, which it shares with a running server or starts for the occasion. */
export async function cli(args: string[]): Promise<number> {
  await using installation = await openInstallation(loadVariables());
  const [name, ...rest] = args;
  if (isBackupCommand(name)) return await runBackupCommand(name, rest, installation.databaseUrl);
  await writeResourceIndex();
  // npm runs scripts in the project's root, but the user names files from where they stand.
  return await runNode([...typescript('packages/cli/src/cli/main.ts'), ...args], {
    cwd: process.env.INIT_CWD,
    env: installation.env,
  });
}
