import { globSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import { fromRoot } from './scripts/root.js';

/** A file that mocks, spies on, reloads or alters modules would disturb its neighbours, and be disturbed by them. */
const ALTERS_MODULES =
  /\bvi\s*\.(mock|doMock|spyOn|stub|resetModules|useFakeTimers)|fake-electron|add-fields/;

const ALL = 'test/**/*.test.ts';
const SYSTEM = 'test/system/**';
const isolated = globSync(ALL, { cwd: fromRoot('') })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => ALTERS_MODULES.test(readFileSync(fromRoot(path), 'utf8')));

const project = (test: object) => ({
  test: {
    // Importing the real package outside Electron starts a download.
    alias: { electron: fromRoot('test/main/desktop/fake-electron.ts') },
    // The commands that tests start then compile their bundles once between them.
    env: { NODE_COMPILE_CACHE: fromRoot('.dev/compile-cache') },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    ...test,
  },
});

export default defineConfig({
  test: {
    globalSetup: 'test/support/fresh-build.ts',
    maxWorkers: '100%',
    projects: [
      // These files share a process for each core, and so import the sources and start a browser once.
      project({ name: 'shared', isolate: false, include: [ALL], exclude: [SYSTEM, ...isolated] }),
      project({ name: 'isolated', include: isolated, exclude: [SYSTEM] }),
    ],
  },
});
