import { pageUrl } from '../routing/index.ts';

/** Where to go after signing in: the address asked for if it is on this origin, and otherwise home. */
export function returnAddress(asked: string | null, origin: string): string {
  const url = asked && URL.canParse(asked, origin) ? new URL(asked, origin) : undefined;
  // A blob: address has the origin too. The result is whole, since a path such as "//x" would name a host.
  return url?.href.startsWith(`${origin}/`) ? url.href : origin + pageUrl('/');
}
