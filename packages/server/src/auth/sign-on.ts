import { z } from 'zod';
import { openCookie, sealCookie } from '../accounts/index.ts';
import type { OidcSettings } from '../settings/index.ts';
import type { AuthRequest } from './auth-request.ts';
import { authorizationRequest, providerAnswer } from './identity-provider.ts';
import { redirect, refuse, returnAddress } from './redirects.ts';
import { startSession } from './session.ts';

const secondsAtProvider = 15 * 60;

const storedChecks = z.object({ state: z.string(), nonce: z.string(), verifier: z.string() });

export async function leaveForProvider(auth: AuthRequest, provider: OidcSettings): Promise<Response> {
  const { cookies, settings } = auth;
  try {
    const { url, checks } = await authorizationRequest(provider, `${auth.authUrl}/callback/oidc`);
    cookies.set('state', await sealCookie(checks, settings.secret, secondsAtProvider), secondsAtProvider);
    cookies.set('return', returnAddress(auth), secondsAtProvider);
    return redirect(auth, url);
  } catch (error) {
    return failed(auth, 'OAuthSignin', error);
  }
}

export async function returnFromProvider(auth: AuthRequest, provider: OidcSettings): Promise<Response> {
  const { cookies, settings, api, userAgent } = auth;
  const checks = storedChecks.safeParse(await openCookie(cookies.get('state'), settings.secret)).data;
  if (!checks) return failed(auth, 'OAuthCallback', 'This browser began none in the last 15 minutes.');
  cookies.delete('state');
  cookies.delete('return');
  const callback = new URL(`${auth.authUrl}/callback/oidc?${auth.query}`);
  return providerAnswer(provider, callback, checks, (what, error) => warn(auth, what, error)).then(
    (answer) => startSession(auth, api.signIn.byProvider.mutate({ ...answer, userAgent })),
    (error) => failed(auth, 'OAuthCallback', error),
  );
}

function failed(auth: AuthRequest, code: string, error: unknown): Response {
  warn(auth, 'A single sign-on failed.', error);
  return refuse(auth, code);
}

/** Only messages are logged, since the rest of such an error may hold the provider's tokens. */
function warn({ log }: AuthRequest, what: string, error: unknown): void {
  const cause = error instanceof Error && error.cause instanceof Error ? ` (${error.cause.message})` : '';
  const refusal = z.object({ error: z.string() }).safeParse(error).data?.error;
  log.warn({ refusal }, `${what} ${error}${cause}`);
}
