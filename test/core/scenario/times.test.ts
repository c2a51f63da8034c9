import { expect, test } from 'vitest';
import { parseScenario } from '#core/planning/parse.ts';
import { withTimes } from '#core/scenario/times.ts';
import { expandSweep } from '#core/study/expand.ts';
import { scenarioWarnings } from '#core/planning/warnings.ts';
import { combinerLabels, combinerTexts } from '#core/scenario/combiner-label.ts';
import { shownStudy } from '#core/study/shown-study.ts';
import { summarizeStudy } from '#core/study/run-study.ts';
import { scenarioHash } from '#main/library/summarize.ts';

const counted = {
  layout: { kind: 'line', count: 2 },
  atmosphere: { model: 'none' },
  signal: { sampleRateHz: 1e6 },
  combiners: [{ kind: 'sumple', updateEvery: 5e6 }],
  engine: 'block',
  samples: 12e7,
};
const timed = {
  ...counted,
  signal: { sampleRateHz: '1 Msym/s' },
  combiners: [{ kind: 'sumple', updateEvery: '5 s' }],
  samples: '2 min',
};
const RATES = { parameter: 'signal.sampleRateHz', values: ['250 kHz', '1 MHz', '4 MHz'] };
const INTERVAL = 'combiners[*].updateEvery';
const intervals = ({ scenarios }) => scenarios.map(({ combiners }) => combiners[0].updateEvery);

test('times resolve to the same numbers and the same hash as counts, and are noted', () => {
  const { timesS, ...numbers } = parseScenario(timed);
  expect(numbers).toEqual(parseScenario(counted));
  expect(timesS).toEqual({ samples: 120, 'combiners[0].updateEvery': 5 });
  expect(scenarioHash(parseScenario(timed))).toBe(scenarioHash(parseScenario(counted)));
  expect(parseScenario(parseScenario(timed))).toEqual(parseScenario(timed));
});

test('a note never overrides a count, and a quoted bare number counts samples', () => {
  const edited = parseScenario({ ...parseScenario(timed), samples: '60000000' });
  expect(withTimes(edited)).toMatchObject({ samples: 6e7, combiners: [{ updateEvery: '5 s' }] });
});

test.each([
  ['10 ns', 'samples: must be from 1 to 1e13 samples at this symbol rate, not "10 ns"'],
  ['5m', 'not "5m"; write it in samples, ms, s, min or h'],
])('refuses a duration of %j', (samples, message) =>
  expect(() => parseScenario({ ...timed, samples })).toThrow(message),
);

test('a sweep of the rate keeps times, even those of a resolved scenario, and keeps counts', () => {
  for (const scenario of [timed, JSON.parse(JSON.stringify(parseScenario(timed)))])
    expect(intervals(expandSweep({ scenario, vary: [RATES] }))).toEqual([1.25e6, 5e6, 2e7]);
  expect(intervals(expandSweep({ scenario: counted, vary: [RATES] }))).toEqual([5e6, 5e6, 5e6]);
});

test('intervals are swept in seconds, whichever axis comes first', () => {
  const seconds = { parameter: INTERVAL, from: '100 ms', to: '10 s', steps: 3, scale: 'log' };
  const study = expandSweep({ scenario: counted, vary: [seconds, RATES] });
  expect(study.axes[0]).toMatchObject({ unit: 's', values: [0.1, 1, 10], texts: ['100 ms', '1 s', '10 s'] });
  expect(intervals(study)).toEqual([25e3, 1e5, 4e5, 25e4, 1e6, 4e6, 25e5, 1e7, 4e7]);
  expect(intervals(expandSweep({ scenario: counted, vary: [RATES, seconds] })).slice(0, 3)).toEqual([
    25e3, 25e4, 25e5,
  ]);
});

test('an axis of counts names its unit, and one that mixes units is refused', () => {
  const over = (values) => expandSweep({ scenario: timed, vary: [{ parameter: INTERVAL, values }] });
  expect(over([5e5, '1e6']).axes[0].texts).toEqual(['500,000 samples', '1,000,000 samples']);
  expect(() => over([5e5, '1 s'])).toThrow('vary[0]: mixes times with counts of samples');
});

test("a search's update interval is a time at every rate", () => {
  const bestIntegration = { fromS: '100 ms', toS: '1 s', updateEvery: '50 ms' };
  const study = expandSweep({ scenario: timed, vary: [RATES], bestIntegration });
  expect([...new Set(intervals(study))]).toEqual([12_500, 50_000, 200_000]);
});

test('people see spans with their units, and files keep their labels', () => {
  const slow = (updateEvery) =>
    parseScenario({ ...timed, signal: {}, combiners: [{ kind: 'smi', updateEvery, window: 200 }] });
  expect(combinerTexts(slow('0.5 s'))).toEqual(['SMI, window 200 samples, every 500 ms']);
  expect(combinerTexts(slow(50))).toEqual(['SMI, window 200 samples, every 50 samples']);
  expect(combinerTexts(slow(50), [slow(50), slow('0.5 s')])).toEqual(combinerTexts(slow('0.5 s')));
  expect(combinerLabels(slow('0.5 s').combiners, 100)).toEqual(['SMI, window 200, every 50']);
});

test.each([
  [counted, { parameter: 'signal.snrDb', values: [0] }, 'SUMPLE, every 5e6', 'SUMPLE, every 5 s'],
  [counted, RATES, 'SUMPLE, every 5e6', 'SUMPLE, every 5,000,000 samples'],
  [timed, RATES, 'SUMPLE, every 5 s', 'SUMPLE, every 5 s'],
])("a study's combiner is named truly for every point: %#", (scenario, variation, label, text) => {
  const plan = expandSweep({ scenario, vary: [variation] });
  const study = summarizeStudy(plan, Array(plan.runs.length));
  expect([study.rows[0].combiner, shownStudy(study).rows[0].combiner]).toEqual([label, text]);
});

test('a time that whole samples cannot match is warned of', () => {
  const rounded = (samples) =>
    scenarioWarnings(parseScenario({ atmosphere: { model: 'none' }, samples })).filter(
      ({ code }) => code === 'rounded-time',
    );
  expect(rounded('24 ms')[0].message).toMatch(/^24 ms is no whole number .* samples is 20 ms/);
  expect(rounded('20 ms')).toEqual([]);
});
