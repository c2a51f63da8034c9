import { integrateGraded } from '../numerics/quadrature.ts';
import type { Trend } from '../scenario/measurement.ts';
import { offsetToward, type Sky } from './geometry.ts';
import { structureFunction } from './structure-function.ts';

/** The stretches of a record over which an instrument takes each rms. The wind blows along its baseline. */
export interface Blocks {
  lengthS: number;
  trend: Trend;
  windSpeedMps: number;
}

/** A horizontal baseline of a site-test interferometer. The sky gives its frequency, elevation and azimuth. */
export interface TestBaseline {
  lengthM: number;
  azimuthDeg: number;
  /** Without them, the record is endless. */
  blocks?: Blocks;
}

/** K(u) = Σ (2n + 1) ∫ Pₙ(s) Pₙ(s + u) ds, over the Legendre polynomials Pₙ on [0, 1] that make up the trend. */
const TREND_KERNELS: Record<Trend, (u: number) => number> = {
  mean: (u) => 1 - u,
  line: (u) => 2 - 4 * u + 2 * u * u * u,
  quadratic: (u) => 3 - 9 * u + 12 * u * u * u - 6 * u * u * u * u * u,
};

/**
 * The mean square of a baseline's phase about its least-squares trend in a block, in rad².
 *
 *   σ² = ∫₀¹ K(u) S(u v T) du,      S(x) = 2 D(b) + 2 D(x) − D(b + x) − D(b − x)
 *
 * where b is the baseline, v the wind, T the block's length, and S the variance of the baseline's change while the
 * screen drifts by x. It tends to D(b) in a long block.
 */
function blockVariance(structure: (metres: number) => number, lengthM: number, blocks: Blocks): number {
  const driftM = blocks.windSpeedMps * blocks.lengthS;
  const still = structure(lengthM);
  const weighted = (x: number) =>
    TREND_KERNELS[blocks.trend](x / driftM) *
    (2 * still + 2 * structure(x) - structure(lengthM + x) - structure(lengthM - x));
  // S has a cusp at no drift, and another where the screen has just crossed the baseline.
  const halfway = Math.min(lengthM, driftM) / 2;
  const near = integrateGraded(weighted, 0, halfway, halfway);
  const crossing = integrateGraded(
    (before) => weighted(lengthM - before),
    lengthM - 2 * halfway,
    lengthM - halfway,
    halfway,
  );
  const beyond = integrateGraded((past) => weighted(lengthM + past), 0, driftM - 2 * halfway, halfway);
  return (near + crossing + beyond) / driftM;
}

/** The rms phase difference that an instrument reports across its baseline, in radians: √D in an endless record. */
export function rmsPhase(sky: Sky, { lengthM, azimuthDeg, blocks }: TestBaseline): number {
  const structure = (metres: number) => structureFunction(sky, offsetToward(sky, azimuthDeg, metres));
  return Math.sqrt(blocks ? blockVariance(structure, lengthM, blocks) : structure(lengthM));
}

/** The delay in seconds that shifts the carrier by a phase. The troposphere's is the same in every band. */
export function delayOfPhase({ source }: Sky, phaseRad: number): number {
  return phaseRad / (2 * Math.PI * source.carrierHz);
}

/** The C that gives a measured rms phase in radians, since √D ∝ C. The sky's own strength is ignored. */
export function strengthFromRmsPhase(sky: Sky, baseline: TestBaseline, phaseRad: number): number {
  return phaseRad / rmsPhase({ ...sky, atmosphere: { ...sky.atmosphere, strength: 1 } }, baseline);
}

/** The C that gives a measured rms delay in seconds. */
export function strengthFromRmsDelay(sky: Sky, baseline: TestBaseline, delayS: number): number {
  return strengthFromRmsPhase(sky, baseline, delayS / delayOfPhase(sky, 1));
}
