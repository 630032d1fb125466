import type { AnyTRPCRouter } from '@trpc/server';
import { authHandler } from '../auth/index.ts';
import type { Exchange, Handler } from '../http/index.ts';
import { databaseAway } from '../http/index.ts';
import type { Settings } from '../settings/index.ts';
import type { Identified } from '../shares/index.ts';
import { limits } from '../shares/index.ts';
import type { SpreadsheetApi } from '../spreadsheets/index.ts';
import { spreadsheetRoutes } from '../spreadsheets/index.ts';
import type { Health } from './health.ts';
import { rateLimit } from './rate.ts';
import { trpcHandler } from './trpc-handler.ts';
import { isStaticFile, webProxy } from './web-proxy.ts';

export interface Api extends SpreadsheetApi {
  router: AnyTRPCRouter;
}

export interface Route {
  handle: Handler;
  /** Its requests are logged only for debugging. */
  quiet?: boolean;
  /** How long its answer waits for a client that has stopped reading, if not as long as any other. */
  stallSeconds?: number;
}

/** Gives the route of each path. All that is not the API's goes to the dashboard's process. */
export function routes(settings: Settings, api: Api, health: Health): (path: string) => Route {
  const { apiPath } = settings;
  const spend = rateLimit(settings.callsPerMinute);
  const counted =
    (handle: Handler): Handler =>
    async (exchange) => {
      spend(exchange.caller.address, 1);
      return handle(exchange);
    };

  const identify = async ({ request, caller, share }: Exchange): Promise<Identified> => {
    if (!(await health.isUp(1000))) throw databaseAway();
    return share.identify(request.headers, () => api.createContext(caller, request));
  };

  // These routes look the caller up again, so they never act on what was true before the wait.
  const movingFiles = (lane: 'exports' | 'pages', handle: Handler): Route => ({
    handle: counted(async (exchange) => {
      await identify(exchange);
      await exchange.share.hold(lane);
      return handle(exchange);
    }),
    stallSeconds: limits.exportStallSeconds,
  });

  const spreadsheets = spreadsheetRoutes(api, apiPath);
  const callApi = trpcHandler({ router: api.router, endpoint: `${apiPath}/trpc`, identify, spend });
  const byPrefix: Record<string, Route> = {
    '/trpc/': { handle: callApi },
    '/auth/': { handle: counted(authHandler(settings, callApi)) },
    '/export/': movingFiles('exports', spreadsheets.sendExport),
    '/import/': movingFiles('pages', spreadsheets.receiveImport),
  };
  const showPage = webProxy(settings);

  return (path) => {
    const [, route] = Object.entries(byPrefix).find(([prefix]) => path.startsWith(apiPath + prefix)) ?? [];
    if (route) return route;
    if (path === `${apiPath}/health`) return { handle: () => reportHealth(health), quiet: true };
    return isStaticFile(path) ? { handle: showPage, quiet: true } : { handle: counted(showPage) };
  };
}

async function reportHealth(health: Health): Promise<Response> {
  const up = await health.isUp();
  return Response.json({ database: up ? 'up' : 'away' }, { status: up ? 200 : 503 });
}
