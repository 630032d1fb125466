import { useMutation } from '@tanstack/react-query';
import { apiUrl, useSearchParams } from '../../routing/index.ts';
import { postToAuth } from '../../session/index.ts';
import { returnAddress } from '../return-address.ts';

const mismatch = 'That address and password do not match.';
const nameMismatch = 'That user name and password do not match.';

const refusals = new Map([
  ['UNAUTHORIZED', mismatch],
  ['BAD_REQUEST', mismatch],
  ['TOO_MANY_REQUESTS', 'Too many attempts. Try again in 15 minutes, or reset your password.'],
  ['FORBIDDEN', 'That account cannot sign in here. Ask your administrator.'],
  ['SERVICE_UNAVAILABLE', 'The database is not answering. Try again shortly.'],
  ['OAuthSignin', 'The sign-on provider cannot be reached. Try again shortly.'],
]);

/** The code may come from the address, so it is only ever looked up, and never shown. */
export function refusalWords(code: string): string {
  return refusals.get(code) ?? 'Signing in did not work. Try again.';
}

type Proof =
  | { provider: 'credentials'; email: string; password: string }
  | { provider: 'demo'; email: string }
  | { provider: 'oidc' };

interface SignInState {
  start: (proof: Proof) => void;
  /** What is being tried. It stays set after success, while the next page loads. */
  trying: Proof | undefined;
  error: Error | null;
}

export function useSignIn(): SignInState {
  const params = useSearchParams();
  const { mutate, variables, error } = useMutation({
    async mutationFn({ provider, ...fields }: Proof) {
      const callbackUrl = returnAddress(params.get('next') ?? params.get('callbackUrl'), location.origin);
      const route = provider === 'oidc' ? 'signin/oidc' : `callback/${provider}`;
      const answer = await postToAuth(route, { ...fields, callbackUrl }).catch(() => undefined);
      const url = answer?.url && new URL(answer.url);
      if (!url) throw new Error(refusalWords(''));
      const failed = url.origin === location.origin && url.pathname.startsWith(apiUrl('/auth/'));
      if (failed) {
        const words = refusalWords(url.searchParams.get('error') ?? '');
        const gaveName = 'email' in fields && !fields.email.includes('@');
        throw new Error(words === mismatch && gaveName ? nameMismatch : words);
      }
      // A full load, so that nothing fetched for the last person is shown to this one.
      location.assign(url);
    },
  });
  return { start: mutate, trying: error ? undefined : variables, error };
}
