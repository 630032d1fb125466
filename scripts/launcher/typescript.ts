import { join } from 'node:path';
import { root } from './root.js';

/** The arguments that make Node run one of this repository's TypeScript files. */
export function typescript(file: string): string[] {
  return ['--import', import.meta.resolve('tsx'), join(root, file)];
}
