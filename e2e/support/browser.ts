import { chromium } from '@playwright/test';
import config from '../playwright.config.ts';
import { findChromium } from './find-chromium.ts';

/** Playwright's assertions, which wait, for tests that another runner runs. */
export { expect } from '@playwright/test';

export async function launchBrowser() {
  const executablePath = process.env.E2E_CHROMIUM ?? (await findChromium());
  return chromium.launch({ ...config.use?.launchOptions, executablePath });
}
