import { describe, expect, test } from 'vitest';
import { ArFilter } from '#core/atmosphere/ar-filter.ts';
import { createAtmosphere } from '#core/atmosphere/create-atmosphere.ts';
import { drift, offsetToward } from '#core/atmosphere/geometry.ts';
import {
  decorrelation,
  phaseChangeOver,
  phaseCorrelation,
  phaseVariance,
} from '#core/atmosphere/structure-function.ts';
import { expectMeans, expectRelative, sampler, scenarioOf } from './support.ts';

const paper = scenarioOf('separable-ar');
const filterAt = (rateHz, order) =>
  ArFilter.fit((lag) => decorrelation(paper, drift(paper, lag / rateHz)), order);

describe('the AR filter', () => {
  test.each([1e-3, 1, 100, 1e6, 1e9, 1e10])('matches its lags at %d Hz', (rateHz) => {
    for (const order of [1, 30, 200]) {
      const filter = filterAt(rateHz, order);
      for (const lag of [1, Math.min(order, 17), Math.min(order, 31)]) {
        expectRelative(filter.decorrelationAt(lag), decorrelation(paper, drift(paper, lag / rateHz)), 1e-9);
      }
    }
  });

  test('falls short beyond them', () => {
    const ratio = (lag) =>
      createAtmosphere(paper).changeOver(lag).antenna(0) / phaseChangeOver(paper, lag / 100);
    expect(ratio(100)).toBeCloseTo(0.88, 2);
    expect(ratio(1000)).toBeCloseTo(0.36, 2);
  });

  test('loses no precision over 1e13 lags', () => {
    const filter = ArFilter.fit(() => 1e-20, 1);
    expectRelative(filter.decorrelationAt(1e13), -Math.expm1(-1e-7), 1e-12);
  });

  test.each([
    [1, 30, 3],
    [100, 2, 2],
    [100, 30, 2],
    [100, 30, 45],
    [100, 30, 1e12],
    [1e6, 30, 1e5],
    [1e9, 30, 1e12],
  ])('at %d Hz and order %d, decimation by %d keeps every correlation', (rateHz, order, stride) => {
    const filter = filterAt(rateHz, order);
    const decimated = filter.decimated(stride);
    for (const lag of [1, 7, 100, 5000]) {
      expectRelative(decimated.decorrelationAt(lag), filter.decorrelationAt(lag * stride), 1e-7);
    }
  });
});

describe('the drawn phases', () => {
  const antennas = [
    [0, 0],
    [50, 0],
    [0, 2450],
  ];

  test.each([
    [1, 1],
    [100, 1],
    [1e6, 1],
    [1e9, 1],
    [1e6, 1e5],
  ])('follow the theory from the first sample at %d Hz, stride %d', (rateHz, stride) => {
    const scenario = scenarioOf('separable-ar', { antennas, rateHz, source: { elevationDeg: 30 } });
    const model = createAtmosphere(scenario);
    const draw = sampler(scenario, 121, stride);
    const lags = [1, 5, 30, 120];
    const measure = (realization) => {
      const phases = draw(realization);
      const change = (k, lag) => phases[3 * lag + k] - phases[k];
      return [
        phases[0] ** 2,
        phases[360] * phases[362],
        (phases[0] - phases[1]) ** 2,
        ...lags.flatMap((lag) => [change(2, lag) ** 2, (change(0, lag) - change(1, lag)) ** 2]),
      ];
    };
    expectMeans(8000, measure, [
      phaseVariance(scenario),
      phaseCorrelation(scenario, offsetToward(scenario, 0, 2450)),
      0.032162948,
      ...lags
        .map((lag) => model.changeOver(lag * stride))
        .flatMap((change) => [change.antenna(0), change.baseline(0, 1)]),
    ]);
  });

  test('keep the difference between antennas 50 µm apart, far from the first', () => {
    const scenario = scenarioOf('separable-ar', {
      antennas: [
        [100, 0],
        [0, 0],
        [0, 5e-5],
      ],
    });
    const draw = sampler(scenario, 1);
    expectMeans(4000, (realization) => [(draw(realization)[1] - draw(realization)[2]) ** 2], [6.2280877e-12]);
  });
});
