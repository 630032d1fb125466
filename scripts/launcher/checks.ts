import { openThrowaway } from '../../packages/cli/src/embedded/index.ts';
import { runNode } from '../../packages/cli/src/launcher/index.ts';
import { bundleApi } from './api-bundle.ts';
import { typescript } from './typescript.ts';
import { buildWeb } from './web-build.ts';

const vitest = ['node_modules/vitest/vitest.mjs', 'run'];
const playwright = ['e2e/node_modules/@playwright/test/cli.js', 'test', '--config=e2e'];

/** Vitest and then Playwright. With arguments only one of them: Playwright if the first is a path in e2e/. */
export async function test(args: string[]): Promise<number> {
  const wantsBrowser = args[0]?.startsWith('e2e') ?? true;
  const wantsVitest = args.length === 0 || !wantsBrowser;
  await using database = await testDatabase();
  const vitestCode = wantsVitest ? await runNode([...vitest, ...args], { env: database.env }) : 0;
  if (!wantsBrowser) return vitestCode;
  using _build = await buildWeb();
  return (await runNode([...playwright, ...args], { env: database.env })) || vitestCode;
}

export async function testFaults(args: string[]): Promise<number> {
  await using database = await testDatabase();
  using _build = await buildWeb();
  return await runNode([...vitest, '--config=faults/vitest.config.ts', ...args], { env: database.env });
}

/** Runs a program that makes its own databases on the server at TEST_DATABASE_URL. */
export async function runWithTestDatabase(file: string, args: string[]): Promise<number> {
  await using database = await testDatabase();
  return await runNode([...typescript(file), ...args], { env: database.env });
}

/** Built as the API is, since running through tsx would slow the code that it measures. */
export async function bench(args: string[]): Promise<number> {
  await using database = await testDatabase({ buffers: '2GB' });
  return await runNode([await bundleApi('bench/main.ts', 'bench-main.mjs'), ...args], { env: database.env });
}

async function testDatabase(size?: {
  buffers: string;
}): Promise<{ env: { TEST_DATABASE_URL?: string } } & AsyncDisposable> {
  if (process.env.TEST_DATABASE_URL) return { env: {}, [Symbol.asyncDispose]: async () => {} };
  const postgres = await openThrowaway(size);
  return { ...postgres, env: { TEST_DATABASE_URL: postgres.url } };
}
