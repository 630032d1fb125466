// Writes dist/. Run it as `npm run build`, which puts the compiler on the PATH.
import { execSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';

rmSync('dist', { recursive: true, force: true });
execSync('tsc -p tsconfig.build.json', { stdio: ['ignore', 2, 2] });

// Drizzle 0.x declares its classes twice, and the compiler takes a CommonJS project's tables for strangers to the
// ES module's. So the declarations are copied to a folder marked as CommonJS, where they see the project's Drizzle.
const built = readdirSync('dist', { recursive: true, encoding: 'utf8' });
for (const file of built.filter((name) => name.endsWith('.d.ts')))
  cpSync(`dist/${file}`, `dist/require/${file}`);
writeFileSync('dist/require/package.json', '{ "type": "commonjs" }\n');

// The code is not copied: a process must have one ambient access and one class of each error, however it loads them.
for (const entry of Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports)) {
  if (!entry.require) continue;
  const esModule = posix.relative(posix.dirname(entry.require.default), entry.default);
  writeFileSync(entry.require.default, `module.exports = require('${esModule}');\n`);
}
