import { distanceM, toward } from '../array/geometry.ts';
import { withWorkspace } from '../kernels/workspace.ts';
import { logSpaced, range } from '../numerics/grids.ts';
import type { Scenario } from '../scenario/schema.ts';
import { antennaTheory } from './antenna-theory.ts';
import { createAtmosphere } from './create-atmosphere.ts';
import { offsetToward } from './geometry.ts';
import { drawer, firstPair, probe, withAtmosphere, type Probe, type TurbulentModel } from './probe.ts';
import { longestLag } from './spans.ts';
import { structureFunction } from './structure-function.ts';

/** Means over realizations, and their standard errors. */
export interface Estimates {
  meanRad2: number[];
  stderrRad2: number[];
}

/** The variance of the phase's change over each lag: at one antenna, and across the baseline. */
export interface OverLags<Values> {
  lagS: number[];
  /** What the turbulence really gives at the first antenna, as this model takes it, which its filter may depart from. */
  trueRad2: number[];
  antenna: Values;
  baseline: Values;
}

export interface ModelStatistics {
  /** The structure function along the source's azimuth, measured on drawn phases. */
  structure: Estimates & { distanceM: number[] };
  /** Measured on drawn phases. */
  drawn: OverLags<Estimates>;
  /** What this model should draw, in rad². */
  expected: OverLags<number[]>;
}

export interface DrawnStatistics {
  realizations: number;
  /** Between the first two antennas. */
  baselineM: number;
  /** What should be drawn along the source's azimuth: between points, and between frozen flow's dishes if it has any. */
  structure: {
    distanceM: number[];
    structureRad2: number[];
    dishes?: { diameterM: number; structureRad2: number[] };
  };
  models: Record<TurbulentModel, ModelStatistics>;
}

/** Even one independent value from each gives a variance to 6%. */
const REALIZATIONS = 500;

/** One record measures three decades of lag, in its own steps. The next takes steps a thousand times longer. */
const STEPS = [1, 2, 5, 10, 20, 50, 100, 200, 500];
const STRIDE_RATIO = 1000;
const ROWS = 1001;

/** Neighbouring rows say nearly the same, so only one in this many is averaged. */
const ROW_SPACING = 7;

const NEAREST_M = 0.01;
const FARTHEST_M = 10_000;

/** Points on each line of theory. */
const LINE_POINTS = 121;

/** `draws` has a row for each realization, and a column for each quantity. */
function estimate(draws: number[][]): Estimates {
  const mean = (value: (draw: number[]) => number) =>
    draws.reduce((sum, draw) => sum + value(draw), 0) / draws.length;
  const meanRad2 = draws[0].map((_, k) => mean((draw) => draw[k]));
  const stderrRad2 = meanRad2.map((centre, k) =>
    Math.sqrt(mean((draw) => (draw[k] - centre) ** 2) / (draws.length - 1)),
  );
  return { meanRad2, stderrRad2 };
}

/** The mean of value(n)² over the rows n below `end`. */
function meanSquare(end: number, value: (n: number) => number): number {
  let [sum, count] = [0, 0];
  for (let n = 0; n < end; n += ROW_SPACING, count++) sum += value(n) ** 2;
  return sum / count;
}

/** Takes some measurements from each realization's first rows of phases. */
function measureEach<Values>(
  scenario: Scenario,
  rows: number,
  stride: number,
  measure: (phases: Float64Array) => Values,
): Values[] {
  return withWorkspace((workspace) => {
    const draw = drawer(workspace, scenario, rows, stride);
    return range(REALIZATIONS).map((realization) => measure(draw(realization)));
  });
}

/** Draws at probes in a line toward the source, two to a decade of distance. */
function measureStructure(scenario: Scenario, model: TurbulentModel): ModelStatistics['structure'] {
  const distances = logSpaced(NEAREST_M, FARTHEST_M, 13);
  const { diameterM } = antennaTheory(withAtmosphere(scenario, { model }));
  const line = [0, ...distances].map((length) => ({
    ...toward(scenario.source.azimuthDeg, length),
    upM: 0,
    diameterM,
  }));
  const draws = measureEach(probe(scenario, model, line), ROWS, 1, (phases) =>
    distances.map((_, k) =>
      meanSquare(ROWS, (n) => phases[n * line.length + k + 1] - phases[n * line.length]),
    ),
  );
  return { distanceM: distances, ...estimate(draws) };
}

/** Draws at a scenario's two antennas, for lags of 1, 2, 5, 10, … samples up to `longest`. */
function measureChanges(pair: Scenario, longest: number) {
  const lags: number[] = [];
  const measured = range(REALIZATIONS).map((): { antenna: number; baseline: number }[] => []);
  for (let stride = 1; stride <= longest; stride *= STRIDE_RATIO) {
    const steps = STEPS.filter((step) => step * stride <= longest);
    lags.push(...steps.map((step) => step * stride));
    const rows = Math.min(ROWS, 2 * Math.max(...steps) + 1);
    measureEach(pair, rows, stride, (phases) =>
      steps.map((step) => {
        const change = (n: number, k: number) => phases[2 * (n + step) + k] - phases[2 * n + k];
        return {
          antenna: meanSquare(rows - step, (n) => change(n, 0)),
          baseline: meanSquare(rows - step, (n) => change(n, 0) - change(n, 1)),
        };
      }),
    ).forEach((atSteps, realization) => measured[realization].push(...atSteps));
  }
  const estimateOf = (of: 'antenna' | 'baseline') =>
    estimate(measured.map((atLags) => atLags.map((at) => at[of])));
  return { lags, antenna: estimateOf('antenna'), baseline: estimateOf('baseline') };
}

function modelStatistics(scenario: Scenario, model: TurbulentModel, ends: Probe[]): ModelStatistics {
  const pair = probe(scenario, model, ends);
  const first = antennaTheory(probe(scenario, model, [ends[0]]));
  const timesOf = (lags: number[]) => {
    const lagS = lags.map((lag) => lag / scenario.signal.sampleRateHz);
    return { lagS, trueRad2: lagS.map((seconds) => first.changeOver(seconds)) };
  };
  const longest = longestLag(pair);
  const { lags, ...drawn } = measureChanges(pair, longest);
  const evenLags = logSpaced(1, longest, LINE_POINTS).map(Math.round);
  const lineLags = [...new Set([...evenLags, ...lags])].sort((a, b) => a - b);
  const atmosphere = createAtmosphere(pair);
  const changes = lineLags.map((lag) => atmosphere.changeOver(lag));
  return {
    structure: measureStructure(scenario, model),
    drawn: { ...timesOf(lags), ...drawn },
    expected: {
      ...timesOf(lineLags),
      antenna: changes.map((change) => change.antenna(0)),
      baseline: changes.map((change) => change.baseline(0, 1)),
    },
  };
}

/** What each model's generator draws under the scenario's sky, beside what it should draw. */
export function drawnStatistics(scenario: Scenario): DrawnStatistics {
  const [first, second] = firstPair(scenario);
  const distances = logSpaced(NEAREST_M, FARTHEST_M, LINE_POINTS);
  const offsets = distances.map((distance) => offsetToward(scenario, scenario.source.azimuthDeg, distance));
  const structureRad2 = offsets.map((offset) => structureFunction(scenario, offset));
  const dish = antennaTheory(withAtmosphere(scenario, { model: 'frozen-flow' }));
  const dishes = dish.diameterM > 0 && {
    diameterM: dish.diameterM,
    structureRad2: offsets.map(dish.structure),
  };
  return {
    realizations: REALIZATIONS,
    baselineM: distanceM(first, second),
    structure: { distanceM: distances, structureRad2, ...(dishes && { dishes }) },
    models: {
      'frozen-flow': modelStatistics(scenario, 'frozen-flow', [first, second]),
      'separable-ar': modelStatistics(scenario, 'separable-ar', [first, second]),
    },
  };
}
