import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives the tests one folder to pack and install in. Set the variable yourself to keep that between runs. */
export default function setup() {
  if (process.env.TEST_INSTALL_DIR) return;
  const folder = mkdtempSync(join(tmpdir(), 'ambit-installed-'));
  process.env.TEST_INSTALL_DIR = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
