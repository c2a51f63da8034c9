import { describe, expect, it } from 'vitest';
import { describeDifferences, madeUnique } from '#core/analysis/legend.ts';
import { differs, PARAMETERS, parametersOf, parameterText } from '#core/analysis/parameters.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { settingsOf } from '#main/library/summarize.ts';

const settings = (...changes) =>
  changes.map((change) => settingsOf(parseScenario({ atmosphere: { model: 'separable-ar' }, ...change })));
const differing = (runs) => parametersOf(runs).filter((parameter) => differs(parameter, runs));
const pair = (eastM) => ({
  layout: { kind: 'positions', antennas: [0, eastM].map((eastM) => ({ eastM, northM: 0 })) },
});

describe('parameters', () => {
  it("show a site's strength without its false digits", () => {
    const [run] = settings({ weather: { site: 'goldstone', percentile: 90 } });
    const strength = PARAMETERS.find(({ key }) => key === 'atmosphere.strength');
    expect(parameterText(strength, run)).toMatch(/^1\.6066×10⁻⁷ /);
  });

  it('show dishes, shear and slew only under the model that follows them', () => {
    const effects = (model) => ({
      source: { elevationRateDegPerS: 0.5, azimuthRateDegPerS: 1 },
      atmosphere: { model, apertureAveraging: true, topWindSpeedMps: 20, topWindFromDeg: 10 },
    });
    expect(differing(settings({}, effects('separable-ar')))).toEqual([]);
    const runs = settings({ atmosphere: { model: 'frozen-flow' } }, effects('frozen-flow'));
    expect(differing(runs).map((parameter) => parameterText(parameter, runs[1]))).toEqual([
      '0.5°/s',
      '1°/s',
      '20 m/s',
      '10°',
      'Yes',
    ]);
  });

  it('tell a run with shear from one without', () => {
    const runs = settings(
      ...[{}, { topWindSpeedMps: 30 }].map((top) => ({ atmosphere: { model: 'frozen-flow', ...top } })),
    );
    expect(describeDifferences(runs)).toEqual(['', 'top wind speed 30 m/s']);
  });

  it('cover every value of a scenario, each under one key', () => {
    const [run] = settings({
      layout: { kind: 'spiral', diameterM: 12 },
      signal: { interferers: [{ elevationDeg: 80, azimuthDeg: 0, inrDb: 3 }] },
      combiners: [{ kind: 'smi', window: 200 }, { kind: 'lms' }, { kind: 'fixed', label: 'x' }],
      engine: 'waveform',
    });
    const leaves = (value, path) =>
      typeof value === 'object'
        ? Object.entries(value).flatMap(([key, inner]) =>
            leaves(inner, Array.isArray(value) ? `${path}[${key}]` : `${path}.${key}`),
          )
        : value === undefined
          ? []
          : [path.slice(1).replace('layout.from', 'layout')];
    const keys = parametersOf([run, ...settings({ atmosphere: { model: 'frozen-flow' } })]).map(
      ({ key }) => key,
    );
    expect(leaves(run, '').filter((key) => !keys.includes(key))).toEqual(['version', 'layout.kind']);
    expect(new Set(PARAMETERS.map(({ key }) => key)).size).toBe(PARAMETERS.length);
  });

  it('differ only where the runs do, to the last digit', () => {
    const runs = settings({ name: 'a' }, { name: 'b', source: { carrierHz: 25.000001e9 } });
    expect(differing(runs).map((parameter) => runs.map((run) => parameterText(parameter, run)))).toEqual([
      ['25 GHz', '25.000001 GHz'],
    ]);
  });

  it('tell apart layouts that differ in one position', () => {
    expect(differing(settings(pair(50), pair(51))).map(({ key }) => key)).toEqual(['layout.hash']);
  });

  it('leave out the weather of runs that have none', () => {
    const still = (windSpeedMps) => ({ atmosphere: { model: 'none', windSpeedMps } });
    expect(differing(settings(still(1), still(2)))).toEqual([]);
  });
});

describe('legends', () => {
  it("name what differs among the paper's three runs", () => {
    const runs = settings({ atmosphere: { model: 'none' } }, { signal: { sampleRateHz: 1000 } }, {});
    expect(describeDifferences(runs)).toEqual([
      'no atmosphere, 100 Hz',
      'separable AR, 1 kHz',
      'separable AR, 100 Hz',
    ]);
  });

  it('name a layout once, and not by each thing that follows from it', () => {
    const runs = settings({ layout: { kind: 'line', count: 8 } }, { layout: { kind: 'ring', count: 9 } });
    expect(describeDifferences(runs)).toEqual(['Line of 8, 50 m apart', 'Ring of 9, 200 m radius']);
  });

  it('fall back on what a description leaves out', () => {
    const runs = settings({ layout: { kind: 'line', azimuthDeg: 0 } }, {});
    expect(describeDifferences(runs)).toEqual(['layout direction 0°', 'layout direction 90°']);
    expect(new Set(describeDifferences(settings(pair(50), pair(51)))).size).toBe(2);
  });

  it('stay short when much differs', () => {
    const runs = settings({}, { source: { elevationDeg: 30 }, signal: { snrDb: 0 }, seed: 2, samples: 10 });
    expect(describeDifferences(runs)).toEqual([
      'elevation 90°, SNR −5 dB, samples 1,000, …',
      'elevation 30°, SNR 0 dB, samples 10, …',
    ]);
  });

  it('start with what tells the runs apart, when there is no room for all', () => {
    const other = { source: { elevationDeg: 30, azimuthDeg: 0 }, signal: { snrDb: 0 } };
    expect(describeDifferences(settings({}, { seed: 2 }, { ...other, samples: 10 })).slice(0, 2)).toEqual([
      'elevation 90°, seed 1, azimuth 90°, …',
      'elevation 90°, seed 2, azimuth 90°, …',
    ]);
  });

  it('name a combiner option, and not the report grid that followed it', () => {
    const every = (updateEvery) => ({
      samples: 6e7,
      signal: { sampleRateHz: 1e6 },
      combiners: [{ kind: 'fixed' }, { kind: 'sumple', updateEvery }],
    });
    const runs = settings(every(5e6), every(5e5));
    expect(runs[0].reportEvery).not.toBe(runs[1].reportEvery);
    expect(describeDifferences(runs)).toEqual(['SUMPLE, every 5 s', 'SUMPLE, every 500 ms']);
  });

  it('never repeat a label', () => {
    expect(madeUnique(['a', 'a (2)', 'a', 'a'])).toEqual(['a', 'a (2)', 'a (3)', 'a (4)']);
  });
});
