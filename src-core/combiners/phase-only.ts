import { atan2, cos, sin } from '../numerics/math.ts';
import type { Vector } from '../numerics/vectors.ts';

/** What a loop gain below 1 adds to an update of one weight, in the multiply-adds that take as long. */
export const TURN_EFFORT = 150;

/**
 * Turns each weight toward the phase of its correlation c_k, by `loopGain` times the angle between them, and keeps
 * its amplitude at the antenna's gain ρ_k. With a loop gain of 1, w_k = ρ_k c_k / |c_k|.
 *
 * A weight whose correlation is zero has no phase to take, and stays as it was. A weight that is still zero has
 * no phase to keep, and takes the whole of the correlation's.
 */
export function alignPhases(weights: Vector, gains: number[], correlations: Vector, loopGain: number): void {
  for (let k = 0; k < gains.length; k++) {
    const re = correlations[2 * k];
    const im = correlations[2 * k + 1];
    const size = Math.sqrt(re * re + im * im);
    if (size === 0) continue;
    const oldRe = weights[2 * k];
    const oldIm = weights[2 * k + 1];
    if (loopGain === 1 || (oldRe === 0 && oldIm === 0)) {
      weights[2 * k] = (gains[k] / size) * re;
      weights[2 * k + 1] = (gains[k] / size) * im;
      continue;
    }
    const turn = loopGain * atan2(im * oldRe - re * oldIm, re * oldRe + im * oldIm);
    // Rounding would otherwise move the amplitude a little at every turn.
    const scale = gains[k] / Math.sqrt(oldRe * oldRe + oldIm * oldIm);
    const turnRe = scale * cos(turn);
    const turnIm = scale * sin(turn);
    weights[2 * k] = oldRe * turnRe - oldIm * turnIm;
    weights[2 * k + 1] = oldRe * turnIm + oldIm * turnRe;
  }
}
