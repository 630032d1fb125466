import { randomBytes } from 'node:crypto';
import { type IncomingHttpHeaders, type IncomingMessage, request as send } from 'node:http';
import { connect } from 'node:net';
import type { Duplex } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { TRPCError } from '@trpc/server';
import type { Settings } from '../settings.ts';
import { readBody } from './body.ts';
import { callerHeader, seal } from './caller.ts';
import type { Exchange, Handler } from './exchange.ts';
import { cutOffIfStalled } from './hang-up.ts';
import { limits } from './limits.ts';
import { pagePolicy } from './security-headers.ts';
import { webHeaderBytes } from './web-limits.ts';

export const staticPrefix = '/_next/static/';

const hopByHop = /^(connection|keep-alive|expect|proxy-.*|te|trailer|transfer-encoding|upgrade)$/;
const claimedByClient = /^(forwarded|x-real-ip|x-forwarded-.*|x-middleware-.*)$/;

/** Hands a request to the web process, with who sent it and the nonce for the page's scripts. */
export function webProxy({ webUrl, secret, development }: Settings): Handler {
  return async (exchange) => {
    if (!webUrl) throw new TRPCError({ code: 'NOT_FOUND', message: 'This server has no dashboard.' });
    const { request, response, caller, path } = exchange;
    const { host, protocol } = new URL(caller.origin);
    const nonce = randomBytes(16).toString('base64');
    const policy = pagePolicy(nonce, development);

    const answer = await ask(webUrl, exchange, {
      ...without(request.headers, hopByHop, claimedByClient),
      [callerHeader]: seal(caller, secret),
      'content-security-policy': policy,
      'x-nonce': nonce,
      'x-forwarded-host': host,
      'x-forwarded-proto': protocol.slice(0, -1),
    });

    const isShared = path.startsWith(staticPrefix) && answer.statusCode === 200;
    response.writeHead(answer.statusCode ?? 502, {
      ...without(answer.headers, hopByHop, ...(isShared ? [] : [/^cache-control$/])),
      'content-security-policy': policy,
    });
    await pipeline(answer, response).catch(() => response.destroy());
  };
}

async function ask(
  webUrl: string,
  exchange: Exchange,
  headers: IncomingHttpHeaders,
): Promise<IncomingMessage> {
  const { url: path, method } = exchange.request;
  const body = await bodyOf(exchange);
  return new Promise((resolve, reject) => {
    // A connection of its own each time: a kept one may be closed by the other side just as it is used.
    const upstream = send(
      webUrl,
      { path, method, headers, agent: false, maxHeaderSize: webHeaderBytes },
      resolve,
    );
    exchange.response.once('close', () => upstream.destroy());
    upstream.on('error', (cause) => {
      reject(new TRPCError({ code: 'BAD_GATEWAY', message: 'The dashboard is not answering.', cause }));
    });
    upstream.setHeader('content-length', body.length).end(body);
  });
}

async function bodyOf(exchange: Exchange): Promise<Buffer> {
  const { request, response, share, path } = exchange;
  const chunks = await readBody(exchange, (kind) => share.hold(kind)).finally(() => request.resume());
  if (!path.startsWith(staticPrefix)) await share.hold('pages');
  share.signal.throwIfAborted();
  cutOffIfStalled(response, limits.answerStallSeconds);
  return Buffer.concat(chunks);
}

function without(headers: IncomingHttpHeaders, ...patterns: RegExp[]): IncomingHttpHeaders {
  return Object.fromEntries(
    Object.entries(headers).filter(([name]) => !patterns.some((pattern) => pattern.test(name))),
  );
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
