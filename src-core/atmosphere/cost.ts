import { exp, log } from '../numerics/math.ts';
import { usesField } from '../scenario/atmosphere-models.ts';
import type { Scenario } from '../scenario/schema.ts';
import { aperturesOf, isPlain, smallestAperture } from './apertures.ts';
import { BLOCK_ROWS, paddedWidth } from './block-stream.ts';
import { TIER_SPACINGS, tierFor } from './frozen-flow.ts';
import { zenithAngle } from './geometry.ts';
import { isRigid, patternSpeedMps } from './motion.ts';
import { MOST_TABULATED_SIZES } from './phase-statistics.ts';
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
const DISH_RESPONSE = 20e-9;
const DISH_TABLE = 0.06;

/** Filling the table of D, for each unit of ln sec ξ: it gains a dimension off zenith. */
const SLANT_TABLE = 0.1;

/** The waves at more antennas than this no longer fit the processor's cache. */
const CACHED_ANTENNAS = 256;

/** A baseline's theory against that of points under one wind: from tables, integrated over the dishes, and over height. */
const THEORY_EFFORT = { tabulated: 2, integrated: 12, heights: 8 };

/** Integrating over one dish that has no table takes as long as this many of its baselines. */
const DISH_IN_BASELINES = 200;

/** The table is filled as it is read, and this many baselines read all of it. */
const PAIRS_THAT_FILL = 1000;

function slantTableSeconds(scenario: Scenario, pairs: number): number {
  return -SLANT_TABLE * log(zenithAngle(scenario).cosine) * Math.min(1, pairs / PAIRS_THAT_FILL);
}

function dishSizes(scenario: Scenario): number {
  return new Set(aperturesOf(scenario).filter((diameter) => diameter > 0)).size;
}

/** What the theory of every baseline takes at one lag, in baselines between points under one wind. */
export function theoryWork(scenario: Scenario): number {
  const baselines = scenario.layout.antennas.length ** 2 / 2;
  if (isPlain(scenario)) return baselines;
  const { tabulated, integrated, heights } = THEORY_EFFORT;
  const sizes = dishSizes(scenario);
  const work =
    sizes > MOST_TABULATED_SIZES
      ? integrated * (baselines + DISH_IN_BASELINES * sizes)
      : tabulated * baselines;
  return isRigid(scenario) ? work : heights * work;
}

/** How much slower a visit is than one at the zenith: in the table of D, which gains a dimension, and in those of dishes. */
const SLOWER_VISITS = { slanted: 2.5, tabulated: 1.5 };

/** The same as a time, in baselines between points at the zenith. Unlike the work, it sets no number of a result. */
export function theoryTime(scenario: Scenario): number {
  const work = theoryWork(scenario);
  if (!isPlain(scenario)) return SLOWER_VISITS.tabulated * work;
  // The separable model looks its baselines up once, and frozen flow at every lag.
  const looksUp = !usesField(scenario.atmosphere, 'arOrder');
  return looksUp && scenario.source.elevationDeg < 90 ? SLOWER_VISITS.slanted * work : work;
}

export function separableCost(scenario: Scenario, stride: number): AtmosphereCost {
  const width = paddedWidth(scenario.layout.antennas.length);
  const order = scenario.atmosphere.arOrder;
  const pairs = (width * width) / 2;
  const secondsPerStep = AR_STEP + width * (NORMAL + 1.5 * order * MULTIPLY_ADD) + pairs * MULTIPLY_ADD;
  const decimation = stride > 1 ? 1e-7 * order * order * order : 0;
  return {
    secondsPerStep,
    secondsPerStart: (BLOCK_ROWS / 2) * secondsPerStep,
    setupSeconds:
      0.005 + slantTableSeconds(scenario, pairs) + decimation + pairs * (TABLE_LOOKUP + width * MULTIPLY_ADD),
    bytes: 8 * (pairs + width * (order + 3 * BLOCK_ROWS) + 64 * order * order),
  };
}

export function frozenFlowCost(scenario: Scenario, stride: number): AtmosphereCost {
  const width = paddedWidth(scenario.layout.antennas.length);
  const stepM = (patternSpeedMps(scenario) * stride) / scenario.signal.sampleRateHz;
  const edges = bandEdges(scenario, stepM, smallestAperture(scenario));
  const sizes = dishSizes(scenario);
  const tabulated = sizes > MOST_TABULATED_SIZES ? 0 : (sizes * (sizes + 1)) / 2;
  // A typical wave travels at 60° to the wind.
  const tiers = edges.map((edge) => tierFor((exp(edge) * stepM) / (4 * Math.PI)));
  const wavesPerStep = tiers.reduce((sum, tier) => sum + 1 / TIER_SPACINGS[tier], 0);
  const fromMemory = width > CACHED_ANTENNAS ? 1.6 : 1;
  const waveRow = (1.7 * width + 10) * MULTIPLY_ADD * fromMemory;
  const interpolationInWaves = 8;
  return {
    secondsPerStep: (wavesPerStep + interpolationInWaves) * waveRow,
    secondsPerStart:
      edges.length * (WAVE_DRAW + sizes * DISH_RESPONSE + width * PHASOR + BLOCK_ROWS * waveRow),
    setupSeconds:
      0.005 +
      tabulated * DISH_TABLE +
      (isPlain(scenario) ? slantTableSeconds(scenario, (width * width) / 2) : 0),
    bytes: 16 * (width + 2 * BLOCK_ROWS) * (edges.length + BLOCK_ROWS * TIER_SPACINGS.length),
  };
}
