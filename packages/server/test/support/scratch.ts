import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { createTestDatabase } from '../../../permissions/test/support/database.ts';
import { type ConnectOptions, connect } from '../../src/database/connect.ts';

/** An empty folder that only its owner can enter, deleted after the test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ambit-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** An empty database, dropped after the test. */
export async function scratchDatabase(defaults?: Record<string, string>) {
  const { url, drop } = await createTestDatabase({ defaults });
  onTestFinished(drop);
  const db = scratchPool(url);
  return { url, db, sql: db.$client };
}

export function scratchPool(url: string, options?: ConnectOptions) {
  const db = connect(url, options);
  onTestFinished(() => db.$client.end({ timeout: 0 }));
  return db;
}
