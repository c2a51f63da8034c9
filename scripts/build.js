// Brings the named parts up to date, or all of them: node scripts/build.js [kernels] [main] [renderer] [core]
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { buildKernels } from './build-kernels.js';
import { fingerprint, INPUTS } from './parts.js';
import { fromRoot } from './root.js';

const BUNDLES = Object.keys(INPUTS);

const named = process.argv.slice(2);
const unknown = named.find((name) => name !== 'kernels' && !BUNDLES.includes(name));
if (unknown) {
  console.error(`There is no part "${unknown}"; the parts are kernels, ${BUNDLES.join(', ')}.`);
  process.exit(2);
}

// The test runner and the development server set another value, under which Vue is bundled for debugging.
process.env.NODE_ENV = 'production';

await buildKernels();
for (const part of BUNDLES.filter((name) => named.length === 0 || named.includes(name))) {
  const [stamp, inputs] = [fromRoot(`dist/${part}/.inputs`), fingerprint(part)];
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === inputs) continue;
  const bundlers = await import('./bundle.js');
  await bundlers[part]();
  writeFileSync(stamp, inputs);
}
