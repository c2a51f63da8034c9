import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { antennaTheory } from '#core/atmosphere/antenna-theory.ts';
import { apertureLossesDb } from '#core/atmosphere/apertures.ts';
import { effectCurves } from '#core/atmosphere/effect-curves.ts';
import { frozenFlowTheory } from '#core/atmosphere/frozen-flow-theory.ts';
import { PhaseStatistics } from '#core/atmosphere/phase-statistics.ts';
import { structureFunction } from '#core/atmosphere/structure-function.ts';
import { temporalSpectrum } from '#core/atmosphere/temporal-spectrum.ts';
import { computeTheory } from '#core/engine/theory.ts';
import { atmosphereTheory, parseScenario, scenarioWarnings, simulate } from '#core/index.ts';
import { jinc } from '#core/numerics/bessel.ts';
import { logSpaced, range } from '#core/numerics/grids.ts';
import { integrate } from '#core/numerics/quadrature.ts';
import { blockStride } from '#core/planning/block-stride.ts';
import { parseDraft } from '#core/scenario/draft.ts';
import { expandAxis } from '#core/study/axis.ts';
import { withValue } from '#core/study/variables.ts';
import reference from './dishes.json';
import { expectMeans, expectRelative, sampler } from './support.ts';

const SHEAR = { topWindSpeedMps: 18, topWindFromDeg: 290 };
const SLEW = { elevationRateDegPerS: 0.2, azimuthRateDegPerS: -0.3 };

/** Three 34 m dishes at Ka-band. */
function scenarioWith({
  source = {},
  atmosphere = {},
  antennas = reference.antennas.slice(0, 3),
  ...rest
} = {}) {
  return parseScenario({
    layout: { kind: 'positions', antennas },
    source: { carrierHz: 32e9, elevationDeg: 30, ...source },
    atmosphere: { model: 'frozen-flow', apertureAveraging: true, ...atmosphere },
    ...rest,
  });
}

test('jinc is the mean of a plane wave over a disk', () => {
  for (const y of [0, 1e-3, 1, 3.8317, 7, 11.99, 12, 30, 300]) {
    const mean =
      (2 / Math.PI) * integrate((t) => Math.sin(t) ** 2 * Math.cos(y * Math.cos(t)), 0, Math.PI, 100);
    expect(Math.abs(jinc(y) - mean), String(y)).toBeLessThan(1e-9);
  }
});

describe('drawn phases', () => {
  test.each(Object.entries(reference.cases))(
    'agree with the reference case %s',
    (_, { source, atmosphere, pairs }) => {
      const scenario = parseScenario({
        layout: { kind: 'positions', antennas: reference.antennas },
        source,
        atmosphere,
        signal: { sampleRateHz: 10 },
      });
      const draw = sampler(scenario, 601);
      const measure = (realization) => {
        const phases = draw(realization);
        const at = (seconds, k) => phases[6 * 10 * seconds + k];
        return pairs.flatMap(({ antennas: [k, l] }) => [
          (at(0, k) - at(0, l)) ** 2,
          ...reference.seconds.map((lag) => (at(lag, k) - at(0, l)) ** 2),
          ...reference.seconds.map((lag) => (at(lag, k) - at(lag, l) - at(0, k) + at(0, l)) ** 2),
        ]);
      };
      expectMeans(
        2000,
        measure,
        pairs.flatMap((pair) => [
          pair.baselineRad2,
          ...pair.laterKMinusEarlierLRad2,
          ...pair.baselineChangeRad2,
        ]),
      );
    },
  );

  test('agree with theory for a point beside a dish, under a layer no deeper than the dish is wide', () => {
    const antennas = [
      { eastM: 0, northM: 0, diameterM: 70, gain: 1 },
      { eastM: 30, northM: 10, gain: 1 },
    ];
    const scenario = scenarioWith({
      antennas,
      source: { elevationDeg: 15 },
      atmosphere: { heightM: 60, ...SHEAR },
      signal: { sampleRateHz: 1 },
    });
    const [draw, theory] = [sampler(scenario, 2), new PhaseStatistics(scenario)];
    const measure = (realization) => {
      const [a, b, c, d] = draw(realization);
      return [a - b, c - a, d - b, c - d - a + b].map((value) => value ** 2);
    };
    const change = theory.over(1);
    expectMeans(2000, measure, [
      theory.structure(0, 1),
      change.antenna(0),
      change.antenna(1),
      change.baseline(0, 1),
    ]);
  });

  test('keep their first instant under shear and slew', () => {
    const first = (options) => [...sampler(scenarioWith(options), 1)(3)];
    const still = first();
    first({ source: SLEW, atmosphere: SHEAR }).forEach((phase, k) => expect(phase).toBeCloseTo(still[k], 3));
  });

  test('keep their bits for antennas with no diameter, and under the paper’s model', () => {
    const phases = (options) => [...sampler(scenarioWith(options), 40)(0)];
    const antennas = reference.antennas.map(({ eastM, northM }) => ({ eastM, northM }));
    expect(phases({ antennas, atmosphere: { topWindSpeedMps: 10 } })).toEqual(
      phases({ antennas, atmosphere: { apertureAveraging: false } }),
    );
    expect(phases({ source: SLEW, atmosphere: { model: 'separable-ar', ...SHEAR } })).toEqual(
      phases({ atmosphere: { model: 'separable-ar', apertureAveraging: false } }),
    );
  });
});

describe('theory', () => {
  test('of points under one wind is the closed form', () => {
    const scenario = scenarioWith({ atmosphere: { apertureAveraging: false } });
    for (const seconds of [1e-6, 0.1, 18, 1000]) {
      const closed = frozenFlowTheory(scenario).over(seconds).baseline(0, 1);
      expectRelative(new PhaseStatistics(scenario).over(seconds).baseline(0, 1), closed, 1e-4);
    }
  });

  test('takes 0.150 D(d) from a dish’s variance in a deep layer', () => {
    const antennas = [{ eastM: 0, northM: 0, diameterM: 0.01 }];
    const scenario = scenarioWith({
      antennas,
      source: { elevationDeg: 90 },
      atmosphere: { heightM: 2e4, outerScaleM: 1e7 },
    });
    const acrossDish = structureFunction(scenario, { along: 0.01, across: 0 });
    expectRelative(new PhaseStatistics(scenario).averagedOut(0), 0.15 * acrossDish, 5e-3);
  });

  test('is the same with more sizes of dish than it tabulates', () => {
    const { source, atmosphere, pairs } = reference.cases['all-three'];
    const others = range(9).map((k) => ({ eastM: 900 + 50 * k, northM: 0, diameterM: 5 + k }));
    const many = new PhaseStatistics(
      scenarioWith({ source, atmosphere, antennas: [...reference.antennas, ...others] }),
    );
    for (const { antennas, laterKMinusEarlierLRad2, baselineChangeRad2 } of pairs) {
      reference.seconds.forEach((seconds, lag) => {
        expectRelative(many.over(seconds).between(...antennas), laterKMinusEarlierLRad2[lag], 1e-3);
        expectRelative(many.over(seconds).baseline(...antennas), baselineChangeRad2[lag], 1e-3);
      });
    }
  });

  test('is finite and in order for any dishes under any sky', () => {
    const between = (min, max) =>
      fc
        .double({ min: Math.log(min), max: Math.log(max), noNaN: true })
        .map((log) => Math.min(max, Math.max(min, Math.exp(log))));
    const sky = fc.record({
      heightM: between(10, 2e4),
      outerScaleM: between(10, 1e7),
      elevationDeg: between(5, 90),
      eastM: between(1e-3, 1e5),
      first: between(0.01, 1000),
      second: between(0.01, 1000),
      seconds: between(1e-10, 1e9),
      windSpeedMps: fc.constantFrom(0, 10),
    });
    const check = ({ heightM, outerScaleM, elevationDeg, eastM, first, second, seconds, windSpeedMps }) => {
      const antennas = [
        { eastM: 0, northM: 0, diameterM: first },
        { eastM, northM: 0, diameterM: second },
      ];
      const scenario = scenarioWith({
        antennas,
        source: { elevationDeg, ...SLEW },
        atmosphere: { heightM, outerScaleM, windSpeedMps },
      });
      const change = new PhaseStatistics(scenario, 'coarse').over(seconds);
      const bound = (Math.sqrt(change.antenna(0)) + Math.sqrt(change.antenna(1))) ** 2;
      expect(change.antenna(0)).toBeGreaterThan(0);
      expect(change.baseline(0, 1)).toBeLessThan(1.01 * bound);
      expect(change.between(0, 1)).toBeGreaterThanOrEqual(0);
      for (const lossDb of apertureLossesDb(scenario)) expect(lossDb).toBeLessThan(0);
    };
    fc.assert(fc.property(sky, check), { numRuns: 25, seed: 1 });
  });

  test('has a spectrum that adds up to a slewing dish’s phase change', () => {
    const scenario = scenarioWith({ source: SLEW, atmosphere: SHEAR });
    const hertz = logSpaced(1e-5, 30, 90);
    const density = temporalSpectrum(scenario, hertz, 34);
    for (const seconds of [0.01, 1]) {
      const perLog = hertz.map((f, k) => 4 * Math.sin(Math.PI * f * seconds) ** 2 * density[k] * f);
      const variance = perLog.reduce((sum, part) => sum + part) * Math.log(hertz[1] / hertz[0]);
      expectRelative(variance, antennaTheory(scenario).changeOver(seconds), 0.02);
    }
  });

  test('gives the figures of a site through its dishes', () => {
    const { source, atmosphere, apertureLossDb, pairs } = reference.cases.apertures;
    const antennas = reference.antennas.slice(0, 2);
    const theory = atmosphereTheory(scenarioWith({ source, atmosphere, antennas }));
    expect(theory.diameterM).toBe(34);
    expectRelative(theory.apertureLossDb[1], apertureLossDb[1], 1e-3);
    expectRelative(theory.longestBaseline.rmsPhaseRad ** 2, pairs[0].baselineRad2, 1e-3);
    expectRelative(
      theory.uncorrectedLossDb,
      10 * Math.log10((1 + Math.exp(-pairs[0].baselineRad2 / 2)) / 2),
      1e-3,
    );
  });

  test('shows each effect against its absence', () => {
    const { apertures, slew } = reference.cases;
    const curves = effectCurves(scenarioWith({ source: apertures.source, atmosphere: apertures.atmosphere }));
    const second = curves.lagS.findIndex((lag) => lag > 0.999);
    expectRelative(curves.aperture.dishRad2[second], apertures.pairs[0].baselineChangeRad2[1], 1e-3);
    expect(curves).toMatchObject({ aperture: { isExample: false }, slew: { isExample: true } });
    const moving = effectCurves(
      scenarioWith({ source: slew.source, atmosphere: { ...slew.atmosphere, apertureAveraging: false } }),
    ).slew;
    expectRelative(moving.slewingRad2[second], slew.pairs[0].baselineChangeRad2[1], 1e-3);
    expect(moving.stillRad2).toEqual(curves.aperture.pointRad2);
  });

  test('gives the ensemble Wiener error of unlike dishes', () => {
    const antennas = [reference.antennas[3], reference.antennas[5]].map((antenna) => ({
      ...antenna,
      gain: 1,
    }));
    const scenario = scenarioWith({ antennas, signal: { sampleRateHz: 1, snrDb: 30 }, samples: 1 });
    const change = new PhaseStatistics(scenario).over(1);
    const [p, q, r] = [change.antenna(0), change.antenna(1), change.baseline(0, 1)].map((variance) =>
      Math.exp(-variance / 2),
    );
    const diagonal = 1.001;
    const expected = 1 - (diagonal * (p * p + q * q) - 2 * r * p * q) / (diagonal ** 2 - r * r);
    expectRelative(computeTheory(scenario).ensembleWienerMse[1], expected, 1e-6);
  });
});

describe('a run', () => {
  const block = {
    engine: 'block',
    signal: { sampleRateHz: 1e6 },
    samples: '40 s',
    realizations: 2,
    combiners: [{ kind: 'matched', updateEvery: '10 s' }],
  };

  test('holds its phases longer through dishes, and less long under slew', () => {
    const stride = (options) => blockStride(scenarioWith({ ...block, ...options }));
    expect(stride()).toBeGreaterThan(1.5 * stride({ atmosphere: { apertureAveraging: false } }));
    expect(stride({ source: { elevationRateDegPerS: 0.5 }, atmosphere: { windSpeedMps: 0 } })).toBeLessThan(
      stride() / 2,
    );
  });

  test.each(['sample', 'block'])(
    'loses what theory says with weights phased once, on the %s engine',
    (engine) => {
      const { source, atmosphere, pairs } = reference.cases['all-three'];
      const antennas = reference.antennas.slice(0, 2);
      const combiners = [{ kind: 'fixed', phasedBy: 'start' }];
      const result = simulate(
        scenarioWith({ source, atmosphere, antennas, engine, combiners, samples: 100, realizations: 2000 }),
      );
      const { mean, stderr } = result.combiners[0].combiningLossDb;
      const expectedDb = 10 * Math.log10((1 + Math.exp(-pairs[0].baselineChangeRad2[1] / 2)) / 2);
      expect(Math.abs(mean.at(-1) - expectedDb)).toBeLessThan(4 * stderr.at(-1));
      expect(stderr.at(-1)).toBeLessThan(-expectedDb / 20);
      expectRelative(result.apertureLossDb[0], reference.cases['all-three'].apertureLossDb[0], 1e-3);
    },
  );

  test('reports no aperture loss for points', () => {
    expect(simulate(scenarioWith({ ...block, atmosphere: { apertureAveraging: false } }))).not.toHaveProperty(
      'apertureLossDb',
    );
  });

  const warning = (code, options) =>
    scenarioWarnings(scenarioWith({ ...block, ...options })).find((each) => each.code === code)?.message;

  test('warns of dishes taken for points, where that matters', () => {
    const atmosphere = { apertureAveraging: false };
    expect(warning('dishes-as-points', { atmosphere })).toMatch(
      /leaves out the 0\.055 dB that a 34 m dish loses/,
    );
    const combiners = [{ kind: 'sumple', updateEvery: '1 s' }];
    expect(warning('dishes-as-points', { atmosphere, combiners })).toMatch(
      /over 1 s, the age of the weights, by 2\.\d times/,
    );
    expect(
      warning('dishes-as-points', { atmosphere, combiners, source: { carrierHz: 2.3e9 } }),
    ).toBeUndefined();
    expect(warning('dishes-as-points', { combiners })).toBeUndefined();
  });

  test('warns when the source moves far between updates', () => {
    expect(warning('source-moves-far', { source: { elevationRateDegPerS: 0.8 } })).toMatch(
      /moves 8° in the 10 s/,
    );
    expect(warning('source-moves-far', { source: { elevationRateDegPerS: 0.004 } })).toBeUndefined();
    expect(
      warning('source-moves-far', { source: { elevationDeg: 89, azimuthRateDegPerS: 10 } }),
    ).toBeUndefined();
  });

  test('says that the effects do not apply to the paper’s model', () => {
    const model = 'separable-ar';
    expect(warning('effects-do-not-apply', { source: SLEW, atmosphere: { model, ...SHEAR } })).toMatch(
      /aperture averaging, wind shear and slew do not apply/,
    );
    expect(
      warning('effects-do-not-apply', { atmosphere: { model, apertureAveraging: false } }),
    ).toBeUndefined();
    expect(warning('effects-do-not-apply', { source: SLEW, atmosphere: SHEAR })).toBeUndefined();
  });
});

test.each([
  ['atmosphere.apertureAveraging', [false, 'TRUE'], [false, true]],
  ['atmosphere.topWindSpeedMps', [0, '36 km/h'], [0, 10]],
  ['atmosphere.topWindFromDeg', [0, 90], [0, 90]],
  ['source.elevationRateDegPerS', [0, '30 deg/min'], [0, 0.5]],
  ['source.azimuthRateDegPerS', [-1, 1], [-1, 1]],
])('%s can be swept', (parameter, values, expected) => {
  const draft = parseDraft({ atmosphere: { model: 'frozen-flow' } });
  const [section, key] = parameter.split('.');
  const points = expandAxis({ parameter, values }, draft).settings.map(([setting]) =>
    parseScenario(withValue(draft, ...setting)),
  );
  expect(points.map((point) => point[section][key])).toEqual(expected);
});
