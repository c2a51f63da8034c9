import { execFileSync } from 'node:child_process';
import type { TestProject } from 'vitest/node';
import { fromRoot } from '../../scripts/root.js';
import { neededParts } from './needed-parts.ts';

function build(testFiles: string[]) {
  // The system tests pack and install the whole product, and naming no part builds them all.
  const parts = testFiles.some((path) => path.includes('/test/system/')) ? [] : neededParts(testFiles);
  execFileSync(process.execPath, [fromRoot('scripts/build.js'), ...parts], { stdio: 'inherit' });
}

/** Vitest's global setup: no test runs on a stale build, and none waits for a part that it does not use. */
export default function setup(project: TestProject) {
  build(project.vitest.state.getPaths());
  project.onTestsRerun((specifications) => build(specifications.map(({ moduleId }) => moduleId)));
}
