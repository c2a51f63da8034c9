import { exp, log, log10, pow } from '../../numerics/math.ts';

/** Weather is not stationary for longer, and no array would wait. */
const LONGEST_S = 1000;
/** The most that a search's window may hold. */
export const LONGEST_SAMPLES = 1e11;
/** At very slow sample rates the windows pass LONGEST_S, so as to span this factor. */
const LEAST_SPAN = 100;

/** Whole samples, to three digits, so that other searches arrive at the same windows and reuse their runs. */
export const roundedWindow = (samples: number) => Math.max(1, Math.round(Number(samples.toPrecision(3))));

/** The longest window worth considering, in samples, given the shortest. */
export function longestWindow(sampleRateHz: number, shortest: number): number {
  return Math.min(LONGEST_SAMPLES, Math.max(LONGEST_S * sampleRateHz, LEAST_SPAN * shortest));
}

/** Windows in samples, from `shortest` up, at the powers of 10^(1/perDecade) in seconds. */
export function windowLadder(sampleRateHz: number, shortest: number, perDecade: number): number[] {
  const first = Math.ceil(perDecade * log10(shortest / sampleRateHz));
  const longest = roundedWindow(longestWindow(sampleRateHz, shortest));
  const windows = new Set<number>();
  for (let step = first; ; step++) {
    const window = roundedWindow(sampleRateHz * pow(10, step / perDecade));
    if (window > longest) return [...windows];
    windows.add(window);
  }
}

/**
 * The window at the bottom of a parabola through three losses, in log against log. The middle loss is the least.
 * Windows a sixth of a decade apart give it within about 2%.
 */
export function bottomOf(windows: number[], losses: number[]): number {
  const [x0, x1, x2] = windows.map(log);
  const [y0, y1, y2] = losses.map((loss) => log(Math.abs(loss)));
  const [before, after] = [(y1 - y0) / (x1 - x0), (y2 - y1) / (x2 - x1)];
  const bottom = (x0 + x1) / 2 - (before * (x2 - x0)) / (2 * (after - before));
  return Number.isFinite(bottom) ? roundedWindow(exp(bottom)) : windows[1];
}
