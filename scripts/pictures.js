// Redraws the manual's screenshots and figures through the app's own interface:
//   node scripts/pictures.js [paper] [pass] [large-arrays]
// Build first. With no argument it draws every set. The paper's experiment and the large arrays run at full size.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { startApp } from '../test/support/harness.ts';

/** Ample time for the charts to take in a run's last realizations. */
const REDRAW_MS = 2000;

const imagePath = (name) => fileURLToPath(new URL(`../docs/images/${name}`, import.meta.url));
const app = await startApp({ width: 1440, height: 900 });
const { page } = app;

async function save(name, title) {
  await page.getByRole('region', { name: title, exact: true }).getByRole('application').waitFor();
  await page.getByLabel(`Export ${title}`, { exact: true }).click();
  const { bytes } = await app.download(() => page.getByRole('menuitem', { name: 'Figure as SVG' }).click());
  writeFileSync(imagePath(`${name}.svg`), bytes);
}

/** Waits for every run and chart, and takes the pointer away, so that no readout or hover shows. */
async function screenshot(name) {
  await app.idle();
  await page.getByText('No runs under way').waitFor();
  await page.mouse.move(0, 0);
  await page.waitForTimeout(REDRAW_MS);
  await page.screenshot({ path: imagePath(`${name}.png`) });
}

async function pass() {
  await page
    .getByRole('article', { name: 'Mars from Goldstone' })
    .getByRole('button', { name: /^Run/ })
    .click();
  await page.waitForURL(/studies/);
  await page.getByRole('region', { name: 'Totals of the pass' }).filter({ hasNotText: '≈' }).waitFor();
  await screenshot('pass');
}

async function paper() {
  await page.getByRole('button', { name: 'Reproduce the paper' }).click();
  await page.waitForURL(/compare/);
  await screenshot('paper-experiment');
  await save('figure-12', 'Ensemble Wiener error');
  await save('figure-13', 'Misalignment');
  await save('figure-14', 'Combining loss');

  await app.goto('/atmosphere');
  await save('figure-6', 'Spatial correlation');
  await save('figure-7', 'Temporal correlation');
  await page.getByRole('tab', { name: 'Phase traces' }).click();
  await page.getByRole('radio', { name: 'Separable AR' }).click();
  await page.getByText('Separable AR at 1 MHz').waitFor();
  await save('figure-9', 'Phase over a thousand samples');
  await save('figure-10', 'Phase over a long time');
}

/** Also prints the summaries from which that page's tables are made. */
async function largeArrays() {
  const file = new URL('../examples/studies/large-arrays.json', import.meta.url);
  const id = await app.api('studies.start', { sweep: JSON.parse(readFileSync(file, 'utf8')) });
  await app.idle();
  console.log(JSON.stringify(await app.api('studies.result', { id })));
  await app.goto(`/studies/${id}`);
  await page.waitForTimeout(REDRAW_MS);
  await save('large-arrays-loss', 'Steady-state loss by antennas');
  await page.getByRole('combobox', { name: 'Summary' }).selectOption({ label: 'Best integration time' });
  await save('large-arrays-window', 'Best integration time by antennas');
}

/** The paper comes first, so that its runs get the first colours of the palette, as a new user's do. */
const SETS = { paper, pass, 'large-arrays': largeArrays };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SETS);
try {
  for (const name of names) {
    if (!Object.hasOwn(SETS, name))
      throw new Error(`There is no set "${name}". Choose from ${Object.keys(SETS).join(', ')}.`);
    await app.goto('/');
    await SETS[name]();
  }
} finally {
  await app.close();
}
