import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createGuardianProject, type GuardianProject } from './guardian-project.ts';

let project: GuardianProject;

beforeAll(async () => {
  project = await createGuardianProject('custom');
}, 300_000);
afterAll(() => project?.remove());

test.each([
  [['--guardian', '--model', 'contract'], '--model takes APP.MODEL=TABLE'],
  [['--guardian', '--model', 'desk.contrat=legacy_contracts'], 'Django has no model "desk.contrat"'],
  [['--all', '--model', 'desk.contract=legacy_contracts'], '--model goes with --guardian'],
])('add %j is refused', async (args, message) => {
  const { code, stderr } = await project.cli('add', ...args);
  expect([code, stderr]).toEqual([1, expect.stringContaining(message)]);
});

test('a plain add leaves the bookkeeping out too', async () => {
  expect(await project.ambit('add', '--all')).toMatch(/^Left out Django's own tables: .*django_session/m);
  const files = await readdir(join(project.folder, 'ambit/resources'));
  expect(files).toContain('desk-ticket.ts');
  expect(files.filter((file) => /django|guardian|permission|crew/.test(file))).toEqual([]);
});

test("--guardian then gives those files rules, for a custom user model's uuid keys", async () => {
  expect(await project.ambit('add', '--all', '--guardian')).toContain(
    'Took crew for the table of people.member.',
  );
  const theirs = await project.site.answers();
  expect(theirs.visitor.desk_ticket.view_ticket).not.toEqual([]);
  expect(await project.answersLike(theirs)).toEqual(theirs);
});

test('Django can delete a user who has grants', async () => {
  const id = await (await project.open()).idOf('bo');
  const grants = () => project.client`select 1 from ambit.grants where subject_id = ${id}`;
  expect(await grants()).not.toHaveLength(0);
  await project.site.run('user("bo").delete()');
  expect(await grants()).toHaveLength(0);
});
