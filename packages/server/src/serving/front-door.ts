import { randomUUID } from 'node:crypto';
import { getTRPCErrorFromUnknown } from '@trpc/server';
import { getHTTPStatusCodeFromError } from '@trpc/server/http';
import type { Exchange } from '../http/index.ts';
import { explainFault } from '../http/index.ts';
import type { Log } from '../log.ts';
import type { Caller } from '../network/index.ts';
import type { Settings } from '../settings/index.ts';
import { createLanes, Lifetime, limits, runAs, Share } from '../shares/index.ts';
import type { Health } from './health.ts';
import { type Api, routes } from './routes.ts';
import { securityHeaders } from './security-headers.ts';

/** What only the host of the server can know about a request. */
export interface Arrival {
  caller: Caller;
  /** Aborts when the caller hangs up. */
  signal: AbortSignal;
  /** For a pipelined request: resolves once those before it on its connection have been answered. */
  earlierAnswers?: (() => Promise<unknown>) | undefined;
}

export type FrontDoor = (request: Request, arrival: Arrival) => Promise<Response>;

/** Every request passes here: it gets an id, its caller's share, the security headers and a line in the log. */
export function frontDoor(settings: Settings, api: Api, health: Health, serverLog: Log): FrontDoor {
  const lanes = createLanes(settings.poolSize);
  const routeOf = routes(settings, api, health);

  return async (request, { caller, signal, earlierAnswers }) => {
    const started = performance.now();
    const requestId = randomUUID();
    const log = serverLog.child({ requestId });
    const { pathname: path } = new URL(request.url);
    const { handle, quiet, stallSeconds = limits.answerStallSeconds } = routeOf(path);
    const lifetime = new Lifetime(signal);
    const share = new Share(lanes, caller, lifetime);
    const responseHeaders = new Headers({ ...securityHeaders(caller), 'x-request-id': requestId });
    const exchange = { request, path, caller, share, log, responseHeaders };

    let status: number | undefined;
    lifetime.ended.then(() => {
      const ms = Math.round(performance.now() - started);
      const line = { method: request.method, path: path.slice(0, 500), status, ms, address: caller.address };
      log[quiet ? 'debug' : 'info'](line, 'Request');
    });

    const response = await runAs(share, async () => {
      if (earlierAnswers) await share.awaitEarlierAnswers(earlierAnswers);
      return handle(exchange);
    }).catch((error) => refusal(exchange, error));

    status = response.status;
    const headers = new Headers(response.headers);
    for (const [name, value] of responseHeaders) if (!headers.has(name)) headers.set(name, value);
    const body = lifetime.endWith(response.body, stallSeconds);
    if (request.method !== 'HEAD') return new Response(body, { status, headers });
    // No host reads the body of such an answer.
    await body?.cancel();
    return new Response(null, { status, headers });
  };
}

function refusal({ share, log }: Exchange, thrown: unknown): Response {
  const error = explainFault(getTRPCErrorFromUnknown(share.signal.aborted ? share.signal.reason : thrown));
  const isBug = error.code === 'INTERNAL_SERVER_ERROR';
  if (isBug) log.error({ error }, 'A request failed');
  return new Response(isBug ? 'Something went wrong on the server.' : error.message, {
    status: getHTTPStatusCodeFromError(error),
    headers: {
      'content-type': 'text/plain; charset=utf-8',
      ...(error.code === 'TOO_MANY_REQUESTS' && { 'retry-after': '60' }),
    },
  });
}
