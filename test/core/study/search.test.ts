import { expect, test } from 'vitest';
import { buildResult } from '#core/engine/build-result.ts';
import { Simulation } from '#core/engine/simulation.ts';
import { parseScenario } from '#core/index.ts';
import { columnsOf } from '#core/metrics/columns.ts';
import { reportSamples } from '#core/scenario/report-grid.ts';
import { expandSweep } from '#core/study/expand.ts';
import { measureRun } from '#core/study/measure.ts';
import { buildStudyResult } from '#core/study/study-result.ts';
import { noLatencyNote, searchCaveat } from '#core/study/search/text.ts';

const LINK = {
  layout: { kind: 'line', count: 8, spacingM: 200 },
  atmosphere: { model: 'frozen-flow', strength: 1e-6 },
  signal: { sampleRateHz: 1e6, snrDb: -35 },
  realizations: 128,
};

const run = (scenario) => buildResult(scenario, new Simulation(scenario).run(0, scenario.realizations));
const steady = (input) => run(parseScenario(input)).combiners[0].steadyState;

function study(sweep) {
  const expansion = expandSweep(sweep);
  const runs = expansion.scenarios.map((scenario, k) => ({
    id: String(k),
    measures: measureRun(run(scenario)),
  }));
  return buildStudyResult(expansion, runs);
}

const candidates = (changes, bestIntegration = {}) =>
  expandSweep({ scenario: { ...LINK, ...changes }, bestIntegration }).scenarios;

test.each([
  ['smi', -35],
  ['sumple', -24],
])('the best window of %s is that of a dense sweep', (kind, snrDb) => {
  const scenario = { ...LINK, signal: { ...LINK.signal, snrDb }, combiners: [{ kind }] };
  const [{ best, stderrDb }] = study({ scenario, bestIntegration: {} }).rows;
  expect(best.edge).toBeNull();

  // Plain runs, on another seed, each 40 windows long, with 100 report points on every part of the interval.
  const windows = Array.from({ length: 33 }, (_, k) => 100 * Math.round(10 ** (2.6 + k / 20)));
  const alongside = {
    'combiners[0].updateEvery': windows,
    samples: windows.map((window) => 40 * window),
    reportEvery: windows.map((window) => (11 * window) / 100),
  };
  const dense = study({
    scenario: { ...scenario, engine: 'block', seed: 2, realizations: 32 },
    vary: [{ parameter: 'combiners[0].window', values: windows, with: alongside }],
  }).rows.map((row, k) => ({ ...row, windowS: windows[k] / 1e6 }));

  const top = dense.reduce((one, other) => (other.lossDb > one.lossDb ? other : one));
  const tolerance = 3 * Math.hypot(stderrDb, top.stderrDb);
  expect(Math.abs(best.lossDb - top.lossDb)).toBeLessThan(tolerance);
  expect(tolerance).toBeLessThan(0.25 * -top.lossDb);
  const denseAt = (time) => dense.find(({ windowS }) => windowS * 10 ** (1 / 40) >= time).lossDb;
  expect(top.lossDb - denseAt(best.windowS)).toBeLessThan(tolerance);
  for (const wrong of [best.windowS / 2, best.windowS * 2])
    expect(top.lossDb - denseAt(wrong)).toBeGreaterThan(tolerance);
  // The dense sweep's own range is known to one of its steps, and the search's to about as much.
  const near = dense.filter(({ lossDb }) => lossDb >= top.lossDb - 0.1);
  expect(Math.abs(Math.log10(best.nearFromS / near[0].windowS))).toBeLessThan(2 / 20);
  expect(Math.abs(Math.log10(best.nearToS / near.at(-1).windowS))).toBeLessThan(2 / 20);
});

test.each([4, 64])('SUMPLE with %d antennas has converged from scattered phases', (count) => {
  const scattered = {
    layout: { kind: 'line', count, spacingM: 2000 },
    source: { carrierHz: 1e11 },
    atmosphere: { model: 'separable-ar', windSpeedMps: 0, arOrder: 1 },
    signal: { sampleRateHz: 1e6, snrDb: -10 },
    combiners: [{ kind: 'sumple' }],
    realizations: count > 4 ? 16 : 256,
  };
  const [candidate] = candidates(scattered, { fromS: 0.02, toS: 0.2 });
  const lossAfter = (share) => steady({ ...candidate, samples: Math.round(share * candidate.samples) });
  const [own, longer] = [lossAfter(1), lossAfter(4)];
  expect(Math.abs(own.lossDb - longer.lossDb)).toBeLessThan(3 * Math.hypot(own.stderrDb, longer.stderrDb));
  expect(lossAfter(0.1).lossDb).toBeLessThan(2 * longer.lossDb);
});

test.each([
  [{}, 0],
  [{ updateEvery: 7 }, 0],
  [{ updateEvery: 2500 }, 0],
  [{}, 1234],
  [{ updateEvery: 2500 }, 700],
])('report points weigh old and new weights fairly, with %o and a latency of %i', (search, latency) => {
  const changes = {
    signal: { sampleRateHz: 1000 },
    combiners: [
      { kind: 'matched', latency },
      { kind: 'sumple', latency },
    ],
  };
  for (const candidate of candidates(changes, { fromS: 0.002, toS: 100, perDecade: 10, ...search })) {
    const [{ window, updateEvery }] = candidate.combiners;
    const reported = reportSamples(candidate).slice(columnsOf(candidate).firstSteady);
    const ages = reported.map((n) => (((n - latency) % updateEvery) + 0.5) / updateEvery);
    const mean = (power) => ages.reduce((sum, age) => sum + age ** power, 0) / ages.length;
    expect(updateEvery).toBe(search.updateEvery ?? window);
    expect(reported[0]).toBeGreaterThan(window + updateEvery + latency);
    expect(Math.abs(mean(1) - 1 / 2)).toBeLessThan(0.005);
    expect(Math.abs(mean(2) - (1 / 3 - 1 / (12 * updateEvery ** 2)))).toBeLessThan(0.01);
  }
});

test('latency sets the loss at a real rate, and a search without it says so', () => {
  const scenario = {
    ...LINK,
    signal: { sampleRateHz: 1e6, snrDb: -15 },
    combiners: [{ kind: 'matched' }],
    realizations: 32,
  };
  const vary = [{ parameter: 'combiners[0].latency', values: ['0 s', '0.5 s'] }];
  const [instant, late] = study({ scenario, vary, bestIntegration: { perDecade: 2 } }).rows;
  expect([instant.latencyS, late.latencyS, late.best.edge]).toEqual([0, 0.5, null]);
  expect(late.lossDb).toBeLessThan(5 * instant.lossDb);
  expect(noLatencyNote([instant])).toMatch(/^The search assumes no latency/);
  expect(noLatencyNote([late])).toBeUndefined();
  const window = Math.round(1e6 * late.best.windowS);
  const combiners = [{ kind: 'matched', window, updateEvery: window, latency: '0.5 s' }];
  const plain = steady({ ...scenario, combiners, engine: 'block', samples: '10 s', seed: 2 });
  expect(Math.abs(late.lossDb - plain.lossDb)).toBeLessThan(4 * Math.hypot(late.stderrDb, plain.stderrDb));
});

test('a low loop gain is given time to settle', () => {
  const changes = {
    atmosphere: { model: 'separable-ar', strength: 2e-6, windSpeedMps: 0, arOrder: 1 },
    signal: { sampleRateHz: 1e6, snrDb: -20 },
    realizations: 64,
  };
  for (const kind of ['sumple', 'simple']) {
    const [candidate] = candidates(
      { ...changes, combiners: [{ kind, loopGain: 0.1 }] },
      { fromS: 0.1, toS: 1 },
    );
    const [own, longer] = [1, 3].map((times) => steady({ ...candidate, samples: times * candidate.samples }));
    expect(Math.abs(own.lossDb - longer.lossDb)).toBeLessThan(4 * Math.hypot(own.stderrDb, longer.stderrDb));
  }
});

test('the block engine is used wherever it applies', () => {
  const engines = (changes, search) => [...new Set(candidates(changes, search).map(({ engine }) => engine))];
  const slow = { signal: { sampleRateHz: 100 } };
  expect(engines({ combiners: [{ kind: 'lms' }, { kind: 'smi' }] }, {})).toEqual(['block']);
  expect(engines(slow, { updateEvery: 1 })).toEqual(['sample']);
  expect(engines({ ...slow, engine: 'waveform' }, {})).toEqual(['waveform']);
});

test('without an atmosphere the optimum is said to be at the edge', () => {
  const [row] = study({
    scenario: { ...LINK, atmosphere: { model: 'none' }, realizations: 16 },
    bestIntegration: {},
  }).rows;
  expect(row.best).toMatchObject({ edge: 'longest', windowS: row.windows.at(-1).windowS, nearToS: null });
  expect(searchCaveat(row)).toMatch(
    /^The optimum is at the edge of the range: .* a longer one may do better/,
  );
});

test.each([
  ['matched', {}],
  ['simple', {}],
  [
    'eigen',
    { atmosphere: { model: 'separable-ar', strength: 1e-5 }, signal: { sampleRateHz: 1000, snrDb: -10 } },
  ],
  [
    'smi',
    {
      signal: {
        sampleRateHz: 1e6,
        snrDb: -5,
        interferers: [{ elevationDeg: 60, azimuthDeg: 70, inrDb: 20 }],
      },
    },
  ],
])('the default range holds the optimum of %s', (kind, changes) => {
  const scenario = { ...LINK, combiners: [{ kind }], realizations: 32, ...changes };
  expect(study({ scenario, bestIntegration: { perDecade: 2 } }).rows[0].best.edge).toBeNull();
});

test('at a real rate the default range holds both ends of the range within 0.1 dB', () => {
  const scenario = { ...LINK, signal: { sampleRateHz: 1e7, snrDb: -5 }, realizations: 16 };
  const [{ best, acquireS }] = study({ scenario, bestIntegration: { perDecade: 2 } }).rows;
  // SMI acquires at its first update, which the next report point shows.
  expect(acquireS / best.windowS).toBeGreaterThanOrEqual(1);
  expect(acquireS / best.windowS).toBeLessThan(1.07);
  expect(best.nearFromS).toBeGreaterThan(0);
  expect(best.nearToS).toBeGreaterThan(10 * best.windowS);
});

test.each([
  ['frozen flow', LINK.atmosphere, LINK.signal],
  [
    'a drift that grows more slowly',
    { model: 'separable-ar', strength: 1e-5 },
    { sampleRateHz: 1000, snrDb: -10 },
  ],
])(
  'a search of many points finds the optimum of a wide one from three windows, with %s',
  (_, atmosphere, signal) => {
    const scenario = { ...LINK, atmosphere, signal, combiners: [{ kind: 'matched' }], realizations: 64 };
    const bestIntegration = { perDecade: 3 };
    const [wide] = study({ scenario, bestIntegration }).rows;
    const [close] = study({ scenario, bestIntegration, vary: [{ parameter: 'seed', values: [1, 2] }] }).rows;
    expect([close.windows.length, close.best.edge]).toEqual([3, null]);
    expect(wide.windows.length).toBeGreaterThan(4);
    expect(close.best.windowS).toBeGreaterThan(wide.best.lowS);
    expect(close.best.windowS).toBeLessThan(wide.best.highS);
    expect(Math.abs(close.lossDb - wide.lossDb)).toBeLessThan(2 * wide.stderrDb);
  },
);

test('where the prediction is not sound, or an end is given, a search of many points stays wide', () => {
  const runs = (changes, bestIntegration) =>
    [[], [{ parameter: 'seed', values: [1, 2] }]].map(
      (vary) => expandSweep({ scenario: { ...LINK, ...changes }, vary, bestIntegration }).scenarios.length,
    );
  const signal = { ...LINK.signal, interferers: [{ elevationDeg: 60, azimuthDeg: 70, inrDb: 20 }] };
  for (const [one, two] of [runs({ signal }, {}), runs({}, { fromS: 0.001 })]) expect(two).toBe(2 * one);
});

test('a warning is given once, at the first point that it concerns', () => {
  const scenario = { ...LINK, combiners: [{ kind: 'sumple' }], samples: 4, realizations: 2 };
  const vary = [
    { parameter: 'layout.count', values: [1, 2] },
    { parameter: 'seed', values: [1, 2] },
  ];
  expect(study({ scenario, vary }).warnings).toEqual([
    expect.stringMatching(/^The run is too short/),
    expect.stringMatching(/^The 5th percentile rests on too few/),
    expect.stringMatching(/^First at Antennas 2, Seed 1: “SUMPLE” cannot converge/),
  ]);
});
