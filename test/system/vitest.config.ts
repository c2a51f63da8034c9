import { defineConfig } from 'vitest/config';

/** The checks that are too slow for `npm test`, or that need root, Slurm or the npm registry. */
export default defineConfig({
  test: {
    include: ['test/system/**/*.test.ts'],
    globalSetup: 'test/support/fresh-build.ts',
    testTimeout: 900_000,
    hookTimeout: 900_000,
    fileParallelism: false,
  },
});
