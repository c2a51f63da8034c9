// A window is finite, so the errors of neighbouring steps share a little, and the likelihood counts that twice. This
// works out by how much, from the fitted model and the record's own gaps (Godambe's sandwich).
import { inverse, Matrix } from 'ml-matrix';
import { range } from '../../numerics/grids.ts';
import { forecastsOf } from './likelihood.ts';
import type { Series } from './series.ts';
import { StepModel } from './step-model.ts';
import { DIRECTION, SPEED, type Solution, type Surface } from './surface.ts';
import { WINDOW_LAGS, type Window } from './window.ts';

/** Steps more than two windows apart share next to nothing. */
const FARTHEST = 2 * (WINDOW_LAGS.length - 1);

/** The relative change over which a derivative is taken. */
const NUDGE = 1e-3;

/** Keeps the information invertible where the record cannot tell two parameters apart, as a share of its diagonal. */
const RIDGE = 1e-6;

/** For each lag, the number of pairs of steps that far apart, by the later's and the earlier's depth. */
function countPairs(window: Window, series: Series): Float64Array[] {
  const counts = range(FARTHEST + 1).map(() => new Float64Array(window.depth ** 2));
  const recent: { step: number; depth: number }[] = [];
  window.forEach(series, (_, depth, timeS) => {
    const step = Math.max(Math.round(timeS / series.stepS), (recent.at(-1)?.step ?? -1) + 1);
    recent.push({ step, depth });
    while (step - recent[0].step > FARTHEST) recent.shift();
    for (const earlier of recent)
      counts[step - earlier.step][(depth - 1) * window.depth + earlier.depth - 1]++;
  });
  return counts;
}

/** The solution with each parameter nudged: the noise first, then the strength and what is fitted of the wind. */
function nudged({ model, isFree }: Surface, { wind, mix }: Solution): Pick<Solution, 'wind' | 'mix'>[] {
  return [
    { wind, mix: { ...mix, noise: mix.noise + NUDGE * model.noiseUnit(wind, mix) } },
    { wind, mix: { ...mix, turbulence: mix.turbulence * (1 + NUDGE) } },
    ...(isFree[SPEED] ? [{ mix, wind: { ...wind, windSpeedMps: wind.windSpeedMps * (1 + NUDGE) } }] : []),
    ...(isFree[DIRECTION]
      ? [{ mix, wind: { ...wind, windFromDeg: wind.windFromDeg + (NUDGE * 180) / Math.PI } }]
      : []),
  ];
}

/** The product of a, with rows of `length`, and the transpose of b, with rows of `stride` that are cut to that length. */
function timesTransposed(a: Float64Array, b: Float64Array, length: number, stride = length): Float64Array {
  const [rows, columns] = [a.length / length, b.length / stride];
  const product = new Float64Array(rows * columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      let sum = 0;
      for (let k = 0; k < length; k++) sum += a[i * length + k] * b[j * stride + k];
      product[i * columns + j] = sum;
    }
  }
  return product;
}

/**
 * How many times the variance of an estimate exceeds what the likelihood's curvature says: the most among the strength
 * and the wind, and at least 1. With e a step's errors and e_i their derivative by parameter i, the step's score is
 * e · e_i less its mean. So for two steps, with primes on the earlier,
 *
 *   Cov(score_i, score′_j) = Σ_ab Cov(e_a, e′_b) Cov(e_ia, e′_jb) + Cov(e_a, e′_jb) Cov(e_ia, e′_b)
 *
 * Its sum over all pairs is J, that over the steps with themselves is H, and the estimates' covariance is H⁻¹ J H⁻¹.
 */
export function overlapFactor(surface: Surface, series: Series, solution: Solution): number {
  const { model, moments } = surface;
  const { window, instrument } = model;
  const { baselines, size } = window;
  const { wind, mix } = solution;
  const [base, ...moved] = [solution, ...nudged(surface, solution)].map((each) =>
    forecastsOf(model.covariance(each.wind, each.mix), window, moments),
  );
  if (!base || moved.includes(undefined)) return 1;
  // For each depth, the weights of e and then of each e_i.
  const filters = base.map(({ weights }, depth) =>
    Float64Array.from([
      ...weights,
      ...moved.flatMap((each) => [...weights].map((weight, k) => (each?.[depth].weights[k] ?? NaN) - weight)),
    ]),
  );
  const atLags = new StepModel(series, instrument.averagingS, range(FARTHEST + WINDOW_LAGS.length))
    .covariances(model.skyIn(wind))
    .map((matrix, lag) =>
      matrix.map((value, k) => mix.turbulence * value + (lag ? 0 : mix.noise * instrument.noiseShape[k])),
    );

  const { length: parameters } = moved;
  const width = (parameters + 1) * baselines;
  const sums = countPairs(window, series).map((counts, lag) => {
    const covariance = window.covariance(atLags, lag);
    const sum = Matrix.zeros(parameters, parameters);
    const withEarlier: Float64Array[] = [];
    counts.forEach((count, at) => {
      if (count === 0) return;
      const [later, earlier] = [Math.floor(at / window.depth), at % window.depth];
      withEarlier[earlier] ??= timesTransposed(filters[earlier], covariance, (earlier + 1) * baselines, size);
      const all = timesTransposed(filters[later], withEarlier[earlier], (later + 1) * baselines, size);
      for (let i = 0; i < parameters; i++) {
        for (let j = 0; j < parameters; j++) {
          const [down, across] = [(i + 1) * baselines * width, (j + 1) * baselines];
          let shared = 0;
          for (let a = 0; a < baselines; a++)
            for (let k = a * width; k < a * width + baselines; k++)
              shared += all[k] * all[k + down + across] + all[k + across] * all[k + down];
          sum.set(i, j, sum.get(i, j) + count * shared);
        }
      }
    });
    return sum;
  });

  // A parameter that changes nothing, such as the direction of no wind, is left out. The rest are scaled alike.
  const used = range(parameters).filter((k) => sums[0].get(k, k) > 0);
  const scaled = (matrix: Matrix) =>
    new Matrix(
      used.map((i) => used.map((j) => matrix.get(i, j) / Math.sqrt(sums[0].get(i, i) * sums[0].get(j, j)))),
    );
  const information = scaled(sums[0]).add(Matrix.eye(used.length).mul(RIDGE));
  const shared = scaled(
    sums
      .slice(1)
      .reduce((all, sum) => all.add(sum).add(sum.transpose()), Matrix.zeros(parameters, parameters)),
  );
  const claimed = inverse(information);
  const excess = claimed.mmul(shared).mmul(claimed);
  return (
    1 + Math.max(0, ...used.map((parameter, k) => (parameter > 0 ? excess.get(k, k) / claimed.get(k, k) : 0)))
  );
}
