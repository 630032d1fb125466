import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const leastGrowth = 24 * 1024 * 1024;

/**
 * Each step of a large answer leaves a copy of it behind, faster than V8 notices: it would let over 100 MB of
 * them pile up. This collects sooner. It waits for growth by a third too, since a large heap is slow to collect.
 */
export function collectGarbageEarly(): Disposable {
  setFlagsFromString('--expose-gc');
  const collect: () => void = runInNewContext('gc');
  let least = bytesInUse();
  const timer = setInterval(() => {
    const bytes = bytesInUse();
    least = Math.min(least, bytes);
    if (bytes - least < Math.max(leastGrowth, least / 3)) return;
    collect();
    least = bytesInUse();
  }, 20).unref();
  return { [Symbol.dispose]: () => clearInterval(timer) };
}

function bytesInUse(): number {
  const { used_heap_size: heap, external_memory: buffers } = getHeapStatistics();
  return heap + buffers;
}
