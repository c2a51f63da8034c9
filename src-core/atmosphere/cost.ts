import { exp, log } from '../numerics/math.ts';
import type { Scenario } from '../scenario/schema.ts';
import { BLOCK_ROWS, paddedWidth } from './block-stream.ts';
import { TIER_SPACINGS, tierFor } from './frozen-flow.ts';
import { zenithAngle } from './geometry.ts';
import { bandEdges } from './screen.ts';

/** On one core of the reference machine. */
export interface AtmosphereCost {
  secondsPerStep: number;
  secondsPerStart: number;
  setupSeconds: number;
  bytes: number;
}

/** Seconds for one of each. */
const MULTIPLY_ADD = 0.13e-9;
const NORMAL = 3e-9;
const PHASOR = 4.5e-9;
const WAVE_DRAW = 200e-9;
const TABLE_LOOKUP = 80e-9;
const AR_STEP = 40e-9;

/** Filling the table of D, for each unit of ln sec ξ: it gains a dimension off zenith. */
const SLANT_TABLE = 0.1;

/** The waves at more antennas than this no longer fit the processor's cache. */
const CACHED_ANTENNAS = 256;

export function separableCost(scenario: Scenario, stride: number): AtmosphereCost {
  const width = paddedWidth(scenario.layout.antennas.length);
  const order = scenario.atmosphere.arOrder;
  const pairs = (width * width) / 2;
  const secondsPerStep = AR_STEP + width * (NORMAL + 1.5 * order * MULTIPLY_ADD) + pairs * MULTIPLY_ADD;
  const table = -SLANT_TABLE * log(zenithAngle(scenario).cosine) * Math.min(1, pairs / 1000);
  const decimation = stride > 1 ? 1e-7 * order * order * order : 0;
  return {
    secondsPerStep,
    secondsPerStart: (BLOCK_ROWS / 2) * secondsPerStep,
    setupSeconds: 0.005 + table + decimation + pairs * (TABLE_LOOKUP + width * MULTIPLY_ADD),
    bytes: 8 * (pairs + width * (order + 3 * BLOCK_ROWS) + 64 * order * order),
  };
}

export function frozenFlowCost(scenario: Scenario, stride: number): AtmosphereCost {
  const width = paddedWidth(scenario.layout.antennas.length);
  const stepM = (scenario.atmosphere.windSpeedMps * stride) / scenario.signal.sampleRateHz;
  const edges = bandEdges(scenario, stepM);
  // A typical wave travels at 60° to the wind.
  const tiers = edges.map((edge) => tierFor((exp(edge) * stepM) / (4 * Math.PI)));
  const wavesPerStep = tiers.reduce((sum, tier) => sum + 1 / TIER_SPACINGS[tier], 0);
  const fromMemory = width > CACHED_ANTENNAS ? 1.6 : 1;
  const waveRow = (1.7 * width + 10) * MULTIPLY_ADD * fromMemory;
  const interpolationInWaves = 8;
  return {
    secondsPerStep: (wavesPerStep + interpolationInWaves) * waveRow,
    secondsPerStart: edges.length * (WAVE_DRAW + width * PHASOR + BLOCK_ROWS * waveRow),
    setupSeconds: 0.005,
    bytes: 16 * (width + 2 * BLOCK_ROWS) * (edges.length + BLOCK_ROWS * TIER_SPACINGS.length),
  };
}
