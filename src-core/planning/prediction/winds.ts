import { isSlewing, patternSpeedMps } from '../../atmosphere/motion.ts';
import { range } from '../../numerics/grids.ts';
import { toDb } from '../../numerics/math.ts';
import { ATMOSPHERE_MODELS, isTurbulent } from '../../scenario/atmosphere-models.ts';
import type { DriftTable } from './drift-table.ts';
import type { Estimate, SteadyLoss } from './loss-model.ts';
import { bearing, type Predictor } from './predictor.ts';

export interface Wind {
  fromDeg: number;
  drift: DriftTable;
}

/** The least and the greatest loss over all directions of the wind, in dB. */
export interface WindRange {
  bestDb: number;
  bestFromDeg: number;
  /** Null if the theory gives no number for that wind. */
  worstDb: number | null;
  worstFromDeg: number;
}

/** The loss peaks broadly against the wind's direction, so that this many find its worst within about 2%. */
const DIRECTIONS = 12;

/** The scenario's own wind, then others all around. If there is no wind to turn, only the first. */
export function windsOf(predictor: Predictor): Wind[] {
  const { scenario, drift } = predictor;
  const { atmosphere, source } = scenario;
  const own = { fromDeg: atmosphere.windFromDeg, drift };
  const still = { ...source, azimuthRateDegPerS: 0, elevationRateDegPerS: 0 };
  if (!isTurbulent(atmosphere) || patternSpeedMps({ atmosphere, source: still }) === 0) return [own];
  // Opposite winds cost the same, unless the ray sweeps with or against them. A model that carries no pattern
  // over the array knows only the angle between wind and ray, and has its extremes along and across.
  const count = ATMOSPHERE_MODELS[atmosphere.model].followsSlew ? DIRECTIONS : 2;
  const step = (isSlewing(scenario) ? 360 : 180) / count;
  const others = range(count).map((k) => bearing(source.azimuthDeg + k * step));
  return [own, ...others.map((fromDeg) => ({ fromDeg, drift: predictor.driftInWind(fromDeg) }))];
}

/** The range of a loss whose estimates are in the order of the winds. Null if none of them may be shown. */
export function rangeOver(winds: Wind[], estimates: Estimate[]): WindRange | null {
  const all = estimates.map((estimate, k) => ({ ...estimate, fromDeg: winds[k].fromDeg }));
  const sound = all.filter(({ doubt }) => !doubt);
  if (sound.length === 0) return null;
  const doubtful = all.filter(({ doubt }) => doubt);
  const best = sound.reduce((one, other) => (other.ratio > one.ratio ? other : one));
  const worst = (doubtful.length > 0 ? doubtful : sound).reduce((one, other) =>
    other.ratio < one.ratio ? other : one,
  );
  return {
    bestDb: toDb(best.ratio),
    bestFromDeg: best.fromDeg,
    worstDb: worst.doubt ? null : toDb(worst.ratio),
    worstFromDeg: worst.fromDeg,
  };
}

/** The loss dips sharply where the turbulence moves along the ray, so the best direction is sought in these steps too. */
const FINER_STEPS_DEG = [10, 5];

/** The range of one loss over the winds, with a closer look around the best. Null if there is no wind to turn. */
export function windRangeOf(predictor: Predictor, winds: Wind[], loss: SteadyLoss): WindRange | null {
  if (winds.length === 1) return null;
  const [tried, estimates] = [[...winds], winds.map(({ drift }) => loss(drift))];
  for (const step of winds.length > DIRECTIONS ? FINER_STEPS_DEG : []) {
    const soFar = rangeOver(tried, estimates);
    if (!soFar) break;
    for (const fromDeg of [soFar.bestFromDeg - step, soFar.bestFromDeg + step].map(bearing)) {
      const drift = predictor.driftInWind(fromDeg);
      tried.push({ fromDeg, drift });
      estimates.push(loss(drift));
    }
  }
  return rangeOver(tried, estimates);
}
