export { bundle, cached } from './bundle.ts';
export type { BundleOptions } from './bundle-options.ts';
export { loadConfig, loadFiles } from './load.ts';
export {
  configFile,
  findProject,
  migrationsOf,
  type Project,
  projectAt,
  schemaOf,
  shownPath,
} from './project.ts';
export { isResourceFile, writeResourceIndex } from './resource-index.ts';
export { specifierOf, tablesSpecifier } from './specifiers.ts';

/** For a bundle, or another process, to import. */
export const loadFailureModule: URL = new URL('load-failure.js', import.meta.url);
export { hideAmbitsTables } from './snapshot.ts';
