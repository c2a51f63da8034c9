import { expect, test } from 'vitest';
import { steadyCaveat } from '#core/analysis/steadiness.ts';
import { simulate } from '#core/engine/simulate.ts';
import { processorSeconds } from '#core/planning/processor-time.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { COMBINER_KINDS } from '#core/scenario/combiner-kinds.ts';
import { automaticCombiner, withAutomatic } from '#renderer/components/scenario/automatic.ts';

const atmosphere = { model: 'frozen-flow' };
const goldstone = {
  atmosphere,
  layout: { kind: 'preset', name: 'dsn-goldstone' },
  signal: { sampleRateHz: 1e6 },
};
const filled = (typed, kind = 'sumple', options = {}) =>
  parseScenario(withAutomatic({ ...typed, combiners: [{ ...automaticCombiner(kind), ...options }] }));

test.each([100, 1000])("an untouched form at %i Hz is the paper's experiment", (sampleRateHz) => {
  const typed = { atmosphere, signal: { sampleRateHz } };
  expect(filled(typed, 'smi')).toEqual(parseScenario(typed));
});

test('Goldstone at 1 MHz with SUMPLE runs for 20 s, and loses to the atmosphere', () => {
  const scenario = filled(goldstone);
  expect(scenario).toMatchObject({ samples: 2e7, engine: 'block', combiners: [{ updateEvery: 5e5 }] });
  const [windy, calm] = [{ ...atmosphere, apertureAveraging: true }, { model: 'none' }].map((atmosphere) =>
    simulate({ ...scenario, atmosphere, realizations: 32 }),
  );
  expect([windy.warnings, steadyCaveat(windy, 0)]).toEqual([[], undefined]);
  expect(windy.combiners[0].steadyState.lossDb).toBeLessThan(10 * calm.combiners[0].steadyState.lossDb);
});

test.each(Object.keys(COMBINER_KINDS))('%s gets a quick run at 1 MHz', (kind) => {
  const scenario = filled(goldstone, kind);
  expect(processorSeconds(scenario)).toBeLessThan(10);
  expect(scenario.samples).toBe(kind === 'lms' ? 1e6 : 2e7);
});

test('what was typed stands, and the rest follows it', () => {
  const typed = { ...goldstone, samples: 4000, engine: 'sample', realizations: 7 };
  expect(filled(typed)).toMatchObject({
    samples: 4000,
    engine: 'sample',
    realizations: 7,
    combiners: [{ updateEvery: 200 }],
  });
  expect(filled(goldstone, 'smi', { updateEvery: '5 s' })).toMatchObject({
    samples: 1e8,
    combiners: [{ updateEvery: 5e6, window: 5e6 }],
  });
  expect(filled(goldstone, 'smi', { window: '0.1 s' }).combiners).toMatchObject([
    { updateEvery: 1e5, window: 1e5 },
  ]);
  expect(filled(goldstone, 'smi', { forgetting: 0.999 }).combiners[0].window).toBeUndefined();
  expect(() => filled({ ...goldstone, samples: 'long' })).toThrow(/samples.*long/);
});

test('a scenario from a file or a run is left as it is', () => {
  const scenario = parseScenario({
    ...goldstone,
    samples: 1e6,
    combiners: [{ kind: 'smi' }, { kind: 'sumple' }],
  });
  expect(parseScenario(withAutomatic(scenario))).toEqual(scenario);
});
