import { describe, expect, test } from 'vitest';
import { gainsOf } from '#core/array/gains.ts';
import { PhaseStatistics } from '#core/atmosphere/phase-statistics.ts';
import { InputError, parseScenario, predict } from '#core/index.ts';
import { predictLosses } from '#core/planning/prediction/predict.ts';
import { withWindFrom } from '#core/planning/prediction/predictor.ts';
import { describeBest, describeWinds, formatPredicted } from '#core/planning/prediction/text.ts';
import { allowedErrorDb, measureLoss, randomLink } from '../../../support/random-links.ts';

const positions = (...dishes) => ({
  kind: 'positions',
  antennas: dishes.map(([eastM, northM, diameterM]) => ({ eastM, northM, diameterM })),
});
const hexagon = (count, spacingM = 50) => ({ kind: 'hexagon', count, spacingM });
const GOLDSTONE = { kind: 'preset', name: 'dsn-goldstone' };
const ONE_LARGE = positions([0, 0, 70], [500, 0, 34], [600, 200, 34], [300, -300, 34]);
const every = (kind, window, options = {}) => ({ kind, window, updateEvery: window, ...options });

/** At 1 kHz, so that a count of samples is one of milliseconds. */
const link = (layout, snrDb, combiner, { atmosphere, source, ...rest } = {}) =>
  parseScenario({
    layout,
    source: { carrierHz: 32e9, elevationDeg: 30, ...source },
    atmosphere: { model: 'frozen-flow', ...atmosphere },
    signal: { sampleRateHz: 1000, snrDb },
    combiners: [combiner],
    engine: 'block',
    samples: 40 * (combiner.updateEvery ?? 100),
    ...rest,
  });
const first = (scenario) => predict(scenario).combiners[0];
const CALM = { atmosphere: { model: 'none' } };

function expectKept(scenario) {
  const [{ lossDb }] = predictLosses(scenario);
  const engine = measureLoss(scenario, 0.2, 0.4);
  expect(engine.stderrDb).toBeLessThan(allowedErrorDb(engine.lossDb) / 3);
  expect(Math.abs(lossDb - engine.lossDb)).toBeLessThan(allowedErrorDb(engine.lossDb));
  return engine.lossDb;
}

describe('against the engine', () => {
  test.each([1, 2, 3, 4, 5, 6])('random link %d', (seed) => void expectKept(randomLink(seed)));

  const FIELD = {
    atmosphere: { apertureAveraging: true, topWindSpeedMps: 25, topWindFromDeg: 340 },
    source: { azimuthRateDegPerS: 0.4 },
  };
  test.each([
    [
      'SUMPLE overshooting beside a large dish',
      link(ONE_LARGE, -12, every('sumple', 1000), { samples: 200_000 }),
    ],
    ['SUMPLE with a noisy reference', link(hexagon(32), -25, every('sumple', 30_000), CALM)],
    [
      'a slow loop on readings that wrap',
      link(hexagon(8), -20, every('simple', 10_000, { loopGain: 0.05 }), { ...CALM, samples: 2e6 }),
    ],
    [
      'latency, dishes, shear and slew',
      link(GOLDSTONE, 0, every('sumple', 500, { latency: 4000, loopGain: 'auto' }), FIELD),
    ],
    ['Eigen with one dominant dish', link(positions([0, 0, 70], [0, 900, 20]), 0, every('eigen', 15_000))],
    [
      'SMI cancelling a strong signal',
      link(hexagon(8), 15, every('smi', 6000, { updateEvery: 300, forgetting: 0.998 })),
    ],
    [
      'loaded SMI with fewer samples than antennas',
      link(hexagon(64), 0, every('smi', 40, { loading: 30 }), CALM),
    ],
    ['a window that still grows', link(hexagon(8), -15, { kind: 'matched', updateEvery: 200 })],
    ['weights phased once', link(GOLDSTONE, 0, { kind: 'fixed', phasedBy: 'start' })],
  ])('%s', (_, scenario) => {
    // Large enough that a prediction of zero, or of double, would fail.
    expect(expectKept(scenario)).toBeLessThan(-0.03);
  });

  test('reports that keep step with the updates see only fresh weights', () => {
    const fair = link(GOLDSTONE, 0, every('eigen', 8000));
    const inStep = expectKept(parseScenario({ ...fair, reportEvery: 8000 }));
    expect(inStep).toBeGreaterThan(predictLosses(fair)[0].lossDb / 2);
  });
});

test('without an atmosphere the loss is all noise, and a longer window is always better', () => {
  const combiner = first(link(hexagon(10), -10, every('matched', 500), CALM));
  expect(combiner.lossDb).toBeCloseTo(-10 * Math.log10(1 + 9 / 500), 12);
  expect(combiner).toMatchObject({ noiseDb: combiner.lossDb, driftDb: 0, wind: null, bestWindowS: null });
  expect(describeBest(combiner)).toMatch(/^1,000 s or more/);
});

test("fixed weights lose the paper's 2.64 dB, and one antenna nothing", () => {
  const paper = { atmosphere: { model: 'separable-ar' }, combiners: [{ kind: 'fixed' }] };
  const { combiners, fixedLossDb } = predict(paper);
  expect(fixedLossDb).toBeCloseTo(-2.64, 2);
  expect(combiners[0]).toMatchObject({
    lossDb: expect.closeTo(fixedLossDb, 12),
    noiseDb: 0,
    curve: [],
    windowS: null,
  });
  expect(first(link(hexagon(1), -30, every('sumple', 10))).lossDb).toBe(0);
});

test('the best window lies on the curve, and beats its neighbours', () => {
  const lossWith = (window) =>
    first(link(GOLDSTONE, -10, every('sumple', window, { loopGain: 'auto', latency: 500 })));
  const { best, bestWindowS, curve, updatesOnceAWindow, noiseDb, driftDb, lossDb } = lossWith(3000);
  expect(noiseDb + driftDb).toBeCloseTo(lossDb, 12);
  expect([updatesOnceAWindow, best.updateEvery, bestWindowS]).toEqual([
    true,
    best.window,
    best.window / 1000,
  ]);
  expect(Math.max(...curve.map((point) => point.lossDb ?? -1))).toBeLessThanOrEqual(best.lossDb);
  const [shorter, at, longer] = [0.8, 1, 1.25].map(
    (factor) => lossWith(Math.round(factor * best.window)).lossDb,
  );
  expect(at / best.lossDb).toBeCloseTo(1, 1);
  expect(Math.max(shorter, longer)).toBeLessThan(at);
});

test('a window that slides keeps its update interval along the curve', () => {
  const { curve, updatesOnceAWindow } = first(
    link(hexagon(8), -10, { kind: 'smi', window: 2000, updateEvery: 100 }),
  );
  expect([updatesOnceAWindow, ...new Set(curve.map(({ updateEvery }) => updateEvery))]).toEqual([false, 100]);
});

test.each([
  ['one wind', {}],
  [
    'shear and slew',
    { atmosphere: { topWindSpeedMps: 20, topWindFromDeg: 300 }, source: { azimuthRateDegPerS: 0.2 } },
  ],
  ['the separable model', { atmosphere: { model: 'separable-ar', strength: 2e-6 } }],
])('the range over winds is that of turning the wind, with %s', (_, changes) => {
  const scenario = link(GOLDSTONE, 10, every('eigen', 3000), changes);
  const { wind, best, bestInWorstWind } = first(scenario);
  const turned = Array.from(
    { length: 36 },
    (_, k) => predictLosses(withWindFrom(scenario, 10 * k))[0].lossDb,
  );
  expect(Math.abs(wind.worstDb / Math.min(...turned) - 1)).toBeLessThan(0.03);
  expect(Math.abs(wind.bestDb / Math.max(...turned) - 1)).toBeLessThan(0.03);
  expect(wind.worstDb).toBeLessThan(1.5 * wind.bestDb);
  expect(predictLosses(withWindFrom(scenario, wind.worstFromDeg))[0].lossDb).toBeCloseTo(wind.worstDb, 12);
  expect(bestInWorstWind.lossDb).toBeLessThan(best.lossDb);
});

test.each([
  ['a hexagon', hexagon(150)],
  [
    'a cluster with outliers of another size',
    positions(
      ...Array.from({ length: 90 }, (_, k) =>
        k < 87 ? [15 * (k % 10), 15 * Math.floor(k / 10), 12] : [40 * k, 0, 34],
      ),
    ),
  ],
])('a sample of baselines stands for all those of %s', (_, layout) => {
  const scenario = link(
    layout,
    0,
    { kind: 'fixed', phasedBy: 'start' },
    { samples: 5000, reportEvery: 5000 },
  );
  const { baseline } = new PhaseStatistics(scenario).over(5);
  const shares = gainsOf(scenario).map((gain, _, all) => gain ** 2 / all.length);
  const exact = shares.reduce(
    (sum, one, k) => shares.reduce((row, other, l) => row + one * other * Math.exp(-baseline(k, l) / 2), sum),
    0,
  );
  expect(Math.abs(first(scenario).lossDb / (10 * Math.log10(exact)) - 1)).toBeLessThan(0.05);
});

const INTERFERED = { signal: { interferers: [{ elevationDeg: 40, azimuthDeg: 0, inrDb: 0 }] } };
const UNALIGNED = { engine: 'waveform', waveform: { compensateDelays: false } };
test.each([
  ['no-theory', link(hexagon(4), 0, { kind: 'lms' }, { engine: 'sample' })],
  ['interferers', link(hexagon(4), 0, every('smi', 100), INTERFERED)],
  ['delays', link(hexagon(4), 0, every('smi', 100), UNALIGNED)],
  ['large-loss', link(hexagon(4), -30, every('simple', 100))],
  ['few-samples', link(hexagon(40), 20, every('smi', 30))],
  ['ringing', link(hexagon(2), 0, every('sumple', 100))],
  ['false-lock', link(hexagon(3, 3000), 0, every('sumple', 1000))],
  ['fading', link(hexagon(7, 2), -20, every('matched', 200_000))],
  ['unsettled', link(hexagon(8), 0, every('sumple', 100, { loopGain: 0.02 }))],
  ['unsettled', link(hexagon(8), 0, every('matched', 100, { latency: 3500 }))],
])('it gives no number, and says why: %s', (code, scenario) => {
  const declined = { code, message: expect.stringMatching(/^The.*\.$/) };
  expect(first(scenario)).toMatchObject({ lossDb: null, noiseDb: null, driftDb: null, declined });
});

test('too short a run still has its best window, and a bad scenario is refused', () => {
  expect(first(link(GOLDSTONE, 0, every('eigen', 1000), { samples: 500 })).bestWindowS).toBeGreaterThan(0);
  expect(() => predict({ atmosphere: { model: 'fog' } })).toThrow(InputError);
});

test.each([
  { signal: { sampleRateHz: 1e10, snrDb: 60 }, source: { elevationDeg: 5, carrierHz: 1e12 } },
  { signal: { sampleRateHz: 1e-3, snrDb: -80, modulation: '64qam' } },
  { atmosphere: { model: 'frozen-flow', strength: 0 } },
  { atmosphere: { model: 'separable-ar', strength: 0, windSpeedMps: 0 } },
  { atmosphere: { model: 'frozen-flow', strength: 1e-4, windSpeedMps: 200, outerScaleM: 10 } },
  { layout: { kind: 'line', count: 3, spacingM: 0 } },
  {
    layout: {
      kind: 'positions',
      antennas: [1e6, 1e-6, 1].map((gain, k) => ({ eastM: 9 * k, northM: 0, gain })),
    },
  },
])('at the limits of the fields every figure is finite, and no loss is a gain: %j', (changes) => {
  const combiners = [
    ...['smi', 'matched', 'eigen', 'simple', 'sumple'].map((kind) => ({ kind, window: 50 })),
    { kind: 'sumple', loopGain: 0.01 },
    { kind: 'smi', forgetting: 0.01, loading: 1e6 },
    { kind: 'fixed', phasedBy: 'start' },
  ];
  const prediction = predict({
    layout: hexagon(5),
    atmosphere: { model: 'frozen-flow' },
    combiners,
    ...changes,
  });
  JSON.stringify(prediction, (key, value) => {
    if (typeof value === 'number' && !(Number.isFinite(value) && (!key.endsWith('Db') || value <= 0)))
      expect.fail(`${key} is ${value}`);
    return value;
  });
  expect(prediction.combiners).toHaveLength(combiners.length);
});

test('a prediction is written to two digits', () => {
  expect([-2.96, -0.0784, -0.00071, 0, null].map(formatPredicted)).toEqual([
    '−3.0 dB',
    '−0.078 dB',
    '−0.0007 dB',
    '0 dB',
    '–',
  ]);
  const wind = { bestDb: -0.078, bestFromDeg: 270, worstDb: -0.29, worstFromDeg: 0 };
  expect(describeWinds(wind)).toBe('−0.078 to −0.29 dB (from 0°)');
  expect(describeWinds({ ...wind, worstDb: null })).toBe('−0.078 dB at best; no number from 0°');
});
