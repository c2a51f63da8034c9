import { gainsOf } from '../array/gains.ts';
import type { Vector } from '../numerics/vectors.ts';
import type { SpecOf } from '../scenario/combiner.ts';
import type { Setting } from './combiner.ts';
import { averagingOf, type Kind } from './kind.ts';
import { alignPhases } from './phase-only.ts';
import { WindowedCombiner, type Estimator } from './windowed-combiner.ts';

/** Forms (R̂ − diag R̂) w as Σ x (x†w) − |x|² w, without the matrix, so the cost is linear in antennas. */
function createEstimator({ vectors, gains, steering }: Setting): Estimator {
  const correlations = vectors.create();
  const powers = vectors.workspace.reals(vectors.size);
  let inForce: Vector = steering;
  return {
    usesWeights: true,
    start(weights) {
      inForce = weights;
      vectors.copy(weights, steering);
    },
    clear() {
      correlations.fill(0);
      powers.fill(0);
    },
    add({ x, extent }, weight) {
      const output = vectors.dot(x, inForce);
      vectors.addScaled(correlations, weight * output[0], weight * output[1], x);
      vectors.kernels.addPowers(powers.byteOffset, weight, x.byteOffset, extent);
    },
    solve(weights) {
      if (vectors.size === 1) return;
      for (let k = 0; k < correlations.length; k++) correlations[k] -= powers[k >> 1] * weights[k];
      alignPhases(weights, gains, correlations);
    },
  };
}

/**
 * w_k = ρ_k times the phase of antenna k's correlation with the weighted sum of the others; all at once,
 * once per update, from w = a (after Rogstad, IPN Progress Report 42-162). Blind.
 */
export const sumple: Kind<SpecOf<'sumple'>> = {
  needs: 'covariance',
  create: (spec, setting) => new WindowedCombiner(setting, averagingOf(spec), createEstimator(setting)),
  effort(spec, { antennas, samples }) {
    const replays = Math.max(1, Math.min(averagingOf(spec).window, samples) / spec.updateEvery);
    const perSnapshot = antennas * (4 * replays + 12 / spec.updateEvery);
    return { perSnapshot, perSolve: 0, storage: 3 * antennas };
  },
  warning(_, scenario) {
    const { antennas } = scenario.layout;
    if (antennas.length === 2) {
      return {
        code: 'sumple-two-antennas',
        path: 'kind',
        message:
          'cannot converge with two antennas: each takes the phase of the other at every update. Use SIMPLE or Eigen.',
      };
    }
    if (antennas.length === 3) {
      return {
        code: 'sumple-three-antennas',
        path: 'kind',
        message:
          'can swing between two wrong states with three antennas, if their phases start far apart. SIMPLE and Eigen do not.',
      };
    }
    const share = gainsOf(scenario).reduce((most, gain) => Math.max(most, gain * gain), 0) / antennas.length;
    if (antennas.length === 1 || share <= 0.5) return undefined;
    return {
      code: 'sumple-dominant-dish',
      path: 'kind',
      message: `converges slowly here, because one dish collects ${Math.round(100 * share)}% of the signal. SIMPLE with that dish first, or Eigen, is quicker.`,
    };
  },
};
