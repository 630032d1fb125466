import { type AppRouter, type Client, viewAsHeader } from '@ambit/server/client';
import { createTRPCClient, httpLink } from '@trpc/client';
import superjson from 'superjson';
import { failureOf } from '../api/failure.ts';
import { apiUrl, pageUrl } from '../routing/mount.ts';
import { toast } from '../ui/toast.tsx';

// A viewing belongs to one tab. It starts and ends with a full page load, so that no cached answer
// of one person is ever shown as the other's.

const storageKey = 'ambit:viewing';

export type Viewing = NonNullable<Awaited<ReturnType<Client['viewAs']['current']['query']>>>;

// Not streamed, so that a refusal of the whole request keeps its code.
const clientWith = (headers: Record<string, string> = {}): Client =>
  createTRPCClient<AppRouter>({
    links: [httpLink({ url: apiUrl('/trpc'), transformer: superjson, headers })],
  });

function storedId(): string | null {
  try {
    return sessionStorage.getItem(storageKey);
  } catch {
    // Where the browser refuses storage, no viewing was started.
    return null;
  }
}

/** Asks the server. Null if this tab has no viewing, or it has ended. */
export async function checkViewing(): Promise<Viewing | null> {
  const id = storedId();
  if (id === null) return null;
  try {
    return await clientWith({ [viewAsHeader]: id }).viewAs.current.query();
  } catch (error) {
    if (!['FORBIDDEN', 'UNAUTHORIZED'].includes(failureOf(error).code ?? '')) throw error;
    return null;
  }
}

let atLoad: Promise<Viewing | null> | undefined;

/** The viewing under which this page was loaded. Both the banner and every request follow it. */
export function viewingOfPage(): Promise<Viewing | null> {
  if (atLoad) return atLoad;
  atLoad = checkViewing();
  atLoad.then(
    (viewing) => {
      if (viewing || storedId() === null) return;
      sessionStorage.removeItem(storageKey);
      toast('The view-as session has ended. You are yourself again.');
    },
    () => {
      atLoad = undefined;
    },
  );
  return atLoad;
}

export async function viewingHeaders(): Promise<Record<string, string>> {
  const viewing = await viewingOfPage();
  return viewing ? { [viewAsHeader]: viewing.id } : {};
}

export function enterViewing(id: string): void {
  sessionStorage.setItem(storageKey, id);
  location.assign(pageUrl('/'));
}

/** Throws if the server could not end the viewing, which then goes on. */
export async function leaveViewing({ id }: Viewing): Promise<void> {
  try {
    await clientWith().viewAs.stop.mutate({ id });
  } catch (error) {
    // A viewing is of no use without a sign-in.
    if (failureOf(error).code !== 'UNAUTHORIZED') throw error;
  }
  sessionStorage.removeItem(storageKey);
  location.assign(pageUrl('/permissions/view-as'));
}
