import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { configDefaults, defineConfig, type ViteUserConfig } from 'vitest/config';

const library = fileURLToPath(new URL('packages/permissions/src', import.meta.url));

export const base = {
  resolve: {
    alias: [{ find: /^@ambit\/permissions(\/.+)?$/, replacement: `${library}$1/index.ts` }],
  },
  test: {
    globalSetup: 'scripts/test/support/global-setup.ts',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
} satisfies ViteUserConfig;

/** These replace a module or the time zone, so each needs a process of its own. */
const isolated = [
  'packages/server/test/notifications/notices.test.ts',
  'packages/dashboard/test/values.test.ts',
  'packages/permissions/test/names/names.test.ts',
];

const { resolve, test } = base;
const timeouts = { testTimeout: test.testTimeout, hookTimeout: test.hookTimeout };

export default defineConfig({
  test: {
    globalSetup: test.globalSetup,
    maxWorkers: Math.min(availableParallelism(), 4),
    projects: [
      {
        resolve,
        test: {
          ...timeouts,
          name: 'shared',
          include: ['{apps,examples,packages}/*/test/**/*.test.{ts,tsx}', '{scripts,docs}/test/**/*.test.ts'],
          exclude: [...configDefaults.exclude, ...isolated],
          // Loading the app takes longer than most files' tests do, and each file has its own database.
          isolate: false,
        },
      },
      { resolve, test: { ...timeouts, name: 'isolated', include: isolated } },
    ],
  },
});
