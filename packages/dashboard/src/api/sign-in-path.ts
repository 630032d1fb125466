/** The sign-in page, set to lead back to the page that is open now. */
export function signInPath(): string {
  const here = location.pathname + location.search;
  return here === '/' ? '/sign-in' : `/sign-in?${new URLSearchParams({ next: here })}`;
}

export function goToSignIn(): void {
  if (location.pathname !== '/sign-in') location.replace(signInPath());
}
