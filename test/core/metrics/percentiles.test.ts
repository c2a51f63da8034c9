import { expect, test } from 'vitest';
import { simulate } from '#core/index.ts';
import { line } from '../../support/results.ts';

test('percentiles of the loss are interpolated between realizations in decibels', () => {
  const scenario = {
    layout: line(2, 2000),
    source: { carrierHz: 32e9, elevationDeg: 20 },
    atmosphere: { model: 'separable-ar' },
    combiners: [{ kind: 'fixed' }],
    samples: 1,
  };
  const [one, two] = [1, 2].map((realizations) => simulate({ ...scenario, realizations }).combiners[0]);
  const first = one.combiningLossDb.mean[1];
  const second = 10 * Math.log10(2 * 10 ** (two.combiningLossDb.mean[1] / 10) - 10 ** (first / 10));
  const [worse, spread] = [Math.min(first, second), Math.abs(first - second)];
  expect(spread).toBeGreaterThan(1);
  expect(two.combiningLossDb.p50[1]).toBeCloseTo(worse + 0.5 * spread, 9);
  expect(two.combiningLossDb.p95[1]).toBeCloseTo(worse + 0.95 * spread, 9);
  expect(two.steadyState.p05Db).toBeCloseTo(worse + 0.05 * spread, 9);
});
