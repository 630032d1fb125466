import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

// Copies the server's migrations into its code. Run this file again after editing one by hand.
const folder = new URL('../../server/migrations/', import.meta.url);
const files = readdirSync(folder)
  .filter((file) => file.endsWith('.sql'))
  .sort();
const source = [
  '// Copied from packages/server/migrations by `npm run migration -- NAME --server`.',
  '// biome-ignore-all format: generated',
  'export const serverScripts: readonly string[] = [',
  ...files.flatMap((file) => [
    `  // ${file}`,
    `  ${JSON.stringify(readFileSync(new URL(file, folder), 'utf8'))},`,
  ]),
  '];',
  '',
];
writeFileSync(new URL('../src/database/server-scripts.ts', folder), source.join('\n'));
