import { createTRPCClient, httpLink } from '@trpc/client';
import superjson from 'superjson';
import { webKey, webKeyHeader } from '../accounts/index.ts';
import type { AppRouter } from '../app/index.ts';
import type { Client } from '../client.ts';
import type { Exchange, Handler } from '../http/index.ts';
import { readBody } from '../http/index.ts';
import type { Log } from '../log.ts';
import type { Settings } from '../settings/index.ts';
import { CookieJar } from './cookie-jar.ts';

/** A request to `/api/auth`, read. */
export interface AuthRequest {
  settings: Settings;
  log: Log;
  /** The origin in the browser's address bar. */
  origin: string;
  /** The full address of `/api/auth` there. */
  authUrl: string;
  query: URLSearchParams;
  form: Map<string, string>;
  cookies: CookieJar;
  userAgent: string | undefined;
  /** The API as this browser, and with the key that the sign-in procedures ask for. */
  api: Client;
}

export async function readAuthRequest(
  exchange: Exchange,
  settings: Settings,
  callApi: Handler,
): Promise<AuthRequest> {
  const { request, caller, share, log } = exchange;
  const body = await readBody(exchange, (kind) => share.hold(kind));
  // Calls go through the API's own route, so that they get its checks, limits and turns.
  const link = httpLink({
    url: `${caller.origin}${settings.apiPath}/trpc`,
    transformer: superjson,
    headers: { [webKeyHeader]: webKey(settings.secret), cookie: request.headers.get('cookie') ?? '' },
    fetch: (url, init) => callApi({ ...exchange, request: new Request(url, init) }),
  });
  return {
    settings,
    log,
    origin: caller.origin,
    authUrl: `${caller.origin}${settings.apiPath}/auth`,
    query: new URL(request.url).searchParams,
    form: formIn(body.toString(), request.headers.get('content-type') ?? ''),
    cookies: new CookieJar(request, caller.origin),
    userAgent: request.headers.get('user-agent') ?? undefined,
    api: createTRPCClient<AppRouter>({ links: [link] }),
  };
}

function formIn(body: string, contentType: string): Map<string, string> {
  if (!contentType.includes('application/json')) return new Map(new URLSearchParams(body));
  try {
    const fields = Object.entries(JSON.parse(body));
    return new Map(fields.filter((field): field is [string, string] => typeof field[1] === 'string'));
  } catch {
    // With no fields it has no CSRF token, and is refused for that.
    return new Map();
  }
}
