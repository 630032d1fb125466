import { randomUUID } from 'node:crypto';
import type { RequestListener } from 'node:http';
import { getTRPCErrorFromUnknown } from '@trpc/server';
import { getHTTPStatusCodeFromError } from '@trpc/server/http';
import type { Log } from '../log.ts';
import type { Settings } from '../settings.ts';
import { runAs } from '../shares/current-work.ts';
import { createLanes } from '../shares/lanes.ts';
import { type Identified, Share } from '../shares/share.ts';
import { exportPrefix } from '../spreadsheets/contract.ts';
import type { SpreadsheetApi } from '../spreadsheets/http/request.ts';
import { isSpreadsheetPath, spreadsheetRoutes } from '../spreadsheets/http/routes.ts';
import { callerReader } from './caller.ts';
import type { Exchange, Handler } from './exchange.ts';
import { databaseAway, explainFault } from './faults.ts';
import { cutOffIfStalled, lifetimeOf } from './hang-up.ts';
import type { Health } from './health.ts';
import { limits } from './limits.ts';
import { rateLimit } from './rate.ts';
import { securityHeaders } from './security-headers.ts';
import { type Api, trpcHandler, trpcPrefix } from './trpc-handler.ts';
import { staticPrefix, webProxy } from './web-proxy.ts';

const healthPath = '/api/health';

/** Every request passes here: it gets an id, a caller and their share, the security headers and a line in the log. */
export function frontDoor(
  settings: Settings,
  api: SpreadsheetApi & Api,
  health: Health,
  log: Log,
): RequestListener {
  const callerOf = callerReader(settings);
  const spend = rateLimit(settings.callsPerMinute);
  const lanes = createLanes(settings.poolSize);

  const identify = async ({ request, caller, share }: Exchange): Promise<Identified> => {
    if (!(await health.isUp(1000))) throw databaseAway();
    return share.identify(request.headers, () => api.createContext(caller, request.headers));
  };
  const callApi = trpcHandler(api.router, identify, spend);
  const showPage = webProxy(settings);
  const spreadsheets = spreadsheetRoutes(api);

  // These routes look the caller up again, so they never act on what was true before the wait.
  const moveFile: Handler = async (exchange) => {
    const { path, share, response } = exchange;
    await identify(exchange);
    await share.hold(path.startsWith(exportPrefix) ? 'exports' : 'pages');
    cutOffIfStalled(response, limits.exportStallSeconds);
    return spreadsheets(exchange);
  };

  const route: Handler = async (exchange) => {
    const { path, caller, response, share } = exchange;
    if (!response.socket) await share.awaitSocket(response);
    if (path.startsWith(trpcPrefix)) return callApi(exchange);
    if (path === healthPath) return reportHealth(exchange, health);
    if (!path.startsWith(staticPrefix)) spend(caller.address, 1);
    return isSpreadsheetPath(path) ? moveFile(exchange) : showPage(exchange);
  };

  return (request, response) => {
    const requestId = randomUUID();
    const caller = callerOf(request);
    const [path = ''] = (request.url ?? '').split('?');
    const share = new Share(lanes, caller, lifetimeOf(request, response));
    const exchange = { request, response, path, caller, share, log: log.child({ requestId }) };
    response.setHeaders(new Map(Object.entries({ ...securityHeaders(caller), 'x-request-id': requestId })));
    logWhenDone(exchange);
    runAs(share, () => route(exchange)).catch((error) => refuse(exchange, error));
  };
}

async function reportHealth({ response }: Exchange, health: Health): Promise<void> {
  const up = await health.isUp();
  response.writeHead(up ? 200 : 503, { 'content-type': 'application/json' });
  response.end(JSON.stringify({ database: up ? 'up' : 'away' }));
}

function logWhenDone({ request, response, path, caller, log }: Exchange): void {
  const started = performance.now();
  const level = path === healthPath || path.startsWith(staticPrefix) ? 'debug' : 'info';
  response.once('close', () => {
    const status = response.headersSent ? response.statusCode : undefined;
    const ms = Math.round(performance.now() - started);
    log[level](
      { method: request.method, path: path.slice(0, 500), status, ms, address: caller.address },
      'Request',
    );
  });
}

function refuse({ request, response, share, log }: Exchange, thrown: unknown): void {
  if (response.destroyed || share.signal.aborted) return;
  const error = explainFault(getTRPCErrorFromUnknown(thrown));
  const isBug = error.code === 'INTERNAL_SERVER_ERROR';
  if (isBug) log.error({ error }, 'A request failed');
  if (response.headersSent) return void response.destroy();
  request.resume();
  if (error.code === 'TOO_MANY_REQUESTS') response.setHeader('retry-after', 60);
  response.writeHead(getHTTPStatusCodeFromError(error), { 'content-type': 'text/plain; charset=utf-8' });
  response.end(isBug ? 'Something went wrong on the server.' : error.message);
}
