import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exportsReport } from '../exports-report.ts';
import { namesReport } from '../names-report.ts';
import { proceduresReport } from '../procedures-report.ts';

test.each([
  ['exports.txt', exportsReport],
  ['names.txt', namesReport],
  ['procedures.txt', proceduresReport],
])('%s is current', async (file, report) => {
  const checkedIn = readFileSync(new URL(`../surface/${file}`, import.meta.url), 'utf8');
  expect(await report(), 'If the change is meant, run "npm run surface" and commit the result').toBe(
    checkedIn,
  );
});
