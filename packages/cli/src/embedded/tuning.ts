import { totalmem } from 'node:os';
import { join } from 'node:path';
import { readIfThere } from './read-if-there.ts';

const megabyte = 1024 * 1024;

/** What initdb writes into postgresql.conf by itself. */
const asMade: Record<string, string> = { shared_buffers: '128MB', max_wal_size: '1GB' };

/**
 * Settings that suit this machine, but for those that the operator has set in the cluster's own files. They are
 * worked out at each start, since a data folder may move to another machine.
 */
export function tuningFor(folder: string, memory = memoryInBytes()): Record<string, string> {
  const share = (part: number, least: number, most: number): string =>
    `${Math.round(Math.min(most, Math.max(least, (part * memory) / megabyte)))}MB`;
  const suited = {
    // Less than the usual quarter, since Node and perhaps much else run here too.
    shared_buffers: share(1 / 8, 128, 4096),
    effective_cache_size: share(1 / 2, 256, 65_536),
    work_mem: share(1 / 512, 4, 32),
    maintenance_work_mem: share(1 / 32, 64, 1024),
    max_wal_size: '2GB',
    // The default is for spinning disks.
    random_page_cost: '1.1',
    jit: 'off',
  };
  const chosen = chosenByOperator(folder);
  // A file that is included may set any of them.
  if ([...chosen].some((name) => name.startsWith('include'))) return {};
  return Object.fromEntries(Object.entries(suited).filter(([name]) => !chosen.has(name)));
}

/** A container may be allowed less than its machine has. */
function memoryInBytes(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
}

function chosenByOperator(folder: string): Set<string> {
  const settingsIn = (name: string): [string, string][] => {
    const text = readIfThere(join(folder, name));
    return [...text.matchAll(/^[ \t]*(\w+)[ \t=]+'?([^\s'#]*)/gm)].map(([, key = '', value = '']) => [
      key.toLowerCase(),
      value,
    ]);
  };
  const edited = settingsIn('postgresql.conf').filter(([name, value]) => asMade[name] !== value);
  return new Set([...edited, ...settingsIn('postgresql.auto.conf')].map(([name]) => name));
}
