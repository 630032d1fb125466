import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Log } from '../log.ts';
import type { Share } from '../shares/share.ts';
import type { Caller } from './caller.ts';

/** A request and its response, with what the front door has learnt about them. */
export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  /** The address without its query. The query holds inputs and links' secrets, so it is never logged. */
  path: string;
  caller: Caller;
  share: Share;
  /** Adds the request's id to each line. */
  log: Log;
}

/** It may throw a `TRPCError`, to refuse with that status and message. */
export type Handler = (exchange: Exchange) => Promise<void>;
