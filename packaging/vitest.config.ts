import { defineConfig } from 'vitest/config';
import { base } from '../vitest.config.ts';

const slow = { testTimeout: 900_000, hookTimeout: 900_000 };

export default defineConfig({
  test: {
    globalSetup: [base.test.globalSetup, 'packaging/test/support/global-setup.ts'],
    projects: [
      { ...base, test: { ...slow, name: 'packages', include: ['packaging/test/*.test.ts'] } },
      {
        ...base,
        test: {
          ...slow,
          name: 'node-postgres',
          include: ['packages/permissions/test/**/*.test.ts'],
          // The last two are slow, and vary the policies, the changes and the names, which no driver cares about.
          exclude: ['**/types*.test.ts', '**/types/**', '**/*.property.test.ts', '**/names/**'],
          env: { TEST_DRIVER: 'pg' },
        },
      },
    ],
  },
});
