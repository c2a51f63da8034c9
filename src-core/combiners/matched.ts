import type { SpecOf } from '../scenario/combiner.ts';
import { averagingOf, type Kind } from './kind.ts';
import { WindowedCombiner } from './windowed-combiner.ts';

/** w = p̂, the average of x conj(d) (Tkacenko, Eq. 59). Optimal in white noise; it nulls nothing. */
export const matched: Kind<SpecOf<'matched'>> = {
  needs: 'correlation',
  create(spec, setting) {
    const { vectors } = setting;
    const sum = vectors.create();
    return new WindowedCombiner(setting, averagingOf(spec), {
      clear: () => sum.fill(0),
      scale: (factor) => vectors.scale(sum, factor, sum),
      add: ({ x, dRe, dIm }, weight) => vectors.addScaled(sum, weight * dRe, -weight * dIm, x),
      solve: (weights, weightSum) => vectors.scale(weights, 1 / weightSum, sum),
    });
  },
  effort: (_, { antennas }) => ({ perSnapshot: 2 * antennas, perSolve: antennas, storage: 2 * antennas }),
};
