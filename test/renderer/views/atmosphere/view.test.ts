import { afterAll, beforeAll, expect, test } from 'vitest';
import { withAtmosphere } from '#core/atmosphere/probe.ts';
import { recordCsv, recordDrawer } from '../../../support/drawn-records.ts';
import { startApp } from '../../../support/harness.ts';
import { readNpy, sampler, scenarioOf } from '../../../core/atmosphere/support.ts';

let app;
beforeAll(async () => {
  app = await startApp();
  await app.goto('/atmosphere');
});
afterAll(() => app.close());

const field = (name) => app.page.getByRole('complementary').getByLabel(name, { exact: true });
const shows = (text) => app.page.getByText(text).first().waitFor();
const chart = (name) => app.page.getByRole('region', { name, exact: true });

async function openTab(name) {
  await app.page.getByRole('tab', { name }).click();
  await app.page.getByRole('tabpanel', { name }).getByRole('application').first().waitFor();
}

async function csvOf(title) {
  await app.page.getByLabel(`Export ${title}`, { exact: true }).click();
  const { bytes } = await app.download(() => app.page.getByRole('menuitem', { name: 'Data as CSV' }).click());
  return bytes.toString();
}

test("the figures are the paper's, and follow the parameters", async () => {
  for (const text of ['−2.64 dB', '115°', '12.7 ps', '56.4 s']) await shows(text);
  await chart('Spatial correlation matrix').waitFor();
  expect(await csvOf('Spatial correlation')).toContain('10.44283');
  expect(await app.axe()).toEqual([]);

  await field('Wind speed').fill('50');
  await field('Symbol rate').fill('1e6');
  await shows('2.04×10⁻⁸');
  await field('Threshold').fill('2');
  await shows('5.11×10⁻⁹');
  await field('Symbol rate').fill('1');
  await shows('not constant over a sample');
  await field('Symbol rate').fill('100');
  await field('Wind speed').fill('10');
});

test('a bad value is named, and the charts stay', async () => {
  await field('Elevation').fill('2');
  await shows('source.elevationDeg: must be a number from 5 to 90°, not 2');
  expect(await chart('Structure function').isVisible()).toBe(true);
  await field('Elevation').fill('30');
  await chart('Structure function').getByText('Across it').waitFor();
  await field('Elevation').fill('90');
});

test('dishes and slew are set against points and a still source', async () => {
  await openTab('Dishes and slew');
  await chart('Point against dish').getByText('An example, with dishes of 34 m').waitFor();
  await shows('no antenna has a diameter');
  await field('Dish diameter').fill('34');
  await field('Elevation rate').fill('0.5');
  await chart('Still against slewing').getByText('At 0.5°/s in elevation').waitFor();
  await shows('across each 34 m dish');
  expect(await app.axe()).toEqual([]);
  await field('Aperture averaging').uncheck();
  await shows('The dishes are taken for points');
  await field('Aperture averaging').check();
  await field('Dish diameter').fill('');
  await field('Elevation rate').fill('0');
});

test('traces show chosen baselines', async () => {
  await openTab('Phase traces');
  await app.page.getByLabel('Add an antenna').selectOption({ label: 'A49' });
  await app.page.getByRole('radio', { name: 'Baseline' }).click();
  await chart('Phase over a long time').getByText('A49 − A0').waitFor();
  expect(await app.axe()).toEqual([]);
});

test('drawn statistics lie over the theory of both models', async () => {
  await openTab('Drawn over theory');
  expect(await csvOf('Where the AR fit departs')).toMatch(/Separable AR, theory[^]*,0\.36\d*/);
});

test('the screen drifts while it plays, and stands without wind', async () => {
  await openTab('Drifting screen');
  const picture = () =>
    chart('The screen over the array')
      .locator('canvas')
      .evaluate((canvas) => canvas.toDataURL());
  await shows('Frozen flow after 0 s');
  const before = await picture();
  await app.page.getByRole('button', { name: 'Play' }).click();
  await shows(/Frozen flow after [1-9]/);
  await app.page.getByRole('button', { name: 'Pause' }).click();
  expect(await picture()).not.toBe(before);
  await app.theme('dark');
  expect(await app.axe()).toEqual([]);
  await field('Wind speed').fill('0');
  await shows('after 0 s, with the wind at 0 m/s');
  await field('Wind speed').fill('10');
});

test('exported phases are bit for bit those that Node draws', async () => {
  await field('Antennas').fill('2');
  await app.page.getByRole('button', { name: 'Export phases' }).click();
  const dialog = app.page.getByRole('dialog');
  await dialog.getByLabel('Samples').fill('1e9');
  await shows('writes files of any size');
  await dialog.getByLabel('Samples').fill('99');
  const file = await app.download(() => dialog.getByRole('button', { name: 'Export' }).click());
  const { shape, values } = readNpy(file.bytes);
  expect([file.name, shape]).toEqual(['phases-frozen-flow.npy', [10, 100, 2]]);
  expect([...values.subarray(-200)]).toEqual([
    ...sampler(
      scenarioOf('frozen-flow', {
        antennas: [
          [0, 0],
          [50, 0],
        ],
      }),
      100,
    )(9),
  ]);
});

test('a record is fitted off the page’s thread, and its weather is used and kept', async () => {
  const { page } = app;
  const button = (name) => page.getByRole('button', { name, exact: true });
  const scenario = scenarioOf('frozen-flow', {
    antennas: [
      [0, 0],
      [50, 0],
    ],
  });
  const text = recordCsv(
    recordDrawer(withAtmosphere(scenario, { strength: 1e-7, windSpeedMps: 4, windFromDeg: 240 }), {
      rows: 400,
      intervalS: 2,
    })(0),
  );
  await field('Wind from').fill('240');
  await page.getByRole('tab', { name: 'Fit a record' }).click();
  await page
    .getByLabel('Record file')
    .setInputFiles({ name: 'night.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await shows('Frozen flow fits:');
  await shows('One baseline cannot tell');
  await chart('Measured over the model').getByRole('application').waitFor();
  expect(await app.axe()).toEqual([]);

  await button('Options').click();
  await page.getByLabel('Strength block', { exact: true }).fill('1 min');
  await shows('has changed since this fit');
  expect(await button('Use this weather').isDisabled()).toBe(true);
  // In one turn of the page, so that no fit can finish between the two presses.
  await button('Fit').evaluate(async (element) => {
    element.click();
    await Promise.resolve();
    if (element.textContent.trim() !== 'Cancel') throw new Error('The fit offers no Cancel.');
    element.click();
  });
  await shows('has changed since this fit');
  await button('Fit').click();
  await chart('Percentiles of the strength').waitFor();

  await button('Use this weather').click();
  const speed = await field('Wind speed').inputValue();
  expect(Math.abs(Math.log(Number(speed) / 4))).toBeLessThan(0.4);
  await page.getByRole('row', { name: `Wind speed ${speed} m/s` }).waitFor();
  await button('Keep as a site…').click();
  await page.getByRole('dialog', { name: 'New site' }).waitFor();
  await button('Save and use').click();
  await shows('“night.csv” is in the library');
  expect(await page.getByText('Nothing below is updated').count()).toBe(0);
});
