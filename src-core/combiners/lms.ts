import { kurtosisOf } from '../link/modulation.ts';
import { fromDb } from '../numerics/math.ts';
import type { SpecOf } from '../scenario/combiner.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { Kind } from './kind.ts';
import { formatQuantity, formatNumber } from '../units/format.ts';

/** Diverging weights are scaled back at this output error. Their direction, and so the loss, stays right. */
const LARGEST_ERROR = 1e12;

/**
 * The step below which plain LMS converges in mean square: the root of
 *
 *   Σ μ λ_i / (2 − (κ_i − 1) μ λ_i) = 1
 *
 * over the eigenvalues λ of the covariance, where κ is each mode's kurtosis (2 if it is Gaussian).
 * Takes the signal and the interferers to be orthogonal.
 */
export function largestStableStep({ layout, signal }: Scenario): number {
  const antennas = layout.antennas.length;
  const noise = fromDb(-signal.snrDb);
  const signalShare = antennas / (antennas + noise);
  const modes = [
    {
      power: antennas + noise,
      kurtosis: 2 + (kurtosisOf(signal.modulation) - 2) * signalShare ** 2,
      count: 1,
    },
    ...signal.interferers.map(({ inrDb }) => ({
      power: noise * antennas * fromDb(inrDb),
      kurtosis: 2,
      count: 1,
    })),
    { power: noise, kurtosis: 2, count: antennas - 1 },
  ];
  const isStable = (step: number) =>
    modes.reduce((sum, { power, kurtosis, count }) => {
      const margin = 2 - (kurtosis - 1) * step * power;
      return sum + (margin > 0 ? (count * step * power) / margin : Infinity);
    }, 0) < 1;
  let [low, high] = [0, 2 / modes.reduce((sum, { power, count }) => sum + power * count, 0)];
  while (high - low > 1e-6 * high) {
    const middle = (low + high) / 2;
    if (isStable(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** w += step · x · conj(d − w†x), over x†x if normalized; from w = 0. */
export const lms: Kind<SpecOf<'lms'>> = {
  needs: 'covariance',
  create({ step, normalized }, { vectors }) {
    const weights = vectors.create();
    return {
      weights,
      updateEvery: Infinity,
      start: () => weights.fill(0),
      observe({ x, dRe, dIm }) {
        const output = vectors.dot(x, weights);
        const errorRe = dRe - output[0];
        const errorIm = -dIm - output[1];
        const size = normalized ? step / vectors.energy(x) : step;
        vectors.addScaled(weights, size * errorRe, size * errorIm, x);
        const error = Math.abs(errorRe) + Math.abs(errorIm);
        if (error > LARGEST_ERROR) vectors.scale(weights, LARGEST_ERROR / error, weights);
      },
      update: () => undefined,
      nextBoundary: (sample) => sample + 1,
    };
  },
  effort: (_, { antennas }) => ({ perSnapshot: 4 * antennas, perSolve: 0, storage: antennas }),
  warning({ step, normalized }, scenario) {
    const limit = normalized ? 2 : largestStableStep(scenario);
    if (step < limit) return undefined;
    return {
      code: 'lms-diverges',
      path: 'step',
      message: `diverges with step ${formatQuantity(step)}. The stable range is 0 < step < ${formatNumber(limit)}. Its weights are capped, so the error levels off instead of overflowing.`,
    };
  },
};
