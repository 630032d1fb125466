import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const leastGrowth = 24 * 1024 * 1024;

/** Set while the collector runs. It collects if the growth has reached this part of its limit. */
let collectAt: ((part: number) => void) | undefined;

/**
 * Each step of a large answer leaves a copy of it behind, faster than V8 notices: it would let over 100 MB of
 * them pile up. This collects sooner. It waits for growth by a third too, since a large heap is slow to collect.
 */
export function collectGarbageEarly(): Disposable {
  setFlagsFromString('--expose-gc');
  const collect: () => void = runInNewContext('gc');
  let least = bytesInUse();
  collectAt = (part) => {
    const bytes = bytesInUse();
    least = Math.min(least, bytes);
    if (bytes - least < part * Math.max(leastGrowth, least / 3)) return;
    collect();
    least = bytesInUse();
  };
  const timer = setInterval(collectAt, 20, 1).unref();
  return {
    [Symbol.dispose]() {
      clearInterval(timer);
      collectAt = undefined;
    },
  };
}

/** Call it before work that copies something large several times over, since no timer runs meanwhile. */
export function makeRoom(): void {
  collectAt?.(0.5);
}

function bytesInUse(): number {
  const { used_heap_size: heap, external_memory: buffers } = getHeapStatistics();
  return heap + buffers;
}
