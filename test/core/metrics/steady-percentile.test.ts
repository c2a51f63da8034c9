import { expect, test } from 'vitest';
import { runStudy, simulate } from '#core/index.ts';
import { describePercentile } from '#core/metrics/steady-percentile.ts';
import sometimesStuck from '../../fixtures/numbers/p05-error-bar.json';
import fewRealizations from '../../fixtures/numbers/p05-few-realizations.json';

/** Of two dishes with fixed weights, from the closed form. */
const TRUE_DB = -2.11;

const seeds = (count) => [{ parameter: 'seed', from: 1, to: count, steps: count }];
const missed = (rows, trueDb) =>
  rows.filter(({ p05Db, p05StderrDb }) => !(Math.abs(p05Db - trueDb) <= 2 * p05StderrDb));

test('two realizations give no error bar, and a warning', () => {
  const { rows, warnings } = runStudy({ ...fewRealizations, vary: seeds(3) });
  expect(rows.map(({ p05StderrDb }) => p05StderrDb)).toEqual([null, null, null]);
  expect(warnings).toContainEqual(
    expect.stringMatching(/^The 5th percentile rests on too few independent values/),
  );
  expect(describePercentile(simulate(fewRealizations.scenario), 0)).toMatch(/dB \(rough\)$/);
});

test('a long run holds enough values in few realizations', () => {
  const scenario = { ...fewRealizations.scenario, signal: { sampleRateHz: 0.01 }, realizations: 16 };
  expect(describePercentile(simulate(scenario), 0)).toMatch(/^−[\d.]+ dB$/);
});

test.each([59, 256])('with %i realizations, two bars cover the true value', (realizations) => {
  const scenario = {
    ...fewRealizations.scenario,
    atmosphere: { model: 'separable-ar', arOrder: 1 },
    samples: 1,
    realizations,
  };
  const { rows } = runStudy({ scenario, vary: seeds(100) });
  // Five misses are allowed for, and this is three standard deviations more.
  expect(missed(rows, TRUE_DB).length).toBeLessThanOrEqual(11);
  const scatter = Math.sqrt(rows.reduce((sum, { p05Db }) => sum + (p05Db - TRUE_DB) ** 2, 0) / rows.length);
  const usualBar = rows.map(({ p05StderrDb }) => p05StderrDb).sort((a, b) => a - b)[50];
  expect(usualBar / scatter).toBeGreaterThan(0.9);
  expect(usualBar / scatter).toBeLessThan(2.5);
});

test('the bars cover where a few realizations fail outright, and seeds scatter by decibels', () => {
  const { rows } = runStudy(sometimesStuck);
  const values = rows.map(({ p05Db }) => p05Db);
  expect(Math.max(...values) - Math.min(...values)).toBeGreaterThan(3);
  const { p05Db } = simulate({ ...sometimesStuck.scenario, realizations: 2048, seed: 100 }).combiners[0]
    .steadyState;
  // Of 24, about one may miss, and this is three standard deviations more.
  expect(missed(rows, p05Db).length).toBeLessThanOrEqual(4);
});
