// Redraws the manual's pictures of the paper's figures, through the app's own interface and exports:
//   node scripts/paper-figures.js
// Build first. It runs the paper's experiment at full size.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { startApp } from '../test/support/harness.ts';

const imagePath = (name) => fileURLToPath(new URL(`../docs/images/${name}`, import.meta.url));
const app = await startApp({ width: 1440, height: 900 });
const { page } = app;

async function save(figure, title) {
  await page.getByRole('region', { name: title, exact: true }).getByRole('application').waitFor();
  await page.getByLabel(`Export ${title}`, { exact: true }).click();
  const { bytes } = await app.download(() => page.getByRole('menuitem', { name: 'Figure as SVG' }).click());
  writeFileSync(imagePath(`figure-${figure}.svg`), bytes);
}

try {
  await page.getByRole('button', { name: 'Reproduce the paper' }).click();
  await page.waitForURL(/compare/);
  await app.idle();
  await page.getByText('No runs under way').waitFor();
  await page.waitForTimeout(1000);
  await page.screenshot({ path: imagePath('paper-experiment.png') });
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
} finally {
  await app.close();
}
