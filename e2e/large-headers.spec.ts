import type { Page } from '@playwright/test';
import { limits } from '../packages/server/src/shares/limits.ts';
import { rowLabels } from './support/dashboard.ts';
import { expect, test } from './support/test.ts';

/** Cookies of other apps on the same host, each within a browser's 4 kB. */
function addCookies(page: Page, url: string | undefined, kilobytes: number) {
  const value = 'x'.repeat(1000);
  const cookies = Array.from({ length: kilobytes }, (_, index) => ({ name: `other${index}`, value, url }));
  return page.context().addCookies(cookies);
}

test('with 30 kB of cookies a person signs in, reads a list and signs out', async ({ page, baseURL }) => {
  await addCookies(page, baseURL, 30);
  await page.goto('/r/ticket');
  await page.getByRole('button', { name: /tech\.north@example\.com/ }).click();
  await expect(rowLabels(page).first()).toBeVisible();
  await page.getByRole('button', { name: /^Account:/ }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(page).toHaveURL('/sign-in');
});

test('pages and sign-in answer up to the very limit of the API', async ({ request }) => {
  // The rest is for the address and the client's own headers.
  const room = limits.headerBytes - 300;
  const headers = { cookie: `other=${'x'.repeat(room)}` };
  for (const path of ['/api/health', '/sign-in', '/api/auth/csrf']) {
    await expect(await request.get(path, { headers })).toBeOK();
  }
  // A redirect repeats the address, escaped, in its own headers.
  const redirect = await request.get(`/api/auth/signin?callbackUrl=${'/'.repeat(room - 300)}`, {
    maxRedirects: 0,
  });
  expect(redirect.status()).toBe(302);
});

test('past the limit a page says what is wrong', async ({ page, baseURL, allowConsoleError }) => {
  allowConsoleError(/431/);
  await addCookies(page, baseURL, 34);
  await page.goto('/sign-in');
  await expect(page.getByText(/at most 32 kB.*cookies/)).toBeVisible();
});
