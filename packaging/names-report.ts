import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../scripts/launcher/root.js';
import { readManifest } from './pack/manifest.ts';

/** What a source file exports, by name. */
function namesIn(file: string): string[] {
  const source = readFileSync(file, 'utf8');
  const matches = (pattern: RegExp): string[] => [...source.matchAll(pattern)].map(([, text = '']) => text);
  return [
    ...matches(/^export (?:async |abstract )?(?:class|const|function\*?|interface|type) (\w+)/gm),
    ...matches(/^export (?:type )?\{([^}]*)\}/gm).flatMap((list) => list.match(/\w+(?=\s*(,|$))/g) ?? []),
    ...matches(/^export \* as (\w+)/gm),
    ...matches(/^export (?:type )?\* from '(.*)'/gm).flatMap((path) => namesIn(join(dirname(file), path))),
  ];
}

/** Each export of the server, the dashboard and the CLI, by subpath. Those under /internal are not promised. */
export function namesReport(): string {
  const sections = ['server', 'dashboard', 'cli'].flatMap((name) => {
    const folder = join(root, 'packages', name);
    return Object.entries(readManifest(folder).exports ?? {}).flatMap(([subpath, target]) => {
      if (subpath === './internal') return [];
      if (typeof target !== 'string') throw new Error(`${subpath} of @ambit/${name} must name one file.`);
      const names = /\.tsx?$/.test(target) ? [...new Set(namesIn(join(folder, target)))].sort() : [];
      return [`@ambit/${name}${subpath.slice(1)}`, ...names].join('\n  ');
    });
  });
  return `${sections.join('\n\n')}\n`;
}
