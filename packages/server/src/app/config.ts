import type { Ambit, Database } from '@ambit/permissions';
import type { TRPCCreateRouterOptions } from '@trpc/server';
import type { DemoAccount } from '../accounts/index.ts';
import type { RequestConfig } from '../procedures/index.ts';
import type { AccountsConfig, Services } from '../services/index.ts';

/** Routers and procedures, by the names that they get in the API. */
type Procedures = TRPCCreateRouterOptions;

/** What a project, or its demo, adds to the server. */
export interface Content {
  /** Modules, as `import * as note from './note.ts'` gives them. Each policy and resource that they export is served. */
  resources?: readonly object[];
  /** Procedures written by hand. As a function, it is given the log, the mailer and the settings. */
  procedures?: Procedures | ((services: Services) => Procedures);
  /** A folder that drizzle-kit wrote. Its migrations are applied at each start, after Ambit's own. */
  migrations?: string | URL;
}

/** Sample content, which is served only while the demo is on. */
export interface Demo extends Content {
  /** The accounts that the sign-in page offers. */
  accounts: readonly DemoAccount[];
  /** Called at each start, once all tables exist. */
  seed(db: Database, ambit: Ambit): Promise<void>;
}

export interface Config extends Content, AccountsConfig, RequestConfig {
  /** What the dashboard calls itself. "Ambit" by default. */
  name?: string;
  /** The picture beside that name: a path on this site, or a `data:` URL. */
  logo?: string;
  demo?: Demo;
}

/**
 * Describes a project. It is the default export of `ambit.config.ts`, and the typed client is inferred from it.
 *
 * @example
 * import * as note from './resources/note.ts';
 * export default defineConfig({ name: 'Notebook', resources: [note] });
 */
export function defineConfig<const Project extends Config>(config: Project): Project {
  return config;
}
