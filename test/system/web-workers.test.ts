// Electron's V8 has a sandbox that holds only 125 WebAssembly memories, and plain Node's has none.
// Chromium's is the same as Electron's, so the real runner and worker are tried there, on Web Workers.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { simulate } from '#core/engine/simulate.ts';
import { withoutSatelliteWasm } from '../../scripts/bundle.js';
import { fromRoot } from '../../scripts/root.js';
import { launchBrowser } from '../support/browser.ts';
import { scratchFolder } from './commands.ts';

const folder = scratchFolder();
const server = createServer(({ url }, response) => {
  const isScript = url.endsWith('.js');
  response.setHeader('Content-Type', isScript ? 'text/javascript' : 'text/html');
  response.end(isScript ? readFileSync(join(folder, url)) : '<script type="module" src="/page.js"></script>');
});

beforeAll(async () => {
  const entry = {
    page: fromRoot('test/system/web-workers/page.js'),
    worker: fromRoot('src-main/runner/worker.ts'),
  };
  await build({
    configFile: false,
    logLevel: 'error',
    plugins: [withoutSatelliteWasm],
    resolve: {
      alias: [{ find: /^node:.*/, replacement: fromRoot('test/system/web-workers/node-substitute.js') }],
    },
    build: { outDir: folder, lib: { entry, formats: ['es'], fileName: (_, name) => `${name}.js` } },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
});
afterAll(() => void server.close());

test.each([
  { workers: 32, runs: 200 },
  { workers: 192, runs: 200 },
])(
  '$runs runs on a machine of $workers threads all finish, with the right bits',
  async ({ workers, runs }) => {
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const scenarios = Array.from({ length: runs }, (_, seed) => ({
      layout: { kind: 'line', count: 4 },
      atmosphere: { model: 'separable-ar' },
      samples: 20,
      realizations: 8,
      seed,
    }));
    const outcomes = await page.evaluate((args) => globalThis.runAll(...args), [workers, scenarios]);
    expect(outcomes).toEqual(scenarios.map((scenario) => simulate(scenario).combiners[0].steadyState.lossDb));
  },
);
