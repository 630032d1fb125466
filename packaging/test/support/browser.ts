import { onTestFinished } from 'vitest';
import { launchBrowser, expect as playwright } from '../../../e2e/support/browser.ts';

/** `expect` for locators and pages, which waits. */
export const expectPage = playwright.configure({ timeout: 30_000 });

/** A page in a browser of its own, until the test ends. `errors` collects what its scripts throw or may not load. */
export async function openPage(baseURL: string) {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ baseURL, locale: 'en-GB', timezoneId: 'UTC' });
  const errors: string[] = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (line) => {
    if (line.text().includes('Content Security Policy')) errors.push(line.text());
  });
  return { page, errors };
}
