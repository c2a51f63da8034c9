// The time shown before launch, over the time then taken, with nothing yet learnt of the machine:
//   node bench/estimates.js
import { estimateCost } from '#core/planning/cost.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { estimateRun } from '#main/runner/estimate.ts';
import { MACHINE, phaseup, report } from './processes.js';

const ESTIMATED_WORK_SECONDS = 6;

const array = (count) => ({ layout: { kind: 'hexagon', count } });
const using = (kind, options = {}) => ({ combiners: [{ kind, ...options }] });
const BLOCK = { engine: 'block', signal: { sampleRateHz: 1e6 }, samples: 1e7 };
const INTERFERED = { interferers: [{ elevationDeg: 89.99, azimuthDeg: 0, inrDb: 10 }] };

const CASES = {
  "The paper's experiment": { atmosphere: { model: 'separable-ar' } },
  'SMI, 4 antennas': array(4),
  'SMI, 16 antennas, sliding window': { ...array(16), ...using('smi', { window: 100 }) },
  'SMI, 50 antennas, loaded': using('smi', { loading: 1 }),
  'SMI, 50 antennas, window of 30': using('smi', { window: 30 }),
  'SMI, 50 antennas, 100,000 samples': { samples: 1e5 },
  'SMI, 400 antennas': { ...array(400), samples: 2000 },
  'SMI, 1,024 antennas, 300 samples': { ...array(1024), samples: 300 },
  'LMS, 50 antennas, an interferer': { ...using('lms'), signal: INTERFERED },
  'Eigen, 50 antennas': using('eigen', { updateEvery: 50 }),
  'SUMPLE, 2,048 antennas': { ...array(2048), ...using('sumple', { updateEvery: 100 }) },
  'SUMPLE, 1,024 antennas, separable': {
    ...array(1024),
    ...using('sumple', { updateEvery: 100 }),
    atmosphere: { model: 'separable-ar' },
  },
  'Fixed, 50 antennas, no atmosphere': { ...using('fixed'), atmosphere: { model: 'none' } },
  'Block: SMI, 50 antennas': { ...BLOCK, ...using('smi', { updateEvery: 1e5 }) },
  'Block: SMI, an interferer': {
    ...BLOCK,
    ...using('smi', { updateEvery: 1e5 }),
    signal: { ...BLOCK.signal, ...INTERFERED },
  },
  'Block: SMI, 400 antennas': { ...BLOCK, ...array(400), ...using('smi', { updateEvery: 1e6 }) },
  'Block: SUMPLE, 5 antennas': { ...BLOCK, ...array(5), ...using('sumple', { updateEvery: 1e4 }) },
  'Block: SUMPLE, 400 antennas': { ...BLOCK, ...array(400), ...using('sumple', { updateEvery: 1e5 }) },
  'Waveform: NRZ, 16 antennas': { ...array(16), engine: 'waveform' },
  'Waveform: root raised cosine, 16 antennas': {
    ...array(16),
    engine: 'waveform',
    waveform: { pulse: 'rrc' },
  },
};

console.log(MACHINE);
for (const [name, changes] of Object.entries(CASES)) {
  const input = { atmosphere: { model: 'frozen-flow' }, ...changes };
  const { secondsPerRealization } = estimateCost(parseScenario(input));
  input.realizations = 2 * Math.ceil(ESTIMATED_WORK_SECONDS / 2 / secondsPerRealization);
  const estimate = estimateRun(parseScenario(input), 2);
  const { seconds, megabytes } = phaseup(input);
  const memory = `${Math.round(estimate.bytes / 1e6)} MB estimated, ${Math.round(megabytes)} MB used`;
  report(
    name,
    `${(estimate.seconds / seconds).toFixed(2)}×`,
    '0.5× to 2×',
    `${seconds.toFixed(1)} s; ${memory}`,
  );
}
