import { once, setMaxListeners } from 'node:events';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { streamed, streamOf } from '../../http/index.ts';
import { callerReader } from '../../network/index.ts';
import type { Settings } from '../../settings/index.ts';
import type { FrontDoor } from '../front-door.ts';
import { securityHeaders } from '../security-headers.ts';
import type { Admit } from './arrivals.ts';
import { headersOf } from './headers.ts';
import { breakOff, send } from './response.ts';

/** Puts the front door on a server of Node's own. */
export function nodeListener(settings: Settings, admit: Admit, enter: FrontDoor): RequestListener {
  const callerOf = callerReader(settings);

  return async (incoming, outgoing) => {
    const signal = hangUpOf(incoming, outgoing);
    // A pipelined request takes no connection, and the front door has a queue for those.
    if (outgoing.socket) await admit(incoming, signal).catch(() => {});
    if (signal.aborted) return;

    const headers = headersOf(incoming.headers);
    const caller = callerOf(headers, incoming.socket.remoteAddress);
    const body = bodyOf(incoming);
    const request = requestOf(incoming, caller.origin, { headers, body: body?.stream });
    if (!request) {
      outgoing.writeHead(400, { ...securityHeaders(caller), 'content-type': 'text/plain; charset=utf-8' });
      return void outgoing.end('Use a usual method, a plain host name, and a path that starts with a slash.');
    }
    const earlierAnswers = outgoing.socket
      ? undefined
      : async () => outgoing.socket ?? once(outgoing, 'socket', { signal });
    try {
      const response = await enter(request, { caller, signal, earlierAnswers });
      body?.discardRest();
      await send(response, outgoing);
    } catch {
      breakOff(outgoing);
    }
  };
}

/** Undefined for what HTTP allows and a `Request` cannot hold, such as TRACE. */
function requestOf(
  { method, url = '', headers }: IncomingMessage,
  origin: string,
  init: RequestInit,
): Request | undefined {
  const { host = 'localhost' } = headers;
  if (!url.startsWith('/') || host.includes('@') || !URL.canParse(`http://${host}`)) return undefined;
  try {
    return new Request(origin + url, { ...init, method, ...streamed });
  } catch {
    return undefined;
  }
}

/** Unless the rest of a refused body is taken off the connection, its sender may never read the refusal. */
function bodyOf(
  incoming: IncomingMessage,
): { stream: ReadableStream<Uint8Array>; discardRest(): void } | undefined {
  if (incoming.method === 'GET' || incoming.method === 'HEAD') return undefined;
  const chunks = incoming.iterator({ destroyOnReturn: false });
  const discardRest = (): void => {
    const resume = (): void => void incoming.resume();
    Promise.resolve(chunks.return?.()).then(resume, resume);
  };
  return { stream: streamOf(chunks, discardRest), discardRest };
}

function hangUpOf({ socket }: IncomingMessage, outgoing: ServerResponse): AbortSignal {
  const hangUp = new AbortController();
  const end = (): void => {
    socket.off('close', end);
    if (!outgoing.writableEnded) hangUp.abort();
  };
  // The response to a pipelined request has no socket yet, and is not told when that closes.
  setMaxListeners(0, socket);
  socket.once('close', end);
  outgoing.once('close', end);
  return hangUp.signal;
}
