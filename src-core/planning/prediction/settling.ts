// Whether a phase loop reaches its steady state, and after how many updates.
import { exp, log } from '../../numerics/math.ts';
import type { ArraySummary } from './array-summary.ts';
import type { DeclineCode } from './reasons.ts';
import type { LoopMode } from './sumple-modes.ts';
import { strayLosses, TRIAL_UPDATES } from './trial-starts.ts';

/** A loop has settled once its start adds under this share to its loss, or under this variance in rad², 0.003 dB. */
const SETTLED = { share: 0.05, rad2: 7e-4 };
/** A loop that turns this much of its error into the opposite one at each update rings rather than settles. */
const RINGING_POLE = 0.95;
/** The variance of a phase that is spread evenly around the circle. */
const RANDOM_PHASE_RAD2 = Math.PI ** 2 / 3;
/** With more variance than this on a baseline, in rad², over one start in a thousand is half a turn out. */
const WIDE_START_RAD2 = 0.9;
/** A loop can stray with a gain above this, and up to this many antennas' worth of signal. */
const STRAYING = { gain: 0.9, antennas: 6.5 };

/** How many updates shrink a variance by a factor, if each keeps the share `pole` of the error. */
const updatesToShrink = (factor: number, pole: number) =>
  factor > 1 && pole > 0 ? log(factor) / (-2 * log(pole)) : 0;

/** SIMPLE takes its first reading whole, and that has (2 − g)/g times the noise of the steady state. */
export function simpleSettling(gain: number): number {
  const forLag = updatesToShrink(1 / SETTLED.share ** 2, 1 - gain);
  return 1 + Math.max(forLag, updatesToShrink((2 - gain) / (gain * SETTLED.share), 1 - gain));
}

/** Both take the SNR ratio that the loop is heading for, since a start matters less beside a larger loss. */
interface Settling {
  fault(ratio: number): DeclineCode | undefined;
  updates(ratio: number): number;
}

/**
 * SUMPLE starts from the geometry. Its SNR ratio at least doubles with each whole correction, and then what
 * is left of the first error decays with the slowest mode.
 */
export function sumpleSettling(array: ArraySummary, modes: LoopMode[], gain: number): Settling {
  if (modes.some(({ pull }) => gain * pull - 1 > RINGING_POLE))
    return { fault: () => 'ringing', updates: () => Infinity };
  const { baselines, floor } = array;
  const pole = Math.max(...modes.map(({ pull }) => Math.abs(1 - gain * pull)));
  const start = baselines.reduce(
    (sum, { weight, structure }) => sum + (1 - floor) * weight * Math.min(RANDOM_PHASE_RAD2, structure / 2),
    0,
  );
  const coherence = baselines.reduce((sum, { weight, structure }) => sum + weight * exp(-structure / 2), 0);
  const acquiring = -log(floor + (1 - floor) * coherence) / Math.LN2 / gain;
  const startsWide = baselines.some(({ structure }) => structure > WIDE_START_RAD2);
  const canStray = gain > STRAYING.gain && 1 / floor < STRAYING.antennas && startsWide;
  const strays = canStray ? strayLosses(array, gain) : [];
  const toleranceOf = (ratio: number) => Math.max(SETTLED.rad2, SETTLED.share * (1 - ratio));
  return {
    fault: (ratio) => (canStray && strays[TRIAL_UPDATES] > toleranceOf(ratio) ? 'false-lock' : undefined),
    updates(ratio) {
      const tolerance = toleranceOf(ratio);
      const decaying = updatesToShrink(Math.max(start / tolerance, 1 / SETTLED.share ** 2), pole);
      return Math.max(1 + acquiring + decaying, 1 + strays.findLastIndex((lost) => lost > tolerance));
    },
  };
}
