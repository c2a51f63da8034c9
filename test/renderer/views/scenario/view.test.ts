import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { strengthFromMeasurement } from '#core/atmosphere/measurement.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { CLI, startApp } from '../../../support/harness.ts';
import { choose } from '../fixtures.ts';

let app;
let page;
beforeAll(async () => ({ page } = app = await startApp()));
afterAll(() => app.close());

const button = (name, within = page) => within.getByRole('button', { name, exact: true });
const field = (name, within = page) => within.getByRole('textbox', { name, exact: true });
const radio = (name, within = page) => within.getByRole('radio', { name, exact: true });
const unit = (name, within = page) => within.locator('.input').filter({ has: field(name) });

const saved = async () => JSON.parse((await app.download(() => page.keyboard.press('Control+s'))).bytes);

async function open(name, text) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Open…').click()]);
  await chooser.setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
}

beforeEach(async () => {
  await app.goto('/new');
  await button('Reset').click();
});

test('a new scenario has frozen flow, a prediction that follows the form, a map and an estimate', async () => {
  expect(await radio('Frozen flow').isChecked()).toBe(true);
  const summary = page.getByRole('region', { name: 'Summary' });
  await summary.getByText(/on \d+ workers?/).waitFor();
  await summary.getByText(/^\s*[\d.]+ [MG]B\s*$/).waitFor();
  const prediction = page.getByRole('region', { name: 'Predicted loss', exact: true });
  await prediction.getByText('−0.38 dB', { exact: true }).waitFor();
  await prediction.locator('canvas').waitFor();
  expect(await summary.locator('canvas').count()).toBe(2);
  const atmosphere = { model: 'frozen-flow', apertureAveraging: true };
  expect(parseScenario(await saved())).toEqual(parseScenario({ atmosphere }));

  await field('Wind speed').fill('0');
  await prediction.getByText('−0.27 dB', { exact: true }).waitFor();
  await button('Add interferer').click();
  await prediction.getByText('The theory leaves out interferers.').waitFor();
});

test("a bad value gets the command line's message, is kept, and launches nothing", async () => {
  const path = join(app.folder, 'bad.json');
  writeFileSync(path, JSON.stringify({ atmosphere: { model: 'none' }, source: { elevationDeg: 2 } }));
  const { stderr } = spawnSync(process.execPath, [CLI, 'run', path, '--no-save'], { encoding: 'utf8' });
  const message = /source\.elevationDeg: (.*)/.exec(stderr)[1];

  await field('Elevation').fill('2');
  await field('SNR').fill('loud');
  expect(await page.getByRole('region', { name: 'Source' }).getByRole('alert').innerText()).toBe(message);
  await button('Go to the error').click();
  await field('Elevation').and(page.locator(':focus')).waitFor();
  expect(await app.idle()).toEqual([]);
  for (const theme of ['dark', 'light']) {
    await app.theme(theme);
    expect(await app.axe()).toEqual([]);
  }

  await app.restart();
  await app.goto('/new');
  expect(await field('SNR').inputValue()).toBe('loud');
});

test('times in seconds survive a change of rate, and the block engine is proposed', async () => {
  await radio('Ka').check();
  await page.getByRole('combobox', { name: 'Engine' }).selectOption('sample');
  await field('Duration').fill('20');
  await radio('s', unit('Duration')).check();
  await field('Symbol rate').clear();
  await field('Symbol rate').pressSequentially('1 MHz');
  await button('Change kind').click();
  await page.getByRole('menuitem', { name: /^SUMPLE/ }).click();
  await field('Update interval').fill('100 ms');
  await page.getByRole('button', { name: 'Use it' }).click();
  await button('Add interferer').click();
  await field('Power over noise').fill('3');
  expect(await saved()).toMatchObject({
    source: { carrierHz: 32e9 },
    signal: { sampleRateHz: 1e6, interferers: [{ inrDb: 3 }] },
    combiners: [{ kind: 'sumple', updateEvery: '0.1 s' }],
    engine: 'block',
    samples: '20 s',
  });

  await button('Add combiner').click();
  await page.getByRole('menuitem', { name: /^LMS/ }).click();
  const lms = page.getByRole('group', { name: 'Combiner 2' });
  await lms.getByText('block engine').waitFor();
  await button('Remove', lms).click();
  await button('Launch').waitFor();
});

test('a fresh form follows the link in any order, and doubts a value beside its field', async () => {
  const steps = [
    () => page.getByRole('combobox', { name: 'Layout' }).selectOption('preset:dsn-goldstone'),
    () => field('Symbol rate').fill('1 MHz'),
    () => choose(page, 'Change kind', 'SUMPLE'),
  ];
  for (const step of steps) await step();
  const first = await saved();
  expect(first).toMatchObject({ samples: '20 s', engine: 'block', combiners: [{ updateEvery: '0.5 s' }] });
  await button('Reset').click();
  for (const step of steps.toReversed()) await step();
  expect(await saved()).toEqual(first);
  expect(await field('Duration').getAttribute('placeholder')).toBe('20');

  await field('Duration').fill('1 ms');
  await field('Strength C').fill('5.8e-14');
  await page.getByRole('region', { name: 'Simulation' }).getByText('too short to show').waitFor();
  await page.getByRole('region', { name: 'Atmosphere' }).getByText('looks like C²').waitFor();
});

test('a measured phase sets the strength', async () => {
  await button('Strength from a measurement…').click();
  const dialog = page.getByRole('dialog');
  await radio('Phase', dialog).check();
  expect(await button('Use this strength').isDisabled()).toBe(true);
  const measured = { 'Rms phase': '22.471', Frequency: '25G', Baseline: '50', Elevation: '90' };
  for (const [name, text] of Object.entries(measured)) await field(name, dialog).fill(text);
  expect(await app.axe()).toEqual([]);
  await button('Use this strength').click();
  // The paper's C gives half that phase: a direct NumPy integration has D = 0.0384539 rad² here.
  expect(Number(await field('Strength C').inputValue()) / 2.4e-7).toBeCloseTo(2, 3);
});

test('a site and a kind of day set the strength, and what a site lacks is asked for', async () => {
  await button('Weather at a site…').click();
  const weather = page.getByRole('region', { name: 'Weather' });
  await radio('Bad day').check();
  await weather.getByText('5% of the time, which adds up to 18 days a year').waitFor();
  expect(await field('Strength C').count()).toBe(0);
  const file = await saved();
  expect(file.weather).toEqual({ site: 'goldstone', percentile: 95 });
  expect(parseScenario(file).atmosphere.strength / 2.25e-7).toBeCloseTo(1, 2);

  await button('Distribution and sources…').click();
  await page.getByRole('dialog').getByText('Assumed, as the abstract does not say').waitFor();
  await button('Close').click();

  await weather.getByLabel('Site', { exact: true }).selectOption({ label: 'Madrid' });
  await page.getByRole('alert').getByText('has no figures for turbulence').first().waitFor();
  await field('Strength C').fill('3e-7');
  await weather.getByLabel('Site', { exact: true }).selectOption({ label: 'Guam' });
  await button('Use no site').click();
  expect(await field('Strength C').inputValue()).toBe('3e-7');
});

test('a pasted table becomes a site of the library, and the scenario keeps its own copy', async () => {
  await button('Weather at a site…').click();
  await button('New site').click();
  const dialog = page.getByRole('dialog');
  await field('Name', dialog).fill('<b>Roof</b>');
  await field('Table', dialog).fill('Percentile\tDelay (ps)\n50%\t1\n90%\t2,5');
  await button('Save and use').click();
  await dialog.getByText('is needed with an rms delay').first().waitFor();
  await field('Baseline', dialog).fill('200');
  await field('Elevation', dialog).fill('45');
  expect(await app.axe()).toEqual([]);
  await button('Save and use').click();
  await page.getByText('<b>Roof</b> at 90%: entered').waitFor();

  await button('Edit site').click();
  await button('Delete', dialog).click();
  await page.getByRole('option', { name: '<b>Roof</b> (in this scenario)' }).waitFor({ state: 'attached' });
  const { weather, atmosphere } = parseScenario(await saved());
  expect(weather.site).toBeUndefined();
  expect(
    atmosphere.strength / strengthFromMeasurement({ delayPs: 2.5, lengthM: 200, elevationDeg: 45 }),
  ).toBeCloseTo(1, 12);
  await button('Undo').last().click();
  await page.getByRole('option', { name: '<b>Roof</b> (yours)' }).waitFor({ state: 'attached' });
});

test('a file opens into the form, a bad one changes nothing, and a reset can be undone', async () => {
  await open('mine.json', '{ "atmosphere": { "model": "none" }, "engine": "waveform", "seed": 9 }');
  await field('Oversampling').fill('4');
  await open('typo.json', '{ "atmosphere": { "model": "none" }, "sead": 5 }');
  await page.getByText('typo.json: unknown key "sead"; did you mean "seed"?').waitFor();
  await button('Dismiss').last().click();
  expect(await saved()).toMatchObject({ seed: 9, waveform: { oversampling: 4 } });

  await button('Reset').click();
  expect(await field('Seed').inputValue()).toBe('1');
  await button('Undo').last().click();
  expect(await field('Seed').inputValue()).toBe('9');
});

test('a dropped file is a scenario or a layout', async () => {
  async function drop(name, text) {
    const dataTransfer = await page.evaluateHandle(
      ([name, text]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], name));
        return transfer;
      },
      [name, text],
    );
    await page.getByRole('region', { name: 'Source' }).dispatchEvent('drop', { dataTransfer });
  }
  await drop('mine.json', '{ "atmosphere": { "model": "none" }, "seed": 9 }');
  await radio('None').and(page.locator(':checked')).waitFor();
  await drop('pads.csv', 'name,east,north\nA,0,0\nB,100,0\n');
  await button('Import', page.getByRole('dialog')).click();
  await page.getByText('2 antennas at listed positions').waitFor();
  expect(await saved()).toMatchObject({ seed: 9, layout: { antennas: [{ name: 'A' }, { name: 'B' }] } });
});

test('with no atmosphere, a study warns of a wind sweep, and the Atmosphere view brings one', async () => {
  await radio('None').check();
  await app.goto('/studies');
  await page.getByRole('combobox', { name: 'Vary' }).selectOption('atmosphere.windSpeedMps');
  await page.getByText('this parameter changes nothing').waitFor();
  await app.goto('/atmosphere');
  await field('Wind speed').fill('17');
  await button('Use in a run').click();
  await button('Launch').waitFor();
  expect((await saved()).atmosphere).toMatchObject({ model: 'frozen-flow', windSpeedMps: 17 });
});

test('a clone keeps or changes the seed, and is compared with its original', async () => {
  const layout = { kind: 'ring', count: 4 };
  const original = { atmosphere: { model: 'separable-ar' }, layout, samples: 50, realizations: 8, seed: 77 };
  const [id] = await app.seed([original]);

  await app.goto(`/new?from=${id}&seed=new`);
  await page.waitForURL(/#\/new$/);
  expect(await field('Seed').inputValue()).not.toBe('77');
  await radio('Same seed').check();
  await field('Antennas').fill('5');
  await page.keyboard.press('Control+Enter');
  await page.waitForURL(/#\/compare/);

  const clone = (await app.idle()).find((run) => run.id !== id);
  expect(decodeURIComponent(page.url())).toContain(`runs=${id},${clone.id}`);
  expect(await app.api('runs.scenario', { id: clone.id })).toEqual(
    parseScenario({ ...original, layout: { ...layout, count: 5 } }),
  );

  await app.goto(`/new?from=${id}`);
  await page.waitForURL(/#\/new$/);
  await field('Wind speed').fill('20');
  await button('Launch').click();
  await page.waitForURL(/#\/compare/);
  expect((await app.idle()).map(({ name }) => name)).toContain('4 antennas at 100 Hz · wind speed 20 m/s');
});
