import type { Log } from '../log.ts';
import type { Caller } from '../network/index.ts';
import type { Share } from '../shares/index.ts';

/** A request, with what the front door has learnt about it. */
export interface Exchange {
  request: Request;
  /** The URL's path, without the query. The query holds inputs and links' secrets, so it is never logged. */
  path: string;
  caller: Caller;
  share: Share;
  /** Adds the request's id to each line. */
  log: Log;
  /** The response gets each of these that it lacks, even if it is a refusal. */
  responseHeaders: Headers;
}

/** It may throw a `TRPCError`, to refuse with that status and message. */
export type Handler = (exchange: Exchange) => Promise<Response>;
