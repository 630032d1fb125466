import { pageUrl } from '../routing/index.ts';
import { toast } from '../ui/index.ts';
import { postToAuth } from './auth-request.ts';

/** Leaves the page only once the server has ended the sign-in. */
export async function signOut(): Promise<void> {
  const signInPage = pageUrl('/sign-in');
  const answer = await postToAuth('signout', { callbackUrl: signInPage }).catch(() => undefined);
  // A full load, so that nothing fetched for this person is shown to the next.
  if (answer?.url?.endsWith(signInPage)) location.assign(signInPage);
  else toast(`You are still signed in. ${answer?.error ?? 'Signing out failed. Try again.'}`, 'danger');
}
