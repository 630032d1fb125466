import { join } from 'node:path';
import { expect, test } from 'vitest';
import { answersFor } from '../packages/server/test/support/answers.ts';
import { scratchDatabase, scratchFolder } from '../packages/server/test/support/scratch.ts';
import { testCopy } from './support/processes.ts';

test('a backup of a running copy gives the same answers in a new data folder, and on an external server', async () => {
  const original = await testCopy();
  const launcher = await original.start();
  const tokens = await Promise.all(['manager.north', 'tech.south', 'customer'].map(original.tokenOf));
  const answersOf = (copy: typeof original) =>
    Promise.all(tokens.map((token) => answersFor(copy.client(token))));
  const answers = await answersOf(original);
  const history = await original.client(tokens[0]).permissions.history.query({});

  // With no PATH, there is no pg_dump or psql to lean on.
  const folder = scratchFolder();
  const bare = { PATH: '', INIT_CWD: folder };
  expect(await original.launch(['ambit', 'backup', 'demo.backup'], bare).ended).toMatchObject({ code: 0 });
  const file = join(folder, 'demo.backup');
  await expect(original.ambit('backup', file)).rejects.toThrow(/exists already/);
  await expect(original.ambit('restore', file)).rejects.toThrow(/not empty/);
  await launcher.stop();

  const external = { DATABASE_URL: (await scratchDatabase()).url, AMBIT_DEMO: '1' };
  for (const copy of [await testCopy(), await testCopy(external)]) {
    expect(await copy.launch(['ambit', 'restore', 'demo.backup'], bare).ended).toMatchObject({ code: 0 });
    const restored = await copy.start();
    expect(await answersOf(copy)).toEqual(answers);
    expect(await copy.client(tokens[0]).permissions.history.query({})).toEqual(history);
    await restored.stop();
  }
});
