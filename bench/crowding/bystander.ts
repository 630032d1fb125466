import { setTimeout as sleep } from 'node:timers/promises';
import type { DemoApi } from '../demo/demo-api.ts';
import type { Flood } from './floods.ts';

export interface Crowding {
  calls: number;
  failures: string[];
  slowestMs: number;
  /** Resident, since the process started. */
  peakMegabytes: number;
}

/** Runs a flood, while another account at the same address counts, lists and writes, one call after another. */
export async function watchFlood(api: DemoApi, flood: Flood): Promise<Crowding> {
  const { client } = await api.as('tech.south');
  const { id } = await client.label.create.mutate({ values: { name: `Mine ${Date.now()}` } });
  const round = [
    () => client.ticket.count.query(),
    () => client.site.list.query(),
    () => client.ticket.list.query(),
    () => client.label.update.mutate({ id, values: { name: `Mine ${Date.now()}` } }),
  ];
  const seen: Omit<Crowding, 'peakMegabytes'> = { calls: 0, failures: [], slowestMs: 0 };
  let isFlooding = true;

  async function keepCalling(): Promise<void> {
    while (isFlooding) {
      for (const call of round) {
        const start = performance.now();
        await call().catch((error) => seen.failures.push(String(error)));
        seen.calls += 1;
        seen.slowestMs = Math.max(seen.slowestMs, Math.round(performance.now() - start));
        await sleep(20);
      }
    }
  }

  const bystander = keepCalling();
  try {
    await flood(api);
  } finally {
    isFlooding = false;
    await bystander;
  }
  return { ...seen, peakMegabytes: await api.peakMegabytes() };
}
