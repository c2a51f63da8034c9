// Tests of a fitted model. If it is right, the errors of its forecasts have unit covariance, and nothing in the
// window could have told them.
import { range } from '../../numerics/grids.ts';
import { cbrt } from '../../numerics/math.ts';
import { normalProbability } from '../../numerics/normal.ts';
import { whitening } from '../../numerics/whitening.ts';
import { sumOf } from '../../numerics/sums.ts';
import { forecastsOf, type WindowModel } from './likelihood.ts';
import type { Series } from './series.ts';
import type { Solution } from './surface.ts';
import type { Moments } from './window.ts';

/** A chance below this is taken as no accident. */
export const SIGNIFICANT = 0.01;

export interface Residuals {
  /** The chance of errors with this much pattern, were the model right. */
  pValue: number;
  /** The share of the errors' variance that the pattern accounts for, beyond what chance gives. */
  patternShare: number;
  /** How many times their variance the sums of the errors' products scatter: 1 unless `pValue` is significant. */
  scatter: number;
  /** The same for a strength that changes, which lets the roughest parts outweigh the rest: mean C⁴ over (mean C²)². */
  unsteadiness: number;
  /** The times of steps whose error is far beyond its neighbours'. */
  jumpsS: number[];
  /** Their share of the sum of the squared errors. */
  jumpShare: number;
}

/** The record is cut into parts of this many steps, to see if its strength is steady. */
const PART_STEPS = 64;

/** A jump is this many standard deviations, judged by the steps from `ECHO` to `NEIGHBOURS` away on either side. */
const JUMP_SIGMAS = 7;
const [ECHO, NEIGHBOURS] = [5, 24];

/** The normal law is not computed beyond this. */
const FARTHEST_Z = 8;

/** The chance that χ² is at least this, by Wilson and Hilferty's cube root. */
function chiSquaredTail(statistic: number, freedom: number): number {
  if (freedom === 0) return 1;
  const variance = 2 / (9 * freedom);
  const z = (cbrt(statistic / freedom) - 1 + variance) / Math.sqrt(variance);
  return Math.max(0, normalProbability(-Math.min(FARTHEST_Z, Math.max(-FARTHEST_Z, z))));
}

/** Sums of products whose means should be zero. Each is judged by its own squares, so the strength may vary. */
class ZeroMeans {
  private readonly sums: Float64Array;
  private readonly squares: Float64Array;

  constructor(count: number) {
    this.sums = new Float64Array(count);
    this.squares = new Float64Array(count);
  }

  add(k: number, product: number): void {
    this.sums[k] += product;
    this.squares[k] += product * product;
  }

  test(): { statistic: number; freedom: number } {
    const used = range(this.sums.length).filter((k) => this.squares[k] > 0);
    const statistic = used.reduce((sum, k) => sum + this.sums[k] ** 2 / this.squares[k], 0);
    return { statistic, freedom: used.length };
  }
}

function unsteadinessOf(sizes: number[], baselines: number): number {
  const parts = Math.floor(sizes.length / PART_STEPS);
  if (parts < 2) return 1;
  const sums = range(parts).map((k) => sumOf(sizes.slice(k * PART_STEPS, (k + 1) * PART_STEPS)));
  const mean = sumOf(sums) / parts;
  const squares = sums.reduce((sum, each) => sum + (each / mean - 1) ** 2, 0);
  const byChance = 2 / (PART_STEPS * baselines);
  return chiSquaredTail(squares / byChance, parts - 1) < SIGNIFICANT
    ? 1 + squares / (parts - 1) - byChance
    : 1;
}

function findJumps(sizes: number[], baselines: number): number[] {
  return range(sizes.length).filter((step) => {
    let [sum, count] = [0, 0];
    for (let away = ECHO; away <= NEIGHBOURS; away++) {
      if (step >= away) [sum, count] = [sum + sizes[step - away], count + 1];
      if (step + away < sizes.length) [sum, count] = [sum + sizes[step + away], count + 1];
    }
    return count > NEIGHBOURS - ECHO && sizes[step] > (sum / count) * (1 + JUMP_SIGMAS ** 2 / baselines);
  });
}

export function residualsOf(
  model: WindowModel,
  series: Series,
  moments: Moments,
  { wind, mix }: Solution,
): Residuals {
  const { window } = model;
  const { baselines, size } = window;
  const covariance = model.covariance(wind, mix);
  const past = size - baselines;
  const forecasts = forecastsOf(covariance, window, moments);
  const white = whitening(
    new Float64Array(past * past).map(
      (_, k) => covariance[(Math.floor(k / past) + baselines) * size + (k % past) + baselines],
    ),
    past,
  );
  if (!forecasts || !white) throw new Error('The fitted covariance is not positive definite.');

  // Each error with each whitened difference of the past; the same summed over the baselines, which shows a wrong
  // shape in time sooner; and the errors with each other, which shows a wrong shape in space.
  const [withPast, inTime, inSpace] = [baselines * past, window.depth, baselines * baselines].map(
    (count) => new ZeroMeans(count),
  );
  const [errors, before] = [new Float64Array(baselines), new Float64Array(past)];
  const [sizes, timesS]: number[][] = [[], []];
  window.forEach(series, (z, depth, timeS) => {
    const [{ weights }, length] = [forecasts[depth - 1], depth * baselines];
    errors.fill(0);
    before.fill(0);
    for (let a = 0; a < baselines; a++)
      for (let k = 0; k < length; k++) errors[a] += weights[a * length + k] * z[k];
    for (let i = 0; i < length - baselines; i++) {
      for (let k = 0; k <= i; k++) before[i] += white[i * past + k] * z[baselines + k];
      for (let a = 0; a < baselines; a++) withPast.add(a * past + i, errors[a] * before[i]);
    }
    for (let back = 0; back < depth - 1; back++)
      inTime.add(
        back,
        errors.reduce((sum, error, a) => sum + error * before[back * baselines + a], 0),
      );
    let squares = 0;
    for (let a = 0; a < baselines; a++) {
      for (let b = 0; b < a; b++) inSpace.add(a * baselines + b, errors[a] * errors[b]);
      if (a > 0) inSpace.add(a * baselines + a, errors[a] ** 2 - squares / a);
      squares += errors[a] ** 2;
    }
    sizes.push(squares);
    timesS.push(timeS);
  });

  const [lagged, pooled, across] = [withPast, inTime, inSpace].map((means) => means.test());
  const tests = [lagged, pooled, across];
  const pValue = Math.min(
    1,
    tests.length * Math.min(...tests.map(({ statistic, freedom }) => chiSquaredTail(statistic, freedom))),
  );
  const [statistic, freedom] = [lagged.statistic + across.statistic, lagged.freedom + across.freedom];
  const jumps = findJumps(sizes, baselines);
  return {
    pValue,
    patternShare: Math.max(0, statistic - freedom) / (sizes.length * baselines),
    scatter: pValue < SIGNIFICANT ? Math.max(1, statistic / freedom) : 1,
    unsteadiness: unsteadinessOf(sizes, baselines),
    jumpsS: jumps.map((step) => timesS[step]),
    jumpShare: jumps.reduce((sum, step) => sum + sizes[step], 0) / sumOf(sizes),
  };
}
