import { type AppRouter, type Client, viewAsHeader } from '@ambit/server/client';
import { createTRPCClient, httpLink } from '@trpc/client';
import superjson from 'superjson';
import { failureOf } from '../api/index.ts';
import { apiUrl, pageUrl } from '../routing/index.ts';
import { toast } from '../ui/index.ts';

// A view-as session belongs to one tab. It starts and ends with a full page load, so that no cached answer
// of one person is ever shown as the other's.

const storageKey = 'ambit:viewing';

export type ViewAsSession = NonNullable<Awaited<ReturnType<Client['viewAs']['current']['query']>>>;

// Not streamed, so that a refusal of the whole request keeps its code.
const clientWith = (headers: Record<string, string> = {}): Client =>
  createTRPCClient<AppRouter>({
    links: [httpLink({ url: apiUrl('/trpc'), transformer: superjson, headers })],
  });

function storedId(): string | null {
  try {
    return sessionStorage.getItem(storageKey);
  } catch {
    // Where the browser refuses storage, no view-as session was started.
    return null;
  }
}

/** Asks the server. Null if this tab has no view-as session, or it has ended. */
export async function checkViewAsSession(): Promise<ViewAsSession | null> {
  const id = storedId();
  if (id === null) return null;
  try {
    return await clientWith({ [viewAsHeader]: id }).viewAs.current.query();
  } catch (error) {
    if (!['FORBIDDEN', 'UNAUTHORIZED'].includes(failureOf(error).code ?? '')) throw error;
    return null;
  }
}

let atLoad: Promise<ViewAsSession | null> | undefined;

/** The view-as session under which this page was loaded. Both the banner and every request follow it. */
export function viewAsSessionOfPage(): Promise<ViewAsSession | null> {
  if (atLoad) return atLoad;
  atLoad = checkViewAsSession();
  atLoad.then(
    (session) => {
      if (session || storedId() === null) return;
      sessionStorage.removeItem(storageKey);
      toast('The view-as session has ended. You are yourself again.');
    },
    () => {
      atLoad = undefined;
    },
  );
  return atLoad;
}

export async function viewAsHeaders(): Promise<Record<string, string>> {
  const session = await viewAsSessionOfPage();
  return session ? { [viewAsHeader]: session.id } : {};
}

export function enterViewAs(id: string): void {
  sessionStorage.setItem(storageKey, id);
  location.assign(pageUrl('/'));
}

/** Throws if the server could not end the view-as session, which then goes on. */
export async function leaveViewAs({ id }: ViewAsSession): Promise<void> {
  try {
    await clientWith().viewAs.stop.mutate({ id });
  } catch (error) {
    // A view-as session is of no use without a sign-in.
    if (failureOf(error).code !== 'UNAUTHORIZED') throw error;
  }
  sessionStorage.removeItem(storageKey);
  location.assign(pageUrl('/permissions/view-as'));
}
