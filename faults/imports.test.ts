import { expect, test } from 'vitest';
import { largestFiles, oversizedFiles } from '../packages/server/test/spreadsheets/oversized-files.ts';
import { apiOf, testCopy } from './support/processes.ts';

test('no file takes an API with a 512 MB heap past 250 MB, or fails the calls of another account', async () => {
  const copy = await testCopy({ NODE_OPTIONS: '--max-old-space-size=512' });
  const launcher = await copy.start();
  const headers = { authorization: `Bearer ${await copy.tokenOf('manager.north')}` };
  const bystander = copy.client(await copy.tokenOf('tech.south'));
  const seen: Record<string, { megabytes: number; ms: number; slowestCallMs: number }> = {};

  for (const [name, make, answer] of [...oversizedFiles, ...largestFiles]) {
    const body = Buffer.from(await make());
    const started = performance.now();
    const figures = { megabytes: 0, ms: 0, slowestCallMs: 0 };
    const answered = fetch(`${copy.url}/api/import/ticket`, { method: 'POST', headers, body })
      .then((response) => response.text())
      .finally(() => {
        figures.ms = Math.ceil(performance.now() - started);
      });
    do {
      const asked = performance.now();
      await bystander.ticket.count.query();
      figures.slowestCallMs = Math.max(figures.slowestCallMs, Math.round(performance.now() - asked));
      figures.megabytes = Math.max(figures.megabytes, Math.round(apiOf(launcher).megabytes));
    } while (figures.ms === 0);
    const text = await answered;
    expect.soft(text.includes(answer), `${name}: ${text.slice(0, 300)}`).toBe(true);
    seen[name] = figures;
  }

  console.table(seen);
  expect(Object.entries(seen).filter(([, { megabytes }]) => megabytes >= 250)).toEqual([]);
});
