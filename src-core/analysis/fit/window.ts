// The fit sees each step through a window on its past, and sees only differences from which the trend cancels.
import { range } from '../../numerics/grids.ts';
import type { Series } from './series.ts';

/** The steps in the window, counted back from the present. The far past matters less, so it is thinned. */
const LOOK_BACK = [0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32];

/** Every lag between two of them is among these. */
export const WINDOW_LAGS = range(LOOK_BACK[LOOK_BACK.length - 1] + 1);

/** The sums of z zᵀ over the steps that have one number of differences, where z lists those differences. */
export interface Moment {
  steps: number;
  sums: Float64Array;
}

/** By the number of differences less one. */
export type Moments = (Moment | undefined)[];

/** The divided difference over some times, which is zero for any polynomial of fewer terms. It has unit length. */
function dividedDifference(backs: number[]): { back: number; weight: number }[] {
  const weights = backs.map((back) => 1 / backs.reduce((product, other) => product * (other - back || 1), 1));
  const length = Math.sqrt(weights.reduce((sum, weight) => sum + weight * weight, 0));
  return backs.map((back, k) => ({ back, weight: weights[k] / length }));
}

/**
 * The differences z of a window, the newest first and each for every baseline. Only the first holds the present
 * step. After a gap a step has only the first few of them.
 */
export class Window {
  readonly baselines: number;
  readonly depth: number;
  readonly size: number;
  private readonly differences: ReturnType<typeof dividedDifference>[];

  constructor(baselines: number, trendTerms: number) {
    this.baselines = baselines;
    this.depth = LOOK_BACK.length - trendTerms;
    this.size = baselines * this.depth;
    this.differences = range(this.depth).map((k) =>
      dividedDifference(LOOK_BACK.slice(k, k + trendTerms + 1)),
    );
  }

  /**
   * The lower triangle of Cov z, from the baselines' covariances at lags of 0, 1, 2, … steps, beyond which they are zero.
   * With `apart`, the whole covariance between z and that of so many steps before.
   */
  covariance(atLags: Float64Array[], apart?: number): Float64Array {
    const { baselines, differences, size } = this;
    const matrix = new Float64Array(size * size);
    for (let i = 0; i < this.depth; i++) {
      for (let j = 0; j < (apart === undefined ? i + 1 : this.depth); j++) {
        const corner = (i * size + j) * baselines;
        for (const first of differences[i]) {
          for (const second of differences[j]) {
            const [lag, weight] = [(apart ?? 0) + second.back - first.back, first.weight * second.weight];
            if (Math.abs(lag) >= atLags.length) continue;
            const values = atLags[Math.abs(lag)];
            const [down, across] = lag < 0 ? [1, baselines] : [baselines, 1];
            for (let a = 0; a < baselines; a++)
              for (let b = 0; b < baselines; b++)
                matrix[corner + a * size + b] += weight * values[a * down + b * across];
          }
        }
      }
    }
    return matrix;
  }

  /** Visits, in order of time, each step that has a difference. `z` is overwritten for the next. */
  forEach(series: Series, visit: (z: Float64Array, depth: number, timeS: number) => void): void {
    const { baselines } = this;
    const z = new Float64Array(this.size);
    for (const { startS, steps, phases } of series.stretches) {
      for (let step = 0; step < steps; step++) {
        let depth = 0;
        for (const difference of this.differences) {
          if (difference[difference.length - 1].back > step) break;
          for (let b = 0; b < baselines; b++) {
            let sum = 0;
            for (const { back, weight } of difference) sum += weight * phases[(step - back) * baselines + b];
            z[depth * baselines + b] = sum;
          }
          if (Number.isNaN(z[depth * baselines])) break;
          depth++;
        }
        if (depth > 0) visit(z, depth, startS + step * series.stepS);
      }
    }
  }

  /** Adds a step to the lower triangle of its moment. */
  add(moments: Moments, z: Float64Array, depth: number): void {
    const size = depth * this.baselines;
    const moment = (moments[depth - 1] ??= { steps: 0, sums: new Float64Array(size * size) });
    const { sums } = moment;
    moment.steps++;
    for (let i = 0; i < size; i++) for (let j = 0; j <= i; j++) sums[i * size + j] += z[i] * z[j];
  }
}

export function stepsIn(moments: Moments): number {
  return moments.reduce((sum, moment) => sum + (moment?.steps ?? 0), 0);
}

/** A record is broken if gaps cut the window of this share of its steps to so few differences. */
const [MUCH_SHALLOW, SHALLOW_DEPTH] = [0.3, 4];

/** A very short record counts as broken too, as its first steps have little past. */
export function isBroken(moments: Moments): boolean {
  return stepsIn(moments.slice(0, SHALLOW_DEPTH)) > MUCH_SHALLOW * stepsIn(moments);
}
