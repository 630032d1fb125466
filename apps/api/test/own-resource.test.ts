import { rm } from 'node:fs/promises';
import { afterAll, expect, test } from 'vitest';
import { copyProject } from '../../../packages/cli/test/support/project-copy.ts';
import { codeOf } from '../../../packages/server/test/support/refusal.ts';

const project = await copyProject();
afterAll(() => project.remove());

async function edit(path: string, change: (source: string) => string) {
  await project.write(path, change(await project.read(path)));
}

async function script(name: string, ...args: string[]) {
  const { code, stdout, stderr } = await project.script(name, ...args);
  expect(code, stdout + stderr).toBe(0);
}

test('with the demo deleted, a table and one file make a resource with a typed client', async () => {
  for (const folder of ['apps/api/src/demo', 'packages/db/src/demo'])
    await rm(project.at(folder), { recursive: true });
  await edit('apps/api/ambit.config.ts', (source) => source.replace(/^.*\bdemo\b.*\n/gm, ''));

  await edit(
    'packages/db/src/schema/index.ts',
    (source) => `${source}
    import { integer, pgTable, text } from 'drizzle-orm/pg-core';
    export const notes = pgTable('notes', {
      id: integer('id').primaryKey().generatedAlwaysAsIdentity(),
      title: text('title').notNull(),
      authorId: integer('author_id'),
    });`,
  );
  await script('migration', 'notes');
  await project.write(
    'apps/api/src/resources/note.ts',
    `import { notes } from '@ambit/db/schema';
    import { objectType, policy, resource, signedIn } from '@ambit/permissions';
    const note = objectType('note', notes, {
      actions: ['view', 'create'],
      roles: { author: ['view'] },
      holders: { author: notes.authorId },
    });
    export const rules = policy(note, ({ granted }) => ({ view: granted, create: signedIn }));
    export default resource(note, { fields: { authorId: { stamp: 'create' } } });`,
  );
  await script('ambit', '--help');

  const server = await project.serve({ AMBIT_DEMO: '1' });
  const [ann, bo] = [await server.as('ann@example.com'), await server.as('bo@example.com')];
  const { id } = await ann.note.create.mutate({ values: { title: 'Buy fuses' } });
  expect((await ann.note.list.query()).rows).toMatchObject([{ label: 'Buy fuses' }]);
  expect(await codeOf(bo.note.get.query({ id }))).toBe('NOT_FOUND');
  const described = (await ann.meta.resources.query()).map(({ name }) => name);
  expect([described.includes('note'), described.includes('ticket')]).toEqual([true, false]);

  await project.write(
    'apps/api/src/use.ts',
    `import { createClient } from './client.ts';
    const api = createClient({ url: '' });
    export const title: string = (await api.note.get.query({ id: 1 })).values.title;
    // @ts-expect-error a note needs a title
    await api.note.create.mutate({ values: {} });`,
  );
  expect(await project.typeErrors()).toBe('');
}, 240_000);
