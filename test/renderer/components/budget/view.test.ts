import { afterAll, beforeAll, expect, test } from 'vitest';
import { linkBudget } from '#core/index.ts';
import { startApp } from '../../../support/harness.ts';

let app;
let page;
beforeAll(async () => ({ page } = app = await startApp()));
afterAll(() => app.close());

const role =
  (kind) =>
  (name, within = page) =>
    within.getByRole(kind, { name, exact: true });
const [button, field, radio, select, region] = ['button', 'textbox', 'radio', 'combobox', 'region'].map(role);
const cells = (label, within) =>
  within
    .getByRole('row')
    .filter({ has: role('rowheader')(new RegExp(`^${label}(, predicted)?\\s*$`)) })
    .getByRole('cell');
const numberIn = async (cell) => Number((await cell.innerText()).replace('−', '-').replace(/[≤≈]/, ''));

test('four 34 m dishes at Goldstone, Ka-band, from Mars, on a bad day: what do I lose?', async () => {
  await app.goto('/new');
  for (const unseen of [field('EIRP'), select('Code'), region('Live budget')])
    expect(await unseen.count()).toBe(0);

  await select('Layout').selectOption({ label: 'DSN Goldstone, 34 m group' });
  await radio('Ka').check();
  await field('Elevation').fill('30');
  await button('Weather at a site…').click();
  await radio('Bad day').check();
  await radio('Budget').check();
  await field('EIRP').fill('70 dBW');
  await field('Range').fill('2 AU');
  await field('Symbol rate').fill('4 Msym/s');
  await select('Code').selectOption({ label: 'Turbo (1784, 1/2)' });
  await field('Realizations').fill('32');
  expect(await field('SNR').count()).toBe(0);

  // 0.56 dB at zenith, through two air masses.
  const live = region('Live budget');
  expect(await numberIn(cells('Attenuation', live).first())).toBe(-1.12);
  expect(await cells('Margin', live).first().innerText()).toMatch(/^[≤≈] \d/);
  const loss = await cells('Combining loss', live).first().boundingBox();
  expect(loss.y + loss.height).toBeLessThan((await button('Launch').boundingBox()).y);
  await select('Receiver').selectOption({ label: 'G/T…' });
  await field('G/T').fill('58 dB/K');
  await select('G/T holds in').selectOption({ label: 'This weather' });
  await expect.poll(() => numberIn(cells('G/T', live).first())).toBe(58);
  await select('Receiver').selectOption({ label: 'DSN 34 m, Ka-band' });
  await radio('Es/N₀').check();
  expect(await field('SNR').inputValue()).toBe('-5');
  await radio('Budget').check();
  expect(await app.axe()).toEqual([]);

  await button('Launch').click();
  const panel = region('Link budget');
  await panel.waitFor();
  const [run] = await app.idle();
  const scenario = await app.api('runs.scenario', { id: run.id });
  expect(scenario).toMatchObject({
    weather: { site: 'goldstone', percentile: 95 },
    link: { receiver: 'dsn-34m-ka' },
  });
  const { lossDb, marginDb } = run.combiners[0];
  expect(lossDb).toBeLessThan(0);
  expect(marginDb).toBeCloseTo(linkBudget(scenario).marginDb + lossDb, 9);
  await expect.poll(() => numberIn(cells('Margin', panel).first())).toBeCloseTo(marginDb, 2);
  for (const loss of ['Attenuation', 'Sky noise', 'Aperture loss'])
    expect(await numberIn(cells(loss, panel).first()), loss).toBeLessThan(0);
  expect(await page.getByText(/covers phasing only/).count()).toBe(0);
});

test('a clone on a typical day stands beside it, in Compare, the exports, the Library and its own page', async () => {
  const [bad] = await app.idle();
  await app.goto(`/new?from=${bad.id}`);
  await page.getByText(/^\s*Based on/).waitFor();
  await field('Percentile').fill('50');
  await button('Launch').click();
  const panel = region('Link budget');
  await panel.getByRole('columnheader', { name: 'Change' }).waitFor();
  await app.idle();
  // The zenith attenuation falls from 0.56 to 0.171 dB.
  expect(await cells('Attenuation', panel).allInnerTexts()).toEqual([
    '−1.12',
    '−0.34',
    '+0.78',
    'dB',
    expect.stringMatching(/modelled/),
  ]);

  const csv = await app.download(() => button('Export the budget as CSV').click());
  expect(String(csv.bytes)).toContain(
    `margin,Margin,total,dB,${bad.combiners[0].marginDb.toFixed(9).slice(0, -3)}`,
  );
  await button('Export').click();
  const report = await app.download(() => page.getByRole('menuitem', { name: /^Report as HTML/ }).click());
  expect(String(report.bytes)).toMatch(/<h2>Link budget<\/h2>[^]*Sky noise[^]*<img alt="Budget: /);
  await radio('Waterfall').check();
  await expect.poll(() => panel.getByRole('region', { name: /^Budget: / }).count()).toBe(2);
  await app.theme('dark');
  expect(await app.axe()).toEqual([]);

  await app.goto('/library');
  await page.getByRole('columnheader', { name: /Supported bit rate/ }).waitFor();
  await page.getByText(`${bad.combiners[0].marginDb.toFixed(2)} dB`).waitFor();
  await app.goto(`/runs/${bad.id}`);
  expect(await numberIn(cells('Margin', panel).first())).toBeCloseTo(bad.combiners[0].marginDb, 2);
});

test("a study's report has a design control table with a column for each point", async () => {
  const [{ id }] = await app.idle();
  const scenario = { ...(await app.api('runs.scenario', { id })), realizations: 2 };
  const vary = [{ parameter: 'weather.percentile', values: [50, 95] }];
  const study = await app.api('studies.start', { sweep: { scenario, vary } });
  await app.idle();
  await app.goto(`/studies/${study}`);
  await button('Export').click();
  const report = await app.download(() => page.getByRole('menuitem', { name: /^Report as HTML/ }).click());
  expect(String(report.bytes)).toMatch(
    /<h2>Link budget<\/h2>[^]*>Attenuation<\/th><td>−0\.34<\/td>\s*<td>−1\.12</,
  );
});
