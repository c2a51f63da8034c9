// The phase of a correlation is that of a constant plus complex Gaussian noise. With an SNR of γ its variance
// is 1/2γ while that is small. Beyond, the error grows faster, wraps around, and pulls a loop back less firmly.
import { cos, exp, log } from '../../numerics/math.ts';
import { integrate } from '../../numerics/quadrature.ts';

interface Detector {
  /** The mean square of the error, within ±π. */
  variance: number;
  /** The mean cosine of the error. */
  coherence: number;
  /** How much of a small true error the mean reading shows. */
  slope: number;
}

/** The table runs over the amplitude √γ in these steps, to this end, beyond which the series is within 0.1%. */
const TABLE = { step: 0.1, end: 5 };
/** Noise is followed out to this many times its rms. */
const NOISE_REACH = 5;
/** Panels over the error from 0 to π, which resolve the narrowest peak in the table. */
const ANGLE_PANELS = 3;

function integrated(amplitude: number): Detector {
  /** 2π times the density of the error. */
  const density = (angle: number) => {
    const along = amplitude * cos(angle);
    const ray = (r: number) => 2 * r * exp(2 * r * along - r * r - amplitude * amplitude);
    return integrate(ray, Math.max(0, along - NOISE_REACH), Math.max(0, along) + NOISE_REACH, 2);
  };
  const mean = (f: (angle: number) => number) =>
    integrate((angle) => f(angle) * density(angle), 0, Math.PI, ANGLE_PANELS) / Math.PI;
  return {
    variance: mean((angle) => angle * angle),
    coherence: 1 - mean((angle) => 1 - cos(angle)),
    slope: 1 - density(Math.PI),
  };
}

const table: (Detector | undefined)[] = [];

function tabulated(amplitude: number): Detector {
  const row = Math.floor(amplitude / TABLE.step);
  const share = amplitude / TABLE.step - row;
  const [below, above] = [row, row + 1].map((k) => (table[k] ??= integrated(k * TABLE.step)));
  const between = (key: keyof Detector) => below[key] + share * (above[key] - below[key]);
  return { variance: between('variance'), coherence: between('coherence'), slope: between('slope') };
}

/** Below this amplitude a reading is all noise. Holding it there keeps the slope and the coherence above 0. */
const LEAST_AMPLITUDE = 1e-3;

const amplitudeOf = (variance: number) => Math.max(LEAST_AMPLITUDE, Math.sqrt(1 / (2 * variance)));

/** The share of a small phase error that a reading shows on average, where 1/2γ is `variance`. */
export function detectorSlope(variance: number): number {
  const amplitude = amplitudeOf(variance);
  return amplitude < TABLE.end ? tabulated(amplitude).slope : 1;
}

/**
 * How many times more phase noise a loop of some gain keeps than a linear one would, where 1/2γ is `variance`.
 * At a gain of 1 the weight's error is one reading's, and −2 ln of its coherence is the variance that counts.
 * At a low gain it is a Gaussian average of many, in a loop slowed by the slope. Other gains lie between.
 */
export function excessNoise(variance: number, gain: number): number {
  const amplitude = amplitudeOf(variance);
  if (amplitude >= TABLE.end) return 1 + variance;
  const { slope, ...reading } = tabulated(amplitude);
  const averaged = (reading.variance * (2 - gain)) / (slope * (2 - gain * slope));
  return ((1 - gain) * averaged - 2 * gain * log(reading.coherence)) / variance;
}
