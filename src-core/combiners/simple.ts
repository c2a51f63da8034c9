import { loopGainOf } from '../scenario/combiner-kinds.ts';
import type { SpecOf } from '../scenario/combiner.ts';
import { averagingOf, type Kind } from './kind.ts';
import { alignPhases, TURN_EFFORT } from './phase-only.ts';
import { WindowedCombiner } from './windowed-combiner.ts';

/** Turns w_k toward the phase of R̂_k0: each antenna against the first. Blind. */
export const simple: Kind<SpecOf<'simple'>> = {
  needs: 'covariance',
  create(spec, setting) {
    const { vectors, gains } = setting;
    const column = vectors.create();
    const loopGain = loopGainOf(spec, vectors.size);
    return new WindowedCombiner(setting, averagingOf(spec), {
      usesLastSolution: loopGain < 1,
      clear: () => column.fill(0),
      add: ({ x }, weight) => vectors.addScaled(column, weight * x[0], -weight * x[1], x),
      solve: (weights) => alignPhases(weights, gains, column, loopGain),
    });
  },
  effort: (spec, { antennas }) => ({
    perSnapshot: 2 * antennas,
    perSolve: 10 * antennas,
    perUpdate: loopGainOf(spec, antennas) < 1 ? TURN_EFFORT * antennas : 0,
    storage: 2 * antennas,
  }),
};
