import { defineConfig } from '@playwright/test';

// support/global-setup.ts sets these variables before the workers read this file.
export default defineConfig({
  testDir: '.',
  testMatch: '**/*.spec.ts',
  tsconfig: '../tsconfig.json',
  outputDir: '../test-results',
  globalSetup: './support/global-setup.ts',
  // The longest test starts first, so that the others run beside it.
  projects: [
    { name: 'every button', testMatch: '**/every-button.spec.ts' },
    { name: 'the rest', testIgnore: '**/every-button.spec.ts' },
  ],
  forbidOnly: true,
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    baseURL: process.env.E2E_URL,
    locale: 'en-GB',
    timezoneId: 'UTC',
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: process.env.E2E_CHROMIUM,
      args: [
        // Nothing leaves this machine: not a page's requests, nor the browser's own.
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
        '--no-proxy-server',
        '--disable-quic',
        '--disable-gpu',
      ],
    },
  },
});
