import { describe, expect, test } from 'vitest';
import { phaseFile } from '#core/atmosphere/phase-file.ts';
import { readRecord } from '#core/atmosphere/record/read-record.ts';
import { findGaps } from '#core/atmosphere/record/record.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import { sheet, workbook } from '../../array/workbook.ts';

const degrees = ({ values }) =>
  Array.from<number, number>(values, (value) => +((value * 180) / Math.PI).toFixed(6));
const table = (heading, cells, mark = ',') =>
  [heading, ...cells.map((cell, k) => `${cell}${mark}${10 * k}`)].join('\n');

describe('times', () => {
  const START = '2024-01-22T23:59:50.000Z';
  test.each([
    ['time', ['5', '15', '25.5'], undefined],
    ['time', ['2024.100', '2034.100', '2044.600'], undefined],
    ['time', ['22.01.2024 23:59:50', '23.01.2024 00:00:00', '23.01.2024 00:00:10.5'], START],
    ['time', ['2024-Jan-22 23:59:50', '2024-Jan-23 00:00:00', '2024-Jan-23 00:00:10.5'], START],
    ['t_ms', ['0', '10000', '20500'], undefined],
    ['time', ['1705967990', '1705968000', '1705968010.5'], START],
    ['timestamp', ['1705967990000', '1705968000000', '1705968010500'], START],
    ['MJD', ['60331.999884259259', '60332', '60332.000121527778'], START],
    ['utc', ['2024-01-22T23:59:50Z', '2024-01-23T00:00:00Z', '2024-01-23T00:00:10.5Z'], START],
    [
      'time',
      ['2024-01-22 13:59:50-10:00', '2024-01-22 14:00:00-10:00', '2024-01-23 01:00:10.5+01:00'],
      START,
    ],
    ['time', ['2024-022T23:59:50', '2024-023T00:00:00', '2024-023T00:00:10.500'], START],
    ['time', ['23:59:50', '00:00:00', '00:00:10.5'], undefined],
  ])('%s: %j', (heading, cells, startUtc) => {
    for (const mark of [',', ';', '\t', ' ']) {
      const record = readRecord(table(`${heading}${mark}a_deg`, cells, mark));
      expect([[...record.timesS], record.startUtc, degrees(record)], mark).toEqual([
        [0, 10, 20.5],
        startUtc,
        [0, 10, 20],
      ]);
    }
  });

  test('a date and a time of day may have a column each', () => {
    const record = readRecord(table('date,time,a_deg', ['2024-01-22,23:59:50', '2024-01-23,00:00:00']));
    expect([[...record.timesS], record.startUtc]).toEqual([[0, 10], START]);
  });

  test('the date may follow the time, and name its month', () => {
    const record = readRecord(table('time,date,a_deg', ['23:59:50,22 Jan 2024', '00:00:00,23 Jan 2024']));
    expect([[...record.timesS], record.startUtc]).toEqual([[0, 10], START]);
  });

  test('numbers that could be days or seconds are asked about', () => {
    const text = table('time,a_deg', ['60331.5', '60331.625']);
    expect(() => readRecord(text)).toThrow(/^timeUnit: is needed/);
    expect(readRecord(text, { timeUnit: 'mjd' }).timesS[1]).toBe(10_800);
    expect(readRecord(text, { timeUnit: 's' }).timesS[1]).toBe(0.125);
  });

  test('rows may run newest first, and repeat', () => {
    const record = readRecord('t,a_deg\n2,30\n1,20\n1,20\n0,10');
    expect([[...record.timesS], degrees(record)]).toEqual([
      [0, 1, 2],
      [10, 20, 30],
    ]);
  });
});

describe('units', () => {
  test.each([
    ['DSS-24 phase (deg)', 'phase', Math.PI / 180],
    ['DSS-24 （deg）', 'phase', Math.PI / 180],
    ['DSS-24 (rad)\n,-', 'phase', 1],
    ['DSS-24 (rad)\n,rad', 'phase', 1],
    ['DSS-24 [°]', 'phase', Math.PI / 180],
    ['phase_DSS-24_rad', 'phase', 1],
    ['DSS-24 delay / ps', 'delay', 1e-12],
    ['DSS-24_mm', 'delay', 1e-3 / 299_792_458],
  ])('%s', (heading, quantity, size) => {
    const record = readRecord(`t,${heading}\n0,0\n1,1`);
    expect([record.columns, record.quantity, record.values[1]]).toEqual([['DSS-24'], quantity, size]);
  });

  test('a unit may stand in a row of its own, or in a comment', () => {
    expect(degrees(readRecord('time,a,b\ns,deg,deg\n0,1,2\n1,3,4'))).toEqual([1, 2, 3, 4]);
    expect(degrees(readRecord('# Phases in degrees\n# time a b\n0 1 2\n1 3 4'))).toEqual([1, 2, 3, 4]);
  });

  test.each(['t,a,b', 't,a (grad),b (grad)', 't,a_deg,b', ''])('"%s" does not settle the unit', (heading) => {
    const text = `${heading}\n0,1,2\n1,3,4`;
    expect(() => readRecord(text)).toThrow(/^unit: is needed/);
    expect(degrees(readRecord(text, { unit: 'deg' }))).toEqual([1, 2, 3, 4]);
  });

  test('what a log keeps beside its phases is skipped, and named', () => {
    const record = readRecord('scan;time;elevation_deg;1-2 (deg);note\n7;0;45;1,5;ok\n7;0,5;46;2,5;');
    expect([record.columns, degrees(record), record.timesS[1]]).toEqual([['1-2'], [1.5, 2.5], 0.5]);
    expect(record.assumptions.join()).toContain('"scan", "elevation_deg", "note"');
  });
});

test('wrapped phases are unwrapped across empty cells, and unwrapped ones are left', () => {
  const wrapped = 't,a_deg\n0,100\n1,170\n2,\n3,-150\n4,-80';
  expect(degrees(readRecord(wrapped))).toEqual([100, 170, NaN, 210, 280]);
  expect(degrees(readRecord(wrapped, { wrapped: false }))).toEqual([100, 170, NaN, -150, -80]);
  const steep = readRecord('t,a_deg\n0,0\n1,200\n2,400');
  expect(degrees(steep)).toEqual([0, 200, 400]);
  expect(steep.warnings.join()).toMatch(/taken as unwrapped/);
});

test('missing rows and empty cells are gaps, and jitter is not', () => {
  const record = readRecord(
    't,a_deg,b_deg\n0,,1\n1,1,1\n2.3,1,1\n3,1,1\n9,1,1\n10,1,1\n11,1,NaN\n12,,1\n13,1,1',
  );
  expect(findGaps(record).map(({ fromS, toS }) => [fromS, toS])).toEqual([
    [0, 1],
    [3, 9],
    [10, 13],
  ]);
  expect(record.warnings.join()).toMatch(/3 gaps.*6 s, from 3 s/);
});

test('a workbook is read from the sheet that has a time, with its dates', () => {
  const log = sheet(['Night of 22 January'], ['Date', 'A (ps)'], [45313.5, 1], [45313.5 + 1 / 8640, 2]);
  const record = readRecord(workbook({ Site: sheet(['x', 'y'], [1, 2]), Log: log }));
  expect([[...record.timesS], [...record.values]]).toEqual([
    [0, 10],
    [1e-12, 2e-12],
  ]);
  expect(record.startUtc).toBe('2024-01-22T12:00:00.000Z');
});

test('exported phases read back to the bit, however far they step', () => {
  const scenario = parseScenario({
    layout: { kind: 'line', count: 3 },
    atmosphere: { model: 'frozen-flow', strength: 1e-5 },
    signal: { sampleRateHz: 0.1 },
  });
  const file = (format) =>
    Buffer.concat(
      [...phaseFile(scenario, { realizations: 2, samples: 9, every: 1 }, format)].map((piece) =>
        Buffer.from(piece as string),
      ),
    );
  const second = new Float64Array(Uint8Array.from(file('npy').subarray(-8 * 30)).buffer);
  const record = readRecord(file('csv'), { realization: 1 });
  expect([record.values, record.timesS[9]]).toEqual([second, 90]);
  expect(record.columns).toEqual(scenario.layout.antennas.map(({ name }) => name));
  expect(() => readRecord(file('npy'))).toThrow(/^intervalS: is needed/);
  expect(readRecord(file('npy'), { realization: 1, intervalS: '10 s' }).values).toEqual(second);
});

test.each([
  ['t,a_deg\n0,1\n1,2\n2,3\n1.5,4', /line 5: the time goes back from that of line 4/],
  ['t,a_deg\n0,1\n0,2\n1,3', /line 3: the time is that of line 2/],
  ['t,a_deg\n0,1\n1,x\n2,3', /line 3: "x" under "a_deg"/],
  ['t,a_deg\n0,1\n,2\n2,3', /line 3: the time is missing/],
  ['t,a_deg\n0,1\n1,2,3\n2,3', /line 3: 3 cells/],
  ['t a_deg b_deg\n0 1 2\n1 2\n2 3 4', /line 3: .*write NaN/],
  ['t,a_deg\n01/02/2024 10:00,1\n01/02/2024 10:01,2', /day or its month first/],
  ['t,a_deg,b_deg\n0,1,\n1,2,', /no value at all: "b_deg"/],
  ['t,a_deg,b_ps\n0,1,1\n1,2,1', /all phases or all delays/],
  ['t (weeks),a_deg\n0,1\n1,2', /timeUnit: is needed: "weeks"/],
  ['time_s,a_deg\n1705967990000,1\n1705968000000,2', /looks like Unix time in ms/],
  ['t,a_deg\n0,1', /at least two rows/],
  ['{"time": [0, 1]}', /JSON, which is not read/],
])('%j is refused', (text, cause) => {
  expect(() => readRecord(text)).toThrow(cause);
});

test('a file over the limit is refused unread', () => {
  expect(LIMITS.recordValues).toBeGreaterThanOrEqual(1e6);
  expect(() => readRecord(new Uint8Array(LIMITS.recordFileBytes + 1))).toThrow(/the limit is 128 MiB/);
});
