// A small version of bench/fit-coverage.ts.
import { expect, test } from 'vitest';
import { fitRecord } from '#core/analysis/fit/fit-record.ts';
import { range } from '#core/numerics/grids.ts';
import { coverage, PAIR, recordDrawer, siteScenario } from '../../../support/drawn-records.ts';

const TRUTH = { strength: 1.5e-7, windSpeedMps: 7, windFromDeg: 235 };
const DRAWS = 100;

test('95% intervals are neither too narrow nor too wide, with noise and averaging', () => {
  const draw = recordDrawer(siteScenario(PAIR, TRUTH), { rows: 500, intervalS: 3, noiseDeg: 0.7 });
  const told = siteScenario(PAIR, { windFromDeg: TRUTH.windFromDeg });
  const fits = range(DRAWS).map((k) => fitRecord(draw(k), told, { averagingS: 3 }));
  const within = (rate) => 4 * Math.sqrt((rate * (1 - rate)) / DRAWS);
  const shareOf = (holds) => fits.filter(holds).length / DRAWS;

  for (const key of ['strength', 'windSpeedMps']) {
    expect(shareOf((fit) => coverage(fit, TRUTH)[key])).toBeGreaterThan(0.95 - within(0.95));
    // A hundred draws cannot tell 95% from 100%. But the error over the interval's arm on that side, times 1.96, is
    // a standard normal, so its mean square is 1: a quarter if the arms were doubled, and 4 if they were halved.
    const scores = fits.map((fit) => {
      const { low, high } = fit.estimates[key];
      const end = TRUTH[key] < fit[key] ? low : high;
      return end === null ? 0 : (1.96 * Math.log(TRUTH[key] / fit[key])) / Math.abs(Math.log(end / fit[key]));
    });
    const mean = (values) => values.reduce((sum, value) => sum + value) / DRAWS;
    expect(Math.abs(mean(scores))).toBeLessThan(4 / Math.sqrt(DRAWS));
    expect(Math.abs(mean(scores.map((score) => score ** 2)) - 1)).toBeLessThan(4 * Math.sqrt(2 / DRAWS));
  }
  expect(shareOf(({ quality }) => quality.verdict !== 'good')).toBeLessThan(0.01 + within(0.01));

  // The model's curve allows for the averaging, the noise and the trend, so it is the mean of the measured ones.
  for (const lag of [0, 5, fits[0].lagS.length - 1]) {
    const ratios = fits.map(({ curves: [curve] }) => curve.measuredRad2[lag] / curve.modelRad2[lag]);
    const mean = ratios.reduce((sum, ratio) => sum + ratio) / DRAWS;
    const spread = Math.sqrt(ratios.reduce((sum, ratio) => sum + (ratio - mean) ** 2, 0) / DRAWS);
    expect(Math.abs(mean - 1)).toBeLessThan((4 * spread) / Math.sqrt(DRAWS));
  }
});
