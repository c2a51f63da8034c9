import { expect, test } from 'vitest';
import { InputError, parseScenario } from '#core/index.ts';
import { combinerLabels } from '#core/scenario/combiner-label.ts';
import { reportSamples } from '#core/scenario/report-grid.ts';
import { line, STILL } from '../../support/results.ts';

const parse = (changes) => parseScenario({ atmosphere: STILL, ...changes });

test("the defaults are the paper's, and a resolved scenario reads back as itself", () => {
  const scenario = parseScenario({ atmosphere: { model: 'separable-ar' } });
  expect(scenario).toMatchObject({
    version: 1,
    name: '50 antennas at 100 Hz',
    source: { carrierHz: 25e9, elevationDeg: 90, azimuthDeg: 90 },
    atmosphere: {
      strength: 2.4e-7,
      heightM: 2000,
      outerScaleM: 6000,
      windSpeedMps: 10,
      windFromDeg: 270,
      arOrder: 30,
    },
    signal: { sampleRateHz: 100, snrDb: -5, modulation: 'tone', interferers: [] },
    combiners: [{ kind: 'smi' }],
    engine: 'sample',
    samples: 1000,
    reportEvery: 1,
    realizations: 8192,
    seed: 1,
  });
  expect(scenario.layout.antennas[49].eastM - scenario.layout.antennas[0].eastM).toBe(2450);
  expect(parseScenario(JSON.parse(JSON.stringify(scenario)))).toEqual(scenario);
});

test.each([
  [{ atmosphere: {} }, 'atmosphere.model: is missing; it must be one of frozen-flow, separable-ar, none'],
  [{ atmosphere: { modle: 'none' } }, 'atmosphere: unknown key "modle"; did you mean "model"?'],
  [{ signal: { snr: 3 } }, 'signal: unknown key "snr"; did you mean "snrDb"?'],
  [{ realisations: 3 }, 'unknown key "realisations"; did you mean "realizations"?'],
  [{ source: { elevationDeg: 2 } }, 'source.elevationDeg: must be a number from 5 to 90°, not 2'],
  [{ source: { elevationDeg: '30 m' } }, 'source.elevationDeg: must be a number from 5 to 90°, not "30 m"'],
  [{ source: null }, 'source: must be an object, not null'],
  [{ samples: 1.5 }, 'samples: must be a whole number from 1 to 1e13 samples, not 1.5'],
  [{ version: 2 }, 'version: must be 1, the format this release reads, not 2'],
  [{ layout: line(1e9) }, 'layout.count: must be a whole number from 1 to 8192, not 1e9'],
  [{ combiners: [] }, 'combiners: must be a list of 1 to 32 items, not 0'],
  [{ combiners: Array(1e6).fill({}) }, 'combiners: must be a list of 1 to 32 items, not 1e6'],
  [{ combiners: [{ kind: 'rls' }] }, 'combiners[0].kind: must be one of smi, lms,'],
  [
    { combiners: [{ kind: 'smi', initialBlock: 5 }] },
    'combiners[0].initialBlock: must be from 0 to startSample (0), not 5',
  ],
  [
    { samples: 1e6, reportEvery: 1 },
    'reportEvery: must be at least 10, to stay within 100001 report points, not 1',
  ],
  [
    { samples: 1e13 },
    /^samples: one realization would take about \d+ days, and the limit is 30; .* the block engine/,
  ],
  [
    { samples: 1e8, combiners: [{ kind: 'smi', window: 1e7 }] },
    /^combiners: need about [\d.]+ GiB in each worker, and the limit is 3 GiB/,
  ],
])('bad input is refused with its field and its range (case %#)', (changes, message) => {
  expect(() => parse(changes)).toThrow(InputError);
  expect(() => parse(changes)).toThrow(message);
});

test.each([null, 3, 'text', []])('%j is not a scenario', (input) => {
  expect(() => parseScenario(input)).toThrow('a scenario must be an object');
});

test('4,096 antennas are within the limits for every model, with SMI too', () => {
  for (const model of ['separable-ar', 'frozen-flow']) {
    expect(
      parse({ layout: line(4096), atmosphere: { model }, samples: 10_000 }).layout.antennas,
    ).toHaveLength(4096);
  }
});

test('the last sample is always reported', () => {
  expect(reportSamples({ samples: 10, reportEvery: 4 })).toEqual([0, 4, 8, 10]);
  expect(reportSamples({ samples: 10, reportEvery: 40 })).toEqual([0, 10]);
});

test.each([
  [6e7, 1e5],
  [1e5, 100],
  [1e7, 1e5],
  [1e7, 2.5e5],
  [1e5, 20],
  [4000, 2],
  [6000, 30],
  [1e6, 3000],
  [1e13, 1e9],
  [1e13, 1e10],
  [2.88e10, 1e5],
])(
  'over %d samples, the default report points see the whole ripple of updates every %d',
  (samples, updateEvery) => {
    const points = reportSamples(
      parse({ samples, engine: 'block', combiners: [{ kind: 'matched', updateEvery }] }),
    );
    expect(points.length).toBeGreaterThan(500);
    expect(points.length).toBeLessThan(2002);
    const ages = points.slice(-250).map((n) => ((n % updateEvery) + 0.5) / updateEvery);
    expect(Math.abs(ages.reduce((sum, age) => sum + age) / 250 - 0.5)).toBeLessThan(0.03);
  },
);

test('combiners are named by what sets them apart, and never alike', () => {
  const combiners = [
    { kind: 'smi' },
    { kind: 'smi', window: 40, loading: 10 },
    { kind: 'smi' },
    { kind: 'lms', label: 'Mine' },
  ];
  expect(combinerLabels(parse({ combiners }).combiners)).toEqual([
    'SMI',
    'SMI, window 40, loading 10',
    'SMI (2)',
    'Mine',
  ]);
});

test('a layout with no kind is a line', () => {
  expect(parse({ layout: { count: 3 } })).toEqual(parse({ layout: { kind: 'line', count: 3 } }));
});
