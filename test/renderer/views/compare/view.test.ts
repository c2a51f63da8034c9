import { pathToFileURL } from 'node:url';
import Papa from 'papaparse';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { Library } from '#main/library/library.ts';
import { readResult } from '#main/library/run-data.ts';
import { startApp } from '../../../support/harness.ts';
import { nightCsv, recordOf } from '../../../support/records.ts';
import { choose, endless, HOSTILE, PATIENT, small } from '../fixtures.ts';

let app, page, ids, results;

beforeAll(async () => {
  app = await startApp({ width: 1440, height: 900 });
  page = app.page;
  ids = await app.seed([
    small('Slow', { combiners: [{ kind: 'smi' }, { kind: 'matched' }] }),
    small(HOSTILE, { signal: { sampleRateHz: 250 }, layout: { kind: 'ring', count: 5 } }),
  ]);
  const library = new Library(app.library);
  results = ids.map((id) => readResult(library, id));
  library.close();
  await app.goto(`/compare?runs=${ids}`);
  await summary().nth(2).waitFor();
});
afterAll(() => app.close());

const chart = (name) => page.getByRole('region', { name, exact: true });
const summary = () => chart('Summary').locator('tr:has(td)');
const tooltip = () => page.locator('.chart-tooltip');
const button = (name) => page.getByRole('button', { name, exact: true });

async function readAt(name, ...keys) {
  for (const key of keys) await chart(name).getByRole('application').press(key);
  return tooltip().innerText();
}

it("opens on the paper's three charts, all in sight, with what differs below", async () => {
  for (const name of ['Ensemble Wiener error', 'Misalignment', 'Combining loss']) {
    const { y, height } = await chart(name).boundingBox();
    expect(y + height).toBeLessThan(870);
  }
  expect(await button('Log scale for Misalignment').getAttribute('aria-pressed')).toBe('true');
  const parameters = await chart('Parameters').innerText();
  expect(parameters).toMatch(/Symbol rate\s+100 Hz\s+250 Hz/);
  expect(parameters).not.toContain('Wind');
  expect(await chart('Parameters').locator('figure').count()).toBe(2);
  const [loss] = await summary().first().locator('td').allInnerTexts();
  expect(parseFloat(loss.replace('−', '-'))).toBeCloseTo(results[0].combiners[0].steadyState.lossDb, 2);
  expect(await app.axe()).toEqual([]);
});

it('reads values, zooms and resets by keyboard, in all charts at once', async () => {
  const last = results[0].combiners[1].combiningLossDb.mean.at(-1);
  const text = await readAt('Combining loss', 'End');
  expect(text).toContain('Sample: 120');
  expect(text).toContain(`−${Number((-last).toPrecision(5))} dB`);
  expect(await page.locator('.plot .cursor').count()).toBe(3);
  await readAt('Combining loss', '+');
  expect(await readAt('Misalignment', 'Home')).toContain('Sample: 60');
  expect(await readAt('Misalignment', '0', 'Home', 'ArrowRight')).toMatch(/Sample: 1\b/);
  expect(await button('Reset zoom').count()).toBe(0);
});

it('zooms, pans and resets by pointer', async () => {
  const { x, y, width } = await chart('Combining loss').getByRole('application').boundingBox();
  await page.mouse.move(x + 0.5 * width, y + 60);
  await page.mouse.down();
  await page.mouse.move(x + 0.7 * width, y + 62, { steps: 2 });
  await page.mouse.up();
  expect(await readAt('Misalignment', 'Home')).toMatch(/Sample: 5\d\b/);
  await page.keyboard.down('Shift');
  await page.mouse.down();
  await page.mouse.move(x + 0.2 * width, y + 62, { steps: 2 });
  await page.mouse.up();
  await page.keyboard.up('Shift');
  expect(await readAt('Misalignment', 'Home')).toMatch(/Sample: 7\d\b/);
  await button('Reset zoom').first().click();
  await page.mouse.move(x + 0.9 * width, y + 60);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  await button('Reset zoom').first().waitFor();
  await page.mouse.dblclick(x + 0.5 * width, y + 60);
  expect(await readAt('Misalignment', 'Home')).toMatch(/Sample: 0\b/);
});

it('fades the other curves for a pointer that moves onto a run, not for one that was resting there', async () => {
  const picture = () =>
    chart('Combining loss')
      .locator('canvas')
      .evaluate((canvas) => canvas.toDataURL());
  const plain = await picture();
  await page.locator('.entry .toggle').first().hover();
  await expect.poll(picture, PATIENT).not.toBe(plain);

  await app.goto('/library');
  await app.goto(`/compare?runs=${ids}`);
  await summary().nth(2).waitFor();
  await page.locator('.entry .toggle:hover').waitFor();
  await page.waitForTimeout(600);
  expect(await picture()).toBe(plain);
});

it('keeps a hostile name as text in the tooltip, figures, CSV and report', async () => {
  await button('Charts').click();
  await page.getByLabel('Name curves by').selectOption('names');
  await page.keyboard.press('Escape');
  expect(await readAt('Combining loss', 'End')).toContain(HOSTILE);

  const svg = await app.download(() => choose(page, 'Export Combining loss', 'Figure as SVG'));
  const texts = await page.evaluate(
    (source) => {
      const parsed = new DOMParser().parseFromString(source, 'image/svg+xml');
      return [...parsed.querySelectorAll('text, parsererror, img')].map((node) => node.textContent);
    },
    svg.bytes.toString().replace(/ style="[^"]*"|<style.*<\/style>/gs, ''),
  );
  expect(texts).toEqual(
    expect.arrayContaining(['Combining loss (dB)', 'Sample', `${HOSTILE.replace('\u0007', ' ')} · SMI`]),
  );
  expect(svg.bytes.toString()).toMatch(/<rect [^>]*fill="#ffffff"/);
  const png = await app.download(() => choose(page, 'Export Combining loss', 'Figure as PNG'));
  expect([png.bytes.toString('latin1', 1, 4), png.bytes.readUInt32BE(16)]).toEqual(['PNG', 2560]);
  await choose(page, 'Export Combining loss', 'Figure size');
  await page.getByLabel('Width').fill('500');
  await page.getByLabel('Height').fill('400');
  await page.getByLabel('PNG scale').fill('2');
  const { bytes } = await app.download(() => button('Save as PNG').click());
  expect([bytes.readUInt32BE(16), bytes.readUInt32BE(20)]).toEqual([1000, 800]);
  const sized = await app.download(() => choose(page, 'Export Misalignment', 'Figure as SVG'));
  expect(sized.bytes.toString()).toMatch(/^<svg width="500" height="400"/);

  const csv = await app.download(() => choose(page, 'Export', 'All curves as CSV'));
  const { data } = Papa.parse(csv.bytes.toString(), { header: true, skipEmptyLines: true });
  expect(data).toHaveLength(3 * 121);
  const rows = data.filter(({ runId }) => runId === ids[1]);
  expect(rows[0].run).toBe(`'${HOSTILE}`);
  expect(
    rows.map((row) => (row['combiningLossDb.mean'] ? Number(row['combiningLossDb.mean']) : null)),
  ).toEqual(results[1].combiners[0].combiningLossDb.mean);

  const report = await app.download(() => choose(page, 'Export', 'Report as HTML'));
  const reader = await page.context().browser().newPage();
  await reader.goto(pathToFileURL(report.path).href);
  expect(await reader.title()).toBe('Comparison of 2 runs');
  expect(await reader.locator('main').textContent()).toContain(HOSTILE);
  const pictures = await reader.locator('img').evaluateAll((all) => all.map((img) => img.naturalWidth));
  expect(pictures).toEqual([640, 640, 640, 640, 640]);
  await reader.close();
});

it('measures against a baseline, and saves it all under a name that outlasts a restart', async () => {
  await page.getByLabel('Baseline', { exact: true }).selectOption(ids[0]);
  await page.getByRole('radio', { name: 'Time' }).check();
  await chart('Combining loss').getByText('interpolated over the overlap only').waitFor();
  await page.getByRole('checkbox', { name: 'Matched' }).first().uncheck();
  await button('Range of the horizontal axis').click();
  await page.getByLabel('Maximum').fill('0.2');
  await page.keyboard.press('Escape');
  await button('Save or open').click();
  await page.getByLabel('Name of this comparison').fill(HOSTILE);
  await page.keyboard.press('Enter');
  await page.getByText('Saved “').waitFor();
  const { name } = await app.download(() => choose(page, 'Export', 'Report as HTML'));
  expect(name).toMatch(/^[^<>/\\|"]+\.html$/);

  await app.goto(`/compare?runs=${ids[1]}&view=loss`);
  await chart('Misalignment').waitFor({ state: 'detached' });
  await app.restart();
  await app.goto('/compare');
  await button('Save or open').click();
  await page.getByRole('button', { name: '2 runs' }).click();
  await expect.poll(() => summary().count(), PATIENT).toBe(2);
  expect(await summary().first().innerText()).toContain('baseline');
  expect(await readAt('Misalignment', 'End')).toContain('Time: 200 ms');
  await app.theme('dark');
  expect(await app.axe()).toEqual([]);
});

it("shows a run's warnings and its own colour, and only the charts that its combiners have", async () => {
  const blind = { layout: { kind: 'line', count: 2 }, combiners: [{ kind: 'sumple', updateEvery: 10 }] };
  const [id] = await app.seed([small('Pair', blind)]);
  await app.api('runs.edit', { ids: [id], edit: { colour: '#123456' } });
  await app.goto(`/compare?runs=${id}&view=paper`);
  await page
    .getByRole('status')
    .getByText(/SUMPLE.*two antennas/)
    .waitFor();
  await summary().locator('path[stroke="#123456"]').waitFor({ state: 'attached' });
  expect(await chart('Misalignment').count()).toBe(0);
  await button('Add runs').click();
  await page.getByRole('checkbox', { name: 'Slow' }).click();
  await page.keyboard.press('Escape');
  await button('Charts').click();
  await page.getByRole('checkbox', { name: 'Mean-square error' }).check();
  await page.keyboard.press('Escape');
  await summary().nth(2).waitFor();
  expect(await readAt('Mean-square error', 'End')).toContain(
    String(Number(results[0].combiners[0].mse.mean.at(-1).toPrecision(5))),
  );
});

it('marks the loss of a run that is too short, wherever it is shown', async () => {
  const [id] = await app.seed([small('Blink', { signal: { sampleRateHz: 1e6 } })]);
  await app.goto(`/compare?runs=${id}`);
  await summary().getByText('too short').waitFor();
  const report = await app.download(() => choose(page, 'Export', 'Report as HTML'));
  expect(report.bytes.toString()).toContain('dB (too short)');
  for (const route of [`/runs/${id}`, '/library', '/']) {
    await app.goto(route);
    await page.locator('.caveat', { hasText: 'too short' }).waitFor();
  }
});

it('marks a loss that is still growing or settling, and tells runs of one name apart', async () => {
  const line = (count, spacingM) => ({
    name: 'Trend',
    layout: { kind: 'line', count, spacingM },
    realizations: 128,
  });
  const ids = await app.seed([
    {
      ...line(6, 300),
      atmosphere: { model: 'frozen-flow' },
      combiners: [{ kind: 'fixed', phasedBy: 'start' }],
      samples: 400,
    },
    { ...line(16, 50), atmosphere: { model: 'none' }, samples: 100 },
  ]);
  for (const route of [`/compare?runs=${ids}`, '/library', '/']) {
    await app.goto(route);
    for (const hasText of ['still growing', 'still settling'])
      await page.locator('.caveat', { hasText }).first().waitFor();
  }
  expect(await page.getByRole('link', { name: /^Trend · .*no atmosphere/ }).count()).toBe(1);
});

it('sharpens curves while a run computes, and keeps them when it is cancelled', async () => {
  const [id] = await app.api('runs.launch', { scenarios: [endless('Long')] });
  await app.goto(`/compare?runs=${id},gone&view=paper`);
  await page.getByText('no longer has 1 run').waitFor();
  const realizations = async () =>
    parseInt((await summary().locator('td').last().innerText()).replaceAll(',', ''));
  await summary().getByText('of 10,000,000').waitFor();
  await expect.poll(realizations, PATIENT).toBeGreaterThan(await realizations());
  const side = page.getByRole('complementary', { name: 'Compared runs' });
  await side.getByRole('progressbar').waitFor();
  await side.getByRole('button', { name: 'Cancel Long' }).click();
  await side.getByRole('button', { name: 'Resume Long' }).waitFor();
  expect(await readAt('Combining loss', 'End')).toMatch(/−0\.\d+ dB/);
});

it('names the record that a run from the form replayed, and saves that run whole', async () => {
  await app.goto('/new');
  await page.getByRole('textbox', { name: 'Antennas', exact: true }).fill('4');
  await page.getByRole('textbox', { name: 'Realizations', exact: true }).fill('2');
  await page.getByRole('radio', { name: 'Recorded' }).check();
  const buffer = Buffer.from(nightCsv().replaceAll('_deg', ''));
  await page.getByLabel('Record file').setInputFiles({ name: 'night.csv', mimeType: 'text/csv', buffer });
  await page.getByText('The unit is needed').waitFor();
  await page.getByRole('dialog').getByLabel('Unit', { exact: true }).selectOption({ label: 'Degrees' });
  await button('Import').click();
  await button('Replace…').waitFor();
  await button('Launch').click();
  await page.waitForURL(/#\/compare/);
  const { id, status, parameters } = (await app.idle()).find((run) => run.parameters.record);
  expect([status, parameters.samples]).toEqual(['done', 10_000]);

  await app.goto(`/compare?runs=${id},${ids[0]}`);
  await page.getByRole('cell', { name: `night.csv (${recordOf().digest.slice(0, 6)})` }).waitFor();
  await app.goto(`/runs/${id}`);
  await page.getByText('Combining loss −').waitFor();
  const { bytes } = await app.download(() => button('Save as JSON').click());
  expect(JSON.parse(bytes).atmosphere.record).toEqual(recordOf());

  // The form still holds the record, so a study's file and a fit take it from there.
  await app.goto('/studies');
  const study = await app.download(() => button('Save as JSON').click());
  expect(JSON.parse(study.bytes).scenario.atmosphere.record).toEqual(recordOf());
  await app.goto('/atmosphere');
  await page.getByRole('tab', { name: 'Fit a record' }).click();
  await button('Fit the form’s record').click();
  await page.getByText(/^Frozen flow fits/).waitFor();
});
