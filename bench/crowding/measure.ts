import { startDemoApi } from '../demo/demo-api.ts';
import { progress } from '../progress.ts';
import { type Crowding, watchFlood } from './bystander.ts';
import { floods } from './floods.ts';

/** Every flood in turn against one process, so that what one leaves behind counts against the next. */
export async function measureCrowding(): Promise<Record<string, Crowding>> {
  await using api = await startDemoApi();
  const all = Object.entries(floods);
  const seen: Record<string, Crowding> = {};
  for (const [index, [name, flood]] of all.entries()) {
    progress('Flooding', index, all.length, name);
    seen[name] = await watchFlood(api, flood);
  }
  return seen;
}

export function crowdingTable(seen: Record<string, Crowding>): string {
  const line = (name: string, ...cells: (string | number)[]): string =>
    `| ${[name.padEnd(60), ...cells.map((cell) => String(cell).padStart(10))].join(' | ')} |`;
  return [
    line('crowding', 'calls', 'failed', 'slowest ms', 'peak MB'),
    line('-'.repeat(60), ...Array<string>(4).fill('---------:')),
    ...Object.entries(seen).map(([name, { calls, failures, slowestMs, peakMegabytes }]) =>
      line(name, calls, failures.length, slowestMs, peakMegabytes),
    ),
  ].join('\n');
}

export function crowdingTarget(seen: Record<string, Crowding>): string {
  const all = Object.values(seen);
  const slowest = Math.max(...all.map(({ slowestMs }) => slowestMs));
  const peak = Math.max(...all.map(({ peakMegabytes }) => peakMegabytes));
  const failed = all.flatMap(({ failures }) => failures).length;
  const verdict = slowest < 1000 && peak < 250 && failed === 0 ? 'met   ' : 'MISSED';
  return `${verdict} A bystander's slowest call during the floods: ${slowest} ms (under 1000), ${failed} failed, ${peak} MB (under 250)`;
}
