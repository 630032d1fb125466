// npm run pack:client -- [FOLDER]
// Packs the typed client with the declarations of this very API, so that a program needs none of its sources.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { root } from '../scripts/launcher/root.js';
import { compile, declarationFile } from './declarations.ts';

interface Manifest {
  name: string;
  version: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

const entry = 'apps/api/src/client';
const manifestOf = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
const [api, db, server] = [manifestOf('apps/api'), manifestOf('packages/db'), manifestOf('packages/server')];
const versions = { ...server.dependencies, ...db.dependencies, ...api.devDependencies, ...api.dependencies };

/** The server's declarations also name its driver and the like, which no call's input or output is made of. */
const inCalls = /^(@trpc\/.*|drizzle-orm|superjson|zod)$/;

/** The source file that an import names, if it is one of this project's. */
function sourceOf(specifier: string, importer: string): string | undefined {
  const inPackages = specifier.replace(/^@ambit\/(\w+)(\/inferred)?/, 'packages/$1/src');
  if (inPackages === specifier && !specifier.startsWith('.')) return undefined;
  const path = specifier.startsWith('.') ? posix.join(posix.dirname(importer), specifier) : inPackages;
  const stem = path.replace(/\.[jt]s$/, '');
  return existsSync(join(root, `${stem}.ts`)) ? `${stem}.ts` : `${stem}/index.ts`;
}

using build = compile('packaging/tsconfig.client.json');
const files = new Set([`${entry}.js`, `${entry}.d.ts`]);
const dependencies: Record<string, string | undefined> = {};

for (const file of files) {
  const path = join(build.folder, file);
  const imports = /(?<=^(?:import|export)\b[^;'"\n]*\bfrom |\bimport\()(['"])([^'"]+)\1/gm;
  const text = readFileSync(path, 'utf8').replace(imports, (quoted, _quote, specifier: string) => {
    const source = sourceOf(specifier, file);
    if (source) {
      files.add(declarationFile(source));
      if (file.endsWith('.js')) files.add(source.replace(/\.ts$/, '.js'));
      return `'./${posix.relative(posix.dirname(file), source).replace(/\.tsx?$/, '.js')}'`;
    }
    const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
    if (file.startsWith('packages/server/') && !inCalls.test(name)) return quoted;
    for (const each of [name, `@types/${name}`]) dependencies[each] = versions[each];
    return quoted;
  });
  writeFileSync(path, text);
}

const manifest = {
  name: api.name,
  version: api.version,
  description: "The typed client of this project's API.",
  type: 'module',
  exports: { './client': { types: `./${entry}.d.ts`, default: `./${entry}.js` } },
  files: [...files],
  dependencies,
};
writeFileSync(join(build.folder, 'package.json'), JSON.stringify(manifest, null, 2));

const destination = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? '.');
mkdirSync(destination, { recursive: true });
const env = { ...process.env, npm_config_pack_destination: destination };
console.log(join(destination, execSync('npm pack --silent', { cwd: build.folder, env }).toString().trim()));
