import type { AnyTRPCRouter } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import type { TRPCRequestInfo } from '@trpc/server/http';
import type { Exchange, Handler } from '../http/index.ts';
import { explainFault, readBody, streamed, streamOfOne } from '../http/index.ts';
import type { Identified, Share } from '../shares/index.ts';
import { callRunner, limits, refusals } from '../shares/index.ts';
import type { RateLimit } from './rate.ts';

type Identify = (exchange: Exchange) => Promise<Identified>;

interface TrpcOptions {
  router: AnyTRPCRouter;
  /** The path before a procedure's name. */
  endpoint: string;
  identify: Identify;
  spend: RateLimit;
}

/** After a longer wait for its turn, a request's credential is looked up again: it may have been revoked. */
const freshForMs = 250;

export function trpcHandler({ router, endpoint, identify, spend }: TrpcOptions): Handler {
  return async (exchange) => {
    const { request, caller, share, log } = exchange;
    const { url, method, headers } = request;
    const { body, refusal } = await receive(exchange, identify);
    return fetchRequestHandler({
      req: new Request(url, {
        method,
        headers,
        body: request.body && body,
        signal: share.signal,
        ...streamed,
      }),
      endpoint,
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

/** Left to itself, tRPC would take in every body at once. */
async function receive(
  exchange: Exchange,
  identify: Identify,
): Promise<{ body?: BodyInit; refusal?: unknown }> {
  try {
    return {
      body: streamOfOne(
        await readBody(exchange, (kind) => identify(exchange).then(() => exchange.share.hold(kind))),
      ),
    };
  } catch (refusal) {
    return { refusal };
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
