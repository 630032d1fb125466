import { createHmac, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';
import type { Settings } from '../settings.ts';
import { type AddressTest, inRanges, isLoopback } from './addresses.ts';

/** Where a request comes from. */
export interface Caller {
  /** Undefined when a trusted proxy names something that is no IP address. */
  address: string | undefined;
  /** The origin in the browser's address bar. */
  origin: string;
  /** It was made on this machine, to a loopback name, through no proxy, of a server that only this machine reaches. */
  local: boolean;
}

interface Arrival {
  headers: IncomingHttpHeaders;
  socket: { remoteAddress?: string | undefined };
}

/** The API sets it on what it hands to the web process, which sends it back with its own calls. */
export const callerHeader = 'x-ambit-caller';

const forwardingHeader = /^(forwarded|via|x-real-ip|x-forwarded-.*|(cf-connecting|true-client)-ip)$/;

export function callerReader(
  settings: Pick<Settings, 'host' | 'url' | 'secret' | 'trustedProxies'>,
): (request: Arrival) => Caller {
  const url = new URL(settings.url);
  const isTrusted = inRanges(settings.trustedProxies);
  // A proxy need not announce itself, so settings that speak of one are enough.
  const isPrivate = !settings.trustedProxies.length && isLoopback(settings.host) && isLoopback(url.hostname);
  return ({ headers, socket: { remoteAddress: peer = '' } }) =>
    unseal(String(headers[callerHeader]), settings.secret) ?? {
      address: clientAddress(peer, headers, isTrusted),
      origin: originOf(headers, isTrusted(peer), url),
      local: isPrivate && isLoopback(peer) && isDirect(headers),
    };
}

/** Each proxy appends its own peer, so the last hop that is not trusted is the first that could lie. */
function clientAddress(
  peer: string,
  headers: IncomingHttpHeaders,
  isTrusted: AddressTest,
): string | undefined {
  const forwarded = headers['x-forwarded-for']?.toString().split(',') ?? [];
  const hops = [...forwarded, peer].map(bareAddress);
  const client = hops.findLast((hop) => !isTrusted(hop)) ?? hops[0];
  return client && isIP(client) ? client : undefined;
}

/** Without the port that some proxies add, an IPv6 zone, or the prefix of an IPv4 client on an IPv6 socket. */
function bareAddress(hop: string): string {
  return hop
    .trim()
    .replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2')
    .replace(/^::ffff:(?=\d+\.)|%.*$/gi, '');
}

function originOf(headers: IncomingHttpHeaders, trusted: boolean, url: URL): string {
  const forwarded = (name: string): string | undefined =>
    trusted ? headers[`x-forwarded-${name}`]?.toString().split(',')[0]?.trim() : undefined;
  const host = forwarded('host') ?? headers.host ?? url.host;
  const origin = `${forwarded('proto') === 'https' ? 'https' : 'http'}://${host}`;
  return host === url.host || !URL.canParse(origin) ? url.origin : new URL(origin).origin;
}

function isDirect(headers: IncomingHttpHeaders): boolean {
  const hostname = headers.host?.replace(/:\d+$/, '') ?? '';
  return isLoopback(hostname) && !Object.keys(headers).some((name) => forwardingHeader.test(name));
}

export function seal(caller: Caller, secret: string): string {
  return signed(Buffer.from(JSON.stringify(caller)).toString('base64url'), secret);
}

function unseal(sealed: string, secret: string): Caller | undefined {
  const [claim = '', signature] = sealed.split('.');
  if (!signature) return undefined;
  const given = Buffer.from(sealed);
  const expected = Buffer.from(signed(claim, secret));
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) return undefined;
  return JSON.parse(Buffer.from(claim, 'base64url').toString());
}

function signed(claim: string, secret: string): string {
  return `${claim}.${createHmac('sha256', secret).update(`${callerHeader}:${claim}`).digest('base64url')}`;
}
