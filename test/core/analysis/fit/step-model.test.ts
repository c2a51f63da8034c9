import { expect, test } from 'vitest';
import { onBaseline, StepModel } from '#core/analysis/fit/step-model.ts';
import { PhaseStatistics } from '#core/atmosphere/phase-statistics.ts';
import { range } from '#core/numerics/grids.ts';
import { siteScenario, TRIANGLE } from '../../../support/drawn-records.ts';

const LAGS = [0, 1, 2, 7, 30];

test.each([
  ['instants', 2, 0, 1],
  ['means over the whole interval', 2, 2, 1],
  ['means far longer than the wind takes to cross', 120, 120, 1],
  ['means over a third of it', 6, 2, 1],
  ['steps of three instants', 1, 0, 3],
])('the structure function of %s is the direct double sum', (_, intervalS, averagingS, rowsPerStep) => {
  const scenario = siteScenario(TRIANGLE, { windSpeedMps: 7, topWindSpeedMps: 12 });
  const statistics = new PhaseStatistics(scenario);
  const instants = averagingS ? 40 : 1;
  const times = range(rowsPerStep).flatMap((row) =>
    range(instants).map((k) => row * intervalS + (k * averagingS) / instants),
  );
  const known = new Map();
  const change = (seconds) => {
    const key = Math.abs(seconds).toFixed(6);
    if (!known.has(key)) known.set(key, statistics.over(Math.abs(seconds)).baseline(1, 2));
    return known.get(key);
  };
  const meanChange = (lag) =>
    times.reduce(
      (sum, t) => times.reduce((all, u) => all + change(lag * rowsPerStep * intervalS + t - u), sum),
      0,
    ) /
    times.length ** 2;

  const [still, ...apart] = new StepModel({ intervalS, rowsPerStep }, averagingS, LAGS).covariances(scenario);
  apart.forEach((lagged, k) => {
    const found = 2 * (onBaseline(still, 1, 2) - onBaseline(lagged, 1, 2));
    expect(found / (meanChange(LAGS[k + 1]) - meanChange(0))).toBeCloseTo(1, 2);
  });
});
