import { expect, test } from 'vitest';
import { integrate } from '#core/numerics/quadrature.ts';
import { temporalFilter } from '#core/atmosphere/separable-ar.ts';
import { phaseChangeOver } from '#core/atmosphere/structure-function.ts';
import { summarizeAtmosphere } from '#core/atmosphere/summary.ts';
import { temporalSpectrum } from '#core/atmosphere/temporal-spectrum.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { expectRelative, scenarioOf } from './support.ts';

test("the paper's array loses 2.64 dB without correction", () => {
  const scenario = parseScenario({ atmosphere: { model: 'frozen-flow' } });
  const { uncorrectedLossDb, longestBaseline, coherenceTimeS } = summarizeAtmosphere(scenario);
  expect(uncorrectedLossDb).toBeCloseTo(-2.64, 2);
  expect(longestBaseline.lengthM).toBe(2450);
  expectRelative(longestBaseline.rmsPhaseRad, Math.sqrt(4.0064731), 1e-6);
  expectRelative(longestBaseline.rmsDelayS, Math.sqrt(4.0064731) / (2 * Math.PI * 25e9), 1e-6);
  expectRelative(phaseChangeOver(scenario, coherenceTimeS), 1, 1e-8);
});

test('one antenna in still air has no baseline, no loss and no end to its coherence', () => {
  expect(summarizeAtmosphere(scenarioOf('frozen-flow', { windSpeedMps: 0 }))).toEqual({
    longestBaseline: null,
    apertureLossDb: [0],
    coherenceTimeS: null,
    uncorrectedLossDb: 0,
  });
});

test.each([
  {},
  { source: { elevationDeg: 10 } },
  { source: { elevationDeg: 25, azimuthDeg: 140 }, windFromDeg: 200 },
])('the temporal spectrum integrates to the structure function: %j', (settings) => {
  const sky = scenarioOf('frozen-flow', settings);
  const step = 0.04;
  const frequencies = Array.from({ length: 550 }, (_, k) => 1e-7 * Math.exp(step * k));
  const spectrum = temporalSpectrum(sky, frequencies);
  for (const seconds of [0.3, 10, 300]) {
    // Once the cosine is too fast for the grid, its mean stands in for it.
    const gain = (hertz) => (hertz * seconds < 5 ? 2 - 2 * Math.cos(2 * Math.PI * hertz * seconds) : 2);
    const variance = frequencies.reduce((sum, hertz, k) => sum + gain(hertz) * spectrum[k] * hertz * step, 0);
    expectRelative(variance, phaseChangeOver(sky, seconds), 0.01);
  }
});

test.each([1, 1e6])("the AR filter's spectrum integrates to its decorrelation at %d Hz", (rateHz) => {
  const filter = temporalFilter(scenarioOf('separable-ar', { rateHz, arOrder: 5 }));
  const integrand = (logOmega) => {
    const omega = Math.exp(logOmega);
    return (filter.spectrum([omega])[0] * 2 * Math.sin(4 * omega) ** 2 * omega) / Math.PI;
  };
  expectRelative(integrate(integrand, -25, Math.log(Math.PI), 150), filter.decorrelationAt(8), 1e-6);
});
