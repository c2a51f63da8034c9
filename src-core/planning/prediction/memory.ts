// How a combiner weighs the past: its window, its forgetting and its loop. All times are in samples.
import { totalWeight } from '../../combiners/averaging.ts';
import { range } from '../../numerics/grids.ts';
import { expm1, log, log1p, pow } from '../../numerics/math.ts';
import { LagWeights, type LagTerms } from './lag-weights.ts';

/** Times spread evenly over a width. It stands for any spread with the same mean and variance. */
export interface Spread {
  centre: number;
  width: number;
}

/** A spread that holds a share of a whole. */
export type Share = Spread & { weight: number };

/** What one update averages, how often updates come, and how long ago the last one was when the loss is judged. */
export interface Timing {
  window: number;
  forgetting: number;
  updateEvery: number;
  ages: Share[];
}

/** Where its weight is not even, or its inside matters, a window is cut into this many pieces. */
const PIECES = 8;
/** Below this decay over a stretch its weight counts as even; the exact moments would be lost in rounding. */
const EVEN_DECAY = 1e-3;
/** Once a loop's earlier updates weigh only this much in all, they are taken as one, at their mean age. */
const FORGOTTEN = 1e-3;
/** Old updates of a slow loop are taken in groups, each ending this many times as long ago as it begins. */
const GROUP_GROWTH = 1.4;

/** The spread of times from 0 to `length` that are weighted by exp(−rate · time). */
function decaying(rate: number, length: number): Spread {
  const decay = rate * length;
  if (decay < EVEN_DECAY) return { centre: length / 2, width: length };
  const tail = 1 / expm1(decay);
  const variance = 1 / (rate * rate) - length * length * tail * (1 + tail);
  return { centre: 1 / rate - length * tail, width: Math.sqrt(12 * variance) };
}

/** The same for the whole numbers below `count`. A time's whole part and its fraction are independent. */
function decayingSteps(rate: number, count: number): Spread {
  const [all, fraction] = [decaying(rate, count), decaying(rate, 1)];
  const width = Math.sqrt(Math.max(0, all.width ** 2 - fraction.width ** 2));
  return { centre: all.centre - fraction.centre, width };
}

/** The weights' ages over a whole update interval. */
export function evenAges(updateEvery: number, latency: number): Share[] {
  const { centre, width } = decayingSteps(0, updateEvery);
  return [{ centre: latency + centre, width, weight: 1 }];
}

/** How long before an update its samples were taken, in pieces. The latest sample is 1 before. */
function windowPieces({ window, forgetting }: Timing, count = forgetting === 1 ? 1 : PIECES): Share[] {
  const rate = -log(forgetting);
  // The pieces are even in exp(−rate · time / 2), so that a long, light tail gets several.
  const edgeAt = (share: number) =>
    rate === 0 || share === 1 ? share * window : (-2 * log1p(share * expm1((-rate * window) / 2))) / rate;
  const weightUpTo = (time: number) =>
    rate === 0 ? time / window : expm1(-rate * time) / expm1(-rate * window);
  const [smooth, whole] = [decaying(rate, window), decayingSteps(rate, window)];
  const shrink = whole.width / smooth.width;
  return range(count).map((k) => {
    const [from, to] = [edgeAt(k / count), edgeAt((k + 1) / count)];
    const { centre, width } = decaying(rate, to - from);
    return {
      centre: 1 + whole.centre + shrink * (from + centre - smooth.centre),
      width: shrink * width,
      weight: weightUpTo(to) - weightUpTo(from),
    };
  });
}

/** The number of equally weighted samples that would average as much noise away. */
export function effectiveSamples({ window, forgetting }: Timing): number {
  return totalWeight(forgetting, 0, window) ** 2 / totalWeight(forgetting * forgetting, 0, window);
}

/** Σw³ Σw / (Σw²)² of the samples' weights w: 1 if they are even, and 4/3 if they decay without end. */
export function unevenness({ window, forgetting }: Timing): number {
  const [first, second, third] = [1, 2, 3].map((power) => totalWeight(pow(forgetting, power), 0, window));
  return (third * first) / (second * second);
}

/** A loop that keeps the share `pole` of its error weighs the j-th last measurement by (1 − pole) pole^j. */
function pastUpdates(pole: number, updateEvery: number): Share[] {
  const groups: Share[] = [];
  let [from, left] = [0, 1];
  while (Math.abs(left) > FORGOTTEN) {
    // A loop that overshoots has weights of alternating sign, which cannot be grouped.
    const count = pole > 0 ? Math.max(1, Math.floor((GROUP_GROWTH - 1) * from)) : 1;
    const { centre, width } = decayingSteps(count > 1 ? -log(pole) : 0, count);
    const next = left * (count > 1 ? pow(pole, count) : pole);
    groups.push({ centre: (from + centre) * updateEvery, width: width * updateEvery, weight: left - next });
    [from, left] = [from + count, next];
  }
  if (left !== 0) groups.push({ centre: (from + pole / (1 - pole)) * updateEvery, width: 0, weight: left });
  return groups;
}

/** The loop's weights correlated with themselves: (1 − pole)/(1 + pole) · pole^|j|, with both signs of j as one. */
function pairsOfUpdates(pole: number, updateEvery: number): Share[] {
  return pastUpdates(pole, updateEvery).map((group, j) => ({
    ...group,
    weight: ((j === 0 ? 1 : 2) * group.weight) / (1 + pole),
  }));
}

/** The variance that a loop leaves, over that of one measurement. Windows that overlap share their noise. */
export function noiseGain({ window, updateEvery }: Timing, pole: number): number {
  return pairsOfUpdates(pole, updateEvery).reduce(
    (sum, { centre, weight }) => sum + weight * Math.max(0, 1 - centre / window),
    0,
  );
}

const joined = (one: number, other: number) => Math.sqrt(one * one + other * other);

/**
 * The variance of the phase error that drift leaves in weights which average the past with the kernel w,
 * as a sum over the structure function S of that phase. It is averaged over the weights' ages t:
 *
 *   σ² = ∫ w(s) S(t + s) ds − ½ ∫∫ w(s) w(s′) S(s − s′) ds ds′
 */
export function staleness(timing: Timing, pole = 0): LagTerms {
  const pieces = windowPieces(timing);
  const sum = new LagWeights();
  for (const update of pastUpdates(pole, timing.updateEvery)) {
    for (const age of timing.ages) {
      const [lag, width] = [update.centre + age.centre, joined(update.width, age.width)];
      for (const piece of pieces)
        sum.addSpread(lag + piece.centre, width, piece.width, update.weight * age.weight * piece.weight);
    }
  }
  for (const apart of pairsOfUpdates(pole, timing.updateEvery)) addBetween(sum, pieces, apart, -1 / 2);
  return sum.terms();
}

/** Adds the mean of S between the samples of two windows that lie some time apart, times a factor. */
function addBetween(sum: LagWeights, pieces: Share[], apart: Share, factor: number): void {
  for (const one of pieces) {
    const [width, weight] = [joined(one.width, apart.width), factor * apart.weight * one.weight];
    for (const other of pieces)
      sum.addSpread(apart.centre + one.centre - other.centre, width, other.width, weight * other.weight);
  }
}

/** The variance of a phase about its mean within one window: ½ ∫∫ w(s) w(s′) S(s − s′) ds ds′. */
export function scatterInWindow(timing: Timing): LagTerms {
  const sum = new LagWeights();
  addBetween(sum, windowPieces(timing), { centre: 0, width: 0, weight: 1 }, 1 / 2);
  return sum.terms();
}

/** Faster shapes than the polynomial of this degree are beyond the lag table's accuracy. */
const SHAPES = 4;

/** The orthonormal polynomials of degree 1 and up, at the pieces' centres. A window of one sample has none. */
function polynomialsOver(pieces: Share[]): number[][] {
  const dot = (a: number[], b: number[]) =>
    pieces.reduce((sum, { weight }, k) => sum + weight * a[k] * b[k], 0);
  const shapes = [pieces.map(() => 1)];
  for (let degree = 1; degree <= SHAPES; degree++) {
    let shape = shapes[degree - 1].map((value, k) => value * (pieces[k].centre - pieces[0].centre));
    for (const lower of shapes) {
      const overlap = dot(shape, lower);
      shape = shape.map((value, k) => value - overlap * lower[k]);
    }
    const size = Math.sqrt(dot(shape, shape)) || 1;
    shapes.push(shape.map((value) => value / size));
  }
  return shapes.slice(1);
}

/** The parts of that variance that have the slowest few shapes, which are nearly uncorrelated: a ramp, a bow, … */
export function shapesInWindow(timing: Timing): LagTerms[] {
  const pieces = windowPieces(timing, PIECES);
  const shapes = polynomialsOver(pieces);
  const sums = shapes.map(() => new LagWeights());
  const between = new LagWeights();
  pieces.forEach((one, k) => {
    pieces.slice(0, k + 1).forEach((other, l) => {
      const weight = -(k === l ? 1 / 2 : 1) * one.weight * other.weight;
      between.clear().addSpread(one.centre - other.centre, one.width, other.width, weight);
      const terms = between.terms();
      shapes.forEach((shape, place) => sums[place].addTerms(terms, shape[k] * shape[l]));
    });
  });
  return sums.map((sum) => sum.terms());
}
