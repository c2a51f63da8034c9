// The values come from a separate, direct NumPy statement of the model.
import { expect, test } from 'vitest';
import { simulate } from '#core/index.ts';
import references from '../../fixtures/numpy-runs.json';
import { expectMean } from '../../support/results.ts';

test.each(Object.entries(references))(
  '%s agrees with NumPy',
  (_, { scenario, sample, combiners, ensembleWienerMse }) => {
    const result = simulate({ ...scenario, realizations: scenario.realizations / 2 });
    combiners.forEach((expected, k) => {
      for (const [metric, { mean, stderr }] of Object.entries(expected)) {
        const actual = result.combiners[k][metric];
        sample.forEach((n, i) => {
          expectMean(actual, n, mean[i], stderr[i], `${result.combiners[k].label} ${metric}`);
          expect(Math.abs(Math.log(actual.stderr[n] / (Math.SQRT2 * stderr[i])))).toBeLessThan(0.3);
        });
      }
      if (!expected.misalignment) expect(new Set(result.combiners[k].mse.mean)).toEqual(new Set([null]));
    });
    ensembleWienerMse?.forEach((value, i) =>
      expect(result.ensembleWienerMse[sample[i]] / value).toBeCloseTo(1, 4),
    );
  },
);

test('latency and loop gain agree with NumPy on the block engine too', () => {
  const { scenario, sample, combiners } = references.loops;
  // Its report points lie within spans, and before and after the late weights arrive.
  const result = simulate({ ...scenario, engine: 'block', reportEvery: 15, realizations: 4096 });
  combiners.forEach((expected, k) => {
    for (const [metric, { mean, stderr }] of Object.entries(expected))
      sample.forEach((n, i) =>
        expectMean(result.combiners[k][metric], n / 15, mean[i], stderr[i], `${k} ${metric}`),
      );
  });
});
