// Redraws the screenshots of the README and the tutorial, and the paper's figures, through the app's own interface:
//   node scripts/pictures.js [paper] [pass]
// Build first. With no argument it draws both sets. The paper's experiment runs at full size.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { startApp } from '../test/support/harness.ts';

/** Ample time for the charts to take in a run's last realizations. */
const REDRAW_MS = 2000;

const imagePath = (name) => fileURLToPath(new URL(`../docs/images/${name}`, import.meta.url));
const app = await startApp({ width: 1440, height: 900 });
const { page } = app;

async function save(figure, title) {
  await page.getByRole('region', { name: title, exact: true }).getByRole('application').waitFor();
  await page.getByLabel(`Export ${title}`, { exact: true }).click();
  const { bytes } = await app.download(() => page.getByRole('menuitem', { name: 'Figure as SVG' }).click());
  writeFileSync(imagePath(`figure-${figure}.svg`), bytes);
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
  await save(12, 'Ensemble Wiener error');
  await save(13, 'Misalignment');
  await save(14, 'Combining loss');

  await app.goto('/atmosphere');
  await save(6, 'Spatial correlation');
  await save(7, 'Temporal correlation');
  await page.getByRole('tab', { name: 'Phase traces' }).click();
  await page.getByRole('radio', { name: 'Separable AR' }).click();
  await page.getByText('Separable AR at 1 MHz').waitFor();
  await save(9, 'Phase over a thousand samples');
  await save(10, 'Phase over a long time');
}

/** The paper comes first, so that its runs get the first colours of the palette, as a new user's do. */
const SETS = { paper, pass };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SETS);
try {
  for (const name of names) {
    if (!Object.hasOwn(SETS, name)) throw new Error(`There is no set "${name}". Choose pass or paper.`);
    await app.goto('/');
    await SETS[name]();
  }
} finally {
  await app.close();
}
