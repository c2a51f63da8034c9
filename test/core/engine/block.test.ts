import { expect, test } from 'vitest';
import { assemble } from '#core/engine/assemble.ts';
import { estimateCost, parseScenario, simulate } from '#core/index.ts';
import { expectMean, line, STILL } from '../../support/results.ts';

/** The engines draw their noise from different seeds, so that the standard errors are independent. */
function expectEnginesAgree(scenario) {
  const [bySample, byBlock] = ['sample', 'block'].map((engine, seed) =>
    simulate({ ...scenario, engine, seed }),
  );
  bySample.combiners.forEach((expected, k) => {
    for (const metric of ['combiningLossDb', 'misalignment']) {
      const actual = byBlock.combiners[k][metric];
      expected[metric].mean.forEach((mean, point) => {
        const stderr = expected[metric].stderr[point];
        if (mean === null) expect(actual.mean[point]).toBeNull();
        else if (stderr < 1e-9) expect(actual.mean[point]).toBeCloseTo(mean, 8);
        else expectMean(actual, point, mean, stderr, `${expected.label} ${metric}`);
      });
    }
  });
}

test.each([
  ['a tone', STILL, { snrDb: 0 }],
  ['many pieces', { model: 'frozen-flow', strength: 1e-12 }, { snrDb: 0, modulation: 'qpsk' }],
  [
    'an interferer',
    { model: 'frozen-flow', strength: 1e-12 },
    { interferers: [{ elevationDeg: 89.996, azimuthDeg: 90, inrDb: 10 }] },
  ],
])('with %s, SMI has exactly its degrees of freedom', (_, atmosphere, signal) => {
  const [size, count] = [4, 12];
  const combiners = [{ kind: 'smi', updateEvery: count }];
  const scenario = {
    layout: line(size),
    atmosphere,
    signal,
    combiners,
    samples: count,
    reportEvery: count,
    realizations: 10_000,
  };
  const { misalignment } = simulate({ ...scenario, engine: 'block' }).combiners[0];
  const { misalignment: bySample } = simulate({ ...scenario, seed: 2 }).combiners[0];
  expectMean(misalignment, 1, bySample.mean[1], bySample.stderr[1]);
  // One degree of freedom more or fewer would lie outside that tolerance.
  const shift = size / (count - size) - size / (count + 1 - size);
  expect(4 * Math.hypot(misalignment.stderr[1], bySample.stderr[1])).toBeLessThan(shift / 2);
});

const slanted = {
  layout: {
    kind: 'positions',
    antennas: [34, 34, 18, 34, 18].map((diameterM, k) => ({ eastM: 90 * k, northM: 30 * k * k, diameterM })),
  },
  source: { carrierHz: 32e9, elevationDeg: 30, azimuthDeg: 140 },
  samples: 400,
  reportEvery: 130,
  realizations: 1024,
};
const EVERY_KIND = [
  { kind: 'smi', updateEvery: 50 },
  { kind: 'smi', updateEvery: 50, window: 70 },
  { kind: 'smi', updateEvery: 50, window: 3 },
  { kind: 'smi', updateEvery: 100, forgetting: 0.98, loading: 1 },
  { kind: 'smi', updateEvery: 50, startSample: 120, initialBlock: 15 },
  { kind: 'matched', updateEvery: 40, window: 60 },
  { kind: 'sumple', updateEvery: 50, window: 100 },
  { kind: 'simple', updateEvery: 50 },
  { kind: 'eigen', updateEvery: 100 },
  { kind: 'fixed', phasedBy: 'start' },
];

test.each([
  ['frozen-flow', { sampleRateHz: 400, snrDb: 0, modulation: '16qam' }],
  ['separable-ar', { sampleRateHz: 400, snrDb: 5 }],
  [
    'frozen-flow',
    { sampleRateHz: 400, snrDb: 0, interferers: [{ elevationDeg: 30.004, azimuthDeg: 140.003, inrDb: 6 }] },
  ],
])('every kind of combiner agrees with the sample engine in %s with %j', (model, signal) => {
  expectEnginesAgree({ ...slanted, atmosphere: { model }, signal, combiners: EVERY_KIND });
});

test('fewer samples than antennas give the pseudoinverse', () => {
  const combiners = [{ kind: 'smi', updateEvery: 4 }];
  expectEnginesAgree({
    layout: line(12),
    atmosphere: STILL,
    combiners,
    samples: 8,
    reportEvery: 4,
    realizations: 8192,
  });
});

test('1e13 samples keep the misalignment at N/(K − N)', () => {
  const combiners = [{ kind: 'smi', updateEvery: 1e12 }];
  const signal = { sampleRateHz: 1e9, modulation: '64qam' };
  const result = simulate({
    layout: line(8),
    atmosphere: STILL,
    signal,
    combiners,
    engine: 'block',
    samples: 1e13,
    reportEvery: 5e12,
    realizations: 512,
  });
  expect(result.sample).toEqual([0, 5e12, 1e13]);
  expectMean(result.combiners[0].misalignment, 1, 8 / 5e12);
});

test('the work does not depend on the symbol rate', () => {
  const [slow, fast] = [1e6, 1e9].map((rate) => {
    const combiners = [{ kind: 'smi', updateEvery: rate / 10, window: rate / 4, forgetting: 1 - 5 / rate }];
    const scenario = parseScenario({
      layout: line(6),
      atmosphere: { model: 'frozen-flow' },
      signal: { sampleRateHz: rate },
      combiners,
      engine: 'block',
      samples: 2 * rate,
    });
    const { engine, receiver } = assemble(scenario);
    let snapshots = 0;
    receiver.combiners[0].observe = () => snapshots++;
    engine.run(0, { report: () => undefined });
    return { snapshots, seconds: estimateCost(scenario).secondsPerRealization };
  });
  expect(fast.snapshots / slow.snapshots).toBeCloseTo(1, 0);
  expect(fast.seconds / slow.seconds).toBeCloseTo(1, 0);
});

test('a scenario that it cannot serve is told why', () => {
  const scenario = { atmosphere: STILL, engine: 'block' };
  expect(() => parseScenario({ ...scenario, combiners: [{ kind: 'fixed' }, { kind: 'lms' }] })).toThrow(
    /^combiners\[1\]\.kind: LMS changes its weights at every sample/,
  );
  expect(() => parseScenario(scenario)).toThrow(
    /^combiners\[0\]\.updateEvery: must be at least 2 for the block engine/,
  );
});
