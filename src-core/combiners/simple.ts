import type { SpecOf } from '../scenario/combiner.ts';
import { averagingOf, type Kind } from './kind.ts';
import { alignPhases } from './phase-only.ts';
import { WindowedCombiner } from './windowed-combiner.ts';

/** w_k = ρ_k times the phase of R̂_k0: each antenna against the first. Blind. */
export const simple: Kind<SpecOf<'simple'>> = {
  needs: 'covariance',
  create(spec, setting) {
    const { vectors, gains } = setting;
    const column = vectors.create();
    return new WindowedCombiner(setting, averagingOf(spec), {
      clear: () => column.fill(0),
      add: ({ x }, weight) => vectors.addScaled(column, weight * x[0], -weight * x[1], x),
      solve: (weights) => alignPhases(weights, gains, column),
    });
  },
  effort: (_, { antennas }) => ({
    perSnapshot: 2 * antennas,
    perSolve: 10 * antennas,
    storage: 2 * antennas,
  }),
};
