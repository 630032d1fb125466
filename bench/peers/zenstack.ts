import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { tsImport } from 'tsx/esm/api';
import { progress } from '../progress.ts';

export interface ZenStack {
  page(userId: number): Promise<{ id: number }[]>;
  close(): Promise<void>;
}

/** It lives outside the workspace, so only those who run the benchmark install it. */
const folder = new URL('../zenstack/', import.meta.url);

export function installZenStack(): void {
  const run = (command: string): void => {
    execSync(command, {
      cwd: fileURLToPath(folder),
      stdio: ['ignore', 'ignore', 'inherit'],
      env: { ...process.env, DO_NOT_TRACK: '1' },
    });
  };
  if (existsSync(new URL('dist/schema.ts', folder))) return;
  progress('Installing ZenStack', 0, 1);
  run('npm install --prefix . --no-package-lock --ignore-scripts --loglevel=error');
  run('npm run --prefix . generate');
}

export async function openZenStack(url: string): Promise<ZenStack> {
  const { open }: { open(url: string): ZenStack } = await tsImport(
    new URL('client.js', folder).href,
    import.meta.url,
  );
  return open(url);
}
