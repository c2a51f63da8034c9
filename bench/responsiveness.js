// Times the first curve of the paper's experiment, and cancelling it, in a real browser:
//   node bench/responsiveness.js
// Build first. Each repeat starts a new server, so no worker is warm from the last.
import { cpus } from 'node:os';
import { startApp } from '../test/support/harness.ts';

const REPEATS = 5;

/** Runs in the page. From the click to the frame that shows a chart with a curve in it. */
async function launch(button) {
  const { document, requestAnimationFrame } = globalThis;
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const hasCurve = () =>
    document.querySelector('.plot canvas') && document.querySelector('[aria-label="Summary table"] tbody tr');
  const started = performance.now();
  button.click();
  while (!hasCurve()) await painted();
  await painted();
  return performance.now() - started;
}

const app = await startApp({ width: 1440, height: 900 });
const times = { 'Launch to first curve': [], 'Cancel, until stopped and saved': [] };
try {
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    await app.restart();
    await app.page.waitForTimeout(1000);
    const button = app.page.getByRole('button', { name: 'Reproduce the paper' });
    times['Launch to first curve'].push(await button.evaluate(launch));

    const ids = (await app.api('runs.list', {})).runs.map(({ id }) => id);
    const started = performance.now();
    await app.api('runs.cancel', { ids });
    times['Cancel, until stopped and saved'].push(performance.now() - started);
    await app.api('runs.trash', { ids });
    await app.api('runs.emptyTrash');
  }
} finally {
  await app.close();
}

console.log(`${cpus().length} × ${cpus()[0].model}`);
for (const [name, all] of Object.entries(times)) {
  const sorted = all.map(Math.round).sort((a, b) => a - b);
  console.log(`${name}: ${sorted[REPEATS >> 1]} ms (median; ${sorted[0]} to ${sorted.at(-1)})`);
}
