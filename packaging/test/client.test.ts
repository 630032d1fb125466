import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startApp } from '../../packages/server/test/support/app.ts';
import { root } from '../../scripts/launcher/root.js';
import { manifestOf, projectWith, succeed } from './outside.ts';

/** If the declarations did not resolve, all would be `any`, and these would compile. */
const misuse = `
import type { Client } from '@ambit/api/client';
export async function misuse(api: Client): Promise<void> {
  const { values, can } = await api.ticket.get.query({ id: 1 });
  values.createdAt satisfies Date;
  // @ts-expect-error
  values.title satisfies number;
  // @ts-expect-error
  values.cost satisfies string | null;
  // @ts-expect-error
  can.includes('veiw');
  // @ts-expect-error
  await api.ticket.create.mutate({ values: { title: 'No site' } });
  // @ts-expect-error
  await api.ticket.list.query({ filter: { status: 'shut' } });
  // @ts-expect-error
  (await api.account.me.query())?.email satisfies number | undefined;
}
`;

test('a program outside the checkout compiles against the packed client, and runs', async () => {
  const project = projectWith('client.ts');
  project.write('misuse.ts', misuse);
  const tarball = await succeed(root, [
    process.execPath,
    '--import',
    'tsx',
    'packaging/pack-client.ts',
    project.folder,
  ]);
  const nodeTypes = `@types/node@${manifestOf('.').devDependencies['@types/node']}`;
  await project.run([
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    tarball.trim(),
    nodeTypes,
  ]);
  const packed = readFileSync(join(project.folder, 'node_modules/@ambit/api/package.json'), 'utf8');
  expect(Object.keys(JSON.parse(packed).dependencies).sort()).toEqual([
    '@trpc/client',
    '@trpc/server',
    'drizzle-orm',
    'superjson',
    'zod',
  ]);

  const app = await startApp();
  onTestFinished(app.stop);
  const printed = await project.start({ AMBIT_URL: app.url, AMBIT_TOKEN: await app.token('tech.north') });
  expect(printed).toMatch(/ sees \d+ open tickets.*Opened "The lobby door sticks".*BAD_REQUEST/s);
});
