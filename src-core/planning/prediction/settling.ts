// Whether a phase loop reaches its steady state, and after how many updates.
import { log } from '../../numerics/math.ts';
import type { ArraySummary } from './array-summary.ts';
import type { DeclineCode } from './reasons.ts';
import type { LoopMode } from './sumple-modes.ts';

/** A loop has settled once its start adds under this share to its loss, or under this variance in rad², 0.001 dB. */
const SETTLED = { share: 0.05, rad2: 2e-4 };
/** A loop that turns this much of its error into the opposite one at each update rings rather than settles. */
const RINGING_POLE = 0.95;
/** The variance of a phase that is spread evenly around the circle. */
const RANDOM_PHASE_RAD2 = Math.PI ** 2 / 3;
/** With more variance than this on a baseline, in rad², over one start in a thousand is half a turn out. */
const WIDE_START_RAD2 = 0.9;
/**
 * Three antennas whose weights sum to zero each turn half a circle at every update, and stay so. That takes
 * a gain above this, and three antennas that hold this share of the signal, none more than the other two.
 */
const FALSE_LOCK = { gain: 0.9, share: 0.85 };
/** With up to this many antennas' worth of signal, a loop that overshoots lingers near such a state this long. */
const LINGERING = { antennas: 6.5, updates: 40 };

/** How many updates shrink a variance by a factor, if each keeps the share `pole` of the error. */
const updatesToShrink = (factor: number, pole: number) =>
  factor > 1 && pole > 0 ? log(factor) / (-2 * log(pole)) : 0;

/** SIMPLE takes its first reading whole, and that has (2 − g)/g times the noise of the steady state. */
export function simpleSettling(gain: number): number {
  const forLag = updatesToShrink(1 / SETTLED.share ** 2, 1 - gain);
  return 1 + Math.max(forLag, updatesToShrink((2 - gain) / (gain * SETTLED.share), 1 - gain));
}

const slowestPole = (modes: LoopMode[], gain: number) =>
  Math.max(...modes.map(({ pull }) => Math.abs(1 - gain * pull)));

const startsWide = ({ baselines }: ArraySummary) =>
  baselines.some(({ structure }) => structure > WIDE_START_RAD2);

export function sumpleFault(array: ArraySummary, modes: LoopMode[], gain: number): DeclineCode | undefined {
  if (modes.some(({ pull }) => gain * pull - 1 > RINGING_POLE)) return 'ringing';
  const [first, second, third = 0] = array.classes
    .flatMap(({ count, share }) => Array.from({ length: Math.min(3, count) }, () => share))
    .sort((a, b) => b - a);
  const hasTriangle = first + second + third > FALSE_LOCK.share && first < second + third;
  return gain > FALSE_LOCK.gain && hasTriangle && startsWide(array) ? 'false-lock' : undefined;
}

/**
 * SUMPLE starts from the geometry. Its SNR ratio at least doubles with each whole correction, and then what
 * is left of the first error decays with the slowest mode. `steadyRad2` is the variance that it is heading for.
 */
export function sumpleSettling(
  array: ArraySummary,
  modes: LoopMode[],
  gain: number,
  steadyRad2: number,
): number {
  const { baselines, fixedRatio, floor } = array;
  const pole = slowestPole(modes, gain);
  const start = baselines.reduce(
    (sum, { weight, structure }) => sum + (1 - floor) * weight * Math.min(RANDOM_PHASE_RAD2, structure / 2),
    0,
  );
  const acquiring = -log(fixedRatio) / Math.LN2 / gain;
  const decaying = Math.max(
    updatesToShrink(start / Math.max(SETTLED.rad2, SETTLED.share * steadyRad2), pole),
    updatesToShrink(1 / SETTLED.share ** 2, pole),
  );
  const lingers = gain > FALSE_LOCK.gain && 1 / floor < LINGERING.antennas && startsWide(array);
  return Math.max(1 + acquiring + decaying, lingers ? LINGERING.updates : 0);
}
