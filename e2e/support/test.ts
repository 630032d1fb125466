import { type BrowserContext, test as base, expect, type Page } from '@playwright/test';
import { isLoopback } from '../../packages/server/src/network/ip-addresses.ts';
import { type DemoAccount, signIn } from './accounts.ts';

export { expect };

interface Fixtures {
  /** Lets this test's pages log errors that match, as the browser does for a 404 that the test provokes. */
  allowConsoleError: (pattern: RegExp) => void;
  /** Signs the test's `page` in. */
  signInAs: (account: DemoAccount) => Promise<void>;
  /** A page in a browser of its own, for a second person. With no account, a visitor. */
  pageAs: (account?: DemoAccount) => Promise<Page>;
  watch: { context(context: BrowserContext): void; allowed: RegExp[] };
}

/** Playwright's `test`, which also fails if a page logs an error, throws, or reaches beyond this machine. */
export const test = base.extend<Fixtures>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  watch: async ({}, use) => {
    const problems: string[] = [];
    const allowed: RegExp[] = [];
    await use({
      allowed,
      context(context) {
        context.on('weberror', (thrown) => problems.push(`Uncaught: ${thrown.error().stack}`));
        context.on('console', (message) => {
          if (message.type() === 'error') problems.push(`${message.text()} (${message.location().url})`);
        });
        // The browser's resolver refuses these. A route would do it too, but would turn the cache off.
        context.on('request', (request) => {
          const { hostname, href } = new URL(request.url());
          if (hostname && !isLoopback(hostname))
            problems.push(`A request was made beyond this machine: ${href}`);
        });
      },
    });
    expect(problems.filter((problem) => !allowed.some((pattern) => pattern.test(problem)))).toEqual([]);
  },
  context: async ({ context, watch }, use) => {
    watch.context(context);
    await use(context);
  },
  allowConsoleError: ({ watch }, use) => use((pattern) => void watch.allowed.push(pattern)),
  signInAs: ({ page }, use) => use((account) => signIn(page, account)),
  pageAs: async ({ browser, watch }, use) => {
    const contexts: BrowserContext[] = [];
    await use(async (account) => {
      const context = await browser.newContext();
      contexts.push(context);
      watch.context(context);
      const page = await context.newPage();
      if (account) await signIn(page, account);
      return page;
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});
