import { expect, test } from 'vitest';
import { messagesOf } from '#core/base/warning.ts';
import { parseScenario, simulate } from '#core/index.ts';
import { scenarioWarnings } from '#core/planning/warnings.ts';
import { line, STILL } from '../../support/results.ts';

const warningsOf = (input) => messagesOf(scenarioWarnings(parseScenario(input)));
const matching = (pattern) => (pattern ? [expect.stringMatching(pattern)] : []);

const INTERVAL = 2e6;
const pass = {
  layout: line(8, 200),
  source: { carrierHz: 32e9, elevationDeg: 20 },
  atmosphere: { model: 'frozen-flow' },
  signal: { sampleRateHz: 1e6, snrDb: -20 },
  combiners: [{ kind: 'matched', updateEvery: INTERVAL, window: INTERVAL }],
  engine: 'block',
  samples: 20 * INTERVAL,
};

test('report points that fall on the updates hide most of the loss, and the run says so', () => {
  const [even, aligned] = [undefined, INTERVAL].map((reportEvery) =>
    simulate({ ...pass, reportEvery, realizations: 16 }),
  );
  expect(aligned.combiners[0].steadyState.lossDb / even.combiners[0].steadyState.lossDb).toBeLessThan(0.5);
  expect(aligned.warnings).toEqual(matching(/soon after its updates.* understates the loss.* its default/));
  expect(even.warnings).toEqual([]);
});

test.each([
  [{ reportEvery: INTERVAL / 2 }, /understates/],
  [{ samples: 2 * INTERVAL }, /overstates the loss. Run for at least eight/],
  [{ samples: 8.5 * INTERVAL }, undefined],
  [{ reportEvery: INTERVAL, atmosphere: STILL }, undefined],
])('the steady state with %j warns of %s', (changes, pattern) => {
  expect(warningsOf({ ...pass, ...changes })).toEqual(matching(pattern));
});

test.each([
  [100, 1000, undefined],
  [1000, 1000, undefined],
  [1e6, 1000, /too short to show the atmosphere/],
  [1e6, 1e7, /over 10 s it draws 0.11% of the true variance/],
  [1000, 1e7, /over 100 s it draws 5.5%/],
])("the paper's filter at %d Hz over %d samples warns of %s", (sampleRateHz, samples, pattern) => {
  const scenario = { atmosphere: { model: 'separable-ar' }, signal: { sampleRateHz }, samples };
  expect(warningsOf(scenario)).toEqual(matching(pattern));
});

test.each(['sample', 'block', 'waveform'])(
  'the %s engine warns of an interferer too wide to null',
  (engine) => {
    const interferers = [{ elevationDeg: 60, azimuthDeg: 90, inrDb: 20 }];
    const scenario = { atmosphere: STILL, combiners: [{ kind: 'smi', updateEvery: 100 }], engine };
    // 2,450 m · sin 30° is 4.1 µs.
    expect(warningsOf({ ...scenario, signal: { sampleRateHz: 1e6, interferers } })).toEqual(
      matching(/differ by up to 4.1 symbols/),
    );
    expect(warningsOf({ ...scenario, signal: { sampleRateHz: 100, interferers } })).toEqual([]);
  },
);

test('each warning has a code, and the path of the field to change', () => {
  const scenario = parseScenario({
    layout: line(2),
    source: { elevationDeg: 6 },
    atmosphere: { model: 'frozen-flow' },
    combiners: [{ kind: 'lms', step: 3 }, { kind: 'sumple' }, { kind: 'matched', updateEvery: 2000 }],
  });
  expect(scenarioWarnings(scenario)).toEqual(
    expect.arrayContaining(
      [
        ['low-elevation', 'source.elevationDeg', /^Below 7°/],
        ['lms-diverges', 'combiners[0].step', /^“NLMS.*” diverges/],
        ['sumple-two-antennas', 'combiners[1].loopGain', /^“SUMPLE” cannot converge/],
        ['never-updates', 'combiners[2].updateEvery', /^“Matched.*” never updates/],
      ].map(([code, path, words]) => ({ code, path, message: expect.stringMatching(words) })),
    ),
  );
});

test('a warning names a combiner as the screen does, with its units', () => {
  const scenario = parseScenario({
    atmosphere: { model: 'none' },
    combiners: [{ kind: 'sumple', updateEvery: 5000 }],
  });
  expect(scenarioWarnings(scenario).map(({ message }) => message)).toContain(
    '“SUMPLE, every 5,000 samples” never updates: its first weights are due at sample 5,000, and the run has 1,000.',
  );
});
