import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { siteWeather } from '#core/weather/distribution.ts';
import { listLayouts, saveLayout } from '#main/library/layouts.ts';
import { Library } from '#main/library/library.ts';
import { MIGRATIONS } from '#main/library/migrations.ts';
import { listSites, removeSite, saveSite } from '#main/library/sites.ts';
import { cli } from '../../support/cli.ts';
import { openLibrary } from '../../support/runs.ts';
import { scratch } from '../../support/scratch.ts';

const roof = { name: "Roof'; --", rows: [{ percentile: 90, strength: 2e-7 }] };
const namesIn = (library) => listSites(library).map(({ site }) => site.name);

test('a library of the first release gains sites, and keeps what it had', () => {
  const path = scratch().path('library.sqlite');
  const old = new Library(path, MIGRATIONS.slice(0, 1));
  saveLayout(old, { name: 'Pair', site: null, antennas: [{ eastM: 0 }, { eastM: 50 }] });
  old.close();
  const library = openLibrary(path);
  expect(listSites(library)).toEqual([]);
  const id = saveSite(library, roof);
  expect(listSites(library)).toMatchObject([{ id, site: roof }]);
  expect(listLayouts(library)).toMatchObject([{ name: 'Pair', count: 2 }]);
});

test('a site is checked, replaced by its id, and removed; its name is its own', () => {
  const library = openLibrary();
  const id = saveSite(library, roof);
  expect(() => saveSite(library, { ...roof, name: ` ${roof.name}` })).toThrow(/name: .* is taken/);
  expect(() => saveSite(library, { ...roof, rows: [{ percentile: 90 }] }, id)).toThrow(/no row has a figure/);
  saveSite(library, { ...roof, name: 'mast' });
  saveSite(library, { ...roof, name: 'Yard' }, id);
  expect(namesIn(library)).toEqual(['mast', 'Yard']);
  removeSite(library, id);
  expect(namesIn(library)).toEqual(['mast']);
});

test("the command line reads a table, lists the library's sites, and reports a site's weather", async () => {
  const { path } = scratch();
  const library = openLibrary();
  saveSite(library, roof);
  const scenario = { weather: { site: 'canberra', percentile: 95 }, source: { carrierHz: '32 GHz' } };
  writeFileSync(path('table.csv'), 'Percentile,Strength C\n90,2e-7\n');
  writeFileSync(path('scenario.json'), JSON.stringify(scenario));
  const [table, sites, json, text] = await Promise.all(
    [
      ['--table', path('table.csv')],
      ['--sites'],
      [path('scenario.json'), '--json'],
      [path('scenario.json')],
    ].map(async (args) => (await cli(library.path, 'weather', ...args)).stdout),
  );
  expect(JSON.parse(table)).toEqual({ rows: roof.rows });
  expect(JSON.parse(sites)).toEqual([roof]);
  expect(JSON.parse(json)).toEqual(siteWeather(scenario));
  expect(text).toContain('Canberra has no figures for turbulence.');
  expect(text).toContain('Zenith attenuation: 1.460 dB (Canberra at 95%: modelled)');
});
