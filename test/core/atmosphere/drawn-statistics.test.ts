import { expect, test } from 'vitest';
import { createAtmosphere } from '#core/atmosphere/create-atmosphere.ts';
import { drawnStatistics } from '#core/atmosphere/drawn-statistics.ts';
import { theoryCurves } from '#core/atmosphere/theory-curves.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { scenarioOf } from './support.ts';

const antennas = [
  [0, 0],
  [50, 0],
];

test('at 1 MHz the drawn changes run from one sample until they level off, and lie on their theory', () => {
  const { models } = drawnStatistics(scenarioOf('frozen-flow', { antennas, rateHz: 1e6 }));
  for (const [model, { drawn, expected }] of Object.entries(models)) {
    expect([expected.lagS[0], expected.lagS.at(-1)]).toEqual([1e-6, 3000]);
    expect([drawn.lagS[0], drawn.lagS.at(-1)]).toEqual([1e-6, 2000]);
    const atmosphere = createAtmosphere(scenarioOf(model, { antennas, rateHz: 1e6 }));
    drawn.lagS.forEach((lagS, k) => {
      const change = atmosphere.changeOver(Math.round(lagS * 1e6));
      for (const [of, truth] of Object.entries({
        antenna: change.antenna(0),
        baseline: change.baseline(0, 1),
      })) {
        const { meanRad2, stderrRad2 } = drawn[of];
        expect(stderrRad2[k]).toBeLessThan(0.1 * truth);
        expect(Math.abs(meanRad2[k] - truth), `${model}, ${of}, ${lagS} s`).toBeLessThan(4 * stderrRad2[k]);
      }
    });
  }
  const { baseline } = models['frozen-flow'].expected;
  expect(baseline.at(-1) / baseline.at(-10)).toBeCloseTo(1, 2);
});

test.each([0.1, 10])(
  'the temporal correlation spans a drift of two outer scales at %d m/s',
  (windSpeedMps) => {
    const scenario = scenarioOf('frozen-flow', { windSpeedMps, outerScaleM: 6000 });
    expect(theoryCurves(scenario).temporalCorrelation.lagS.at(-1) * windSpeedMps).toBeCloseTo(12_000, 6);
  },
);

test('frozen flow draws through dishes and slew what its theory says, in still air too', () => {
  const { structure, models } = drawnStatistics(
    parseScenario({
      layout: { kind: 'line', count: 2, diameterM: 34 },
      source: { elevationRateDegPerS: 0.5 },
      atmosphere: { model: 'frozen-flow', windSpeedMps: 0, apertureAveraging: true },
      signal: { sampleRateHz: 0.5 },
    }),
  );
  const { structure: measured, drawn, expected } = models['frozen-flow'];
  const nearest = structure.dishes.structureRad2[0];
  expect(Math.abs(measured.meanRad2[0] - nearest)).toBeLessThan(4 * measured.stderrRad2[0]);
  expect(nearest).toBeLessThan(structure.structureRad2[0] / 10);
  expect(Math.abs(drawn.baseline.meanRad2[0] - expected.baseline[0])).toBeLessThan(
    4 * drawn.baseline.stderrRad2[0],
  );
  expect(models['separable-ar'].expected.baseline[0]).toBe(0);
});
