import { hypot } from '../numerics/math.ts';
import { isPlain, type ArraySky } from './apertures.ts';
import { drift, feetOf } from './geometry.ts';
import type { PhaseChange } from './model.ts';
import { PhaseStatistics } from './phase-statistics.ts';
import { StructureTable } from './structure-table.ts';

/** The variances of frozen flow's phases, in rad². */
export interface FrozenFlowTheory {
  /** Of the difference between two antennas at one instant. */
  structure(k: number, l: number): number;
  over(seconds: number): PhaseChange;
}

/** A drift is short when the baseline is this many times longer. */
const SHORT_DRIFT = 2000;

/** For a baseline b and a drift s: Var(Δ_k − Δ_l) = 2D(s) + 2D(b) − D(b + s) − D(b − s). */
function pointsUnderOneWind(sky: ArraySky): FrozenFlowTheory {
  const feet = feetOf(sky, sky.layout.antennas);
  const table = new StructureTable(sky);
  return {
    structure: (k, l) => table.at(feet[k].along - feet[l].along, feet[k].across - feet[l].across),
    over(seconds) {
      const s = drift(sky, seconds);
      const antenna = table.at(s.along, s.across);
      if (antenna === 0) return { antenna: () => 0, baseline: () => 0 };
      const length = hypot(s.along, s.across);
      const baseline = (k: number, l: number) => {
        const along = feet[k].along - feet[l].along;
        const across = feet[k].across - feet[l].across;
        // The curvature term goes as s² for a short drift, where rounding would swamp it: so take a longer one.
        const stretch = Math.max(1, Math.sqrt(along * along + across * across) / (SHORT_DRIFT * length));
        const [u, v] = [stretch * s.along, stretch * s.across];
        const still = table.at(along, across);
        const curvature = table.at(along + u, across + v) + table.at(along - u, across - v) - 2 * still;
        return Math.max(0, Math.min(2 * antenna - curvature / (stretch * stretch), 4 * still));
      };
      return { antenna: () => antenna, baseline };
    },
  };
}

/** Points under one wind have a closed form in D, and stored runs keep the last bits of its table. */
export function frozenFlowTheory(sky: ArraySky): FrozenFlowTheory {
  return isPlain(sky) ? pointsUnderOneWind(sky) : new PhaseStatistics(sky);
}
