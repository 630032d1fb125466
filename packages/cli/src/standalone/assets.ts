import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, extname, join, relative, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Project } from '../project/index.ts';

export interface Asset {
  type: string;
  body: Uint8Array;
  gzipped: Uint8Array;
}

const types: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.avif': 'image/avif',
  '.gif': 'image/gif',
  '.ico': 'image/x-icon',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

/** The endings of the pictures and fonts that a project's slots may import. */
export const mediaEndings: string[] = Object.keys(types).filter(
  (ending) => !types[ending]?.startsWith('text/'),
);

export function assetOf(name: string, body: Uint8Array): Asset {
  return { type: types[extname(name)] ?? 'application/octet-stream', body, gzipped: gzipSync(body) };
}

/** The pictures in the project's ambit/public, such as its logo, by the paths at which anyone may fetch them. */
export function publicAssets({ config }: Project): [path: string, asset: Asset][] {
  const folder = join(dirname(config), 'ambit/public');
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && mediaEndings.includes(extname(entry.name)))
    .map(({ parentPath, name }) => {
      const file = join(parentPath, name);
      return [
        encodeURI(`/${relative(folder, file).replaceAll(sep, '/')}`),
        assetOf(name, readFileSync(file)),
      ];
    });
}
