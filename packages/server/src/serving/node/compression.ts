import type { ServerResponse } from 'node:http';
import type { Writable } from 'node:stream';
import { constants, createGzip } from 'node:zlib';

/** A shorter answer fits in one packet as it is. */
const leastBytes = 1024;

/**
 * Where to write an answer that begins with `start`: to the client, or by way of gzip. Only JSON is compressed, and
 * each piece is sent on at once, since a streamed batch gives its answers one by one.
 */
export function outletFor(outgoing: ServerResponse, start: Uint8Array): Writable {
  const isJson = /^application\/json/.test(String(outgoing.getHeader('content-type')));
  const isLong = start.length >= leastBytes || outgoing.hasHeader('transfer-encoding');
  if (!isJson || !isLong || outgoing.hasHeader('content-encoding')) return outgoing;
  outgoing.appendHeader('vary', 'accept-encoding');
  if (!acceptsGzip(outgoing.req.headers['accept-encoding'])) return outgoing;

  outgoing.setHeader('content-encoding', 'gzip').removeHeader('content-length');
  const gzip = createGzip({ level: constants.Z_BEST_SPEED, flush: constants.Z_SYNC_FLUSH });
  gzip.once('error', () => outgoing.destroy()).pipe(outgoing);
  outgoing.once('close', () => gzip.destroy());
  return gzip;
}

function acceptsGzip(accepted: string | string[] = ''): boolean {
  const choices = String(accepted).toLowerCase().replaceAll(' ', '').split(',');
  return choices.some((choice) => /^gzip(;|$)/.test(choice) && !/;q=0(\.0*)?$/.test(choice));
}
