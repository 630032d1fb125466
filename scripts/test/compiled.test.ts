import { expect, onTestFinished, test } from 'vitest';
import { copyProject } from '../../packages/cli/test/support/project-copy.ts';

test('a command runs its sources as they are now, and names one that does not compile', async () => {
  const project = await copyProject();
  onTestFinished(project.remove);
  const path = 'packages/cli/src/cli/token.ts';
  const source = await project.read(path);
  expect((await project.cli('--help')).stdout).toContain('create API tokens');

  await project.write(path, `${source}(`);
  expect(await project.cli('--help')).toMatchObject({ code: 1, stderr: expect.stringContaining('token.ts') });
  await project.write(path, source.replace('create API tokens', 'make API tokens'));
  expect((await project.cli('--help')).stdout).toContain('make API tokens');
});
