import type { SpecOf } from '../scenario/combiner.ts';
import type { Kind } from './kind.ts';

/** w = a, or s[0]; never updated, as in an uplink array. */
export const fixed: Kind<SpecOf<'fixed'>> = {
  needs: 'nothing',
  create({ phasedBy }, { vectors, steering }) {
    const weights = vectors.create();
    return {
      weights,
      updateEvery: Infinity,
      start: (signal) => vectors.copy(weights, phasedBy === 'start' ? signal : steering),
      observe: () => undefined,
      update: () => undefined,
      nextBoundary: () => Infinity,
    };
  },
  effort: (_, { antennas }) => ({ perSnapshot: 0, perSolve: 0, storage: antennas }),
};
