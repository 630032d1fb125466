import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The first migrations of a project that was forked from Ambit's repository made Ambit's tables. Its latest snapshot
 * may still list them, and drizzle-kit would then drop them. This hides them there until it is disposed of.
 */
export function hideAmbitsTables(migrations: string): Disposable | undefined {
  const files = readdirSync(migrations, { recursive: true, encoding: 'utf8' });
  const latest = files
    .filter((file) => file.endsWith('_snapshot.json'))
    .sort()
    .at(-1);
  if (!latest) return undefined;
  const path = join(migrations, latest);
  const original = readFileSync(path, 'utf8');
  const snapshot = JSON.parse(original);
  for (const kind of ['schemas', 'tables', 'enums']) {
    for (const name of Object.keys(snapshot[kind] ?? {})) {
      if (/^ambit_(accounts|notifications)(\.|$)/.test(name)) delete snapshot[kind][name];
    }
  }
  writeFileSync(path, JSON.stringify(snapshot));
  return { [Symbol.dispose]: () => writeFileSync(path, original) };
}
