import { existsSync, readFileSync } from 'node:fs';

/** On Linux, `maxRSS` starts at the size of the process that started this one. */
function peakKilobytes(): number {
  if (!existsSync('/proc/self/status')) return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
}

// The real API, which also says on request how much memory it has ever held.
process.on('message', () => process.send?.(peakKilobytes()));
process.on('disconnect', () => process.exit(0));
await import('../../apps/api/src/main.ts');
