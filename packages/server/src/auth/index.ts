import { TRPCError } from '@trpc/server';
import type { Handler } from '../http/index.ts';
import type { Settings } from '../settings/index.ts';
import { type AuthRequest, readAuthRequest } from './auth-request.ts';
import { comesFromThisSite, csrfToken } from './csrf.ts';
import { dashboardPage, redirect, returnAddress } from './redirects.ts';
import { describeSession, endSession, startSession } from './session.ts';
import { leaveForProvider, returnFromProvider } from './sign-on.ts';

type Route = (auth: AuthRequest) => Response | Promise<Response>;

/** Answers `/api/auth`. Its routes, forms and cookies are those of next-auth 4, whose client can call it. */
export function authHandler(settings: Settings, callApi: Handler): Handler {
  const routes = routesFor(settings);
  return async (exchange) => {
    const { request, path, share } = exchange;
    const auth = await readAuthRequest(exchange, settings, callApi);
    const method = request.method === 'HEAD' ? 'GET' : request.method;
    const route = routes[`${method} ${path.slice(`${settings.apiPath}/auth`.length)}`];
    if (!route) throw new TRPCError({ code: 'BAD_REQUEST', message: 'Sign-in has no such route.' });
    await share.hold('pages');
    const isForged = method === 'POST' && !comesFromThisSite(auth);
    const response = isForged ? redirect(auth, `${auth.authUrl}/signin?csrf=true`) : await route(auth);
    for (const cookie of auth.cookies.changes) response.headers.append('set-cookie', cookie);
    return response;
  };
}

function routesFor({ oidc }: Settings): Record<string, Route> {
  return {
    'GET /csrf': (auth) => Response.json({ csrfToken: csrfToken(auth) }),
    'GET /providers': listProviders,
    'GET /session': describeSession,
    'POST /session': describeSession,
    'GET /signin': toSignInPage,
    'GET /error': toSignInPage,
    'GET /signout': askToSignOut,
    'POST /signout': endSession,
    'POST /callback/credentials': (auth) => {
      const { api, form, userAgent } = auth;
      const proof = { email: form.get('email') ?? '', password: form.get('password') ?? '' };
      return startSession(auth, api.signIn.byPassword.mutate({ ...proof, userAgent }));
    },
    'POST /callback/demo': (auth) => {
      const { api, form, userAgent } = auth;
      return startSession(auth, api.signIn.byDemo.mutate({ email: form.get('email') ?? '', userAgent }));
    },
    'GET /signin/credentials': toSignInPage,
    'GET /signin/demo': toSignInPage,
    ...(oidc && {
      'GET /signin/oidc': toSignInPage,
      'POST /signin/oidc': (auth) => leaveForProvider(auth, oidc),
      'GET /callback/oidc': (auth) => returnFromProvider(auth, oidc),
    }),
  };
}

function toSignInPage(auth: AuthRequest): Response {
  const error = auth.query.get('error');
  const query = { callbackUrl: returnAddress(auth), ...(error && { error }) };
  return redirect(auth, dashboardPage(auth, '/sign-in', query));
}

function listProviders({ settings, authUrl }: AuthRequest): Response {
  const providers = [
    { id: 'credentials', name: 'Credentials', type: 'credentials' },
    { id: 'demo', name: 'Credentials', type: 'credentials' },
    ...(settings.oidc ? [{ id: 'oidc', name: 'Single sign-on', type: 'oauth' }] : []),
  ].map((provider) => ({
    ...provider,
    signinUrl: `${authUrl}/signin/${provider.id}`,
    callbackUrl: `${authUrl}/callback/${provider.id}`,
  }));
  return Response.json(Object.fromEntries(providers.map((provider) => [provider.id, provider])));
}

/** A link must not sign anyone out, so it leads to a button. */
function askToSignOut(auth: AuthRequest): Response {
  const page = `<!doctype html><html lang="en"><title>Sign out</title>
<form method="post"><input type="hidden" name="csrfToken" value="${csrfToken(auth)}"><button>Sign out</button></form>`;
  return new Response(page, { headers: { 'content-type': 'text/html; charset=utf-8' } });
}
