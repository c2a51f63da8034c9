import { HermitianMatrix } from '../numerics/hermitian-matrix.ts';
import { Lanczos } from '../numerics/lanczos.ts';
import type { SpecOf } from '../scenario/combiner.ts';
import type { Setting } from './combiner.ts';
import { averagingOf, type Kind } from './kind.ts';
import { WindowedCombiner, type Estimator } from './windowed-combiner.ts';

/** A product with R̂ costs less from the snapshots than from the matrix while they are this few. */
const fewSnapshots = (antennas: number) => Math.floor(antennas / 2);

function createEstimator({ vectors, steering }: Setting, longestWindow: number): Estimator {
  const keepsSnapshots = fewSnapshots(vectors.size);
  const covariance = longestWindow > keepsSnapshots ? new HermitianMatrix(vectors) : undefined;
  const lanczos = new Lanczos(vectors);
  return {
    keepsSnapshots,
    clear: () => covariance?.clear(),
    add: ({ x, extent }, weight) => covariance?.addOuter(weight, x, extent),
    solve(weights, _, snapshots) {
      lanczos.dominant(
        weights,
        (out, probe) => {
          if (!snapshots) return void covariance?.multiply(out, probe);
          out.fill(0);
          for (let k = 0; k < snapshots.count; k++) {
            const { x } = snapshots.at(k);
            const share = vectors.dot(x, probe);
            vectors.addScaled(out, share[0], share[1], x);
          }
        },
        steering,
      );
    },
  };
}

/** w = the dominant eigenvector of R̂. Blind: it locks onto an interferer that is stronger than the signal. */
export const eigen: Kind<SpecOf<'eigen'>> = {
  needs: 'covariance',
  create(spec, setting) {
    const averaging = averagingOf(spec);
    return new WindowedCombiner(
      setting,
      averaging,
      createEstimator(setting, Math.min(averaging.window, setting.samples)),
    );
  },
  effort(spec, { antennas, samples }) {
    const window = Math.min(averagingOf(spec).window, samples);
    const triangle = window > fewSnapshots(antennas) ? antennas ** 2 / 2 : 0;
    const steps = Math.min(16, antennas, window + 1);
    const product = triangle ? 3 * triangle : 3 * window * antennas;
    const slides = window > spec.updateEvery && window < samples;
    return {
      perSnapshot: (slides ? 2 : 1) * (triangle + antennas),
      perSolve: steps * (product + 3 * steps * (antennas + 30) + 1000),
      storage: 2 * triangle + (Math.min(window, antennas) + Math.min(antennas, 200)) * antennas,
    };
  },
};
