import { TRPCError } from '@trpc/server';
import { networkOf } from '../network/index.ts';

const minute = 60_000;
const mostAddresses = 100_000;

export type RateLimit = (address: string | undefined, calls: number, account?: unknown) => void;

/**
 * Counts each client's calls in this process, minute by minute, and throws past the limit. 0 is no limit.
 * Each account at an address is a client of its own, so that one cannot spend its colleagues' calls.
 */
export function rateLimit(perMinute: number, now: () => number = Date.now): RateLimit {
  const counts = new Map<string | undefined, number>();
  let since = now();
  return (address, calls, account) => {
    if (perMinute === 0) return;
    if (now() - since >= minute) {
      counts.clear();
      since = now();
    }
    const client = `${networkOf(address)} ${account ?? ''}`;
    // Past so many addresses, the newcomers share one count, which keeps memory flat.
    const key = counts.size < mostAddresses || counts.has(client) ? client : undefined;
    const count = (counts.get(key) ?? 0) + calls;
    if (count > perMinute) {
      const message = `A client may make at most ${perMinute} calls a minute. Try again shortly.`;
      throw new TRPCError({ code: 'TOO_MANY_REQUESTS', message });
    }
    counts.set(key, count);
  };
}
