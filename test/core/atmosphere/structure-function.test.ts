import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chebyshevBound } from '#core/atmosphere/antenna-theory.ts';
import { feetOf, offsetToward } from '#core/atmosphere/geometry.ts';
import {
  delayOfPhase,
  rmsPhase,
  strengthFromRmsDelay,
  strengthFromRmsPhase,
} from '#core/atmosphere/strength.ts';
import {
  phaseChangeOver,
  phaseCorrelation,
  phaseVariance,
  structureFunction,
} from '#core/atmosphere/structure-function.ts';
import { StructureTable } from '#core/atmosphere/structure-table.ts';
import { atmosphereWarnings } from '#core/atmosphere/warnings.ts';
import { messagesOf } from '#core/base/warning.ts';
import references from './structure-function.json';
import { expectRelative, scenarioOf } from './support.ts';

const paper = scenarioOf('separable-ar');
const east = (sky, distance) => structureFunction(sky, offsetToward(sky, 90, distance));

/** The factor before D_s in Eq. 32, at the paper's values. */
const SCALE = (((2 * Math.PI * 25e9) / 299792458) * 2.4e-7) ** 2 * 2000 ** (8 / 3);

describe('the structure function', () => {
  test.each(references)(
    'matches direct NumPy integration at $source.elevationDeg°, toward $baselineAzimuthDeg°',
    (reference) => {
      const sky = scenarioOf('separable-ar', { source: reference.source });
      expectRelative(phaseVariance(sky), reference.varianceRad2, 1e-7);
      reference.distanceM.forEach((distance, k) => {
        const offset = offsetToward(sky, reference.baselineAzimuthDeg, distance);
        expectRelative(structureFunction(sky, offset), reference.structureRad2[k], 1e-7);
      });
    },
  );

  test("has Kolmogorov's limits without an outer scale", () => {
    const sky = { ...paper, atmosphere: { ...paper.atmosphere, outerScaleM: 1e30 } };
    const normalized = (alpha) => east(sky, 2000 * alpha) / SCALE;
    expectRelative(normalized(1e-15), 2.914 * 1e-15 ** (5 / 3), 2e-4);
    expectRelative(normalized(1), 0.5997, 1e-4);
    expectRelative(normalized(1000), 100 - 0.45, 1e-6);
  });

  test('leaves a correlation of 1.78 rad² at infinite distance', () => {
    expect(phaseCorrelation(paper, offsetToward(paper, 0, 1e15))).toBeCloseTo(1.78, 2);
  });

  test("gives the converged Chebyshev bound, where a coarse trapezoid rule gives the paper's", () => {
    expectRelative(chebyshevBound(scenarioOf('separable-ar', { windSpeedMps: 50 }), 1e-6), 2.0446e-8, 5e-5);

    const [points, alpha] = [1024, (50 * 1e-6) / 2000];
    const saturating = (beta) => beta ** (2 / 3) / (1 + (beta / 3) ** (2 / 3));
    const weight = (k) => (k === 0 || k === points - 1 ? 0.5 : 1) / (points - 1);
    const bracket = Array.from({ length: points }, (_, k) => k / (points - 1)).map(
      (u) => saturating(Math.hypot(alpha, u)) - saturating(u),
    );
    let sum = 0;
    for (let x = 0; x < points; x++) {
      for (let y = 0; y < points; y++) sum += weight(x) * weight(y) * bracket[Math.abs(x - y)];
    }
    expectRelative((SCALE * sum) / (Math.PI / 180) ** 2, 2.7535e-4, 5e-5);
  });

  test('is tabulated to 1e-6 for any layer and ray', () => {
    const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((k) => min + ((max - min) * k) / 1e6);
    const property = fc.property(
      between(5, 90),
      between(1, 4.3),
      between(1, 7),
      between(-6, 7),
      between(0, 180),
      (elevationDeg, height, outerScale, distance, azimuth) => {
        const sky = scenarioOf('frozen-flow', {
          source: { elevationDeg },
          heightM: 10 ** height,
          outerScaleM: 10 ** outerScale,
        });
        const offset = offsetToward(sky, azimuth, 10 ** distance);
        expectRelative(
          new StructureTable(sky).at(offset.along, offset.across),
          structureFunction(sky, offset),
          1e-6,
        );
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('changes nothing over time without wind, or without an atmosphere', () => {
    expect(phaseChangeOver(scenarioOf('frozen-flow', { windSpeedMps: 0 }), 100)).toBe(0);
    expect(phaseChangeOver(scenarioOf('none'), 100)).toBe(0);
    expectRelative(phaseChangeOver(paper, 5), 0.038453926, 1e-7);
  });
});

test('an antenna raised along its own ray keeps its foot', () => {
  const sky = scenarioOf('none', { source: { elevationDeg: 45, azimuthDeg: 0 } });
  const [foot] = feetOf(sky, [{ eastM: 3, northM: 10, upM: 10 }]);
  expect(foot.along).toBeCloseTo(0, 12);
  expect(foot.across).toBeCloseTo(3, 12);
});

test('a measured rms phase or delay gives back the strength', () => {
  const sky = scenarioOf('frozen-flow', { source: { elevationDeg: 30 }, strength: 0 });
  const baseline = { lengthM: 50, azimuthDeg: 0 };
  const phase = Math.sqrt(0.081368237);
  expectRelative(strengthFromRmsPhase(sky, baseline, phase), 2.4e-7, 1e-7);
  expectRelative(strengthFromRmsDelay(sky, baseline, phase / (2 * Math.PI * 25e9)), 2.4e-7, 1e-7);
  const xBand = scenarioOf('frozen-flow', { source: { elevationDeg: 30, carrierHz: 8.4e9 } });
  expectRelative(delayOfPhase(xBand, rmsPhase(xBand, baseline)), phase / (2 * Math.PI * 25e9), 1e-7);
});

test.each([
  ['frozen-flow', {}, []],
  ['none', { rateHz: 0.2 }, []],
  ['frozen-flow', { rateHz: 0.2 }, [/not constant over a sample.* 11° rms/]],
  ['frozen-flow', { source: { elevationDeg: 5 } }, [/Below 7°/]],
])('%s with %j warns of %s', (model, settings, patterns) => {
  expect(messagesOf(atmosphereWarnings(scenarioOf(model, settings)))).toEqual(
    patterns.map((p) => expect.stringMatching(p)),
  );
});
