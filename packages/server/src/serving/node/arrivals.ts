import type { IncomingMessage, Server } from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Turns } from '../../shares/index.ts';

/** More than a browser sends at once. */
const together = 8;
/** So that a steady stream of connections slows a queue, and cannot stop it. */
const longestPauseMs = 50;

/** Resolves when the server may begin on a request. It throws if the caller hangs up first. */
export type Admit = (incoming: IncomingMessage, signal: AbortSignal) => Promise<void>;

/**
 * Node accepts one connection in each turn of its event loop. If each of those turns also began on a request,
 * whoever connected behind a burst would wait for the work of the whole burst. So a sender's requests are let
 * in a few at a time, and the rest of them wait while there are connections to accept.
 */
export function paceArrivals(server: Server): Admit {
  const turns = new Turns(together);
  let connections = 0;
  server.on('connection', () => {
    connections += 1;
  });

  async function lull(): Promise<void> {
    const deadline = performance.now() + longestPauseMs;
    for (let seen = -1; seen !== connections && performance.now() < deadline; await nextTurn()) {
      seen = connections;
    }
  }

  return async ({ socket, headers }, signal) => {
    const sender = `${socket.remoteAddress} ${headers.authorization} ${headers.cookie}`;
    const release = await turns.take(sender, signal);
    lull().then(release);
  };
}
