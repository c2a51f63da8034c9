import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { modelOf } from '#core/atmosphere/models.ts';
import { createAtmosphere } from '#core/atmosphere/create-atmosphere.ts';
import { phaseVariance } from '#core/atmosphere/structure-function.ts';
import { summarizeAtmosphere } from '#core/atmosphere/summary.ts';
import { computeTheory } from '#core/engine/theory.ts';
import { Workspace } from '#core/kernels/workspace.ts';
import { expectRelative, sampler, scenarioOf } from './support.ts';

const antennas = [
  [0, 0],
  [180, 40, 6],
  [-90, 260, -4],
];
const whole = (min, max) => fc.integer({ min, max });

test('no atmosphere overwrites its rows with zeros', () => {
  const draw = sampler(scenarioOf('none', { antennas }), 5);
  draw(0).fill(1);
  expect([...draw(1)]).toEqual(Array(15).fill(0));
});

describe.each(['separable-ar', 'frozen-flow'])('%s', (model) => {
  test('depends on the realization, and not on batching, order or the build of the kernels', () => {
    const scenario = scenarioOf(model, { antennas });
    const expected = [...sampler(scenario, 120)(7)];
    const workspace = new Workspace('portable');
    const stream = createAtmosphere(scenario).createStream(workspace, 1);
    const phases = workspace.reals(360);
    stream.start(8);
    stream.next(phases.byteOffset, 41);
    expect(phases[0]).not.toBe(expected[0]);
    stream.start(7);
    let done = 0;
    for (const rows of [1, 64, 3, 16, 36]) {
      stream.next(phases.byteOffset + 24 * done, rows);
      done += rows;
    }
    expect([...phases]).toEqual(expected);
  });

  test('stands still without wind, and vanishes without strength', () => {
    const still = sampler(scenarioOf(model, { antennas, windSpeedMps: 0 }), 100)(0);
    expect(still.subarray(297)).toEqual(still.subarray(0, 3));
    expect(new Set(still).size).toBe(3);
    expect(new Set(sampler(scenarioOf(model, { antennas, strength: 0 }), 9)(0))).toEqual(new Set([0]));
  });

  test('gives coincident antennas one phase', () => {
    const phases = sampler(scenarioOf(model, { antennas: [...antennas, ...antennas, [5, 5]] }), 40)(0);
    for (let k = 0; k < 3; k++) expect(phases[7 * 39 + k + 3]).toBeCloseTo(phases[7 * 39 + k], 12);
    expect(Math.abs(phases[6] - phases[0])).toBeGreaterThan(1e-4);
  });

  test('takes no more memory than it estimates', () => {
    const scenario = scenarioOf(model, { antennas: Array.from({ length: 301 }, (_, k) => [10 * k, 0]) });
    const workspace = new Workspace();
    const before = workspace.bytes;
    createAtmosphere(scenario).createStream(workspace, 1);
    const share = (workspace.bytes - before) / modelOf(scenario).cost(scenario, 1).bytes;
    expect(share).toBeLessThan(1);
    expect(share).toBeGreaterThan(0.5);
  });

  test('stays within its variance at the extremes of every parameter', () => {
    const settings = fc.record({
      antennas: fc.constantFrom([[0, 0]], antennas, [
        [2e7, -2e7, 2e7],
        [0, 0],
        [1e-9, 0],
        [0, 1e-300],
      ]),
      rateHz: fc.constantFrom(1e-3, 1, 1e4, 1e10),
      source: fc.record({
        elevationDeg: fc.constantFrom(5, 89.999999, 90),
        carrierHz: fc.constantFrom(1e6, 1e12),
      }),
      strength: fc.constantFrom(1e-100, 1e-4),
      heightM: fc.constantFrom(10, 20_000),
      outerScaleM: fc.constantFrom(10, 1e7),
      windSpeedMps: fc.constantFrom(1e-300, 1e-10, 1, 200),
      windFromDeg: fc.constantFrom(0, 270),
      arOrder: fc.constantFrom(1, 2, 30),
    });
    const property = fc.property(settings, fc.constantFrom(1, 3, 1e6, 1e12), (chosen, stride) => {
      const scenario = scenarioOf(model, chosen);
      const variance = phaseVariance(scenario);
      expect(Math.max(...sampler(scenario, 70, stride)(0).map(Math.abs))).toBeLessThan(
        7 * Math.sqrt(variance),
      );
      const change = createAtmosphere(scenario).changeOver(10 * stride);
      for (const value of [change.antenna(0), change.baseline(0, chosen.antennas.length - 1)]) {
        expect(value).toBeGreaterThanOrEqual(0);
        expect(value).toBeLessThanOrEqual(4.001 * variance);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test('has the same theory when array, wind and source turn together', () => {
    const point = fc.tuple(whole(-3000, 3000), whole(-3000, 3000), whole(-30, 30));
    const angles = fc.record({
      elevationDeg: whole(5, 90),
      azimuthDeg: whole(-180, 180),
      windFromDeg: whole(-180, 180),
    });
    const property = fc.property(
      point,
      point,
      angles,
      whole(-180, 180),
      whole(1, 1e5),
      (a, b, sky, turnDeg, lag) => {
        const theoryAfter = (degrees) => {
          const [sine, cosine] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
          const scenario = scenarioOf(model, {
            antennas: [a, b].map(([east, north, up]) => [
              east * cosine + north * sine,
              north * cosine - east * sine,
              up,
            ]),
            source: { elevationDeg: sky.elevationDeg, azimuthDeg: sky.azimuthDeg + degrees },
            windFromDeg: sky.windFromDeg + degrees,
          });
          const { antenna, baseline } = createAtmosphere(scenario).changeOver(lag);
          const { uncorrectedLossDb, coherenceTimeS, longestBaseline } = summarizeAtmosphere(scenario);
          const wiener = computeTheory({ ...scenario, samples: lag, reportEvery: lag }).ensembleWienerMse[1];
          return {
            antenna,
            baseline,
            others: [uncorrectedLossDb, coherenceTimeS, longestBaseline.rmsPhaseRad, wiener],
          };
        };
        const [before, after] = [theoryAfter(0), theoryAfter(turnDeg)];
        after.others.forEach((value, k) => expect(value).toBeCloseTo(before.others[k], 6));
        expectRelative(after.antenna(0), before.antenna(0), 1e-7);
        expect(Math.abs(after.baseline(0, 1) - before.baseline(0, 1))).toBeLessThan(1e-7 * before.antenna(0));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});
