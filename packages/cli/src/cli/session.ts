import type { SchemaDifference } from '@ambit/permissions';
import { connect, type Database, reach, withStartupLock } from '@ambit/server/database';
import { type App, createApp, prepare, readSettings } from '@ambit/server/internal';
import { type Installation, loadVariables, openInstallation, type StartWeb } from '../launcher/index.ts';
import { findProject, loadConfig, type Project } from '../project/index.ts';

export interface SessionOptions {
  /** By default, the one in the working folder or above it. */
  project?: Project;
  /** By default, the dashboard as a static bundle. */
  startWeb?: StartWeb;
}

/** What one run of the command line opens. Each part is opened on first use, so that help needs none. */
export class Session {
  #project: Project | undefined;
  #installation: Promise<Installation> | undefined;
  #database: Promise<Database> | undefined;

  constructor(readonly options: SessionOptions) {
    this.#project = options.project;
  }

  get project(): Project {
    this.#project ??= findProject(process.cwd());
    return this.#project;
  }

  /**
   * Connects, and migrates nothing. An embedded database is shared with a running server, or started for the
   * occasion. Name the project if it has no config yet.
   */
  database(project: Project = this.project): Promise<Database> {
    this.#installation ??= openInstallation(loadVariables(project));
    this.#database ??= this.#installation.then(async ({ databaseUrl, env }) => {
      Object.assign(process.env, env);
      return connect(databaseUrl, await reach(databaseUrl));
    });
    return this.#database;
  }

  /** Loads the config as it is now, and migrates. */
  async openApp(report?: (differences: SchemaDifference[]) => void): Promise<App> {
    const options = await this.#appOptions();
    await withStartupLock(options.db, () => prepare(options, report));
    return createApp(options);
  }

  /** Loads the config as it is now, to see what it declares. The database need not fit it. */
  async loadApp(): Promise<App> {
    return createApp(await this.#appOptions());
  }

  async #appOptions(): Promise<Parameters<typeof createApp>[0]> {
    const db = await this.database();
    return { config: await loadConfig(this.project), settings: readSettings(), db };
  }

  /** Statements that are still running get `seconds` to end. */
  async close(seconds: number): Promise<void> {
    const db = await this.#database?.catch(() => undefined);
    await db?.$client.end({ timeout: seconds });
    const installation = await this.#installation?.catch(() => undefined);
    await installation?.[Symbol.asyncDispose]();
  }
}
