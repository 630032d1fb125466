import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const leastGrowth = 16 * 1024 * 1024;

/** Past this much unused room in the heap, its pages are mostly empty, as a burst of requests leaves them. */
const mostSlack = 20 * 1024 * 1024;
const compactEveryMs = 5000;

/** Set while the collector runs. */
let clearUp: (() => void) | undefined;

/**
 * Each step of a large answer leaves a copy of it behind, faster than V8 notices: it would let over 100 MB of
 * them pile up. This collects sooner. It waits for growth by a third too, since a large heap is slow to collect.
 */
export function collectGarbageEarly(): Disposable {
  setFlagsFromString('--expose-gc');
  const collect: () => void = runInNewContext('gc');
  let least = bytesInUse();
  let compactedAt = Number.NEGATIVE_INFINITY;

  function collectAt(partOfLimit: number): void {
    const bytes = bytesInUse();
    least = Math.min(least, bytes);
    if (bytes - least < partOfLimit * Math.max(leastGrowth, least / 3)) return;
    collect();
    least = bytesInUse();
  }

  /** A large string gets pages of its own, so the room in half-empty ones is of no use to it. */
  function compact(): void {
    setFlagsFromString('--compact-on-every-full-gc');
    collectAt(0);
    setFlagsFromString('--no-compact-on-every-full-gc');
    compactedAt = performance.now();
  }

  clearUp = () => {
    const { total_physical_size: held, used_heap_size: used } = getHeapStatistics();
    if (held - used > mostSlack && performance.now() - compactedAt > compactEveryMs) compact();
    else collectAt(0.5);
  };
  const timer = setInterval(collectAt, 20, 1).unref();
  return {
    [Symbol.dispose]() {
      clearInterval(timer);
      clearUp = undefined;
    },
  };
}

/** Call it before work that copies something large several times over, since no timer runs meanwhile. */
export function makeRoom(): void {
  clearUp?.();
}

function bytesInUse(): number {
  const { used_heap_size: heap, external_memory: buffers } = getHeapStatistics();
  return heap + buffers;
}
