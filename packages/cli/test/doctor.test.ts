import { afterAll, expect, test } from 'vitest';
import { startApp } from '../../server/test/support/app.ts';

const app = await startApp();
afterAll(app.stop);

test("the accounts' and the demo's tables have every index that their policies need", async () => {
  expect(await app.ambit.missingIndexes()).toEqual([]);
});
