// npm run pack -- DIR
// Writes the tarball of each package into DIR, and prints their paths.
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildPackages } from './pack/build.ts';
import { npm } from './pack/npm.ts';

const [folder, ...extra] = process.argv.slice(2);
if (!folder || folder.startsWith('-') || extra.length > 0) {
  console.error('Usage: npm run pack -- DIR');
  process.exit(2);
}
const destination = resolve(process.env.INIT_CWD ?? '.', folder);
mkdirSync(destination, { recursive: true });

using build = buildPackages();
for (const { folder } of build.packages) {
  const name = npm(folder, 'pack --silent --ignore-scripts', { npm_config_pack_destination: destination });
  console.log(resolve(destination, name.trim()));
}
