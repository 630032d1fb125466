import type { AuthRequest } from './auth-request.ts';

/** A script asks with `json=true`, and is told the address in place of being sent there. */
export function redirect({ form }: AuthRequest, url: string, status?: number): Response {
  return form.get('json') === 'true'
    ? Response.json({ url }, { status })
    : new Response(null, { status: 302, headers: { location: url } });
}

/** The code is all that the address carries. The sign-in page has the words for it. */
export function refuse(auth: AuthRequest, error: string, status?: number): Response {
  return redirect(auth, `${auth.authUrl}/error?${new URLSearchParams({ error })}`, status);
}

export function dashboardPage(auth: AuthRequest, path: string, query: Record<string, string>): string {
  return `${auth.origin}${auth.settings.dashboardPath}${path}?${new URLSearchParams(query)}`;
}

/** Where to go afterwards: the address asked for if it is on this origin, and otherwise the dashboard. */
export function returnAddress({ form, query, cookies, origin, settings }: AuthRequest): string {
  const asked = form.get('callbackUrl') ?? query.get('callbackUrl') ?? cookies.get('return');
  const url = asked && URL.canParse(asked, origin) ? new URL(asked, origin).href : '';
  return url.startsWith(`${origin}/`) ? url : origin + settings.dashboardPath;
}
