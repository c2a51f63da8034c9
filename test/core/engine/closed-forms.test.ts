import { expect, test } from 'vitest';
import { createAtmosphere } from '#core/atmosphere/create-atmosphere.ts';
import { offsetToward } from '#core/atmosphere/geometry.ts';
import { structureFunction } from '#core/atmosphere/structure-function.ts';
import { parseScenario, simulate } from '#core/index.ts';
import * as plain from '#core/kernels/plain/algebra.ts';
import { Workspace } from '#core/kernels/workspace.ts';
import { Channel } from '#core/link/channel.ts';
import { noiseSource, pairs, pseudoSolve, zeroMatrix } from '../../support/complex.ts';
import { expectMean, line, STILL } from '../../support/results.ts';

const decibels = (ratio) => 10 * Math.log10(ratio);

test('without atmosphere, SMI has a misalignment near N/(K − N) and the predicted SNR ratio', () => {
  const [size, snr] = [8, 10 ** -0.5];
  const result = simulate({ layout: line(size), atmosphere: STILL, samples: 64, realizations: 8192 });
  const [smi] = result.combiners;
  const draw = noiseSource();
  // N/(K − N) is exact only for a Gaussian reference. These are a tone's, from 160,000 direct solves in NumPy.
  const misalignments = [
    [16, 0.9965, 0.0013],
    [32, 0.32834, 0.00034],
    [64, 0.14016, 0.00013],
  ];
  for (const [count, misalignment, stderr] of misalignments) {
    const wiener = 1 / (1 + size * snr);
    expectMean(smi.misalignment, count, misalignment, stderr);
    expectMean(smi.mse, count, wiener * (1 + misalignment), wiener * stderr);
    expect(smi.misalignment.mean[count] / (size / (count - size))).toBeCloseTo(1, 1);
    // c is the mean squared cosine between s and p̂ = s + noise/√K, here with s along the first axis.
    const cosines = Array.from({ length: 40_000 }, () => {
      const estimate = draw(size);
      estimate[0][0] += Math.sqrt(size * snr * count);
      return plain.energy([estimate[0]]) / plain.energy(estimate);
    });
    const c = cosines.reduce((sum, value) => sum + value) / cosines.length;
    const b = (count - size + 1) / count;
    expectMean(smi.combiningLossDb, count, decibels(b * c + ((1 - b) * (1 - c)) / (size - 1)));
  }
  expect(result.wienerMse[5]).toBeCloseTo(1 / (1 + size * snr), 14);
  expect([smi.mse.mean[0], smi.combiningLossDb.mean[0]]).toEqual([1, null]);
});

test.each(['separable-ar', 'frozen-flow'])(
  "fixed weights lose 2.64 dB on the paper's array in %s",
  (model) => {
    const scenario = parseScenario({
      atmosphere: { model },
      combiners: [{ kind: 'fixed' }],
      samples: 1,
      realizations: 2048,
    });
    let ratio = 1 / 50;
    for (let apart = 1; apart < 50; apart++) {
      const structure = structureFunction(scenario, offsetToward(scenario, 90, 50 * apart));
      ratio += (2 * (50 - apart) * Math.exp(-structure / 2)) / 50 ** 2;
    }
    expect(decibels(ratio)).toBeCloseTo(-2.64, 2);
    const [{ combiningLossDb, steadyState }] = simulate(scenario).combiners;
    expectMean(combiningLossDb, 1, decibels(ratio));
    expect(steadyState.arrayGainDb).toBeCloseTo(decibels(50) + combiningLossDb.mean[1], 10);
  },
);

test('one antenna loses nothing', () => {
  const combiners = ['smi', 'lms', 'matched', 'sumple', 'simple', 'eigen', 'fixed'].map((kind) => ({ kind }));
  const result = simulate({
    layout: line(1),
    atmosphere: { model: 'frozen-flow' },
    combiners,
    samples: 20,
    realizations: 8,
  });
  for (const { steadyState } of result.combiners) expect(steadyState.arrayGainDb).toBeCloseTo(0, 12);
});

test("the steady state's standard error matches its spread from seed to seed", () => {
  const scenario = {
    layout: line(4),
    atmosphere: STILL,
    combiners: [{ kind: 'smi', window: 20 }],
    samples: 120,
    realizations: 32,
  };
  const states = Array.from(
    { length: 100 },
    (_, seed) => simulate({ ...scenario, seed }).combiners[0].steadyState,
  );
  const mean = states.reduce((sum, { lossDb }) => sum + lossDb, 0) / 100;
  const spread = states.reduce((sum, { lossDb }) => sum + (lossDb - mean) ** 2, 0) / 99;
  const claimed = states.reduce((sum, { stderrDb }) => sum + stderrDb ** 2, 0) / 100;
  expect(Math.abs(Math.log(spread / claimed))).toBeLessThan(4 * Math.sqrt(2 / 99));
});

test('with interferers, two of them coincident, both Wiener errors match a direct solve', () => {
  const near = { elevationDeg: 50.004, azimuthDeg: 90, inrDb: 20 };
  const signal = { interferers: [near, near, { elevationDeg: 20, azimuthDeg: 10, inrDb: 3 }] };
  const scenario = parseScenario({
    layout: line(6),
    source: { elevationDeg: 50 },
    atmosphere: { model: 'frozen-flow' },
    signal,
    samples: 200,
    realizations: 1,
  });
  const channel = new Channel(scenario, new Workspace());
  const [steering, ...interferers] = [channel.steering, ...channel.interfererSteering].map(pairs);
  const still = [steering, ...interferers].reduce(
    (sum, source) => plain.addOuter(sum, 1, source),
    zeroMatrix(6),
  );
  const result = simulate(scenario);
  for (const n of [0, 200]) {
    const change = createAtmosphere(scenario).changeOver(n);
    const covariance = still.map((row, k) =>
      row.map(([re, im], l) =>
        k === l
          ? [re + channel.noisePower, 0]
          : plain.scale(Math.exp(-change.baseline(k, l) / 2), [[re, im]])[0],
      ),
    );
    const p = plain.scale(Math.exp(-change.antenna(0) / 2), steering);
    const error = 1 - plain.dot(p, pseudoSolve(covariance, p))[0];
    expect(result.ensembleWienerMse[n]).toBeCloseTo(error, 9);
    if (n === 0) expect(result.wienerMse[n]).toBeCloseTo(error, 9);
  }
});

test('a large array gets the ensemble Wiener error at fewer points, and as accurately', () => {
  // Coincident antennas act as one with N times the SNR.
  const scenario = {
    atmosphere: { model: 'frozen-flow' },
    combiners: [{ kind: 'fixed' }],
    samples: 500,
    realizations: 1,
  };
  const many = simulate({ ...scenario, layout: line(1000, 0), signal: { snrDb: -20 } }).ensembleWienerMse;
  const one = simulate({ ...scenario, layout: line(1), signal: { snrDb: 10 } }).ensembleWienerMse;
  const given = [...many.keys()].filter((n) => many[n] !== null);
  expect(given.length).toBeLessThan(20);
  expect([given[0], given.at(-1)]).toEqual([0, 500]);
  for (const n of given) expect(many[n]).toBeCloseTo(one[n], 9);
});
