import { describe, expect, test } from 'vitest';
import { rmsPhase } from '#core/atmosphere/strength.ts';
import { COMBINER_KINDS } from '#core/scenario/combiner-kinds.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { withAutomatic } from '#renderer/components/scenario/automatic.ts';
import { toDocument, toForm } from '#renderer/components/scenario/form-scenario.ts';
import { measuredStrength } from '#core/atmosphere/measurement.ts';
import { blockAdvice } from '#renderer/views/scenario/block-advice.ts';
import { startingCombiner } from '#renderer/views/scenario/starting-values.ts';

const atmosphere = { model: 'frozen-flow' };
const fastLink = {
  atmosphere,
  signal: { sampleRateHz: 3e6 },
  combiners: [{ kind: 'sumple', updateEvery: 100_003, window: 200_006 }],
  samples: 30_000_001,
};

describe('a cloned run', () => {
  test.each([
    { atmosphere },
    { ...fastLink, engine: 'block', name: 'Mine', reportEvery: 77_777 },
    { atmosphere, layout: { kind: 'preset', name: 'dsn-madrid' }, engine: 'waveform' },
  ])('is the same scenario: %j', (input) => {
    const scenario = parseScenario(input);
    expect(parseScenario(toDocument(toForm(scenario)))).toMatchObject(scenario);
  });

  test('has an automatic name, report spacing and layout again', () => {
    const form = toForm(parseScenario({ atmosphere }));
    const edited = parseScenario(toDocument({ ...form, layout: { ...form.layout, count: 4 }, samples: 1e5 }));
    expect(edited).toMatchObject({ name: '4 antennas at 100 Hz', reportEvery: 100 });
  });

  test('keeps antennas that differ from the generator they came from', () => {
    const scenario = parseScenario({ atmosphere });
    scenario.layout.antennas[3].northM = 7;
    expect(toForm(scenario).layout).toEqual(scenario.layout);
  });
});

test('times in seconds follow the sample rate, and times in samples do not', () => {
  const form = toForm({ atmosphere, signal: { sampleRateHz: 2000 } });
  const combiners = [{ kind: 'smi', updateEvery: '0.07 s', window: 280 }];
  expect(parseScenario(toDocument({ ...form, samples: '3 s', combiners }))).toMatchObject({
    samples: 6000,
    combiners: [{ updateEvery: 140, window: 280 }],
  });
});

test('a run that is cloned has its times as times, and its counts as counts', () => {
  const entered = { samples: '30 s', combiners: [{ kind: 'smi', updateEvery: '0.1 s', window: 280 }] };
  expect(toForm(parseScenario({ atmosphere, ...entered }))).toMatchObject(entered);
});

test.each(Object.keys(COMBINER_KINDS).filter((kind) => kind !== 'lms'))(
  'a new %s suits the block engine',
  (kind) => {
    const form = toForm({ ...fastLink, engine: 'block' });
    const [added] = parseScenario(
      withAutomatic(toDocument({ ...form, combiners: [startingCombiner(kind)] })),
    ).combiners;
    expect(added.updateEvery).toBe(kind === 'fixed' ? undefined : 1_500_000);
  },
);

test('a change of kind keeps the interval that was typed', () => {
  expect(startingCombiner('sumple', { kind: 'smi', updateEvery: '2 s' }).updateEvery).toBe('2 s');
  expect(startingCombiner('sumple', { kind: 'smi', updateEvery: 1 }).updateEvery).toBeUndefined();
  expect(startingCombiner('lms', { kind: 'smi', updateEvery: '2 s' })).not.toHaveProperty('updateEvery');
});

test('the block engine is proposed only where it applies', () => {
  const advice = (input) => {
    const document = toDocument(toForm(input));
    return blockAdvice(document, parseScenario(document));
  };
  expect(advice(fastLink).applies).toBe(true);
  expect(advice({ atmosphere })).toBeUndefined();
  expect(advice({ ...fastLink, engine: 'block' })).toBeUndefined();
  expect(advice({ ...fastLink, combiners: [{ kind: 'lms' }] })).toEqual({
    applies: false,
    text: expect.stringContaining('LMS'),
  });
});

test('a measured delay or phase gives back the strength that caused it', () => {
  const layer = { ...atmosphere, heightM: 1500 };
  const source = { carrierHz: 12e9, elevationDeg: 40, azimuthDeg: 170 };
  const sky = parseScenario({ source, atmosphere: { ...layer, strength: 1e-7 } });
  const phaseRad = rmsPhase(sky, { lengthM: 200, azimuthDeg: 230 });
  const typed = {
    delayPs: (1e12 * phaseRad) / (2 * Math.PI * 12e9),
    phaseDeg: (phaseRad * 180) / Math.PI,
    carrierHz: 12e9,
    lengthM: 200,
    elevationDeg: 40,
    angleDeg: 60,
  };
  expect(measuredStrength('delayPs', typed, layer) / 1e-7).toBeCloseTo(1, 9);
  expect(measuredStrength('phaseDeg', typed, layer) / 1e-7).toBeCloseTo(1, 9);
  expect(measuredStrength('phaseDeg', { ...typed, carrierHz: undefined }, layer)).toBeUndefined();
});
