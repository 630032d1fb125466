import { readFileSync } from 'node:fs';
import { join } from 'node:path';

type Versions = Record<string, string>;
type Target = string | { [condition: string]: Target };

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  files?: string[];
  bin?: Record<string, string>;
  exports?: Record<string, Target>;
  scripts?: Record<string, string>;
  dependencies?: Versions;
  peerDependencies?: Versions;
  devDependencies?: Versions;
}

/** A project's own code shares tables, schemas, routers and hooks with the packages, so it must have one copy of these. */
const shared = /^(@ambit\/.*|@trpc\/server|drizzle-orm|react|react-dom|zod)$/;

/** An app often pins its React, so these ranges start at the oldest that the dashboard runs on. */
const widened = { react: '^19.2.0', 'react-dom': '^19.2.0' };

const everyPackageExports = {
  // Lets the compiler name the types that it infers from a package, in the declarations of another.
  './inferred/*.js': { types: './dist/*.d.ts' },
  './package.json': './package.json',
};

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** The manifest of a package's tarball. In this repository, it names sources and the other workspaces instead. */
export function publishedManifest(manifest: Manifest): Manifest {
  const { private: _, scripts, devDependencies, bin, exports, dependencies = {}, ...rest } = manifest;
  const own = Object.entries(dependencies).filter(([name]) => !shared.test(name));
  const peers = Object.entries({
    ...dependencies,
    ...('react' in dependencies && widened),
    ...manifest.peerDependencies,
  }).filter(([name]) => shared.test(name) || !(name in dependencies));
  const builtFiles = Object.values(exports ?? {}).flatMap((target) =>
    typeof target === 'string' && !target.startsWith('./src/') ? target : [],
  );
  // The packages are released together, under one version.
  const rangeOf = (version: string): string =>
    version.startsWith('workspace:') ? manifest.version : version.replace(/^(?=[\d.]+$)/, '^');
  return {
    ...rest,
    files: manifest.files ?? ['dist', ...builtFiles.map((path) => path.slice('./'.length))],
    bin: bin && mapValues(bin, (source) => compiled(source, '.js')),
    exports: exports && { ...mapValues(exports, publishedTarget), ...everyPackageExports },
    dependencies: Object.fromEntries(own),
    peerDependencies: mapValues(Object.fromEntries(peers), rangeOf),
  };
}

function publishedTarget(target: Target): Target {
  if (typeof target !== 'string') return mapValues(target, publishedTarget);
  if (!/^\.\/src\/.*\.tsx?$/.test(target)) return target.replace('./src/', './dist/');
  return { types: compiled(target, '.d.ts'), default: compiled(target, '.js') };
}

function compiled(source: string, ending: string): string {
  return source.replace('src/', 'dist/').replace(/\.tsx?$/, ending);
}

function mapValues<From, To>(record: Record<string, From>, map: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));
}
