import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Config } from '@ambit/server';
import { projectRoot } from '../introspect/generated-files.ts';

export async function loadConfig(): Promise<Config> {
  return (await import(pathToFileURL(join(projectRoot, 'apps/api/ambit.config.ts')).href)).default;
}
