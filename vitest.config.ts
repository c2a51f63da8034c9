import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/system/**'],
    // Importing the real package outside Electron starts a download.
    alias: { electron: fileURLToPath(new URL('test/main/desktop/fake-electron.ts', import.meta.url)) },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: '100%',
  },
});
