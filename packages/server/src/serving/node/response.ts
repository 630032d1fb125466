import type { ServerResponse } from 'node:http';
import { limits } from '../../shares/index.ts';
import { outletFor } from './compression.ts';

/** Writes a response no faster than the client reads it. */
export async function send({ status, headers, body }: Response, outgoing: ServerResponse): Promise<void> {
  for (const [name, value] of headers)
    outgoing.setHeader(name, name === 'set-cookie' ? headers.getSetCookie() : value);
  outgoing.statusCode = status;
  const reader = body?.getReader();
  let piece = (await reader?.read())?.value;
  const outlet = piece ? outletFor(outgoing, piece) : outgoing;
  // The body fails while it is not being read only when the client has gone, or has stopped reading.
  let isBlocked = false;
  reader?.closed.catch(() => isBlocked && outgoing.destroy());
  for (; piece; piece = (await reader?.read())?.value) {
    isBlocked = !outlet.write(piece);
    if (isBlocked) await new Promise((resolve) => outlet.once('drain', resolve));
    isBlocked = false;
  }
  cutOffIfStalled(outgoing);
  outlet.end();
}

/** Sends what has been written, and cuts the connection, so that a part of an answer can never pass for the whole. */
export function breakOff(outgoing: ServerResponse): void {
  cutOffIfStalled(outgoing);
  outgoing.write('', () => {
    // An answer to HTTP/1.0 has no chunks, and closing its connection is how it ends well.
    if (outgoing.chunkedEncoding) outgoing.destroy();
    else outgoing.socket?.resetAndDestroy();
  });
}

/** For the last bytes of an answer, which the front door no longer watches. */
function cutOffIfStalled(outgoing: ServerResponse): void {
  if (outgoing.destroyed) return;
  const stall = setTimeout(() => outgoing.destroy(), limits.answerStallSeconds * 1000).unref();
  outgoing.once('close', () => clearTimeout(stall));
}
