import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import Database from 'better-sqlite3';
import { replay } from '#core/replay/replay.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { startApp } from '../../../support/harness.ts';

const LINK = {
  name: '<b>Link</b> & co',
  layout: { kind: 'line', count: 8, spacingM: 100 },
  source: { elevationDeg: 45 },
  atmosphere: { model: 'frozen-flow' },
  signal: { sampleRateHz: 1e6, snrDb: -2, modulation: 'qpsk' },
  combiners: [{ kind: 'smi' }, { kind: 'sumple', updateEvery: 50 }],
  engine: 'waveform',
  waveform: { compensateDelays: false },
  samples: 400,
  realizations: 4,
};
const TONE = { ...LINK, name: 'Tone', signal: {}, engine: 'block', combiners: [LINK.combiners[1]] };
const LONG = { ...TONE, name: 'Long', engine: 'sample', samples: 1e10 };

let app, page, link, tone;
const panel = (name) => page.getByRole('region', { name, exact: true });
const combinedRow = () =>
  panel('Symbol error rate')
    .getByRole('row', { name: /^Combined/ })
    .getByRole('cell');
const settled = () => page.getByText(/^Combining loss/).waitFor();

async function launchAndCancel(scenario) {
  const ids = await app.api('runs.launch', { scenarios: [scenario] });
  await app.api('runs.cancel', { ids });
  return ids[0];
}

beforeAll(async () => {
  app = await startApp();
  page = app.page;
  [link, tone] = await app.seed([LINK, TONE]);
});
afterAll(() => app.close());

describe("a run's detail view", () => {
  it('shows the run, and passes axe in both themes', async () => {
    await app.goto(`/runs/${link}`);
    await settled();
    await page.getByText(/uncompensated delays span 1.65 symbols/).waitFor();
    expect(await page.locator('h1').innerText()).toBe(LINK.name);
    expect(await panel('Summary').getByRole('rowheader').count()).toBe(2);
    await panel('Summary').getByText('Not predicted: The theory leaves out delays').waitFor();
    expect(await panel('Parameters').innerText()).toMatch(/Pulse\s+NRZ/);
    expect(await app.axe()).toEqual([]);
    await app.theme('dark');
    expect(await app.axe()).toEqual([]);
  });

  it('counts the errors of the chosen realization and combiner', async () => {
    await page.getByLabel('Realization', { exact: true }).fill('3');
    await page.getByLabel('Combiner', { exact: true }).selectOption({ index: 1 });
    await page.getByText(/no absolute gain or phase/).waitFor();
    const { steady, whole } = replay({ scenario: parseScenario(LINK), realization: 3, combiner: 1 });
    expect((await combinedRow().allInnerTexts()).slice(0, 2)).toEqual(['100', String(steady.after.errors)]);
    await page.getByLabel('Symbols from').selectOption('whole');
    expect((await combinedRow().allInnerTexts()).slice(0, 2)).toEqual(['400', String(whole.after.errors)]);
  });

  it('gives the phases at any instant against any reference', async () => {
    await page.getByLabel('Reference antenna').selectOption({ index: 2 });
    await page.getByLabel('Instant').press('ArrowLeft');
    await panel('Phase across the array')
      .getByText(/sample 399/)
      .waitFor();
    await page.getByLabel('Export Phase across the array').click();
    const { bytes } = await app.download(() => page.getByRole('menuitem', { name: 'Data as CSV' }).click());
    const { trueDeg } = replay({ scenario: parseScenario(LINK), realization: 3, combiner: 1 }).instants[399];
    const rows = String(bytes)
      .split(/\r?\n/)
      .filter((row) => row.startsWith('True,'));
    expect(rows).toHaveLength(8);
    rows.forEach((row, k) => {
      const turns = (Number(row.split(',')[2]) - (trueDeg[k] - trueDeg[2])) / 360;
      expect(turns).toBeCloseTo(Math.round(turns), 9);
    });
    const followed = page.getByRole('button', { name: /^Stop following/ });
    await followed.first().click();
    expect(await followed.count()).toBe(2);
    await page.getByRole('button', { name: 'Follow', exact: true }).click();
    expect(await followed.count()).toBe(3);
  });

  it('exports the scenario, and leads to Compare and to a clone', async () => {
    const { bytes } = await app.download(() => page.getByRole('button', { name: 'Save as JSON' }).click());
    expect(parseScenario(JSON.parse(bytes))).toEqual(parseScenario(LINK));
    const target = (name) => page.locator('main').getByRole('link', { name }).getAttribute('href');
    expect([await target('Compare'), await target('Clone')]).toEqual([
      `#/compare?runs=${link}`,
      `#/new?from=${link}`,
    ]);
  });

  it('says that a tone has no errors, and that the block engine is probed', async () => {
    await app.goto(`/runs/${tone}`);
    await page.getByText(/A tone carries no symbols/).waitFor();
    expect(await page.getByText(/fresh test symbols/).count()).toBe(1);
    expect(await panel('Symbol error rate').count()).toBe(0);
  });

  it('asks before a long replay, and cancelling frees the worker', async () => {
    await app.goto(`/runs/${await launchAndCancel(LONG)}`);
    const sent = page.waitForRequest(/runs\.replay/);
    await page.getByRole('button', { name: /^Replay \(about/ }).click();
    await sent;
    await page.getByText(/^Replaying/).waitFor();
    await app.api('runs.list', {});
    await page.getByRole('button', { name: 'Cancel', exact: true }).click();
    await page.getByRole('button', { name: /^Replay \(about/ }).waitFor();
    expect((await app.api('runs.replay', { id: link, realization: 0, combiner: 0 })).instants).toHaveLength(
      401,
    );
  });

  it('refuses what the run did not draw', async () => {
    const ask = (choice) => app.api('runs.replay', { id: link, realization: 0, combiner: 0, ...choice });
    await expect(ask({ realization: 4 })).rejects.toThrow(/realization: .*0 to 3/);
    await expect(ask({ combiner: 2 })).rejects.toThrow(/combiner: .*0 to 1/);
    const db = new Database(app.library);
    db.prepare("UPDATE runs SET engine_version = '0.9.0' WHERE id = ?").run(tone);
    db.close();
    await app.goto(`/runs/${tone}`);
    await page
      .getByRole('alert')
      .getByText(/drawn by engine 0\.9\.0/)
      .waitFor();
    await app.goto('/runs/unknown');
    await page.getByText('The library has no such run').waitFor();
  });
});
