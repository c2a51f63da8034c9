import { expect, test } from 'vitest';
import { Workspace } from '#core/kernels/workspace.ts';
import { addRows, createHistograms, quantiles } from '#core/metrics/histograms.ts';
import { appendMoments, estimatesOf, setSingle } from '#core/metrics/moments.ts';
import { RandomStream } from '#core/numerics/random.ts';

const random = new RandomStream(new Workspace(), 1, 'noise');
const SHARES = [0.05, 0.5, 0.95];

function quantilesOf(values) {
  const histograms = createHistograms(1);
  for (const value of values) addRows(histograms, Float64Array.of(value));
  return quantiles(histograms, 0, SHARES);
}

test.each([
  ['narrow', () => 2 + 1e-3 * random.normal()],
  ['chi-square', () => random.normal() ** 2],
  ['heavy-tailed', () => 1 / random.uniform()],
  ['sometimes zero', () => (random.uniform() < 0.01 ? 0 : random.gamma(3))],
])('percentiles of %s values err by less than their own sampling error', (_, draw) => {
  const values = Float64Array.from({ length: 8192 }, draw);
  const sorted = values.toSorted();
  quantilesOf(values).forEach((estimate, k) => {
    const rank = sorted.findIndex((value) => value >= estimate);
    expect(Math.abs(rank - SHARES[k] * 8192)).toBeLessThan(Math.sqrt(8192 * SHARES[k] * (1 - SHARES[k])));
  });
});

test('a few values give the percentiles of linear interpolation, and none give null', () => {
  expect(quantilesOf([7])).toEqual([7, 7, 7]);
  expect(quantilesOf([0, 0, 0])).toEqual([0, 0, 0]);
  expect(quantilesOf([30, NaN, 10])).toEqual([11, 20, 29]);
  expect(quantilesOf([NaN])).toEqual([null, null, null]);
});

test('the mean and its standard error survive a large offset, in logarithmic memory', () => {
  const blocks = [];
  for (let first = 0; first < 1001; first++) {
    const values = new Float64Array(6);
    setSingle(values, Float64Array.of(1e9 + first, first === 3 ? 5 : NaN));
    appendMoments(blocks, { first, size: 1, values });
  }
  const estimateOf = estimatesOf(blocks, 2);
  expect(blocks.map(({ size }) => size)).toEqual([512, 256, 128, 64, 32, 8, 1]);
  expect(estimateOf(0).mean).toBeCloseTo(1e9 + 500, 5);
  expect(estimateOf(0).stderr).toBeCloseTo(Math.sqrt(1002 / 12), 8);
  expect(estimateOf(1)).toEqual({ mean: 5, stderr: null });
});
