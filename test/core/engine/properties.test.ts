import fc from 'fast-check';
import { expect, test } from 'vitest';
import { simulate } from '#core/index.ts';

const between = (min, max) =>
  fc.oneof(
    fc.constantFrom(min, max),
    fc.integer({ min: 0, max: 1000 }).map((k) => min + ((max - min) * k) / 1000),
  );
const logarithmic = (min, max) =>
  between(Math.log(min), Math.log(max)).map((value) => Math.min(max, Math.max(min, Math.exp(value))));
const orZero = (values) =>
  fc.oneof({ weight: 1, arbitrary: fc.constant(0) }, { weight: 4, arbitrary: values });
const whole = (min, max) => fc.integer({ min, max });
const some = (required, optional) =>
  fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required) });

const coordinate = orZero(
  fc.tuple(logarithmic(1e-6, 1e6), fc.constantFrom(1, -1)).map(([size, sign]) => size * sign),
);
const antenna = some(
  { eastM: coordinate, northM: coordinate },
  { upM: coordinate, gain: logarithmic(1e-6, 1e6) },
);
const kind = (...names) => fc.constantFrom(...names);

function combiner(engine) {
  const schedule = { updateEvery: whole(engine === 'block' ? 2 : 1, 12) };
  const [window, forgetting] = [whole(1, 40), between(0.01, 1)];
  return fc.oneof(
    some(
      { kind: kind('smi'), ...schedule },
      { window, forgetting, loading: logarithmic(1e-18, 1e6), startSample: whole(0, 9) },
    ),
    some({ kind: kind('matched'), ...schedule }, { window, forgetting }),
    some({ kind: kind('sumple', 'simple', 'eigen'), ...schedule }, { window }),
    some({ kind: kind('fixed') }, { phasedBy: kind('start', 'geometry') }),
    ...(engine === 'block'
      ? []
      : [some({ kind: kind('lms') }, { step: logarithmic(1e-15, 1000), normalized: fc.boolean() })]),
  );
}

const scenarios = (engine) =>
  fc.record({
    layout: fc.record({
      kind: kind('positions'),
      antennas: fc.array(antenna, { minLength: 1, maxLength: 9 }),
    }),
    source: some(
      {},
      { carrierHz: logarithmic(1e6, 1e12), elevationDeg: between(5, 90), azimuthDeg: between(-360, 360) },
    ),
    atmosphere: some(
      { model: kind('none', 'separable-ar', 'frozen-flow') },
      {
        strength: orZero(logarithmic(1e-12, 1e-4)),
        heightM: logarithmic(10, 2e4),
        outerScaleM: logarithmic(10, 1e7),
        windSpeedMps: orZero(logarithmic(1e-6, 200)),
        windFromDeg: between(-360, 360),
        arOrder: whole(1, 60),
      },
    ),
    signal: fc.record({
      sampleRateHz: logarithmic(1e-3, 1e10),
      snrDb: between(-80, 60),
      modulation: kind('tone', 'bpsk', 'qpsk', '8psk', '16qam', '64qam'),
      interferers: fc.array(
        fc.record({ elevationDeg: between(0, 90), azimuthDeg: between(0, 360), inrDb: between(-60, 60) }),
        { maxLength: 2 },
      ),
    }),
    combiners: fc.array(combiner(engine), { minLength: 1, maxLength: 5 }),
    engine: kind(engine),
    samples: whole(1, 90),
    reportEvery: whole(1, 7),
    realizations: whole(1, 4),
    seed: fc.maxSafeNat(),
  });

/** Whether the combiner has had an update by the last sample. */
function hasWeights(spec, samples) {
  if (!spec.updateEvery || spec.kind === 'sumple') return true;
  return samples - (samples % spec.updateEvery) > (spec.startSample ?? 0);
}

test.each(['sample', 'block'])(
  'on the %s engine, any valid scenario gives finite, ordered, physical metrics',
  (engine) => {
    const property = fc.property(scenarios(engine), (scenario) => {
      const result = simulate(scenario);
      const all = (curve, holds) =>
        expect(curve.filter((value) => value !== null && !(Number.isFinite(value) && holds(value)))).toEqual(
          [],
        );
      all(result.wienerMse, (value) => value > 0 && value <= 1);
      all(result.ensembleWienerMse, (value) => value >= result.wienerMse[0] && value <= 1);
      result.combiners.forEach(({ mse, misalignment, combiningLossDb, steadyState }, k) => {
        for (const statistic of ['mean', 'p05', 'p50', 'p95']) {
          all(misalignment[statistic], (value) => value >= 0);
          all(mse[statistic], (value) => value >= result.wienerMse[0]);
          all(combiningLossDb[statistic], (value) => value <= 0);
        }
        for (const { stderr, p05, p50, p95 } of [misalignment, combiningLossDb]) {
          all(stderr, (value) => value >= 0);
          expect(p50.every((median, point) => p05[point] <= median && median <= p95[point])).toBe(true);
        }
        all(Object.values(steadyState), () => true);
        expect(combiningLossDb.mean.at(-1) !== null).toBe(
          hasWeights(scenario.combiners[k], scenario.samples),
        );
      });
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env.PHASEUP_PROPERTY_RUNS ?? 100) });
  },
);
