import { expect, onTestFinished, test } from 'vitest';
import { expectPage, openPage } from './support/browser.ts';
import { installedProject } from './support/installed.ts';

test('ambit dev reloads the API and the open page, and outlives mistakes in either', async () => {
  const project = await installedProject({ AMBIT_LOG_LEVEL: 'warn' });
  onTestFinished(project.remove);
  await project.ambit('init');
  const config = project.read('ambit.config.ts');
  const named = (name: string) => config.replace(/name: .*/, `name: '${name}', logo: '/logo.svg',`);
  project.write('ambit.config.ts', named('First'));
  project.write('ambit/public/logo.svg', '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>');
  const server = await project.start('dev');
  const { page } = await openPage(project.url);
  await page.goto('/sign-in');
  await expectPage(page).toHaveTitle(/First/);
  await expectPage(page.locator('img[src="/logo.svg"]')).toHaveJSProperty('naturalWidth', 7);

  project.write('ambit/resources/broken.ts', "throw new Error('Not yet');");
  await server.untilPrinted('The project does not load: Not yet');
  project.write('ambit/resources/broken.ts', 'export {};');
  project.write('ambit.config.ts', named('Second'));
  await expectPage(page).toHaveTitle(/Second/, { timeout: 120_000 });

  project.write('ambit.dashboard.tsx', 'export default <;');
  await server.untilPrinted('ambit.dashboard.tsx:1');
  project.write('ambit.dashboard.tsx', "document.body.dataset.slots = 'loaded'; export default {};");
  await expectPage(page.locator('body')).toHaveAttribute('data-slots', 'loaded', { timeout: 120_000 });
  expect((await fetch(`${project.url}/api/health`)).status).toBe(200);
});
