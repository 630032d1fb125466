import type { Download } from '@playwright/test';
import type { ResourceDescription } from '../../packages/permissions/src/index.ts';
import { startAmbit } from '../../scripts/test/support/launch.ts';
import { clientOf } from '../support/accounts.ts';
import { test as base, expect } from '../support/test.ts';
import { freshText, mark, submit } from './forms.ts';
import { pressAll } from './press-all.ts';
import { countRequests, Screen } from './screen.ts';

// It changes and deletes whatever it can, so it has a copy of its own.
const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  baseURL: async ({}, use) => {
    const copy = await startAmbit({ AMBIT_LOG_LEVEL: 'error' });
    await use(copy.url);
    await copy.stop();
    expect(copy.launcher.printed.stdout).not.toContain('"level":"error"');
  },
});

test.use({ actionTimeout: 20_000, navigationTimeout: 20_000 });
test.setTimeout(900_000);

/** The writes that a resource's description promises a way to. */
function writesOf({ name, can, links, actions }: ResourceDescription) {
  const operations = [
    ...(can.create ? ['create'] : []),
    ...(can.update ? ['update', 'updateMany'] : []),
    ...(can.delete ? ['deleteMany'] : []),
    ...(links.some(({ updatable }) => updatable) ? ['link'] : []),
    ...actions.map((action) => `actions.${action.name}`),
  ];
  return operations.map((operation) => `/api/trpc/${name}.${operation}`);
}

test('a superuser presses every button of every resource, and sees no error', async ({
  page,
  baseURL,
  signInAs,
}) => {
  await signInAs('admin');
  const api = await clientOf(page, baseURL);
  const screen = new Screen(page);
  const requested = new Set<string>();
  const downloads: Download[] = [];
  page.on('download', (download) => downloads.push(download));
  page.on('request', (request) => {
    const [, route, names = ''] = /^(\/api\/\w+\/)(.*)/.exec(new URL(request.url()).pathname) ?? [];
    for (const name of names.split(',')) requested.add(route + name);
  });
  await page.addInitScript(countRequests);
  await page.goto('/');

  // Those that nobody writes come last, since presses elsewhere may be what fills them.
  const described = await api.meta.resources.query();
  for (const resource of described.toSorted((a, b) => Number(b.can.create) - Number(a.can.create))) {
    const { name, can, fields } = resource;
    const list = `/r/${name}`;
    const search = can.create ? mark : undefined;

    /** A row of this test's own, made through the form if none is left. */
    async function ownRow() {
      const find = async () => (await api[name].list.query({ search, limit: 1 })).rows[0];
      if (can.create && !(await find())) {
        await screen.go(`${list}/new`);
        await submit(screen);
      }
      return find();
    }

    page.removeAllListeners('filechooser').on('filechooser', async (chooser) => {
      const { values } = await ownRow();
      const cells = fields
        .filter(({ required }) => required)
        .map((field) => [field.name, field.kind === 'text' ? freshText() : values[field.name]]);
      const buffer = Buffer.from(JSON.stringify([Object.fromEntries(cells)]));
      await chooser.setFiles({ name: 'rows.json', mimeType: 'application/json', buffer });
    });

    await test.step(`${resource.title}: a row`, () =>
      pressAll(screen, { address: async () => `${list}/${(await ownRow()).id}` }));
    await test.step(`${resource.title}: the list`, () =>
      pressAll(screen, {
        address: async () => (await ownRow()) && (search ? `${list}?q=${encodeURIComponent(search)}` : list),
      }));

    const missed = writesOf(resource).filter((route) => !requested.has(route));
    expect.soft(missed, 'Writes that no button made').toEqual([]);
    expect.soft(await Promise.all(downloads.splice(0).map((each) => each.failure()))).toEqual([null]);
  }
});
