import { type IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { type AnyTRPCRouter, TRPCError } from '@trpc/server';
import { nodeHTTPRequestHandler } from '@trpc/server/adapters/node-http';
import type { TRPCRequestInfo } from '@trpc/server/http';
import { callRunner } from '../shares/calls.ts';
import type { Identified, Share } from '../shares/share.ts';
import { readBody } from './body.ts';
import type { Caller } from './caller.ts';
import type { Exchange, Handler } from './exchange.ts';
import { explainFault } from './faults.ts';
import { cutOffIfStalled } from './hang-up.ts';
import { limits, refusals } from './limits.ts';
import type { RateLimit } from './rate.ts';

export const trpcPrefix = '/api/trpc/';

export interface Api {
  router: AnyTRPCRouter;
  createContext(caller: Caller, headers: IncomingHttpHeaders): Promise<Identified>;
}

type Identify = (exchange: Exchange) => Promise<Identified>;

/** After a longer wait for its turn, a request's credential is looked up again: it may have been revoked. */
const freshForMs = 250;

export function trpcHandler(router: AnyTRPCRouter, identify: Identify, spend: RateLimit): Handler {
  return async (exchange) => {
    const { request, response, path, caller, share, log } = exchange;
    // tRPC would take either for a fault of its own.
    if (request.method === 'TRACE' || request.headers.host?.includes('@')) {
      throw new TRPCError({ code: 'BAD_REQUEST', message: 'Use GET or POST, with a plain host name.' });
    }
    const { body, refusal } = await receive(exchange, identify);
    await nodeHTTPRequestHandler({
      req: Object.assign(request, { body }),
      res: response,
      path: path.slice(trpcPrefix.length),
      router,
      allowMethodOverride: true,
      // Refused here, a request gets an error that tRPC's clients can read.
      async createContext({ info }) {
        if (info.calls.length > limits.batchCalls) throw refusals.batch();
        const context = await (refusal ? Promise.reject(refusal) : identify(exchange)).catch((error) => {
          spend(caller.address, info.calls.length);
          throw error;
        });
        spend(caller.address, info.calls.length, context.accountId);
        const identifiedAt = performance.now();
        // A subscription stays open while it does nothing, so only its statements take turns.
        if (info.type !== 'subscription') await share.hold('requests');
        cutOffIfStalled(response, limits.answerStallSeconds);
        takeTurns(info, share);
        return performance.now() - identifiedAt < freshForMs ? context : identify(exchange);
      },
      responseMeta: ({ errors }) =>
        errors.some(({ code }) => code === 'TOO_MANY_REQUESTS') ? { headers: { 'retry-after': '60' } } : {},
      onError({ error, path: procedure }) {
        const { code } = share.signal.aborted ? share.signal.reason : explainFault(error);
        if (code === 'INTERNAL_SERVER_ERROR') log.error({ procedure, error }, 'A call failed');
        // A streamed batch has status 200 whatever becomes of its calls.
        else log.info({ procedure, code }, 'A call was refused');
      },
    });
  };
}

/** The body, as a stream that tRPC can read again. Left to itself, tRPC would take in every body at once. */
async function receive(
  exchange: Exchange,
  identify: Identify,
): Promise<{ body: IncomingMessage; refusal?: unknown }> {
  const { request, share } = exchange;
  const body = Object.assign(new IncomingMessage(request.socket), { complete: true });
  try {
    const chunks = await readBody(exchange, (kind) => identify(exchange).then(() => share.hold(kind)));
    for (const chunk of chunks) body.push(chunk);
    return { body };
  } catch (refusal) {
    request.resume();
    return { body, refusal };
  } finally {
    body.push(null);
  }
}

/** tRPC starts all of a batch's calls at once. Wrapped here, a procedure waits its turn however it was built. */
function takeTurns({ calls, type }: TRPCRequestInfo, share: Share): void {
  const run = callRunner(share, { writes: type === 'mutation' });
  for (const call of calls) {
    const { procedure } = call;
    if (!procedure) continue;
    const inTurn = (...args: Parameters<typeof procedure>): Promise<unknown> => run(() => procedure(...args));
    call.procedure = Object.assign(inTurn, procedure);
  }
}
