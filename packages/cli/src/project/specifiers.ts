import { existsSync, readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import type { Project } from './project.ts';

/**
 * How a generated file in `folder` imports a TypeScript file. Compilers differ on the ending that they
 * accept, so it is the one that the config's own imports have: .ts, .js or none.
 */
export function specifierOf({ config }: Project, folder: string, file: string): string {
  const source = existsSync(config) ? readFileSync(config, 'utf8') : '';
  const ending = /from ['"]\.[^'"]*(\.[jt]s)['"]/.exec(source)?.[1] ?? '';
  const path = relative(folder, file).replaceAll(sep, '/').replace(/\.ts$/, ending);
  return (path.startsWith('../') ? path : `./${path}`).replace(/\/index$/, '');
}

/** How a resource file imports a file that declares tables. */
export function tablesSpecifier(project: Project, file: string): string {
  if (!project.tablesPackage) return specifierOf(project, project.resources, file);
  const subpath = relative(project.tables, file).replaceAll(sep, '/');
  return `${project.tablesPackage}/${subpath.replace(/(?<=^schema)\/index|\.ts$/g, '')}`;
}
