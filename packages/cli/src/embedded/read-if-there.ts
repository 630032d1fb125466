import { existsSync, readFileSync } from 'node:fs';

export function readIfThere(file: string): string {
  return existsSync(file) ? readFileSync(file, 'utf8') : '';
}
