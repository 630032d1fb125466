import { setImmediate } from 'node:timers/promises';

/** Long work awaits this between its steps. It lets other requests run, and throws once the work is unwanted. */
export type Pace = () => Promise<void>;

const turnMs = 10;

export function paceOf(signal?: AbortSignal): Pace {
  let since = performance.now();
  return async () => {
    if (performance.now() - since > turnMs) {
      await setImmediate();
      since = performance.now();
    }
    signal?.throwIfAborted();
  };
}
