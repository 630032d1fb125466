import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { codeOf, SetupError } from '@ambit/server/database';

/**
 * A tarball cannot hold the links by which Postgres finds its libraries. Its package makes them in an install
 * script, which many projects do not allow, so any that are missing are made here.
 */
export function linkLibraries(programs: string): void {
  const list = join(programs, 'pg-symlinks.json');
  if (!existsSync(list)) return;
  const links: { source: string; target: string }[] = JSON.parse(readFileSync(list, 'utf8'));
  for (const { source, target } of links) {
    const [library, link] = [join(programs, '..', source), join(programs, '..', target)];
    try {
      if (!existsSync(link)) symlinkSync(relative(dirname(link), library), link);
    } catch (error) {
      if (codeOf(error) === 'EEXIST') continue;
      throw new SetupError(
        `The embedded Postgres is not fully installed, and ${dirname(link)} cannot be written (${codeOf(error)}). Allow its package's install script, or set DATABASE_URL.`,
      );
    }
  }
}
