import { limits, refusals } from './limits.ts';
import { Turns } from './turns.ts';

/*
 * Nobody crowds out the rest: whatever a request can use up, it takes in turns that are counted for its
 * holder, which is the account behind its credential or else its network. One holder's queue delays no other.
 *
 * Turns are taken in the order below, and whoever waits for one holds none from further down. So no two
 * requests can wait for each other.
 */
export interface Lanes {
  /** Requests sent on a connection whose earlier request has not been answered. */
  pipelined: Turns;
  slowBodies: Turns;
  largeBodies: Turns;
  /** Each of these three is held until the answer has left, so a slow reader delays only its own holder. */
  requests: Turns;
  exports: Turns;
  /** The dashboard's pages, and imports, which take a slot of their own as well. */
  pages: Turns;
  /** Finding out whose request it is. */
  lookUps: Turns;
  largeAnswers: Turns;
  calls: Turns;
  connections: Turns;
  /** How many requests, calls and connections a holder has at once. */
  width: number;
}

export function createLanes(poolSize: number): Lanes {
  const width = Math.max(1, Math.floor(poolSize / 3));
  const queue = { length: limits.waitingRequests, refusal: refusals.queue };
  return {
    pipelined: new Turns(1, queue),
    slowBodies: new Turns(limits.slowBodies, { length: 0, refusal: refusals.slowBodies }),
    largeBodies: new Turns(1, queue),
    requests: new Turns(width, queue),
    exports: new Turns(limits.exports, queue),
    pages: new Turns(limits.pages, queue),
    lookUps: new Turns(width, queue),
    // Only the few requests that are running can wait for these.
    largeAnswers: new Turns(1),
    calls: new Turns(width),
    connections: new Turns(width),
    width,
  };
}
