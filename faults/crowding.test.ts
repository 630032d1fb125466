import { afterAll, expect, test } from 'vitest';
import { type Crowding, watchFlood } from '../bench/crowding/bystander.ts';
import { floods } from '../bench/crowding/floods.ts';
import { crowdingTable } from '../bench/crowding/measure.ts';
import { startDemoApi } from '../bench/demo/demo-api.ts';

// One process for all, so that what one flood leaves behind counts against the next.
const api = await startDemoApi();
const seen: Record<string, Crowding> = {};
afterAll(async () => {
  console.log(crowdingTable(seen));
  await api[Symbol.asyncDispose]();
});

test.each(Object.entries(floods))('%s: another account is served, in under 250 MB', async (name, flood) => {
  seen[name] = await watchFlood(api, flood);
  expect(seen[name].failures).toEqual([]);
  expect(seen[name].peakMegabytes).toBeLessThan(250);
});
