import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exclusively } from './claims.js';

export function claimsIn(dataDir: string): string {
  return join(dataDir, 'claims');
}

/** A random secret that is made on first use and kept in the data folder, for its owner's eyes only. */
export function keptSecret(dataDir: string, name: string): Promise<string> {
  const file = join(dataDir, name);
  return exclusively(claimsIn(dataDir), name, () => {
    if (!existsSync(file)) {
      writeFileSync(`${file}.new`, randomBytes(32).toString('hex'), { mode: 0o600, flush: true });
      renameSync(`${file}.new`, file);
    }
    return readFileSync(file, 'utf8').trim();
  });
}
