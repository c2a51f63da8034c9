import { SPEED_OF_LIGHT_MPS } from '../array/steering.ts';
import { fromDb, radians, sin, toDb } from '../numerics/math.ts';

export const COSMIC_BACKGROUND_K = 2.725;
/** The air radiates as if at 255 K in the driest weather and 280 K in the wettest. */
const AIR_K = { driest: 255, perPercent: 0.25 };

/** Below this elevation a flat Earth overstates the path through the air by more than a few percent. */
export const FLAT_EARTH_ABOVE_DEG = 10;

/** 20 log₁₀(4π range / λ), a positive number. */
export function spaceLossDb(rangeKm: number, carrierHz: number): number {
  return 2 * toDb((4 * Math.PI * 1000 * rangeKm * carrierHz) / SPEED_OF_LIGHT_MPS);
}

/**
 * What the air takes from the signal, and what it adds to the noise (DSN handbook 810-005, module 105):
 *
 *   A = A_zenith / sin(elevation),    Λ = 10^(−A/10),    T = (255 + percentile/4)(1 − Λ) + 2.725 Λ
 *
 * Assumes a flat Earth, so it overstates the path below about 10° of elevation. The Sun and planets add no noise.
 */
export function slantPath(zenithAttenuationDb: number, elevationDeg: number, percentile: number) {
  const attenuationDb = zenithAttenuationDb / sin(radians(elevationDeg));
  const passed = fromDb(-attenuationDb);
  return {
    attenuationDb,
    airNoiseK: (AIR_K.driest + AIR_K.perPercent * percentile) * (1 - passed),
    cosmicNoiseK: COSMIC_BACKGROUND_K * passed,
  };
}
