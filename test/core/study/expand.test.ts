import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { estimateCost, InputError, parseScenario } from '#core/index.ts';
import { parseDraft } from '#core/scenario/draft.ts';
import { expandSweep } from '#core/study/expand.ts';
import { valueOf, variablesOf } from '#core/study/variables.ts';
import { fromVariationForm, newVariation } from '#renderer/views/studies/builder/variation-form.ts';

const scenario = { layout: { kind: 'line', count: 4 }, atmosphere: { model: 'frozen-flow' }, seed: 7 };
const sweep = (vary, changes = {}, rest = {}) =>
  expandSweep({ scenario: { ...scenario, ...changes }, vary, ...rest });
const valuesOf = (variation) => sweep([variation]).axes[0].values;
const counts = ({ scenarios }) => scenarios.map(({ layout }) => layout.antennas.length);

describe('values', () => {
  test('ranges include both ends, and carry no dust', () => {
    expect(valuesOf({ parameter: 'signal.snrDb', from: -0.3, to: 0.3, steps: 7 })).toEqual([
      -0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3,
    ]);
    expect(
      valuesOf({ parameter: 'atmosphere.strength', from: 1e-8, to: 1e-5, steps: 4, scale: 'log' }),
    ).toEqual([1e-8, 1e-7, 1e-6, 1e-5]);
  });

  test('a unit that may be meant for a whole list is asked for on each value', () => {
    const parameter = 'atmosphere.windSpeedMps';
    const typed = { parameter, spacing: 'list', list: '10; 20,5; 30 km/h', kept: {} };
    const { field } = variablesOf(parseDraft(scenario)).find(({ key }) => key === parameter);
    for (const variation of [
      { parameter, values: [10, 20, '30 km/h'] },
      { parameter, from: 10, to: '50 kn', steps: 3 },
      fromVariationForm(typed, field),
    ])
      expect(() => valuesOf(variation)).toThrow(/others would be in m\/s; give every value its unit/);
    expect(valuesOf({ parameter, values: [10, 20, '30 mps'] })).toEqual([10, 20, 30]);
    expect(valuesOf({ parameter, values: [0, '36 km/h'] })).toEqual([0, 10]);
    expect(valuesOf({ parameter: 'signal.sampleRateHz', values: [100, 500, '1 kHz'] })).toEqual([
      100, 500, 1e3,
    ]);
    expect(valuesOf({ parameter: 'samples', values: [10, '20k', '30k samples'] })).toEqual([10, 2e4, 3e4]);
    expect(valuesOf({ parameter: 'samples', values: ['1 Min'] })).toEqual([60]);
    expect(() => valuesOf({ parameter: 'samples', values: [0.2] })).toThrow(/not 0\.2/);
  });

  test('whole numbers are rounded, sorted and counted once', () => {
    expect(valuesOf({ parameter: 'layout.count', from: 1, to: 4, steps: 9, scale: 'log' })).toEqual([
      1, 2, 3, 4,
    ]);
    expect(valuesOf({ parameter: 'layout.count', values: [8, 2.4, 2, 7.6] })).toEqual([2, 8]);
  });

  test('companions stay with their values', () => {
    const { scenarios } = sweep([
      { parameter: 'layout.count', values: [8, 2, 8], with: { realizations: [10, 40, 99] } },
    ]);
    expect(scenarios.map(({ layout, realizations }) => [layout.antennas.length, realizations])).toEqual([
      [2, 40],
      [8, 10],
    ]);
  });
});

describe('points', () => {
  test('are the scenarios one would write by hand, with one seed', () => {
    const { scenarios, runs } = sweep([
      { parameter: 'signal.snrDb', values: [-10, 0] },
      { parameter: 'atmosphere.model', values: ['none', 'separable-ar'] },
    ]);
    expect(runs.map(({ at }) => at.join(''))).toEqual(['00', '01', '10', '11']);
    expect(scenarios[2]).toEqual(
      parseScenario({
        ...scenario,
        name: 'SNR × Atmosphere sweep: SNR 0 dB, None',
        signal: { snrDb: 0 },
        atmosphere: { model: 'none' },
      }),
    );
    expect(scenarios.every(({ seed }) => seed === 7)).toBe(true);
  });

  test('every number that is offered can be set', () => {
    const full = {
      signal: { interferers: [{ elevationDeg: 40, azimuthDeg: 10, inrDb: 5 }] },
      combiners: [{ kind: 'smi', startSample: 9 }, { kind: 'lms' }, { kind: 'sumple' }],
    };
    const numbers = variablesOf(parseDraft({ ...scenario, ...full })).filter(
      ({ field }) => field.type === 'number',
    );
    expect(numbers.length).toBeGreaterThan(35);
    expect(new Set(numbers.map(({ label }) => label)).size).toBe(numbers.length);
    for (const { key, field } of numbers.filter(({ key }) => key !== 'combiners[*].step')) {
      const value = Math.min(field.max, Math.max(field.min, 6));
      expect(valueOf(sweep([{ parameter: key, values: [value] }], full).scenarios[0], key), key).toBe(value);
    }
  });

  test('a star sets every combiner that has the option, and labels leave out what varies', () => {
    const combiners = [{ kind: 'smi', window: 5, loading: 2 }, { kind: 'lms' }, { kind: 'eigen' }];
    const expansion = sweep([{ parameter: 'combiners[*].window', values: [30] }], { combiners });
    expect(expansion.scenarios[0].combiners.map(({ window }) => window)).toEqual([30, undefined, 30]);
    expect(expansion.combiners).toEqual(['SMI, loading 2', 'NLMS, step 0.1', 'Eigen']);
  });

  test("the count regenerates a preset or a run's layout, and cuts a listed one short", () => {
    const vary = [{ parameter: 'layout.count', values: [2, 3] }];
    expect(counts(sweep(vary, { layout: { kind: 'preset', name: 'vla-y' } }))).toEqual([2, 3]);
    expect(counts(sweep([{ ...vary[0], values: [9] }], parseScenario(scenario)))).toEqual([9]);
    const listed = sweep(vary, { layout: { kind: 'preset', name: 'dsn-madrid' } });
    expect(listed.scenarios[0].layout.antennas.map(({ name }) => name)).toEqual(['DSS-53', 'DSS-54']);
  });

  test('layouts combine with their numbers in either order', () => {
    const layouts = { parameter: 'layout', values: [{ kind: 'ring' }, { kind: 'random' }] };
    const { scenarios } = sweep([{ parameter: 'layout.radiusM', values: [900] }, layouts]);
    expect(scenarios.map(({ layout: { from } }) => [from.kind, from.radiusM])).toEqual([
      ['ring', 900],
      ['random', 900],
    ]);
  });

  test('one antenna can be moved', () => {
    const { scenarios } = sweep([{ parameter: 'layout.antennas[2].northM', values: [30] }]);
    expect(scenarios[0].layout.antennas.map(({ northM }) => northM)).toEqual([0, 0, 30, 0]);
  });

  test('the longest name still makes valid runs that tell their points apart', () => {
    const { scenarios } = sweep([{ parameter: 'seed', values: [1, 2] }], {}, { name: '📡'.repeat(100) });
    expect(scenarios.map((each) => parseScenario(each).name.slice(-9))).toEqual([
      '📡: Seed 1'.slice(-9),
      '📡: Seed 2'.slice(-9),
    ]);
  });
});

const snr = (rest) => [{ parameter: 'signal.snrDb', ...rest }];
const many = (parameter) => ({ parameter, from: 1, to: 40, steps: 40 });
const search = (bestIntegration, vary = [], changes = {}) => [vary, changes, { bestIntegration }];

test.each([
  [[[]], 'vary: must name one or two parameters'],
  [[[many('seed'), many('samples'), many('realizations')]], 'vary: must be a list of 0 to 2 items, not 3'],
  [[[many('seed'), many('samples')]], 'vary: makes 1600 points, and the limit is 1024'],
  [[[many('seed'), { parameter: 'seed', values: [1] }]], 'vary[1]: seed is varied twice'],
  [
    [[{ parameter: 'snrDb', values: [1] }]],
    'vary[0].parameter: this scenario has no "snrDb" to vary; did you mean "signal.snrDb"?',
  ],
  [[[{ parameter: '__proto__.x', values: [1] }]], 'vary[0].parameter: this scenario has no'],
  [[[{ parameter: 'combiners[3].window', values: [1] }]], 'has no "combiners[3].window"'],
  [[snr({ value: [1] })], 'vary[0]: unknown key "value"; did you mean "values"?'],
  [[snr({ values: [0, 99] })], 'vary[0].values[1]: must be a number from -80 to 60 dB, not 99'],
  [[snr({ from: 0, to: 1 })], 'vary[0].steps: is missing'],
  [
    [snr({ from: -5, to: 5, steps: 3, scale: 'log' })],
    'vary[0].from: must be above 0 on a log scale, not -5',
  ],
  [[snr({ values: [1], from: 0 })], 'vary[0]: has both "values" and a range'],
  [[snr({ values: [1, 2], with: { seed: [1] } })], 'vary[0].with.seed: must be a list of 2 items'],
  [[[{ parameter: 'atmosphere.model', values: ['wet'] }]], 'vary[0].values[0]: must be one of frozen-flow'],
  [
    [[{ parameter: 'layout', values: [{ kind: 'ring', count: 0 }] }]],
    'vary[0].values[0].count: must be a whole number',
  ],
  [[snr({ values: [1] }), { samples: 0 }], 'scenario.samples: must be a whole number'],
  [[snr({ values: [1] }), {}, { version: 2 }], 'version: must be 1'],
  [
    [[{ parameter: 'combiners[0].initialBlock', values: [0, 5] }]],
    'at Initial block K₀ 5 samples: combiners[0].initialBlock: must be from 0 to startSample',
  ],
  [
    [[{ parameter: 'layout.count', values: [9] }], { layout: { kind: 'preset', name: 'dsn-madrid' } }],
    'at Antennas 9: layout.count: must be at most the 5 antennas',
  ],
  [search({}, [], { combiners: [{ kind: 'lms' }] }), 'bestIntegration.combiner: LMS has no window'],
  [search({ combiner: 1 }), 'bestIntegration.combiner: must be from 0 to 0'],
  [search({ fromS: 2, toS: 1 }), 'bestIntegration.toS: must be above the shortest window'],
  [search({ fromS: 1e-4, toS: 1e-3 }), 'at least three different windows'],
  [search({}, [many('combiners[0].window')]), 'cannot be varied, since "bestIntegration" sets it'],
  [search({ fromS: 1, toS: 10, perDecade: 40 }, [many('seed')]), 'more than the limit of 1024 runs'],
])('refusal %#: names the field or the point', (input, message) => {
  expect(() => sweep(...input)).toThrow(InputError);
  expect(() => sweep(...input)).toThrow(message);
});

test('the example covers 8 to 1,024 antennas, both atmospheres and both combiners', () => {
  const example = JSON.parse(
    readFileSync(new URL('../../../examples/studies/large-arrays.json', import.meta.url), 'utf8'),
  );
  const { axes, combiners, scenarios } = expandSweep(example);
  expect(axes.map(({ values }) => values)).toEqual([
    [8, 16, 32, 64, 128, 256, 512, 1024],
    ['frozen-flow', 'separable-ar'],
  ]);
  expect(combiners).toEqual(['SMI', 'SUMPLE, gain auto']);
  const seconds = scenarios.map((each) => estimateCost(each).secondsPerRealization * each.realizations);
  expect(seconds.reduce((sum, each) => sum + each)).toBeLessThan(15 * 60);
});

test('the values that the builder first suggests are valid, also for a listed layout', () => {
  const draft = parseDraft({ ...scenario, layout: { kind: 'preset', name: 'dsn-goldstone' } });
  const suggested = variablesOf(draft)
    .filter(({ key }) => /^(layout|source|atmosphere|signal)/.test(key))
    .map((variable) => fromVariationForm(newVariation(variable, draft), variable.field));
  expect(suggested.length).toBeGreaterThan(12);
  for (const variation of suggested) expect(sweep([variation], draft).runs.length).toBeGreaterThan(0);
});
