import { pageUrl, pathOf } from '../routing/index.ts';

/** The sign-in page, set to lead back to the page that is open now. */
export function signInPath(): string {
  const here = location.pathname + location.search;
  return pageUrl(here === pageUrl('/') ? '/sign-in' : `/sign-in?${new URLSearchParams({ next: here })}`);
}

export function goToSignIn(): void {
  if (pathOf(location.pathname) !== '/sign-in') location.replace(signInPath());
}
