import { describe, expect, test } from 'vitest';
import { messageOf } from '#core/base/errors.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { expandSweep } from '#core/study/expand.ts';

const BASE = { atmosphere: { model: 'none' }, layout: { count: 3 } };

function complaintOf(read) {
  try {
    read();
  } catch (error) {
    return messageOf(error);
  }
  return 'accepted';
}

describe('letter case and $schema', () => {
  const scenarioIn = (spelt) => ({
    name: 'SMI',
    layout: { kind: spelt('preset'), name: spelt('paper-3') },
    atmosphere: { model: spelt('frozen-flow') },
    signal: { modulation: spelt('16qam') },
    combiners: [
      { kind: spelt('smi'), label: 'LMS' },
      { kind: spelt('fixed'), phasedBy: spelt('start') },
    ],
    engine: spelt('sample'),
  });
  const upper = (word) => word.toUpperCase();

  test('change nothing in a scenario, whose own texts keep their case', () => {
    const input = { $schema: './scenario.schema.json', ...scenarioIn(upper) };
    const before = structuredClone(input);
    expect(parseScenario(input)).toEqual(parseScenario(scenarioIn(String)));
    expect(input).toEqual(before);
  });

  test('change nothing in a sweep', () => {
    const sweepIn = (spelt) => ({
      scenario: scenarioIn(spelt),
      vary: [
        { parameter: 'signal.modulation', values: [spelt('qpsk'), spelt('tone')], scale: spelt('linear') },
        { parameter: 'layout', values: [{ kind: spelt('ring'), count: 3 }] },
      ],
    });
    expect(expandSweep({ $schema: 'a.json', ...sweepIn(upper) })).toEqual(expandSweep(sweepIn(String)));
  });
});

test.each([
  [{ snrDb: 3 }, 'did you mean "signal.snrDb"?'],
  [{ SNR: 3 }, 'did you mean "signal.snrDb"?'],
  [{ azimuth: 3 }, 'did you mean "source.azimuthDeg"?'],
  [{ window: 3 }, 'did you mean "combiners[0].window"?'],
  [{ sead: 3 }, 'did you mean "seed"?'],
  [{ trials: 3 }, 'did you mean "realizations"?'],
  [{ num_samples: 3 }, 'did you mean "samples"?'],
  [{ signal: { elevationDeg: 3 } }, 'did you mean "source.elevationDeg"?'],
  [{ signal: { samples: 3 } }, 'did you mean "samples", at the top level?'],
  [{ signal: { symbolRate: 3 } }, 'did you mean "sampleRateHz"?'],
  [{ source: { zenithDeg: 3 } }, 'did you mean "elevationDeg"? Elevation is 90° minus the zenith angle'],
  [{ source: { frequencyGHz: 8 } }, 'did you mean "carrierHz"? A bare number there is in Hz'],
  [{ atmosphere: { Cn2: 1 } }, 'did you mean "strength"? It is C, the square root of Cn²'],
  [{ atmosphere: { wind_speed: 1 } }, 'did you mean "windSpeedMps"?'],
  [{ layout: { antennas: 3 } }, 'did you mean "count"?'],
  [{ layout: { kind: 'Line', radiusM: 3 } }, '"radiusM" is for the kind ring or spiral or random, not line'],
  [{ combiners: [{ kind: 'lms' }, { kind: 'SMI', windwo: 3 }] }, 'did you mean "window"?'],
  [{ author: 'me' }, undefined],
  [{ constructor: 1 }, undefined],
  [{ source: { colour: 3 } }, undefined],
  [{ '': 3 }, undefined],
])('an unknown key gets advice only if a known one is near: %j', (changes, advice) => {
  const [complaint, given] = complaintOf(() => parseScenario({ ...BASE, ...changes })).split('; ');
  expect(complaint).toContain('unknown key');
  expect(given).toBe(advice);
});

test.each([
  [{ scenario: BASE, seed: 2 }, /^unknown key "seed"; did you mean "scenario.seed"\?$/],
  [{ scenario: { ...BASE, vary: [] } }, /"vary" belongs beside "scenario"/],
  [{ scenario: BASE, vary: [{ parameter: 'seed', start: 1 }] }, /did you mean "from"\?$/],
  [
    { scenario: BASE, vary: [{ parameter: 'source.zenithDeg', values: [1] }] },
    /"source.elevationDeg"\? Elev/,
  ],
  [{ scenario: BASE, vary: [{ parameter: 'colour', values: [1] }] }, /has no "colour" to vary$/],
])('so does one in a sweep: %j', (sweep, message) => {
  expect(complaintOf(() => expandSweep(sweep))).toMatch(message);
});
