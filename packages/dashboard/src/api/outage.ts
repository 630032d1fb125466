import { createStore } from '../ui/index.ts';
import { RefusedRequest } from './failure.ts';

/** True from the first request that finds the service away until it is healthy again. */
export const outage = createStore(false);

const unavailable = 'The service is unavailable just now.';

/** `fetch`, with plain words for the answers that come from in front of tRPC, or not at all. */
export async function fetchFromApi(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  const response = await fetch(input, init).catch((error: unknown) => {
    if (init?.signal?.aborted) throw error;
    return undefined;
  });
  if (!response || [502, 503, 504].includes(response.status)) {
    outage.set(true);
    throw new Error(unavailable);
  }
  if (response.ok) return response;
  const [body] = [await response.json().catch(() => undefined)].flat();
  throw new RefusedRequest(body?.error?.json, response.status);
}
