import type { Environment } from '@ambit/server/internal';
import type { Project } from '../project/index.ts';

export type Mode = 'start' | 'dev';

/** What serves the dashboard's pages, on a loopback port. Only the API speaks to it. */
export interface Web extends AsyncDisposable {
  url: string;
  /** Where it is a process of its own: the exit code, or the signal that ended it. */
  ended?: Promise<number | string>;
  /** Makes the open pages load again. */
  reload?(): void;
}

/** Builds the dashboard, and settles once it answers. */
export type StartWeb = (project: Project, mode: Mode, env: Environment) => Promise<Web>;
