import { BlockList, isIP, isIPv6 } from 'node:net';

export type IpTest = (address: string) => boolean;

/** Whether `text` is an IP address, or a range such as 10.0.0.0/8. */
export function isRange(text: string): boolean {
  const [, address = '', prefix = '0'] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
  const version = isIP(address);
  return version !== 0 && Number(prefix) <= (version === 4 ? 32 : 128);
}

export function inRanges(ranges: readonly string[]): IpTest {
  const list = new BlockList();
  for (const range of ranges) {
    const [address = '', prefix] = range.split('/');
    if (prefix) list.addSubnet(address, Number(prefix), familyOf(address));
    else list.addAddress(address, familyOf(address));
  }
  return (address) => isIP(address) !== 0 && list.check(address, familyOf(address));
}

const inLoopbackRange = inRanges(['127.0.0.0/8', '::1']);

/** Takes an address, or a host name as a URL spells it. */
export function isLoopback(host: string): boolean {
  return host === 'localhost' || inLoopbackRange(host.replace(/^\[(.*)\]$/, '$1'));
}

/** The origin at which this machine reaches a server that listens on `host`. */
export function localOrigin(host: string, port: number): string {
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host;
  return `http://${isIP(reachable) === 6 ? `[${reachable}]` : reachable}:${port}`;
}

/** Whoever has one IPv6 address has its whole /64. */
export function networkOf(address = 'unknown'): string {
  if (!isIPv6(address)) return address;
  const canonical = new URL(`http://[${address}]`).hostname.slice(1, -1);
  const [head = [], tail = []] = canonical.split('::').map((half) => half.split(':').filter(Boolean));
  const zeros = Array<string>(8 - head.length - tail.length).fill('0');
  return [...head, ...zeros, ...tail].slice(0, 4).join(':');
}

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIP(address) === 6 ? 'ipv6' : 'ipv4';
}
