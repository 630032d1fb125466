import { isIP } from 'node:net';
import { type IpTest, inRanges, isLoopback } from './ip-addresses.ts';

/** Where a request comes from. */
export interface Caller {
  /** Undefined when nothing that is trusted names an IP address. */
  address: string | undefined;
  /** The origin in the browser's address bar. */
  origin: string;
  /** It was made on this machine, to a loopback name, through no proxy, of a server that only this machine reaches. */
  local: boolean;
}

const forwardingHeader = /^(forwarded|via|x-real-ip|x-forwarded-.*|(cf-connecting|true-client)-ip)$/;

export function callerReader(settings: {
  host: string;
  url: string;
  trustedProxies: readonly string[];
}): (headers: Headers, peer: string | undefined) => Caller {
  const url = new URL(settings.url);
  const isTrusted = inRanges(settings.trustedProxies);
  // A proxy need not announce itself, so settings that speak of one are enough.
  const isPrivate = !settings.trustedProxies.length && isLoopback(settings.host) && isLoopback(url.hostname);
  return (headers, peer = '') => ({
    address: clientAddress(peer, headers, isTrusted),
    origin: originOf(headers, isTrusted(peer), url),
    local: isPrivate && isLoopback(peer) && isDirect(headers),
  });
}

/**
 * Inside another app's server, which shows no socket: only that app can tell the client's address. The headers
 * that name the origin are believed, since a page on another site cannot make a browser set them.
 */
export function mountedCaller(headers: Headers, claimed: string | null | undefined, url: string): Caller {
  const address = bareIp(claimed ?? '');
  return {
    address: isIP(address) ? address : undefined,
    origin: originOf(headers, true, new URL(url)),
    local: false,
  };
}

/** Each proxy appends its own peer, so the last hop that is not trusted is the first that could lie. */
function clientAddress(peer: string, headers: Headers, isTrusted: IpTest): string | undefined {
  const forwarded = headers.get('x-forwarded-for')?.split(',') ?? [];
  const hops = [...forwarded, peer].map(bareIp);
  const client = hops.findLast((hop) => !isTrusted(hop)) ?? hops[0];
  return client && isIP(client) ? client : undefined;
}

/** Without the port that some proxies add, an IPv6 zone, or the prefix of an IPv4 client on an IPv6 socket. */
function bareIp(hop: string): string {
  return hop
    .trim()
    .replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2')
    .replace(/^::ffff:(?=\d+\.)|%.*$/gi, '');
}

function originOf(headers: Headers, trusted: boolean, url: URL): string {
  const forwarded = (name: string): string | undefined =>
    trusted ? headers.get(`x-forwarded-${name}`)?.split(',')[0]?.trim() : undefined;
  const host = forwarded('host') ?? headers.get('host') ?? url.host;
  const origin = `${forwarded('proto') === 'https' ? 'https' : 'http'}://${host}`;
  return host === url.host || !URL.canParse(origin) ? url.origin : new URL(origin).origin;
}

function isDirect(headers: Headers): boolean {
  const hostname = headers.get('host')?.replace(/:\d+$/, '') ?? '';
  return isLoopback(hostname) && ![...headers.keys()].some((name) => forwardingHeader.test(name));
}
