import { afterAll, expect, test } from 'vitest';
import { type Crowding, watchFlood } from '../bench/crowding/bystander.ts';
import { startDemoApi } from '../bench/crowding/demo-api.ts';
import { floods } from '../bench/crowding/floods.ts';

const seen: Record<string, Crowding> = {};
afterAll(() => console.table(seen));

test.each(Object.entries(floods))('%s: another account is served, in under 250 MB', async (name, flood) => {
  await using api = await startDemoApi();
  seen[name] = await watchFlood(api, flood);
  expect(seen[name].failures).toEqual([]);
  expect(seen[name].peakMegabytes).toBeLessThan(250);
});
