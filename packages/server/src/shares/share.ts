import type { Actor } from '@ambit/permissions';
import type { Caller } from '../network/index.ts';
import { networkOf } from '../network/index.ts';
import { runAs, type Work } from './current-work.ts';
import { makeRoom } from './garbage.ts';
import type { Lanes } from './lanes.ts';
import type { Lifetime } from './lifetime.ts';
import type { Turns } from './turns.ts';

/** What tells whose share a request uses. */
export interface Identified {
  caller: Caller;
  /** Whose credential came with the request, even during a viewing. */
  accountId?: Actor['id'];
  fromWebProcess?: boolean;
}

type HeldLane = 'slowBodies' | 'largeBodies' | 'requests' | 'exports' | 'pages' | 'largeAnswers';

/** One request's use of its holder's share. Until it is identified, the holder is its network. */
export class Share implements Work {
  holder: string;
  readonly lanes: Lanes;
  readonly connections: Turns;
  readonly signal: AbortSignal;
  readonly #network: string;
  readonly #ended: Promise<void>;

  constructor(lanes: Lanes, caller: Caller, { signal, ended }: Lifetime) {
    this.#network = networkOf(caller.address);
    this.#ended = ended;
    this.holder = `network ${this.#network}`;
    this.lanes = lanes;
    this.connections = lanes.connections;
    this.signal = signal;
  }

  /** Waits for a turn, and keeps it until the answer has left or the caller has gone. */
  async hold(lane: HeldLane): Promise<void> {
    const release = await this.lanes[lane].take(this.holder, this.signal);
    this.#ended.then(release);
    if (lane === 'largeBodies') makeRoom();
  }

  /** A pipelined request cannot be answered before those ahead of it, so it must not take the turns that they need. */
  async awaitEarlierAnswers(answered: () => Promise<unknown>): Promise<void> {
    await this.lanes.pipelined.run(this.holder, this.signal, answered);
  }

  /**
   * Runs the look-up that tells whose request this is. A network's look-ups are a holder of their own, so
   * that its visitors do not delay those who have signed in there. They queue by credential first, so that
   * one person's flood is only a few places in the queue that their neighbours join.
   */
  async identify<Found extends Identified>(headers: Headers, lookUp: () => Promise<Found>): Promise<Found> {
    const { lanes, connections, signal } = this;
    const holder = `look-ups ${this.#network}`;
    const credential = `${headers.get('authorization')} ${headers.get('cookie')}`;
    const found = await lanes.lookUps.run(`${holder} ${credential}`, signal, () =>
      lanes.lookUps.run(holder, signal, () => runAs({ holder, connections, signal }, lookUp)),
    );
    this.holder = holderOf(found, this.#network);
    return found;
  }
}

/** Signing in has a holder of its own, so that a network's visitors cannot keep its staff out. */
function holderOf({ accountId, fromWebProcess }: Identified, network: string): string {
  if (accountId !== undefined) return `account ${accountId}`;
  return `${fromWebProcess ? 'sign-ins' : 'network'} ${network}`;
}
