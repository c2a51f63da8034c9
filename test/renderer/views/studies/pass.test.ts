import { afterAll, beforeAll, expect, test } from 'vitest';
import { TLE, tleLines } from '../../../core/orbits/samples.ts';
import { startApp } from '../../../support/harness.ts';

const HOSTILE = '<img src=x onerror=alert(1)>';

let app: Awaited<ReturnType<typeof startApp>>;
beforeAll(async () => void (app = await startApp()));
afterAll(() => app.close());

const button = (name: string) => app.page.getByRole('button', { name, exact: true });
const region = (name: string) => app.page.getByRole('region', { name, exact: true });
const field = (name: string) => app.page.getByLabel(name, { exact: true });
const totals = () => region('Totals of the pass');
const predicted = (text: RegExp) =>
  app.page.locator('[aria-label="Prediction"][aria-busy="false"]').filter({ hasText: text }).waitFor();

async function drop(name: string, text: string) {
  const dataTransfer = await app.page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await region('Target').dispatchEvent('drop', { dataTransfer });
}

async function exported(menu, item: string) {
  await menu.click();
  return (await app.download(() => app.page.getByRole('menuitem', { name: item }).click())).bytes.toString();
}

test('plans a pass from a dropped file, runs it, and overlays another', { timeout: 180_000 }, async () => {
  await app.page
    .getByRole('article', { name: 'A low satellite' })
    .getByRole('button', { name: 'Edit first' })
    .click();
  await field('Points').fill('3');
  await field('Realizations').fill('4');

  await drop('orbit.oem', 'CCSDS_OEM_VERS = 2.0');
  await region('Target')
    .getByRole('alert')
    .filter({ hasText: 'orbit.oem: the file is a CCSDS Orbit Ephemeris' })
    .waitFor();
  await drop('two.tle', [TLE, HOSTILE, ...tleLines('90002', '060.30000000')].join('\n'));
  await field('Object').selectOption(`${HOSTILE}, 90002`);
  await field('Site').fill('35.3386 N, 116.8737 W, 960 m');
  await region('Site and dates').getByText('35.33860° N, 116.87370° W, 960 m').waitFor();
  await predicted(/<img.* from 35.33860° N/);
  const second = app.page.getByRole('radiogroup', { name: 'Passes' }).locator('label').nth(1);
  await second.click();
  const [rise] = /\S+ \d\d:\d\d/.exec(await second.innerText());
  await predicted(new RegExp(rise));
  expect(await totals().innerText()).toMatch(/Volume with the rate adapted\s+≈ [\d.]+ Gbit/);
  expect((await app.api('runs.list', {})).runs).toEqual([]);
  expect(await app.axe()).toEqual([]);

  await button('Run the pass').click();
  await app.page.getByText('3 of 3 runs done').waitFor();
  await totals().filter({ hasNotText: '≈' }).waitFor();
  const [{ id }] = await app.api('studies.list');
  const { rows } = await app.api('studies.result', { id });
  expect(rows[0].utc).toContain(rise.replace(' ', 'T'));
  expect(await totals().innerText()).toContain(
    Math.min(...rows.map(({ lossDb }) => lossDb))
      .toFixed(2)
      .replace('-', '−'),
  );
  const margins = await exported(region('Margin').getByRole('button', { name: /Export/ }), 'CSV');
  // A chart gives a margin and its error to 0.01 dB, and no bar that is finer.
  const [margin, error] = [rows[1].marginDb, rows[1].stderrDb].map((decibels) => Number(decibels.toFixed(2)));
  expect(margins.split(/\r?\n/)).toContain(`Runs,${rows[1].utc},${margin},${error || ''}`);

  // A copy needs no file, and is overlaid on its original.
  await button('Edit a copy').click();
  await field('Integration time').selectOption('best');
  await field('Name').fill('Best times');
  await predicted(/theory predicts to be best/);
  await button('Run the pass').click();
  await app.page.getByText('3 of 3 runs done').waitFor();
  await totals().locator('tbody tr').filter({ hasNotText: '≈' }).nth(1).waitFor();
  await app.theme('dark');
  expect(await app.axe()).toEqual([]);

  const report = await exported(
    app.page.getByRole('button', { name: 'Export', exact: true }).first(),
    'Report as HTML',
  );
  expect(report.match(/<img alt="[^"]*"/g)).toHaveLength(6);
  expect(report.match(/Best single rate<\/th>/g)).toHaveLength(2);
  expect(report).toContain('&lt;img src=x');
  expect(report).not.toContain(HOSTILE);
});
