import { describe, expect, test } from 'vitest';
import { PARAMETERS } from '#core/analysis/parameters.ts';
import { normalQuantile } from '#core/numerics/normal.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { scenarioWarnings } from '#core/planning/warnings.ts';
import { expandStudy } from '#core/study/run-study.ts';
import { siteWeather } from '#core/weather/distribution.ts';
import { parseSite } from '#core/weather/own-site.ts';

const KA = 32e9;
const X = 8.4e9;
const at = (site, percentile, carrierHz = KA, atmosphere = {}) =>
  siteWeather({ weather: { site, percentile }, source: { carrierHz }, atmosphere });
const sine = (degrees) => Math.sin((degrees * Math.PI) / 180);

const roof = {
  name: 'Roof',
  rows: [
    { percentile: 50, strength: 1e-7, attenuationDb: 0.2 },
    { percentile: 90, strength: 3e-7, attenuationDb: 1 },
  ],
  lowestHz: '25 GHz',
  highestHz: '27 GHz',
};
const scenarioWith = (weather, more = {}) =>
  parseScenario({ atmosphere: { model: 'frozen-flow' }, weather, ...more });
const link = { eirpDbw: 60, rangeKm: 3e8, receiver: { efficiency: 0.6, noiseK: 25 } };
const layout = { kind: 'preset', name: 'dsn-goldstone' };

test.each([
  [0.5, 0],
  [0.9, 1.2815515655446],
  [0.01, -2.3263478740408],
  [0.99999, 4.2648907939238],
])('the normal quantile of %f is %f', (probability, z) => {
  expect(normalQuantile(probability)).toBeCloseTo(z, 9);
});

describe('presets', () => {
  // From a separate statement of the model in NumPy.
  test.each([
    {
      percentile: 90,
      carrierHz: 8404135802,
      heightM: 2000,
      elevationDeg: 59.65,
      c: 1.60656e-7,
      db: 0.0521464,
    },
    { percentile: 96, carrierHz: KA, heightM: 1000, elevationDeg: 25, c: 3.77612e-7, db: 1.60902 },
  ])('Goldstone at $percentile%', ({ percentile, carrierHz, heightM, elevationDeg, c, db }) => {
    const { strength, zenithAttenuationDb } = at('goldstone', percentile, carrierHz, { heightM });
    expect(Math.abs(strength.value / c - 1)).toBeLessThan(0.005);
    expect(zenithAttenuationDb.value / sine(elevationDeg)).toBeCloseTo(db, 5);
  });

  test("the paper's strength is Goldstone's 96th percentile", () => {
    expect(at('goldstone', 95.5).strength.value).toBeLessThan(2.4e-7);
    expect(at('goldstone', 96.5).strength.value).toBeGreaterThan(2.4e-7);
  });

  test('turbulence is log-normal through the two measured points', () => {
    const spread = Math.log(24.85 / 10.13) / (2.326348 - 1.281552);
    expect(at('guam', 50).turbulence.value).toBeCloseTo(10.13 * Math.exp(-1.281552 * spread), 4);
    expect(at('white-sands', 99).strength.value / at('goldstone', 90).strength.value).toBeCloseTo(
      6.03 / 2.4,
      12,
    );
  });

  test('each figure says how it is known', () => {
    const strengths = [50, 90, 95].map((percentile) => at('goldstone', percentile).strength.note);
    expect(strengths).toEqual([
      'Goldstone at 50%: extrapolated; instrument assumed',
      'Goldstone at 90%: measured; instrument assumed',
      'Goldstone at 95%: measured, interpolated; instrument assumed',
    ]);
    const note = (percentile, carrierHz) => at('madrid', percentile, carrierHz).zenithAttenuationDb.note;
    expect([note(90, KA), note(70, KA), note(91, KA), note(99, X)]).toEqual([
      'Madrid at 90%: second-hand',
      'Madrid at 70%: second-hand, interpolated',
      'Madrid at 91%: modelled, interpolated',
      'Madrid at 99%: second-hand, unconfirmed',
    ]);
    const warned = (percentile) =>
      scenarioWarnings(scenarioWith({ site: 'guam', percentile })).map(({ code }) => code);
    expect(warned(89)).toContain('extrapolated-weather');
    expect(warned(90)).not.toContain('extrapolated-weather');
  });

  test('what a site lacks is asked for', () => {
    expect(at('canberra', 90).strength).toBeUndefined();
    expect(at('guam', 90).zenithAttenuationDb).toBeUndefined();
    expect(() => scenarioWith({ site: 'canberra', percentile: 90 })).toThrow(
      /atmosphere.strength: is missing.*canberra.*no figures for turbulence/,
    );
    expect(() =>
      scenarioWith({ site: 'madrid', percentile: 90 }, { atmosphere: { model: 'none' }, link, layout }),
    ).toThrow(/link.zenithAttenuationDb.*7 GHz to 9 GHz and 31 GHz to 35 GHz.*source.carrierHz is 25 GHz/);
    expect(() => scenarioWith({ percentile: 90 })).toThrow(/weather.site: is missing.*weather.own/);
  });

  test('a sweep of the percentile gives each run its own strength and SNR', () => {
    const scenario = { atmosphere: { model: 'frozen-flow' }, source: { carrierHz: KA }, layout, link };
    const vary = [{ parameter: 'weather.percentile', values: [50, 90, 99] }];
    const { scenarios } = expandStudy({
      scenario: { ...scenario, weather: { site: 'goldstone', percentile: 90 } },
      vary,
    });
    expect(scenarios.map(({ atmosphere }) => atmosphere.strength)).toEqual(
      [50, 90, 99].map((percentile) => at('goldstone', percentile).strength.value),
    );
    expect(scenarios.map(({ derived }) => derived.budget.zenithAttenuationDb.value)).toEqual([
      0.171, 0.239, 1.35,
    ]);
    expect(scenarios[2].signal.snrDb).toBeLessThan(scenarios[1].signal.snrDb - 3);
  });

  test('the curves pass through the points, and rise', () => {
    const { turbulence, attenuation, worseDays, strength } = at('goldstone', 95);
    expect(worseDays).toBeCloseTo(18.26, 2);
    expect(turbulence.strengths[94]).toBe(strength.value);
    for (const { curve, points } of [turbulence, attenuation]) {
      expect(curve).toHaveLength(99);
      expect(curve.slice(1).every(({ value }, k) => value > curve[k].value)).toBe(true);
      for (const { percentile, value } of points.filter((point) => point.percentile > 0))
        expect(curve[percentile - 1]).toMatchObject({ value, way: 'tabulated' });
    }
  });
});

describe('own sites', () => {
  test('a scenario holds the tables whole, and resolves again to the same bits', () => {
    const scenario = scenarioWith({ own: roof, percentile: 70 }, { link, layout });
    expect(scenario.atmosphere.strength / 1e-7).toBeCloseTo(3 ** (0.524401 / 1.281552), 5);
    expect(scenario.derived.budget.zenithAttenuationDb.value).toBeCloseTo(0.6, 12);
    expect(parseScenario(JSON.parse(JSON.stringify(scenario)))).toEqual(scenario);
  });

  test("a preset's figures, entered by hand, give the preset's strength; so do their phases", () => {
    const instrument = {
      lengthM: 250,
      elevationDeg: 90,
      blockS: '10 min',
      trend: 'quadratic',
      windSpeedMps: 10,
    };
    const strength = (key, scale) => {
      const rows = [
        { percentile: 99, [key]: 6.32 * scale },
        { percentile: 90, [key]: 2.4 * scale },
      ];
      const own = { rows, instrument: { ...instrument, carrierHz: 20e9 } };
      return siteWeather({ weather: { own, percentile: 93 } }).strength.value;
    };
    expect(strength('delayPs', 1) / at('goldstone', 93).strength.value).toBeCloseTo(1, 12);
    expect(strength('phaseDeg', 7.2) / at('goldstone', 93).strength.value).toBeCloseTo(1, 12);
  });

  test('a preset fills in what the tables leave out, and no more', () => {
    const own = { name: 'Mast', rows: [{ percentile: 90, cn2: 4e-14 }], heightM: 1000 };
    for (const site of ['canberra', 'goldstone']) {
      const found = siteWeather({ weather: { site, own, percentile: 90 }, source: { carrierHz: KA } });
      expect(found.strength.value / 2e-7).toBeCloseTo(1, 12);
      expect(found.zenithAttenuationDb).toEqual(at(site, 90).zenithAttenuationDb);
    }
    const warnings = scenarioWarnings(scenarioWith({ own, percentile: 90 }));
    expect(warnings.find(({ code }) => code === 'other-layer').message).toMatch(/1,000 m high/);
    expect(() => scenarioWith({ own, percentile: 95 })).toThrow(/only at 90%, and weather.percentile is 95/);
  });

  test('Compare tells two versions of one site apart', () => {
    const { read } = PARAMETERS.find(({ key }) => key === 'weather.own');
    const [first, same, edited] = [roof, roof, { ...roof, highestHz: 28e9 }].map((own) =>
      read(scenarioWith({ own, percentile: 70 })),
    );
    expect(first).toMatch(/^Roof/);
    expect([same === first, edited === first]).toEqual([true, false]);
  });

  test('attenuation is never extrapolated', () => {
    expect(() => scenarioWith({ own: roof, percentile: 95 }, { link, layout })).toThrow(
      /link.zenithAttenuationDb.*only from 50 to 90%, and weather.percentile is 95/,
    );
  });

  test.each([
    [{ rows: [{ percentile: 50 }] }, /rows: no row has a figure/],
    [{ rows: [{ percentile: 50, cn2: 1e-14, strength: 1e-7 }] }, /both cn2 and strength/],
    [{ rows: [roof.rows[0], roof.rows[0]] }, /twice at 50%/],
    [
      { rows: [roof.rows[0], { percentile: 1, strength: 5e-7 }] },
      /falls from 5e-7 at 1%.*take that from 100/,
    ],
    [{ rows: [{ percentile: 100, strength: 1e-7 }] }, /given at 100%/],
    [{ rows: [{ percentile: 10, strength: 0 }] }, /must be above 0/],
    [{ rows: [{ percentile: 50, delayPs: 2 }] }, /instrument.lengthM: is needed with an rms delay/],
    [{ lowestHz: undefined }, /lowestHz: is needed with an attenuation/],
    [{ lowestHz: 30e9 }, /highestHz: must not be below lowestHz/],
    [{ name: ' ' }, /name: must not be blank/],
  ])('%j is refused', (change, message) => {
    expect(() => parseSite({ ...roof, ...change })).toThrow(message);
    expect(() => scenarioWith({ own: { ...roof, ...change }, percentile: 50 })).toThrow(/^weather\.own\./);
  });
});
