import { pow } from '../numerics/math.ts';
import type { SpecOf } from '../scenario/combiner.ts';
import type { Outline, Setting } from './combiner.ts';
import { averagingOf, type Kind } from './kind.ts';
import { MinimumNorm } from './minimum-norm.ts';
import { NormalEquations } from './normal-equations.ts';
import { RecursiveSmi } from './recursive-smi.ts';
import { WindowedCombiner, type Estimator } from './windowed-combiner.ts';

type Spec = SpecOf<'smi'>;

/**
 * The recursion's rounding errors grow as the square of the contrast, and show once the atmosphere has turned
 * a strong source away from where they were made. Forgetting lets them fade; a sliding window does not.
 */
const MOST_CONTRAST = { sliding: 1e5, forgetting: 1e7 };

/**
 * Whether to use the matrix inversion lemma. It pays only when weights are needed often; it cannot
 * follow a loading, which is no low-rank change; and it loses accuracy on a nearly singular R̂.
 */
function isRecursive(spec: Spec, outline: Outline): boolean {
  const { antennas, samples, readEvery, singleSamples, contrast } = outline;
  const isOften = Math.max(spec.updateEvery, readEvery) < 2 + antennas / 4;
  const isWellPosed =
    (spec.window ?? Infinity) >= 1.25 * antennas + 4 && pow(spec.forgetting, antennas + 4) >= 1e-3;
  const isAccurate =
    (spec.window ?? Infinity) < samples
      ? contrast <= MOST_CONTRAST.sliding
      : spec.forgetting === 1 || contrast <= MOST_CONTRAST.forgetting;
  return singleSamples && spec.loading === 0 && isOften && isWellPosed && isAccurate;
}

function needsMatrix({ loading, window }: Spec, antennas: number, samples: number): boolean {
  return loading > 0 || Math.min(window ?? samples, samples) > antennas;
}

function createEstimator(spec: Spec, { vectors, noisePower, samples }: Setting): Estimator {
  const equations = needsMatrix(spec, vectors.size, samples) ? new NormalEquations(vectors) : undefined;
  const minimumNorm = new MinimumNorm(vectors);
  return {
    keepsSnapshots: spec.loading > 0 ? 0 : vectors.size,
    clear: () => equations?.clear(),
    scale: (factor) => equations?.scale(factor),
    add: (snapshot, weight) => equations?.add(snapshot, weight),
    solve(weights, weightSum, snapshots) {
      if (!snapshots) return equations?.solve(weights, spec.loading * noisePower * weightSum);
      minimumNorm.start(weights);
      for (let k = 0; k < snapshots.count; k++) minimumNorm.fit(weights, snapshots.at(k));
    },
  };
}

/** Sample matrix inversion: w = (R̂ + loading·σ² I)⁺ p̂ (Tkacenko, Eq. 60). */
export const smi: Kind<Spec> = {
  needs: 'covariance',
  create(spec, setting) {
    const averaging = averagingOf(spec);
    return isRecursive(spec, setting)
      ? new RecursiveSmi(setting, averaging, spec.startSample)
      : new WindowedCombiner(setting, averaging, createEstimator(spec, setting), spec.startSample);
  },
  effort(spec, outline) {
    const { antennas, samples } = outline;
    const window = Math.min(spec.window ?? samples, samples);
    const triangle = needsMatrix(spec, antennas, samples) ? antennas ** 2 / 2 : 0;
    const passes = window > spec.updateEvery && window < samples ? 2 : 1;
    const few = Math.min(window, antennas);
    const storage = 3 * triangle + 2 * few * antennas;
    if (isRecursive(spec, outline)) {
      return {
        perSnapshot: passes * (3 * triangle || 1.5 * few * antennas) + 4 * antennas,
        perSolve: 0,
        storage,
      };
    }
    const perSolve = triangle ? triangle * (antennas / 3 + 16) : 1.3 * few ** 2 * (antennas + 20);
    return { perSnapshot: passes * (triangle + 2 * antennas), perSolve, storage };
  },
};
