import { expect, test } from 'vitest';
import { readSiteTable, writeSiteTable } from '#core/weather/read-table.ts';

const ROWS = [
  { percentile: 50, delayPs: 0.9, attenuationDb: 0.21 },
  { percentile: 95, attenuationDb: 0.8 },
  { percentile: 99, delayPs: 7.125, attenuationDb: 2.1 },
];

test.each([
  [
    'commas',
    'Percentile, Rms delay (ps), Zenith attenuation (dB)\n50, 0.9, 0.21\n95, -, 0.8\n99, 7.125, 2.1',
  ],
  ["a scenario's keys", 'percentile,delayPs,attenuationDb\n99,7.125,2.1\n50,0.9,0.21\n95,,0.8\n'],
  ['a spreadsheet', 'CD\tDelay [ps]\tAtten. dB\r\n50%\t0.9\t0.21\r\n95 %\t\t0.8\r\n99%\t7.125\t2.1\r\n'],
  ['decimal commas', 'Percent;Delay (ps);Attenuation\n50;0,9;0,21\n95;;0,8\n99;7,125;2,1'],
  ['blanks', '# percentile delay_ps attenuation_db\n50 0.9 0.21\n95 - 0.8\n99 7.125 2.1'],
  ['fractions and femtoseconds', 'CDF,delay (fs),attenuation\n0.5,900,0.21\n0.95,,0.8\n0.99,7125,2.1'],
  ['time exceeded', '% of time exceeded,delay ps,attenuation dB\n50,0.9,0.21\n5,,0.8\n1,7.125,2.1'],
  ['time not exceeded', 'Time not exceeded,delay ps,attenuation\n50,0.9,0.21\n95,,0.8\n99,7.125,2.1'],
  ['a row of units', 'Roof, 2025\nPercentile,Delay,Attenuation\n%,ps,dB\n50,0.9,0.21\n95,,0.8\n99,7.125,2.1'],
  ['units in cells', 'Percentile,Delay,Attenuation\n50,0.9 ps,0.21 dB\n95,,0.8 dB\n99,7.125 ps,2.1 dB'],
  [
    'a report, across the page',
    '| Percentile | 50% | 95% | 99% |\n|---|---|---|---|\n| Rms delay, ps | 0.9 | | 7.125 |\n| Attenuation, dB | 0.21 | 0.8 | 2.1 |',
  ],
])('a table from %s is read', (_, text) => {
  expect(readSiteTable(text).rows).toEqual(ROWS);
  expect(readSiteTable(Buffer.from(`\uFEFF${text}`, 'utf16le')).rows).toEqual(ROWS);
});

test('turbulence may be a path, a phase, Cn² or C', () => {
  const row = (heading, cell) => readSiteTable(`Percentile,${heading}\n90,${cell}`).rows[0];
  expect(row('Rms path (mm)', 0.3).delayPs).toBeCloseTo(1.000692, 6);
  expect(row('Phase (rad)', 0.5).phaseDeg).toBeCloseTo(28.6479, 4);
  expect(row('Rms phase (°)', 12).phaseDeg).toBe(12);
  expect(row('Cn² (m^-2/3)', '4e-14').cn2).toBe(4e-14);
  expect(row('C', '2e-7').strength).toBe(2e-7);
});

test('what was assumed is listed, and nothing for a table that says it all', () => {
  expect(readSiteTable(writeSiteTable(ROWS)).assumptions).toEqual([]);
  expect(readSiteTable('Percentile,C,Zenith attenuation dB\n90,1e-7,').assumptions).toEqual([
    '"Zenith attenuation dB" has no figures.',
  ]);
  expect(readSiteTable('Roof\nCD;Attenuation;Days\n0,5;1,125;182\n0,9;2;36').assumptions).toEqual([
    'Skipped above the table: line 1.',
    'Columns not used: "Days".',
    'The percentiles were read as fractions: 0.9 is 90%.',
    'The comma in "1,125" was read as a decimal mark.',
    'The attenuation is taken to be at the zenith, in dB.',
  ]);
});

test.each([[ROWS], [[{ percentile: 0.5, cn2: 1.234e-15 }]], [[{ percentile: 99.9, phaseDeg: 1.234 }]]])(
  'written rows read back',
  (rows) => expect(readSiteTable(writeSiteTable(rows)).rows).toEqual(rows),
);

test.each([
  ['50,1\n90,2', /needs a row of headings/],
  ['Percentile,Delay\n50,1', /"Delay" needs its unit/],
  [
    'Percentile,Delay (ps)\n50,1\n90,x\n95,-3',
    /^line 3: “Rms delay” must be a number from 0 to 10000 ps, not "x" \(also bad: line 4\)/,
  ],
  ['Percentile,Attenuation (Np)\n50,1', /line 2: .* dB, not "1 np"/],
  ['Percentile,Delay (ps)\n50,1\n,2', /line 3: has no percentile/],
  ['Percentile,Delay (ps)\n50,1,5\n90,2,5', /line 2: has 3 cells under 2 headings/],
  ['percentile delay_ps attenuation\n50 1 2\n90 3\n99 4 5', /line 3: has 2 cells under 3 headings/],
  ['Percentile,Attenuation X,Attenuation Ka\n50,1,2', /two columns give “Zenith attenuation”/],
  ['Percentile,Attenuation\n1,5\n50,0.2', /falls from 5 at 1%/],
  ['Exceedance,Attenuation\n0.01,5\n0.5,0.2', /could be in percent or in fractions/],
  ['{"rows": []}', /is JSON, which is not read/],
])('%j is refused', (text, message) => {
  expect(() => readSiteTable(text)).toThrow(message);
});
