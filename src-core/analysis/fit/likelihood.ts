// The Gaussian likelihood of a record, as the product of each step's chance given its window on the past. The errors
// of those forecasts are nearly independent, though the points of a structure function are far from it.
// (Vecchia's approximation, to the restricted likelihood.)
import type { ArraySky } from '../../atmosphere/apertures.ts';
import { log } from '../../numerics/math.ts';
import { whitening } from '../../numerics/whitening.ts';
import type { Series } from './series.ts';
import { StepModel } from './step-model.ts';
import { stepsIn, WINDOW_LAGS, type Moments, type Window } from './window.ts';

export interface Wind {
  windSpeedMps: number;
  windFromDeg: number;
}

/** The strength at which the model is computed. Variances go as its square. */
export const UNIT_STRENGTH = 1e-7;

/** How the record was taken. */
export interface Instrument {
  averagingS: number;
  /** The covariance of the baselines' noise, for a variance of 1 in each of its sources. */
  noiseShape: Float64Array;
  noiseIn: 'antenna' | 'column';
}

/** The factors of the turbulence's covariance at `UNIT_STRENGTH`, and of the noise's at 1 rad in a step. */
export interface Mix {
  turbulence: number;
  noise: number;
}

/** For one depth of window: `weights` · z is the error of the present step's forecast, scaled to unit covariance. */
export interface Forecast {
  weights: Float64Array;
  /** Of that error's covariance before scaling. */
  logDeterminant: number;
}

/**
 * The forecast at each depth that the moments have. With P the inverse of z's covariance, and p its rows for the present
 * step, the error has the precision P_pp and is P_pp⁻¹ P_p z. Undefined unless the covariance is positive definite.
 */
export function forecastsOf(
  covariance: Float64Array,
  window: Window,
  moments: Moments,
): Forecast[] | undefined {
  const { baselines, size } = window;
  const white = whitening(covariance, size);
  if (!white) return undefined;
  const precision = new Float64Array(baselines * size);
  const own = new Float64Array(baselines * baselines);
  const forecasts: Forecast[] = [];
  for (let depth = 1; depth <= moments.length; depth++) {
    const length = depth * baselines;
    for (let row = length - baselines; row < length; row++)
      for (let a = 0; a < baselines; a++)
        for (let k = 0; k <= row; k++)
          precision[a * size + k] += white[row * size + a] * white[row * size + k];
    if (!moments[depth - 1]) continue;
    for (let a = 0; a < baselines; a++)
      for (let b = 0; b <= a; b++) own[a * baselines + b] = precision[a * size + b];
    const root = whitening(own, baselines);
    if (!root) return undefined;
    const weights = new Float64Array(baselines * length);
    let logDeterminant = 0;
    for (let a = 0; a < baselines; a++) {
      logDeterminant += 2 * log(root[a * baselines + a]);
      for (let b = 0; b <= a; b++)
        for (let k = 0; k < length; k++)
          weights[a * length + k] += root[a * baselines + b] * precision[b * size + k];
    }
    forecasts[depth - 1] = { weights, logDeterminant };
  }
  return forecasts;
}

/** The sums over a record from which its deviance follows, at any common factor of the covariance. */
export interface Score {
  /** The number of errors. */
  count: number;
  squares: number;
  logDeterminant: number;
}

export function scoreOf(forecasts: Forecast[], moments: Moments, baselines: number): Score {
  let [squares, logDeterminant] = [0, 0];
  moments.forEach((moment, k) => {
    if (!moment) return;
    const [{ steps, sums }, { weights }, length] = [moment, forecasts[k], (k + 1) * baselines];
    logDeterminant += steps * forecasts[k].logDeterminant;
    for (let row = 0; row < weights.length; row += length) {
      for (let i = 0; i < length; i++) {
        let sum = 0;
        for (let j = 0; j < i; j++) sum += sums[i * length + j] * weights[row + j];
        squares += weights[row + i] * (2 * sum + sums[i * length + i] * weights[row + i]);
      }
    }
  });
  return { count: stepsIn(moments) * baselines, squares, logDeterminant };
}

/** −2 ln of the likelihood, less a constant, with the covariance times a factor: by default the likeliest. */
export function devianceOf({ count, squares, logDeterminant }: Score, factor = squares / count): number {
  return factor > 0 ? logDeterminant + count * log(factor) + squares / factor : Infinity;
}

/** The covariances of a window under one instrument. */
export class WindowModel {
  readonly sky: ArraySky;
  readonly window: Window;
  readonly instrument: Instrument;
  private readonly steps: StepModel;
  private readonly noise: Float64Array;
  private last: (Wind & { covariance: Float64Array }) | undefined;

  constructor(sky: ArraySky, series: Series, window: Window, instrument: Instrument) {
    this.sky = sky;
    this.window = window;
    this.instrument = instrument;
    this.steps = new StepModel(series, instrument.averagingS, WINDOW_LAGS);
    this.noise = window.covariance([instrument.noiseShape]);
  }

  skyIn({ windSpeedMps, windFromDeg }: Wind): ArraySky {
    const atmosphere = { ...this.sky.atmosphere, strength: UNIT_STRENGTH, windSpeedMps, windFromDeg };
    return { ...this.sky, atmosphere };
  }

  /** The mix in which the noise has a share of the newest difference's variance, and that variance is about 1. */
  mixOf(wind: Wind, noiseShare: number): Mix {
    const { baselines, size } = this.window;
    const variance = (matrix: Float64Array) => {
      let sum = 0;
      for (let a = 0; a < baselines; a++) sum += matrix[a * size + a];
      return sum / baselines;
    };
    return {
      turbulence: (1 - noiseShare) / variance(this.turbulence(wind)),
      noise: noiseShare / variance(this.noise),
    };
  }

  /** The noise that would alone give the newest difference the variance that it has in a mix. */
  noiseUnit(wind: Wind, mix: Mix): number {
    return (mix.turbulence * this.mixOf(wind, 1).noise) / this.mixOf(wind, 0).turbulence + mix.noise;
  }

  covariance(wind: Wind, mix: Mix): Float64Array {
    const matrix = this.turbulence(wind).slice();
    for (let k = 0; k < matrix.length; k++)
      matrix[k] = mix.turbulence * matrix[k] + mix.noise * this.noise[k];
    return matrix;
  }

  score(wind: Wind, mix: Mix, moments: Moments): Score | undefined {
    const forecasts = forecastsOf(this.covariance(wind, mix), this.window, moments);
    return forecasts && scoreOf(forecasts, moments, this.window.baselines);
  }

  private turbulence(wind: Wind): Float64Array {
    if (this.last?.windSpeedMps !== wind.windSpeedMps || this.last.windFromDeg !== wind.windFromDeg)
      this.last = { ...wind, covariance: this.window.covariance(this.steps.covariances(this.skyIn(wind))) };
    return this.last.covariance;
  }
}
