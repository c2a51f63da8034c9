import { expect, test } from 'vitest';
import { NODE_LAGS } from '#core/planning/prediction/lag-weights.ts';
import {
  effectiveSamples,
  evenAges,
  noiseGain,
  scatterInWindow,
  shapesInWindow,
  staleness,
} from '#core/planning/prediction/memory.ts';

const apply = (terms, structure) =>
  terms.reduce((sum, { node, weight }) => sum + weight * structure(NODE_LAGS[node]), 0);

/** The weight of the sample 1, 2, 3, … before the last update, by running the loop's definition backward. */
function plainKernel({ window, forgetting, updateEvery }, pole) {
  const own = Array.from({ length: window }, (_, age) => forgetting ** age);
  const total = own.reduce((sum, weight) => sum + weight);
  const kernel = [];
  for (let j = 0; Math.abs(pole ** j) > 1e-7; j++)
    own.forEach((weight, age) => {
      const place = j * updateEvery + age;
      kernel[place] = (kernel[place] ?? 0) + ((1 - pole) * pole ** j * weight) / total;
    });
  return Array.from(kernel, (weight) => weight ?? 0);
}

const sumOver = (kernel, f) => kernel.reduce((sum, weight, age) => sum + weight * f(age), 0);

const STRUCTURES = [
  (lag) => lag ** (5 / 3),
  (lag) => lag * lag,
  (lag) => lag ** (5 / 3) / (900 + lag ** (5 / 3)),
];

test.each([
  { window: 1, updateEvery: 1, forgetting: 1, latency: 0, pole: 0 },
  { window: 40, updateEvery: 40, forgetting: 1, latency: 0, pole: 0 },
  { window: 90, updateEvery: 7, forgetting: 1, latency: 55, pole: 0 },
  { window: 400, updateEvery: 10, forgetting: 0.98, latency: 0, pole: 0 },
  { window: 20, updateEvery: 20, forgetting: 1, latency: 0, pole: -0.7 },
  { window: 30, updateEvery: 12, forgetting: 1, latency: 9, pole: -0.5 },
  { window: 5, updateEvery: 9, forgetting: 1, latency: 0, pole: 0.85 },
])('the sums over lags are those over single samples: %o', ({ latency, pole, ...averaging }) => {
  const { updateEvery } = averaging;
  const timing = { ...averaging, ages: evenAges(updateEvery, latency) };
  const kernel = plainKernel(averaging, pole);
  for (const structure of STRUCTURES) {
    const values = Array.from({ length: kernel.length + updateEvery + latency }, (_, lag) => structure(lag));
    const within = sumOver(kernel, (one) => sumOver(kernel, (other) => values[Math.abs(one - other)])) / 2;
    let plain = -within;
    for (let age = 0; age < updateEvery; age++)
      plain += sumOver(kernel, (before) => values[latency + age + 1 + before]) / updateEvery;
    expect(Math.abs(apply(staleness(timing, pole), structure) / plain - 1)).toBeLessThan(0.015);
    if (pole === 0)
      expect(Math.abs(apply(scatterInWindow(timing), structure) - within)).toBeLessThanOrEqual(
        0.015 * within,
      );
  }
  const plainGain = kernel.reduce((sum, weight) => sum + weight * weight, 0);
  expect(noiseGain(timing, pole) / effectiveSamples(timing) / plainGain).toBeCloseTo(1, 3);
});

test.each([1, 0.995])(
  'a steady drift lies in the ramp alone, with a forgetting factor of %d',
  (forgetting) => {
    const timing = { window: 2000, updateEvery: 1, forgetting, ages: [] };
    const steady = (lag) => lag * lag;
    const whole = apply(scatterInWindow(timing), steady);
    const [ramp, ...others] = shapesInWindow(timing).map((shape) => apply(shape, steady) / whole);
    expect(ramp).toBeGreaterThan(0.9);
    expect(ramp).toBeLessThanOrEqual(1);
    for (const share of others) expect(Math.abs(share)).toBeLessThan(1e-4);
  },
);
