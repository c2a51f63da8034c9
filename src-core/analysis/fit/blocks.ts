// The strength of a long record block by block, and its percentiles as a site.
import { median } from '../../array/geometry.ts';
import { exp, log } from '../../numerics/math.ts';
import { minimize } from '../../numerics/simplex.ts';
import { meanOf } from '../../numerics/sums.ts';
import type { SiteRow } from '../../scenario/weather.ts';
import { roundTo } from '../../units/format.ts';
import { RISE_95, STRENGTH_REACH } from './intervals.ts';
import { devianceOf, type WindowModel } from './likelihood.ts';
import type { Series } from './series.ts';
import { TOLERANCE, type Solution } from './surface.ts';
import { stepsIn, type Moments } from './window.ts';

/** With one wind and one noise for all. `low` and `high` bound its 95% interval, and `low` is 0 if noise hides it. */
export interface BlockStrength {
  /** From the record's first row. */
  startS: number;
  strength: number;
  low: number;
  high: number;
}

/** A block is left out if it has fewer steps than this, or under half of its own. */
export const LEAST_BLOCK_STEPS = 10;

/** Fewer blocks than this give no percentiles. */
export const LEAST_BLOCKS = 12;

const PERCENTILES = [1, 2, 5, 10, 25, 50, 75, 90, 95, 98, 99];

/** Each pass scales an end's distance by the root of how far its deviance is from the goal. */
const END_PASSES = 3;

/** The noise is refitted on about this many blocks, spread over the record. */
const NOISE_BLOCKS = 24;

/** A block's likeliest strength, in e-folds from the solution's. */
function likeliestIn(model: WindowModel, moments: Moments, { wind, mix }: Solution) {
  const deviance = (folds: number) => {
    const turbulence = mix.turbulence * exp(2 * Math.max(-STRENGTH_REACH, folds));
    const score = model.score(wind, { ...mix, turbulence }, moments);
    return score ? devianceOf(score, 1) : Infinity;
  };
  // The arm of the interval where there is no noise.
  const leastWidth = Math.sqrt(RISE_95 / (2 * stepsIn(moments) * model.window.baselines));
  const { at, value } = minimize(([folds]) => deviance(folds), [0], [2 * leastWidth], TOLERANCE);
  return { deviance, leastWidth, value, best: Math.max(-STRENGTH_REACH, at[0]) };
}

function strengthIn(model: WindowModel, moments: Moments, solution: Solution) {
  const { strength } = solution;
  const { deviance, leastWidth, value, best } = likeliestIn(model, moments, solution);
  const end = (sign: number) => {
    let width = leastWidth;
    for (let pass = 0; pass < END_PASSES; pass++)
      width *= Math.sqrt(RISE_95 / Math.max(TOLERANCE, deviance(best + sign * width) - value));
    return strength * exp(best + sign * width);
  };
  if (deviance(-STRENGTH_REACH) - value >= RISE_95)
    return { strength: strength * exp(best), low: end(-1), high: end(1) };
  // Where noise hides the turbulence the deviance is far from a parabola, so the upper end is found by halving.
  let [inside, outside] = [best, best + 2 * STRENGTH_REACH];
  while (outside - inside > leastWidth / 4) {
    const middle = (inside + outside) / 2;
    if (deviance(middle) - value < RISE_95) inside = middle;
    else outside = middle;
  }
  return { strength: strength * exp(best), low: 0, high: strength * exp(outside) };
}

function forEachBlock(
  model: WindowModel,
  series: Series,
  blockS: number,
  visit: (moments: Moments, startS: number) => void,
): void {
  const leastSteps = Math.max(LEAST_BLOCK_STEPS, blockS / series.stepS / 2);
  let block = { index: 0, moments: [] as Moments };
  const close = () => stepsIn(block.moments) >= leastSteps && visit(block.moments, block.index * blockS);
  model.window.forEach(series, (z, depth, timeS) => {
    const index = Math.floor(timeS / blockS);
    if (index !== block.index) {
      close();
      block = { index, moments: [] };
    }
    model.window.add(block.moments, z, depth);
  });
  close();
}

/**
 * With the noise that suits blocks of their own strengths. The whole record's is set by its roughest hours, and its
 * error there would swamp the calm ones.
 */
function withCommonNoise(model: WindowModel, blocks: Moments[], solution: Solution): Solution {
  const unit = model.noiseUnit(solution.wind, solution.mix);
  const withRoot = (root: number) => ({ ...solution, mix: { ...solution.mix, noise: unit * root * root } });
  const deviance = ([root]: number[]) =>
    blocks.reduce((sum, moments) => sum + likeliestIn(model, moments, withRoot(root)).value, 0);
  const start = Math.sqrt(solution.mix.noise / unit);
  return withRoot(minimize(deviance, [start], [-start / 2], RISE_95 / 4).at[0]);
}

/** Empty unless the record has two blocks or more. */
export function blockStrengths(
  model: WindowModel,
  series: Series,
  solution: Solution,
  blockS: number,
): BlockStrength[] {
  const lengthS = series.stretches.reduce((sum, { steps }) => sum + steps * series.stepS, 0);
  const every = Math.ceil(lengthS / blockS / NOISE_BLOCKS);
  const sample: Moments[] = [];
  let count = 0;
  forEachBlock(model, series, blockS, (moments) => count++ % every === 0 && sample.push(moments));
  if (count < 2) return [];
  const common = withCommonNoise(model, sample, solution);
  const blocks: BlockStrength[] = [];
  forEachBlock(model, series, blockS, (moments, startS) =>
    blocks.push({ startS, ...strengthIn(model, moments, common) }),
  );
  return blocks;
}

/** The percentiles that have at least one block beyond them. None if there are too few blocks. */
export function percentilesOf(blocks: BlockStrength[]): SiteRow[] {
  if (blocks.length < LEAST_BLOCKS) return [];
  const sorted = blocks.map(({ strength }) => strength).sort((a, b) => a - b);
  return PERCENTILES.filter((each) => Math.min(each, 100 - each) * sorted.length >= 100).map((percentile) => {
    const place = (percentile / 100) * sorted.length - 0.5;
    const below = Math.floor(place);
    const strength = sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
    return { percentile, strength: roundTo(strength, 4) };
  });
}

/** The share of the variance of ln C over the blocks that their own errors account for. */
export function errorShare(blocks: BlockStrength[]): number {
  const logs = blocks.map(({ strength }) => log(strength));
  const mean = meanOf(logs);
  const variance = logs.reduce((sum, each) => sum + (each - mean) ** 2, 0) / (logs.length - 1);
  return median(blocks.map(({ strength, high }) => log(high / strength) ** 2 / RISE_95)) / variance;
}
