import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fitRecord, readRecord } from '#core/index.ts';
import { cli } from '../../support/cli.ts';
import { PAIR, recordCsv, recordDrawer, siteScenario } from '../../support/drawn-records.ts';
import { scratch } from '../../support/scratch.ts';

test("a fit is printed, written and kept as a site, and is the library's", async () => {
  const files = scratch();
  const [library, out] = ['library.db', 'fit.json'].map(files.path);
  const scenario = siteScenario(PAIR);
  const text = recordCsv(recordDrawer(scenario, { rows: 400, intervalS: 3 })(0));
  const fit = ['fit', files.write('night.csv', text), '--scenario', files.write('site.json', scenario)];

  const told = await cli(
    library,
    ...fit,
    '--averaging',
    '3s',
    '--block',
    '1.5min',
    '--out',
    out,
    '--save-site',
    'Roof',
  );
  const expected = fitRecord(readRecord(text, { name: 'night.csv' }), scenario, {
    averagingS: 3,
    blockS: 90,
  });
  expect(JSON.parse(readFileSync(out, 'utf8'))).toEqual(expected);
  expect(told.stdout).toMatch(
    /\nWind speed +[\d.]+ m\/s +[\d.]+ m\/s to [\d.]+ m\/s +fitted\nWind from +270° +held/,
  );
  expect(told.stderr).toContain('warning: One baseline cannot tell');
  const sites = await cli(library, 'weather', '--sites');
  expect(JSON.parse(sites.stdout)).toEqual([{ ...expected.site, name: 'Roof' }]);

  const refused = await cli(library, ...fit, '--averaging', '1min', '--json');
  expect([refused.status, refused.stdout]).toEqual([2, '']);
  expect(refused.stderr).toContain('--averaging: must not exceed the 3 s');
});
