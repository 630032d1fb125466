import { randomBytes } from 'node:crypto';
import { type IncomingMessage, request as send } from 'node:http';
import { connect } from 'node:net';
import type { Duplex } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { TRPCError } from '@trpc/server';
import type { Exchange, Handler } from '../http/index.ts';
import { readBody, streamOf } from '../http/index.ts';
import type { Settings } from '../settings/index.ts';
import { headersOf } from './node/headers.ts';
import { pagePolicy } from './security-headers.ts';
import { webHeaderBytes } from './web-limits.ts';

/** Those of Next, and of the dashboard's own bundle. They are the same for everyone. */
export function isStaticFile(path: string): boolean {
  return path.startsWith('/_next/static/') || path.startsWith('/_ambit/static/');
}

const hopByHop = /^(connection|keep-alive|expect|proxy-.*|te|trailer|transfer-encoding|upgrade)$/;
const claimedByClient = /^(forwarded|x-real-ip|x-forwarded-.*|x-middleware-.*)$/;
const bodiless = [204, 205, 304];

/** Hands a request to the web process, with the origin that it came to and the nonce for the page's scripts. */
export function webProxy({ webUrl, development }: Settings): Handler {
  return async (exchange) => {
    if (!webUrl) throw new TRPCError({ code: 'NOT_FOUND', message: 'This server has no dashboard.' });
    const { request, caller, path } = exchange;
    const { host, protocol } = new URL(caller.origin);
    const nonce = randomBytes(16).toString('base64');
    const policy = pagePolicy(nonce, development);

    const answer = await ask(webUrl, exchange, {
      ...Object.fromEntries(without(request.headers, hopByHop, claimedByClient)),
      'content-security-policy': policy,
      'x-nonce': nonce,
      'x-forwarded-host': host,
      'x-forwarded-proto': protocol.slice(0, -1),
    });

    const { statusCode: status = 502 } = answer;
    const headers = without(headersOf(answer.headers), hopByHop);
    if (!isStaticFile(path) || status !== 200) headers.delete('cache-control');
    headers.set('content-security-policy', policy);
    const drop = (): void => void answer.destroy();
    if (!bodiless.includes(status)) return new Response(streamOf(answer, drop), { status, headers });
    drop();
    return new Response(null, { status, headers });
  };
}

async function ask(
  webUrl: string,
  exchange: Exchange,
  headers: Record<string, string>,
): Promise<IncomingMessage> {
  const { request, share } = exchange;
  const { method, url } = request;
  const { pathname, search } = new URL(url);
  const body = await readBody(exchange, (kind) => share.hold(kind));
  if (!isStaticFile(pathname)) await share.hold('pages');
  return new Promise((resolve, reject) => {
    // A connection of its own each time: a kept one may be closed by the other side just as it is used.
    const upstream = send(
      webUrl,
      {
        path: pathname + search,
        method,
        headers,
        agent: false,
        maxHeaderSize: webHeaderBytes,
        signal: share.signal,
      },
      resolve,
    );
    upstream.on('error', (cause) => {
      reject(new TRPCError({ code: 'BAD_GATEWAY', message: 'The dashboard is not answering.', cause }));
    });
    upstream.setHeader('content-length', body.length).end(body);
  });
}

function without(headers: Headers, ...patterns: RegExp[]): Headers {
  return new Headers([...headers].filter(([name]) => !patterns.some((pattern) => pattern.test(name))));
}

/** Joins a WebSocket to the web process, which in development tells pages to reload through one. */
export function tunnel(webUrl: string, request: IncomingMessage, socket: Duplex, head: Buffer): void {
  const { hostname, port } = new URL(webUrl);
  const upstream = connect(Number(port), hostname);
  const headers = Object.entries(request.headers).map(([name, value]) => `${name}: ${value}\r\n`);
  upstream.write(`GET ${request.url} HTTP/1.1\r\n${headers.join('')}\r\n`);
  upstream.write(head);
  pipeline(socket, upstream, socket).catch(() => socket.destroy());
}
