import { setMaxListeners } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { TRPCError } from '@trpc/server';

export interface Lifetime {
  /** Aborts if the caller hangs up before the whole answer has been written. */
  signal: AbortSignal;
  /** Resolves when the answer has left, or the caller has gone. */
  ended: Promise<void>;
}

export function lifetimeOf({ socket }: IncomingMessage, response: ServerResponse): Lifetime {
  const hangUp = new AbortController();
  // Every waiting call and running statement listens.
  setMaxListeners(0, hangUp.signal, socket, response);
  const ended = new Promise<void>((resolve) => {
    const end = (): void => {
      socket.off('close', end);
      if (!response.writableEnded)
        hangUp.abort(new TRPCError({ code: 'CLIENT_CLOSED_REQUEST', message: 'The caller hung up.' }));
      resolve();
    };
    response.once('close', end);
    // The response to a pipelined request has no socket yet, and is not told when that closes.
    socket.once('close', end);
  });
  return { signal: hangUp.signal, ended };
}

/** A client that has stopped reading would keep its answer in memory, and its turn, for ever. */
export function cutOffIfStalled(response: ServerResponse, seconds: number): void {
  response.setTimeout(seconds * 1000, () => {
    if (response.writableLength > 0) response.destroy();
  });
}
