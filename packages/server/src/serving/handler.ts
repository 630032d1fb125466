import { PolicyError } from '@ambit/permissions';
import type { Config } from '../app/index.ts';
import { startApp } from '../app/index.ts';
import { SetupError } from '../database/index.ts';
import { createLog } from '../log.ts';
import { mountedCaller } from '../network/index.ts';
import { type Environment, type Paths, readSettings } from '../settings/index.ts';
import { frontDoor } from './front-door.ts';
import { watchHealth } from './health.ts';

export interface HandlerOptions extends Paths {
  /**
   * The client's IP address, from a header that your platform or proxy sets and a client cannot. Without it,
   * all visitors count as one for the limits, and a rule on the address matches nobody.
   */
  clientAddress?: (request: Request) => string | null | undefined;
  /** Where the settings are read. `process.env` by default. */
  env?: Environment;
}

export interface FetchHandler {
  (request: Request): Promise<Response>;
  /** Stops the worker and closes the connections. A later request starts them again. */
  close(): Promise<void>;
}

/**
 * The API as a function from a request to its response, to mount in another server. The first request migrates
 * the database and starts the notification worker, so a build needs no database.
 *
 * @example
 * // app/admin/api/[...path]/route.ts
 * const handler = createHandler(config, { apiPath: '/admin/api', dashboardPath: '/admin' });
 * export { handler as GET, handler as POST };
 */
export function createHandler(config: Config, options: HandlerOptions = {}): FetchHandler {
  assertPath('apiPath', options.apiPath);
  assertPath('dashboardPath', options.dashboardPath);
  let running: Promise<FetchHandler | undefined> | undefined;

  const handle = async (request: Request): Promise<Response> => {
    running ??= start(config, options).catch((error) => {
      running = undefined;
      reportFailedStart(error);
      return undefined;
    });
    const server = await running;
    return (
      server?.(request) ?? new Response("Ambit could not start. The server's log says why.", { status: 503 })
    );
  };
  const close = async (): Promise<void> => {
    const stopping = running;
    running = undefined;
    await (await stopping)?.close();
  };
  if (process.env.NODE_ENV === 'development') closePredecessor(options.apiPath, close);
  return Object.assign(handle, { close });
}

async function start(config: Config, options: HandlerOptions): Promise<FetchHandler> {
  const settings = readSettings(options.env, options);
  const log = createLog(settings);
  const app = await startApp(config, settings, log);
  const health = watchHealth(settings.databaseUrl, log);
  const enter = frontDoor(settings, app, health, log);

  const handle = (request: Request): Promise<Response> => {
    const caller = mountedCaller(request.headers, options.clientAddress?.(request), settings.url);
    return enter(request, { caller, signal: request.signal });
  };
  const close = async (): Promise<void> =>
    void (await Promise.all([health.close(), app[Symbol.asyncDispose]()]));
  return Object.assign(handle, { close });
}

function assertPath(option: keyof Paths, path = ''): void {
  if (/^(\/[\w.~-]+)*$/.test(path)) return;
  throw new SetupError(
    `${option} must look like /admin or /admin/api, or be empty for the root. It is "${path}".`,
  );
}

function reportFailedStart(error: unknown): void {
  console.error(
    'Ambit could not start:',
    error instanceof SetupError || error instanceof PolicyError ? error.message : error,
  );
}

/** A development server runs a route's file again at each edit, and the earlier handlers' pools would pile up. */
function closePredecessor(apiPath = '/api', close: FetchHandler['close']): void {
  const closers = globalThis as Record<symbol, FetchHandler['close'] | undefined>;
  const key = Symbol.for(`ambit handler at ${apiPath}`);
  closers[key]?.().catch(() => {});
  closers[key] = close;
}
