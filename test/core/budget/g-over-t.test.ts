import { expect, test } from 'vitest';
import { expandStudy, linkBudget, parseScenario, scenarioWarnings } from '#core/index.ts';
import { parseDraft } from '#core/scenario/draft.ts';
import { receiveScenario } from '#core/scenario/stored.ts';
import { variablesOf } from '#core/study/variables.ts';
import { attempt } from '#renderer/lib/issues.ts';
import { dish, lineOf, mars, positions } from './support.ts';

const quoted = (receiver, changes = {}) => mars(changes, { receiver });
const codesOf = (input) => scenarioWarnings(parseScenario(input)).map(({ code }) => code);

// A 34 m dish of efficiency 0.6 has 78.9207 dBi at 32 GHz. With 25 K and the cosmic background that is 64.4920 dB/K.
const IN_VACUUM = 64.492;

test.each([{ noiseK: 25 }, { efficiency: 0.6 }, {}])(
  'a G/T in vacuum with %j gives the budget of the dish that has it',
  (known) => {
    const budget = linkBudget(quoted({ gOverTDbPerK: `${IN_VACUUM} dB/K`, ...known }));
    const expected = linkBudget(quoted({ efficiency: 0.6, noiseK: 25 }));
    for (const { key, value, unit } of expected.lines)
      if (unit.startsWith('dB')) expect(lineOf(budget, key).value, key).toBeCloseTo(value, 3);
    expect(/assumed efficiency of 0\.6/.test(lineOf(budget, 'antennaGain').note)).toBe(
      Object.keys(known).length === 0,
    );
  },
);

test("a G/T that holds in the run's weather gets the attenuation and no more noise, however it is split", () => {
  for (const known of [{ noiseK: 25 }, { noiseK: 300 }, {}]) {
    const input = quoted({ gOverTDbPerK: 55, quotedFor: 'this-sky', ...known });
    const budget = linkBudget(input);
    const [{ cn0DbHz, apertureLossDb }] = budget.antennas;
    expect(lineOf(budget, 'gOverT').value).toBeCloseTo(55, 9);
    // EIRP − space loss − 0.239 dB / sin 25° + G/T + 228.599 dB for Boltzmann's constant.
    expect(cn0DbHz - apertureLossDb).toBeCloseTo(70 - 292.093 - 0.566 + 55 + 228.599, 2);
    expect(codesOf(input)).toContain('sky-noise-in-g-over-t');
  }
});

test('a dish with figures of its own may stand beside those of a G/T, and needs no size with a noise', () => {
  const layout = positions(dish(70, 0, 0, { gainDbi: 84, noiseK: 40 }), dish(34, 200, 0));
  const { antennas } = linkBudget(quoted({ gOverTDbPerK: IN_VACUUM }, { layout }));
  expect(antennas.map(({ gainDbi }) => gainDbi)).toEqual([84, expect.closeTo(78.9207, 3)]);
  const points = quoted({ gOverTDbPerK: IN_VACUUM, noiseK: 25 }, { layout: { kind: 'line' } });
  expect(linkBudget(points).antennas[0].gainDbi).toBeCloseTo(78.9207, 3);
});

test.each([
  [
    'gOverTDbPerK',
    /both link\.receiver\.efficiency and noiseK/,
    { gOverTDbPerK: 60, efficiency: 0.6, noiseK: 20 },
  ],
  ['gOverTDbPerK', /quotedFor/, { quotedFor: 'vacuum', efficiency: 0.6, noiseK: 20 }],
  ['noiseK', /is missing/, { efficiency: 0.6 }],
  ['noiseK', /no dish diameter/, { gOverTDbPerK: 60 }, { layout: { kind: 'line' } }],
  [
    'gOverTDbPerK',
    /differ in diameterM/,
    { gOverTDbPerK: 60 },
    { layout: positions(dish(34, 0, 0), dish(12, 99, 0)) },
  ],
  [
    'gOverTDbPerK',
    /62\.9 dB\/K.*assumed.*8\.4 GHz/,
    { gOverTDbPerK: IN_VACUUM },
    { source: { carrierHz: 8.4e9 } },
  ],
])('link.receiver.%s is refused in one message that matches %s', (key, message, receiver, changes = {}) => {
  expect(attempt(() => parseScenario(quoted(receiver, changes))).issues).toEqual([
    { path: `link.receiver.${key}`, message: expect.stringMatching(message) },
  ]);
});

test("a gain that no dish of that size can have, such as another band's, is warned of", () => {
  const layout = positions(dish(34, 0, 0, { gainDbi: 79 }));
  for (const [carrierHz, isWarned] of [
    [32e9, false],
    [8.4e9, true],
  ]) {
    const source = { carrierHz };
    for (const input of [
      quoted({ efficiency: 0.6, noiseK: 25 }, { layout, source }),
      quoted({ gOverTDbPerK: IN_VACUUM, noiseK: 25 }, { source }),
    ])
      expect(codesOf(input).includes('gain-beyond-aperture')).toBe(isWarned);
  }
});

test('a G/T is stored, read back and swept decibel for decibel', () => {
  const scenario = parseScenario(quoted({ gOverTDbPerK: 60, noiseK: 25 }));
  expect(receiveScenario(JSON.parse(JSON.stringify(scenario)))).toEqual(scenario);
  const offered = variablesOf(parseDraft(scenario)).map(({ key }) => key);
  expect(offered).toContain('link.receiver.gOverTDbPerK');
  expect(offered).not.toContain('link.receiver.efficiency');
  const vary = [{ parameter: 'link.receiver.gOverTDbPerK', values: [58, 61] }];
  const [low, high] = expandStudy({ scenario, vary }).scenarios;
  expect(high.signal.snrDb - low.signal.snrDb).toBeCloseTo(3, 9);
});
