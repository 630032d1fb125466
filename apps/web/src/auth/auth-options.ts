import { type Client, createClient } from '@ambit/api/client';
import { cookieName, signInDays, webKey, webKeyHeader } from '@ambit/api/web-contract';
import type { NextRequest } from 'next/server';
import type { AuthOptions, CookiesOptions, Session, User } from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import { type Failure, failureOf } from './failure.ts';
import { oidcProviders } from './oidc-provider.ts';

type SignIn = Awaited<ReturnType<Client['signIn']['byPassword']['mutate']>>;

/** What one request to next-auth came to. */
export interface Attempt {
  signIn?: SignIn;
  /** Why the API could not do its part. next-auth's answer would then be untrue. */
  failure?: Failure;
}

/** The API decides every sign-in. next-auth runs the protocols, and keeps the sign-in's id in its cookie. */
export function authOptions(request: NextRequest, attempt: Attempt): AuthOptions {
  const { headers } = request;
  const { AMBIT_SECRET: secret, AMBIT_API_URL: url } = process.env;
  if (!secret || !url) throw new Error('The web process needs AMBIT_SECRET and AMBIT_API_URL.');
  const caller = headers.get('x-ambit-caller');
  if (!caller) throw new Error("Sign-in works only through the API's own port.");
  const cookies = cookiesFor(`${headers.get('x-forwarded-proto')}://${headers.get('x-forwarded-host')}`);
  const api = createClient({
    url,
    headers: {
      [webKeyHeader]: webKey(secret),
      'x-ambit-caller': caller,
      // Other cookies could take this call past the API's limit on headers.
      cookie: request.cookies
        .getAll(cookies.sessionToken.name)
        .map(({ name, value }) => `${name}=${value}`)
        .join('; '),
    },
  });
  const userAgent = headers.get('user-agent') ?? undefined;

  /** next-auth puts a thrown message in the address, so only the code is thrown. The page has the words. */
  async function admit(call: Promise<SignIn>): Promise<User> {
    attempt.signIn = await call.catch((error: unknown) => {
      const { code = 'SERVICE_UNAVAILABLE', message } = failureOf(error);
      if (code === 'FORBIDDEN') console.warn(`A sign-in was refused. ${message}`);
      throw new Error(code);
    });
    return attempt.signIn;
  }

  /** next-auth meets a throw by deleting the cookie and answering "signed out", so a failure is noted instead. */
  function noteFailure(error: unknown): void {
    attempt.failure = failureOf(error);
  }

  return {
    secret,
    session: { strategy: 'jwt', maxAge: signInDays * 24 * 60 * 60 },
    cookies,
    pages: { signIn: '/sign-in', error: '/sign-in' },
    providers: [
      Credentials({
        credentials: { email: {}, password: {} },
        authorize: (form) =>
          admit(
            api.signIn.byPassword.mutate({
              email: form?.email ?? '',
              password: form?.password ?? '',
              userAgent,
            }),
          ),
      }),
      Credentials({
        id: 'demo',
        credentials: { email: {} },
        authorize: (form) => admit(api.signIn.byDemo.mutate({ email: form?.email ?? '', userAgent })),
      }),
      ...oidcProviders(),
    ],
    callbacks: {
      async signIn({ account, profile }) {
        if (account?.type === 'oauth') {
          await admit(api.signIn.byProvider.mutate({ claims: { ...profile }, userAgent }));
        }
        return attempt.signIn !== undefined;
      },
      jwt: ({ token }) => (attempt.signIn ? { signInId: attempt.signIn.id } : token),
      async session({ session: { expires } }) {
        // The cookie alone cannot tell that its sign-in has ended.
        const me = await api.account.me.query().catch(noteFailure);
        // An empty object is next-auth's "signed out", though its types have no room for one.
        return me ? { expires, user: { name: me.name, email: me.email } } : ({} as Session);
      },
    },
    events: {
      async signOut({ token }) {
        await api.signIn.end.mutate({ id: String(token.signInId) }).catch(noteFailure);
      },
    },
  };
}

function cookiesFor(origin: string): CookiesOptions {
  const cookie = (purpose: string, maxAge?: number): CookiesOptions['state'] => ({
    name: cookieName(origin, purpose),
    options: { httpOnly: true, sameSite: 'lax', path: '/', secure: origin.startsWith('https:'), maxAge },
  });
  const quarterHour = 15 * 60;
  return {
    sessionToken: cookie('session'),
    callbackUrl: cookie('return'),
    csrfToken: cookie('csrf'),
    pkceCodeVerifier: cookie('pkce', quarterHour),
    state: cookie('state', quarterHour),
    nonce: cookie('nonce', quarterHour),
  };
}
