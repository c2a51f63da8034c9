import { expect, test } from 'vitest';
import { parseScenario } from '#core/planning/parse.ts';
import { scenarioWarnings } from '#core/planning/warnings.ts';

const doubtsOf = ({ atmosphere, ...rest }) =>
  scenarioWarnings(parseScenario({ atmosphere: { model: 'frozen-flow', ...atmosphere }, ...rest })).filter(
    ({ code }) => code === 'other-unit',
  );
const pair = (own, eastM = 2000) => ({
  layout: {
    kind: 'positions',
    antennas: [
      { eastM: 0, northM: 0, ...own },
      { eastM, northM: 0, ...own },
    ],
  },
});
const fast = (options) => ({
  layout: { kind: 'line', count: 4 },
  signal: { sampleRateHz: 1e6 },
  samples: 1e7,
  combiners: [{ kind: 'matched', ...options }],
});
const interferer = (elevationDeg, azimuthDeg) => ({
  signal: { interferers: [{ elevationDeg, azimuthDeg, inrDb: 0 }] },
});

test.each([
  ['atmosphere.strength', { atmosphere: { strength: 5.8e-14 } }, 'C is 2.41×10⁻⁷'],
  ['atmosphere.heightM', { atmosphere: { heightM: 10 } }, '10 km'],
  ['atmosphere.outerScaleM', { atmosphere: { outerScaleM: 20 } }, '20 km'],
  ['atmosphere.windSpeedMps', { atmosphere: { windSpeedMps: 100 } }, '100 km/h'],
  ['atmosphere.windFromDeg', { atmosphere: { windFromDeg: 4.71 } }, 'is 270'],
  ['source.carrierHz', { source: { carrierHz: 32e6 } }, '32 GHz'],
  ['source.azimuthDeg', { source: { azimuthDeg: 3.1416 } }, 'is 180'],
  ['signal.snrDb', { signal: { snrDb: 55, sampleRateHz: 1e6 } }, '−5 dB'],
  ['signal.sampleRateHz', { signal: { sampleRateHz: 2, modulation: 'qpsk' } }, 'MHz'],
  ['signal.interferers[0].elevationDeg', interferer(1.57, 90), 'radians'],
  ['signal.interferers[0].azimuthDeg', interferer(89, 1.57), 'is 90'],
  ['layout.spacingM', { layout: { kind: 'line', spacingM: 0.2 } }, '0.2 km'],
  ['layout', pair({ gain: 79 }), 'dBi'],
  ['layout', pair({ gain: '68,27' }), 'dBi'],
  ['layout', pair({ diameterM: 900 }), 'centimetres'],
  ['layout', pair({}, 0.3), 'kilometres'],
  ['combiners[0].updateEvery', fast({ updateEvery: 5 }), '5 s'],
  ['combiners[0].window', fast({ updateEvery: 1e5, window: 2 }), '2 s'],
  ['combiners[0].forgetting', { combiners: [{ kind: 'smi', forgetting: 0.01 }] }, '0.99'],
])('%s in another unit is named', (path, input, words) => {
  expect(doubtsOf(input)).toEqual([{ code: 'other-unit', path, message: expect.stringContaining(words) }]);
});

test.each([
  {},
  { atmosphere: { strength: 0 } },
  { atmosphere: { strength: 1e-8, heightM: 500, outerScaleM: 100, windSpeedMps: 40, windFromDeg: 3 } },
  { atmosphere: { model: 'none', strength: 5.8e-14 } },
  { signal: { sampleRateHz: 1, snrDb: 50 } },
  pair({ gain: 34, diameterM: 34 }),
  pair({ gain: 2 }),
  ...['26.1 dB', '30 dB', '34.5dB', '39 dB', '40 dB'].map((gain) => pair({ gain })),
  fast({ updateEvery: 1000 }),
])('ordinary values pass: %j', (input) => expect(doubtsOf(input)).toEqual([]));
