import { openCookie, sealCookie, signInDays } from '../accounts/index.ts';
import { isApiError } from '../client.ts';
import type { AuthRequest } from './auth-request.ts';
import { dashboardPage, redirect, refuse, returnAddress } from './redirects.ts';

// The API decides every sign-in and keeps its record. The cookie holds only that record's id.

const signInSeconds = signInDays * 24 * 60 * 60;

interface Failure {
  code: string;
  message: string;
}

function failureOf(error: unknown): Failure {
  return isApiError(error) && error.data
    ? { code: error.data.code, message: error.message }
    : { code: 'SERVICE_UNAVAILABLE', message: 'The service is unavailable just now.' };
}

/** Sets the cookie if the API admits the person. A first sign-in leads by way of their profile. */
export async function startSession(
  auth: AuthRequest,
  attempt: Promise<{ id: string; first: boolean }>,
): Promise<Response> {
  const outcome = await attempt.catch(failureOf);
  if ('code' in outcome) {
    if (outcome.code === 'FORBIDDEN') auth.log.warn(`A sign-in was refused. ${outcome.message}`);
    return refuse(auth, outcome.code, 401);
  }
  const cookie = await sealCookie({ signInId: outcome.id }, auth.settings.secret, signInSeconds);
  auth.cookies.set('session', cookie, signInSeconds);
  const destination = returnAddress(auth);
  if (!outcome.first) return redirect(auth, destination);
  const { pathname, search } = new URL(destination);
  return redirect(auth, dashboardPage(auth, '/account', { welcome: '1', next: pathname + search }));
}

/** An empty object means "signed out". */
export async function describeSession({ api, cookies, settings }: AuthRequest): Promise<Response> {
  const claims = await openCookie(cookies.get('session'), settings.secret);
  if (!claims?.exp) return Response.json({});
  const expires = new Date(claims.exp * 1000);
  // The cookie alone cannot tell that its sign-in has ended.
  return api.account.me
    .query()
    .then(
      (me) => Response.json(me ? { expires, user: { name: me.name, email: me.email } } : {}),
      unavailable,
    );
}

export async function endSession(auth: AuthRequest): Promise<Response> {
  const claims = await openCookie(auth.cookies.get('session'), auth.settings.secret);
  try {
    if (claims) await auth.api.signIn.end.mutate({ id: String(claims.signInId) });
  } catch (error) {
    return unavailable(error);
  }
  auth.cookies.delete('session');
  return redirect(auth, returnAddress(auth));
}

/** It leaves the cookie alone, so that the person can sign out once the API answers again. */
function unavailable(error: unknown): Response {
  const { code, message } = failureOf(error);
  return Response.json({ error: message }, { status: code === 'TOO_MANY_REQUESTS' ? 429 : 503 });
}
