import { signOut as askToSignOut } from 'next-auth/react';
import { toast } from '../ui/toast.tsx';

const signInPage = '/sign-in';

/** Leaves the page only once the server has ended the sign-in. */
export async function signOut(): Promise<void> {
  const answer: { url?: string; error?: string } = await askToSignOut({
    callbackUrl: signInPage,
    redirect: false,
  }).catch(() => ({}));
  // A full load, so that nothing fetched for this person is shown to the next.
  if (answer.url?.endsWith(signInPage)) location.assign(signInPage);
  else toast(`You are still signed in. ${answer.error ?? 'Signing out failed. Try again.'}`, 'danger');
}
