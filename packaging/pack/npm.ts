import { execSync } from 'node:child_process';

/** Runs npm in a folder and gives what it printed. If it fails, the error holds that too. */
export function npm(cwd: string, command: string, env: Record<string, string> = {}): string {
  try {
    return execSync(`npm ${command}`, { cwd, env: { ...process.env, ...env }, encoding: 'utf8' });
  } catch (error) {
    const printed = error instanceof Error && 'stdout' in error ? error.stdout : error;
    throw new Error(`"npm ${command}" failed in ${cwd}:\n${printed}`);
  }
}
