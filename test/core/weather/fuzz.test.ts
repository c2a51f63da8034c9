import { expect } from 'vitest';
import { siteWeather } from '#core/weather/distribution.ts';
import { readSiteTable, writeSiteTable } from '#core/weather/read-table.ts';
import { damagedText, damagedValue, fuzz } from '../../support/fuzz.ts';

const TABLES = [
  'Percentile, Rms delay (ps), Zenith attenuation (dB)\n50, 0.9, 0.21\n95, -, 0.8\n99, 7.1, 2.1\n',
  'Time exceeded (%)\tCn2\n50%\t1e-14\n1%\t9e-14\n',
  '| CD | 0.5 | 0.9 |\n| Phase (deg) | 3 | 11 |\n',
];

fuzz('site tables', {
  inputs: damagedText(TABLES, ['%', 'percentile', ' mm', 'exceeded']),
  read: readSiteTable,
  check: ({ rows }) => expect(readSiteTable(writeSiteTable(rows)).rows).toEqual(rows),
});

const own = {
  rows: [
    { percentile: 50, delayPs: 0.9, attenuationDb: 0.2 },
    { percentile: 99, delayPs: 7, attenuationDb: 2 },
  ],
  instrument: { lengthM: 200, elevationDeg: 45, blockS: 300, trend: 'line', windSpeedMps: 8 },
  lowestHz: 20e9,
  highestHz: 30e9,
};

fuzz('weather', {
  inputs: damagedValue([{ weather: { site: 'madrid', own, percentile: 90 } }], [50.000000001, 100, 0.1]),
  read: siteWeather,
  check: ({ strength, zenithAttenuationDb }) => {
    for (const figure of [strength, zenithAttenuationDb])
      expect(figure?.value ?? 0).toBeGreaterThanOrEqual(0);
  },
});
