import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/root.js';
import { neededParts } from '../support/needed-parts.ts';

test.each([
  ['core/atmosphere/frozen-flow', []],
  ['main/runner/runner', ['main']],
  ['main/cli/atmosphere', ['main']],
  ['main/serve/serve', ['main', 'renderer']],
  ['main/desktop/host', ['main', 'renderer']],
  ['renderer/views/run/view', ['main', 'renderer']],
  ['project/typed-library', ['core']],
])('%s waits only for the parts that it runs', (name, parts) => {
  expect(neededParts([fromRoot(`test/${name}.test.ts`)])).toEqual(['kernels', ...parts]);
});
