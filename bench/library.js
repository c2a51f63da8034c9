// Times the Library with 10,000 runs, and Compare with 50, in a real browser: node bench/library.js
// Each time runs from the user's action to the frame that shows its outcome. Build first.
import { cpus } from 'node:os';
import { parseScenario } from '#core/planning/parse.ts';
import { Library } from '#main/library/library.ts';
import { insertRun } from '#main/library/run-data.ts';
import { startApp } from '../test/support/harness.ts';

const STORED = 10_000;
const COMPARED = 50;
const REPEATS = 5;

function storeRuns(path, combiners) {
  const library = new Library(path);
  library.write('runs', () => {
    for (let k = COMPARED; k < STORED; k++) {
      const scenario = parseScenario({
        name: `Pass ${(k * 7919) % STORED} at ${['Goldstone', 'Canberra', 'Madrid'][k % 3]}`,
        layout: { kind: ['line', 'ring'][k % 2], count: 4 + (k % 29) },
        atmosphere: { model: 'frozen-flow', windSpeedMps: k % 31 },
        seed: k,
      });
      insertRun(library, scenario, { status: 'done', tags: [`week ${k % 52}`], combiners });
    }
  });
  library.close();
}

/** Runs in the page. */
async function timeInPage({ hash, search, click, until, count = 1 }) {
  const { document, location, requestAnimationFrame } = globalThis;
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const started = performance.now();
  if (hash) location.hash = hash;
  if (click) document.querySelector(click).click();
  if (search !== undefined) {
    const input = document.querySelector('input[type="search"]');
    input.value = search;
    input.dispatchEvent(new Event('input'));
  }
  while (document.querySelectorAll(until).length < count) await painted();
  await painted();
  // Canvases are drawn lazily; reading a pixel makes them finish.
  for (const canvas of document.querySelectorAll('.plot canvas'))
    canvas.getContext('2d').getImageData(0, 0, 1, 1);
  return performance.now() - started;
}

const app = await startApp({ width: 1440, height: 900 });
const times = new Map();
const record = (name, ms) => times.set(name, [...(times.get(name) ?? []), ms]);
const time = async (name, step) => record(name, await app.page.evaluate(timeInPage, step));

try {
  const ids = await app.seed(
    Array.from({ length: COMPARED }, (_, k) => ({
      layout: { kind: 'line', count: 8 },
      atmosphere: { model: 'frozen-flow', windSpeedMps: 1 + k },
      samples: 2000,
      realizations: 64,
    })),
  );
  storeRuns(app.library, (await app.idle())[0].combiners);
  let curveReads = 0;
  let curveReadsByLibrary = 0;
  app.page.on('request', (request) => (curveReads += request.url().endsWith('runs.result')));
  const rows = '[role="row"] a';

  for (let repeat = 0; repeat < REPEATS; repeat++) {
    await app.api('settings.set', { key: 'library.sort', value: null });
    await app.goto('/');
    await app.page.reload();
    await app.page.waitForTimeout(2000);
    const readsBefore = curveReads;
    await time('Library: open', { hash: '/library', until: rows });
    await time('Library: first search', { search: 'madrid 7', until: rows });
    await time('Library: next search', { search: 'canberra', until: rows });
    await time('Library: clear the search', { search: '', until: rows });
    await time('Library: sort by name', { click: '[role="columnheader"] button', until: rows });
    record(
      'Library: read the list, once at launch',
      await app.page.evaluate(async () => {
        const started = performance.now();
        await (await fetch('/api/runs.list', { method: 'POST', body: '{}' })).json();
        return performance.now() - started;
      }),
    );
    curveReadsByLibrary += curveReads - readsBefore;
    const summaryRows = '[aria-label="Summary table"] tbody tr';
    await time('Compare: read and draw three charts', {
      hash: `/compare?runs=${ids}`,
      until: summaryRows,
      count: COMPARED,
    });
    await app.page.waitForTimeout(500);
    for (const value of ['median', 'mean'])
      await time('Compare: redraw', { click: `input[value="${value}"]`, until: summaryRows });
  }

  console.log(`${STORED} stored runs; ${COMPARED} compared, of 2,001 points with bands`);
  console.log(`${cpus().length} × ${cpus()[0].model}, Chromium ${app.page.context().browser().version()}`);
  for (const [name, all] of times) {
    const sorted = all.map(Math.round).sort((a, b) => a - b);
    console.log(
      `${name.padEnd(40)} ${String(sorted[sorted.length >> 1]).padStart(5)} ms (median; ${sorted[0]} to ${sorted.at(-1)})`,
    );
  }
  console.log(`Curves read by the library: ${curveReadsByLibrary}`);
} finally {
  await app.close();
}
