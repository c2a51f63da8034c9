import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from '../../../support/harness.ts';
import { lasting } from '../../../support/runs.ts';

const HOSTILE = '<img src=x onerror=alert(1)>';
const SCENARIO = {
  layout: { kind: 'line', count: 4, spacingM: 200 },
  atmosphere: { model: 'frozen-flow', strength: 1e-6 },
  signal: { sampleRateHz: 1000, snrDb: -5 },
  combiners: [{ kind: 'matched', label: HOSTILE }],
  samples: 50,
  realizations: 32,
};

let app: Awaited<ReturnType<typeof startApp>>;
let baseId: string;
beforeAll(async () => {
  app = await startApp({ width: 1440, height: 1100 });
  [baseId] = await app.seed([SCENARIO]);
});
afterAll(() => app.close());

const button = (name: string) => app.page.getByRole('button', { name, exact: true });
const region = (name: string) => app.page.getByRole('region', { name, exact: true });
const fact = (panel: string, term: string) => region(panel).locator(`dt:text-is("${term}") + dd`);
const costShows = (term: string, value: string) =>
  fact('Cost', term)
    .filter({ hasText: new RegExp(`^${value}$`) })
    .waitFor();

async function exported(item: string) {
  await button('Export').click();
  return (await app.download(() => app.page.getByRole('menuitem', { name: item }).click())).bytes.toString();
}

async function openSweep(sweep: unknown) {
  const path = join(app.folder, 'sweep.json');
  writeFileSync(path, JSON.stringify(sweep));
  await app.goto('/studies');
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), button('Open…').click()]);
  await chooser.setFiles(path);
}

test('a sweep is built, costed, run, plotted, exported and opened in Compare', async () => {
  const { page } = app;
  await app.goto(`/studies?from=${baseId}`);
  await region('Scenario').getByText('Line of 4').waitFor();
  await region('Parameter').getByLabel('Vary').selectOption('signal.snrDb');
  await region('Scenario').getByText('varied SNR').waitFor();
  await region('Parameter').getByLabel('Over').selectOption('list');
  await page.getByLabel('Values, between commas').fill('-5, 99');
  await region('Parameter').getByText('must be a number from -80 to 60 dB, not 99').waitFor();
  expect(await button('Run the study').isDisabled()).toBe(true);
  await page.getByLabel('Values, between commas').fill('-10, -5, 0 dB');
  await button('Vary a second parameter').click();
  await region('Second parameter').getByLabel('Vary').selectOption('atmosphere.model');
  await page.getByLabel('Separable AR').uncheck();
  await page.getByLabel('Name').fill(HOSTILE);
  await costShows('Runs', '6');
  await costShows('Reused', '1');
  expect(await app.axe()).toEqual([]);

  await button('Export for a cluster…').click();
  await page.getByRole('dialog').getByText(`One Slurm script for “${HOSTILE}”`).waitFor();
  await page.keyboard.press('Escape');

  await button('Run the study').click();
  await page.getByRole('link', { name: 'Compare 6 runs' }).waitFor();
  expect(await app.idle()).toHaveLength(6);
  expect(await app.axe()).toEqual([]);

  const { rows } = JSON.parse(await exported('Summaries as JSON'));
  expect(rows[2]).toMatchObject({ at: [1, 0], runId: baseId });
  expect(await exported('Summaries as CSV')).toContain(`-5,frozen-flow,${HOSTILE},${rows[2].lossDb},`);
  const report = await exported('Report as HTML');
  expect(report.match(/<img alt=/g)).toHaveLength(4);
  expect(report).not.toContain(HOSTILE);

  await page.getByRole('combobox', { name: 'Summary' }).selectOption('gain');
  await page.getByText('Heat map').click();
  await page.getByLabel(`Export Array gain of ${HOSTILE}`).click();
  const cells = await app.download(() => page.getByRole('menuitem', { name: 'Data as CSV' }).click());
  expect(cells.bytes.toString()).toContain(`0,None,${rows[5].arrayGainDb}\n`);

  await page.getByRole('application').focus();
  await page.keyboard.press('End');
  // Compare drops the rest of the query once it has read it, so the wait must start first.
  const opened = page.waitForURL(new RegExp(`/compare\\?runs=${rows[4].runId}&`));
  await page.keyboard.press('Enter');
  await opened;
});

test('a search shows its optimum, and says when that is at the edge', async () => {
  const { page } = app;
  await app.goto('/studies');
  await button('Remove the second parameter').click();
  await page.getByRole('radiogroup').getByText('Best integration time').click();
  await button('Remove the parameter').click();
  await page.getByLabel('Name').fill('');
  await page.getByLabel('Shortest window').fill('10 ms');
  await page.getByLabel('Longest window').fill('3');
  await page.getByLabel('Windows a decade').fill('2');
  await costShows('Runs', '6');
  await button('Run the study').click();
  await fact('Best integration time', '95% interval').waitFor();
  const [{ best, fixed }] = JSON.parse(await exported('Summaries as JSON')).rows;
  expect(await fact('Best integration time', 'Latency').innerText()).toBe('None assumed');
  const shownFixed = await fact('Best integration time', 'Fixed weights').innerText();
  expect(parseFloat(shownFixed.replace('−', '-')) / fixed.lossDb).toBeCloseTo(1, 2);
  expect(best.edge).toBeNull();
  expect(await page.locator('.optimum').textContent()).toBe(
    `${Number((1000 * best.windowS).toPrecision(3))} ms`,
  );
  await app.theme('dark');
  expect(await app.axe()).toEqual([]);

  await button('Edit a copy').click();
  await page.getByLabel('Longest window').fill('30 ms');
  await costShows('Runs', '3');
  await button('Run the study').click();
  await page.getByText('The optimum is at the edge of the range').waitFor();

  await button('Rename the study').click();
  await page.getByRole('dialog').getByLabel('Name').fill('Narrow');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'Narrow' }).waitFor();
  await button('Overlay').click();
  await page.getByRole('menuitem', { name: 'Best integration time' }).click();
  await region('Loss by integration time').getByText(`Best integration time: ${HOSTILE}`).first().waitFor();
  expect(await fact('Scenario', 'Signal').textContent()).toBe('1 kHz, −5 dB per antenna');
  expect(await app.axe()).toEqual([]);

  await page.getByRole('link', { name: /^Best integration time/ }).click();
  await page.getByRole('heading', { name: 'Narrow' }).waitFor({ state: 'detached' });
  await button('Use this window').click();
  await page.waitForURL(/\/new$/);
  await button('Launch').click();
  await page.waitForURL(/\/compare\?/);
  const { parameters } = (await app.idle()).find(({ id }) => page.url().includes(id));
  const window = Math.round(1000 * best.windowS);
  expect(parameters.combiners).toMatchObject([{ kind: 'matched', window, updateEvery: window }]);
  expect(parameters.samples).toBeGreaterThan(3 * window);
});

test('a study is cancelled, resumed after a restart, and deleted', async () => {
  const { page } = app;
  const scenario = lasting(600);
  const [mine] = await app.seed([{ ...scenario, name: 'Mine', realizations: 2 }]);
  await openSweep({
    name: 'Long',
    scenario,
    vary: [{ parameter: 'realizations', values: [2, scenario.realizations] }],
  });
  await costShows('Runs', '2');
  await button('Run the study').click();
  await page.getByText('1 of 2 runs done').waitFor();
  await button('Cancel').click();
  await button('Resume').waitFor();
  const before = await app.idle();

  await app.restart();
  await app.goto('/studies');
  await page.getByRole('link', { name: 'Long 1 of 2 runs' }).click();
  await button('Resume').click();
  await button('Cancel').waitFor();
  await button('Delete the study').click();
  await page.getByLabel('Move 1 run to the trash').check();
  await button('Delete').click();
  await page.getByRole('link', { name: 'Long' }).waitFor({ state: 'detached' });
  const after = await app.idle();
  expect([after.length, after.filter(({ trashedAt }) => trashedAt).length]).toEqual([before.length, 1]);
  expect(after.find(({ id }) => id === mine)).toMatchObject({ name: 'Mine', group: null, trashedAt: null });
});

test('the example opens from the welcome screen with its cost, and a bad file leaves it alone', async () => {
  await app.goto('/');
  await app.page
    .getByRole('article', { name: 'Ultra-large arrays' })
    .getByRole('button', { name: 'Set up' })
    .click();
  await costShows('Points', '16');
  await openSweep({ scenario: SCENARIO, vary: [{ parameter: 'snr', values: [1] }] });
  await app.page.getByText('sweep.json: vary[0].parameter: this scenario has no "snr"').waitFor();
  expect(await app.page.getByLabel('Name').inputValue()).toBe('Ultra-large arrays');
});
