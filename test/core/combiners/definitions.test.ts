// Each combiner against its definition, written out directly, on the very samples that it saw.
import { EigenvalueDecomposition } from 'ml-matrix';
import { expect, test } from 'vitest';
import { assemble } from '#core/engine/assemble.ts';
import * as plain from '#core/kernels/plain/algebra.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { asRealMatrix, expectClose, pairs, pseudoSolve, zeroMatrix, zeros } from '../../support/complex.ts';

const SIZE = 5;
const antennas = Array.from({ length: SIZE }, (_, k) => ({
  eastM: 70 * k,
  northM: 9 * k * k,
  gain: 1 + k / 4,
}));

/** Runs the second realization, so that anything left over from the first would show. */
function record(combiner, { samples = 150, reportEvery = 1, keep = Infinity } = {}) {
  const scenario = parseScenario({
    layout: { kind: 'positions', antennas },
    source: { elevationDeg: 40 },
    atmosphere: { model: samples > 1000 ? 'separable-ar' : 'frozen-flow', arOrder: 2 },
    signal: { sampleRateHz: 10, snrDb: 3, modulation: '16qam' },
    combiners: [combiner],
    samples,
    reportEvery,
  });
  const { engine, receiver, channel } = assemble(scenario, samples > 1000 ? 1 : reportEvery);
  const seen = [];
  const weights = new Map();
  if (samples <= 1000) engine.run(0, { report: () => undefined });
  engine.run(1, {
    sample: ({ x, dRe, dIm, start }) =>
      start >= samples - keep && seen.push({ n: start, x: pairs(x), d: [dRe, dIm] }),
    report: (point) =>
      weights.set(Math.min(samples, point * reportEvery), pairs(receiver.combiners[0].weights)),
  });
  return { seen, weights, channel, spec: scenario.combiners[0] };
}

function averages(seen, first, end, forgetting = 1) {
  const used = seen.filter(({ n }) => n >= first && n < end);
  const total = used.reduce((sum, { n }) => sum + forgetting ** (end - 1 - n), 0);
  let [covariance, correlation] = [zeroMatrix(SIZE), zeros(SIZE)];
  for (const { n, x, d } of used) {
    const weight = forgetting ** (end - 1 - n) / total;
    covariance = plain.addOuter(covariance, weight, x);
    correlation = plain.addScaled(correlation, [weight * d[0], -weight * d[1]], x);
  }
  return { covariance, correlation, count: used.length };
}

const lastUpdate = (n, { updateEvery }) => n - (n % updateEvery);

function smiWeights({ seen, channel, spec }, n) {
  const end = lastUpdate(n, spec);
  const first = Math.max(spec.startSample - spec.initialBlock, end - (spec.window ?? Infinity));
  const { covariance, correlation, count } = averages(seen, first, end, spec.forgetting);
  if (count === 0 || end < spec.startSample) return zeros(SIZE);
  covariance.forEach((row, k) => (row[k] = [row[k][0] + spec.loading * channel.noisePower, 0]));
  return pseudoSolve(covariance, correlation);
}

const SMI_OPTIONS = [
  {},
  { window: 3 },
  { window: 5 },
  { window: 6 },
  { window: 11 },
  { forgetting: 0.9 },
  { forgetting: 0.3 },
  { forgetting: 0.95, window: 12 },
  { loading: 2 },
  { loading: 0.1, window: 3, forgetting: 0.8 },
  { updateEvery: 2 },
  { updateEvery: 3, window: 13 },
  { updateEvery: 7, window: 4 },
  { updateEvery: 7, window: 7 },
  { updateEvery: 7, window: 17, forgetting: 0.9, loading: 1 },
  { startSample: 10, initialBlock: 3 },
  { startSample: 20, initialBlock: 8, window: 30 },
  { startSample: 10, initialBlock: 7, updateEvery: 4, loading: 1 },
];

test.each(SMI_OPTIONS.flatMap((options) => [1, 13].map((every) => [options, every])))(
  'SMI with %j, read every %i, is the pseudoinverse solution',
  (options, reportEvery) => {
    const run = record(
      { kind: 'smi', ...options },
      { reportEvery, samples: options.window === 11 ? 200 : 70 },
    );
    for (const [n, weights] of run.weights) expectClose(weights, smiWeights(run, n), 1e-8, `sample ${n}`);
  },
);

test.each([
  { window: 40 },
  { forgetting: 0.95 },
  { window: 40, forgetting: 0.99 },
  { window: 40, loading: 1, updateEvery: 10 },
])('after a million samples, SMI with %j has not drifted from a direct solve', (options) => {
  // The length is not a multiple of any rebuilding period.
  const samples = 1_000_310;
  const run = record({ kind: 'smi', ...options }, { samples, reportEvery: samples, keep: 800 });
  expectClose(run.weights.get(samples), smiWeights(run, samples), 1e-9);
});

test.each([{}, { window: 9, forgetting: 0.8 }, { updateEvery: 6, window: 10 }])(
  'matched with %j is p̂',
  (options) => {
    const { seen, weights, spec } = record({ kind: 'matched', ...options });
    for (const [n, actual] of weights) {
      const end = lastUpdate(n, spec);
      expectClose(
        actual,
        averages(seen, end - (spec.window ?? Infinity), end, spec.forgetting).correlation,
        1e-12,
      );
    }
  },
);

test.each([true, false])('LMS (normalized: %s) steps down the gradient', (normalized) => {
  const { seen, weights } = record({ kind: 'lms', step: 0.05, normalized });
  let expected = zeros(SIZE);
  for (const { n, x, d } of seen) {
    expectClose(weights.get(n), expected, 1e-12);
    const [re, im] = plain.dot(expected, x);
    const step = 0.05 / (normalized ? plain.energy(x) : 1);
    expected = plain.addScaled(expected, [step * (d[0] - re), -step * (d[1] - im)], x);
  }
});

const BLIND_OPTIONS = [
  { updateEvery: 2 },
  { updateEvery: 10 },
  { updateEvery: 10, window: 4 },
  { updateEvery: 4, window: 10 },
  { window: 500 },
];
const withGains = (vector, gains) =>
  vector.map(([re, im], k) => [re, im].map((part) => (gains[k] * part) / Math.hypot(re, im)));

/** Calls `check` with the weights and the covariance at each update. */
function eachUpdate(kind, options, check) {
  const { seen, weights, spec, channel } = record({ kind, ...options }, { samples: 60 });
  for (let n = spec.updateEvery; n <= 60; n += spec.updateEvery) {
    const { covariance } = averages(seen, n - (spec.window ?? spec.updateEvery), n);
    check(weights.get(n), covariance, channel, weights.get(n - 1));
  }
  return { weights, channel };
}

test.each(BLIND_OPTIONS)(
  'SUMPLE with %j aligns each antenna with the sum of the others, from a',
  (options) => {
    const { weights, channel } = eachUpdate('sumple', options, (actual, covariance, { gains }, before) => {
      const offDiagonal = covariance.map((row, i) => row.map((element, j) => (i === j ? [0, 0] : element)));
      expectClose(actual, withGains(plain.product(offDiagonal, before), gains), 1e-10);
    });
    expectClose(weights.get(0), channel.steering, 0);
  },
);

test.each(BLIND_OPTIONS)('SIMPLE with %j aligns each antenna with the first', (options) => {
  eachUpdate('simple', options, (actual, covariance, { gains }) => {
    expectClose(
      actual,
      withGains(
        covariance.map(([first]) => first),
        gains,
      ),
      1e-10,
    );
  });
});

test.each(BLIND_OPTIONS)('Eigen with %j is the dominant eigenvector', (options) => {
  eachUpdate('eigen', options, (actual, covariance) => {
    const real = asRealMatrix(covariance);
    const largest = Math.max(...new EigenvalueDecomposition(real, { assumeSymmetric: true }).realEigenvalues);
    expect(plain.energy(actual)).toBeCloseTo(1, 10);
    expectClose(plain.product(covariance, actual), plain.scale(largest, actual), 1e-8);
  });
});
