// The deviance of a record over the winds and the noise, with the likeliest strength at each.
import { exp, log, radians, sin } from '../../numerics/math.ts';
import { minimize, type Minimum } from '../../numerics/simplex.ts';
import { devianceOf, UNIT_STRENGTH, type Mix, type Wind, type WindowModel } from './likelihood.ts';
import type { Moments } from './window.ts';

/** The axes of a point: ln of the wind's speed, its direction in radians, and an angle whose sin² is the noise's share. */
export const [SPEED, DIRECTION, NOISE] = [0, 1, 2];

/** The winds that are tried. */
export const [SLOWEST_MPS, FASTEST_MPS] = [0.25, 100];

/** Neither noise nor turbulence is ever quite absent, so that rounding cannot make a covariance singular. */
const LEAST_SHARE = 1e-4;

/** First strides, before the surface's own scale is known. */
const STRIDES = [0.25, 0.15, 0.15];

/** A 95% interval spans a rise of 3.84 in the deviance, so a minimum is wanted to about a hundredth of that. */
export const TOLERANCE = 0.04;

/** Minima this close in deviance fit equally. */
export const TIED = 4 * TOLERANCE;

export interface Solution {
  wind: Wind;
  mix: Mix;
  strength: number;
}

export class Surface {
  readonly model: WindowModel;
  readonly moments: Moments;
  /** Whether each axis is fitted. The others keep the scenario's value. */
  readonly isFree: boolean[];

  constructor(model: WindowModel, moments: Moments, isFree: boolean[]) {
    this.model = model;
    this.moments = moments;
    this.isFree = isFree;
  }

  /** The scenario's own wind, with little noise. */
  get origin(): number[] {
    const { windSpeedMps, windFromDeg } = this.model.sky.atmosphere;
    return [log(Math.max(windSpeedMps, SLOWEST_MPS)), radians(windFromDeg), STRIDES[NOISE]];
  }

  windAt(at: number[]): Wind {
    const { windSpeedMps, windFromDeg } = this.model.sky.atmosphere;
    return {
      windSpeedMps: this.isFree[SPEED]
        ? Math.min(FASTEST_MPS, Math.max(SLOWEST_MPS, exp(at[SPEED])))
        : windSpeedMps,
      windFromDeg: this.isFree[DIRECTION] ? (at[DIRECTION] * 180) / Math.PI : windFromDeg,
    };
  }

  /** With the strength given, or else the likeliest. */
  deviance(at: number[], strength?: number): number {
    const { mix, score } = this.evaluate(at);
    if (!score) return Infinity;
    // A slope leads the search back from beyond the speeds that are tried.
    const beyond = Math.max(0, at[SPEED] - log(FASTEST_MPS), log(SLOWEST_MPS) - at[SPEED]);
    const factor = strength === undefined ? undefined : (strength / UNIT_STRENGTH) ** 2 / mix.turbulence;
    return devianceOf(score, factor) + (this.isFree[SPEED] ? beyond : 0);
  }

  solutionAt(at: number[]): Solution {
    const { wind, mix, score } = this.evaluate(at);
    const factor = score ? score.squares / score.count : NaN;
    const turbulence = factor * mix.turbulence;
    return {
      wind,
      mix: { turbulence, noise: factor * mix.noise },
      strength: UNIT_STRENGTH * Math.sqrt(turbulence),
    };
  }

  /** The nearest minimum, with the axes in `hold` kept as they start. */
  descend(
    start: number[],
    { hold = [], strides = STRIDES, tolerance = TOLERANCE, strength }: Descent = {},
  ): Minimum {
    const steps = strides.map((stride, axis) => (this.isFree[axis] && !hold.includes(axis) ? stride : 0));
    return minimize((at) => this.deviance(at, strength), start, steps, tolerance);
  }

  private evaluate(at: number[]) {
    const wind = this.windAt(at);
    const mix = this.model.mixOf(wind, LEAST_SHARE + (1 - 2 * LEAST_SHARE) * sin(at[NOISE]) ** 2);
    return { wind, mix, score: this.model.score(wind, mix, this.moments) };
  }
}

interface Descent {
  hold?: number[];
  strides?: number[];
  tolerance?: number;
  strength?: number;
}

export function moved(at: number[], axis: number, to: number): number[] {
  return at.map((x, k) => (k === axis ? to : x));
}
