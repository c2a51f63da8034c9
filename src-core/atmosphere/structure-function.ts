import { SPEED_OF_LIGHT_MPS } from '../array/steering.ts';
import { cbrt, hypot } from '../numerics/math.ts';
import { drift, zenithAngle, type Offset, type Sky } from './geometry.ts';
import { integrate, integrateGraded } from '../numerics/quadrature.ts';
import { isCalm } from '../scenario/atmosphere-models.ts';

/** Shorter offsets count as none, so that their squares cannot underflow. */
export const NEGLIGIBLE_M = 1e-20;

/** A phase counts as steady while it changes by less than this: 0.1 rad rms, which costs up to 1% of the power. */
export const STEADY_RAD2 = 0.01;

/**
 * Variance of the atmospheric phase at one antenna, in rad².
 *
 *   R(0) = ½ (2π C h L^⅓ / (λ cos ξ))²      (Tkacenko, Eq. 35)
 *
 * Assumes a flat layer, so it overstates the path below about 5° of elevation.
 */
export function phaseVariance(sky: Sky): number {
  const { strength, heightM, outerScaleM } = sky.atmosphere;
  const wavenumber = (2 * Math.PI * sky.source.carrierHz) / SPEED_OF_LIGHT_MPS;
  return ((wavenumber * strength * heightM * cbrt(outerScaleM)) / zenithAngle(sky).cosine) ** 2 / 2;
}

/**
 * Eq. 33 for any azimuth. Lengths are in units of the ray's path through the layer, h sec ξ:
 *
 *   ∫ T(s) [ f(√((s + a)² + p²)) − f(|s|) ] ds,    T(s) = max(0, 1 − |s|),    f(r) = r^⅔ / (ℓ^⅔ + r^⅔)
 *
 * where a ≥ 0 and p are the parts of the offset parallel and perpendicular to the ray, and ℓ the outer scale.
 */
function rayIntegral(a: number, p: number, outerScale: number): number {
  const saturation = cbrt(outerScale * outerScale);
  const saturate = (twoThirds: number) => twoThirds / (saturation + twoThirds);
  const f = (squared: number) => saturate(cbrt(squared));
  if (a > 0.5) {
    const apart = (s: number) => (1 - s) * (f((a + s) ** 2 + p * p) + f((a - s) ** 2 + p * p));
    const together = integrateGraded((s, power) => 2 * (1 - s) * saturate(power), 0, 1, outerScale);
    return integrate(apart, 0, 1, Math.ceil(1.5 / p)) - together;
  }
  // For short offsets the two terms nearly cancel. Moving s by a splits the integral into two positive
  // parts: what p adds at a fixed a, and what a adds alone.
  const sideways = (s: number, near: number) => {
    const far = cbrt(s * s + p * p);
    const gap = (p * p) / (far * far + far * near + near * near);
    const overlap = 1 - Math.abs(s - a) + Math.max(0, 1 - s - a);
    return (overlap * saturation * gap) / ((saturation + far) * (saturation + near));
  };
  const lengthways = (s: number, power: number) =>
    (a - s) * (f((1 + s) ** 2) + f((1 - s) ** 2) - 2 * saturate(power));
  const scale = Math.min(p, outerScale);
  return (
    integrateGraded(sideways, 0, a, scale) +
    integrateGraded(sideways, a, 1 - a, scale) +
    integrateGraded(sideways, 1 - a, 1 + a, scale) +
    integrateGraded(lengthways, 0, a, Math.min(a, outerScale))
  );
}

/** 1 − R/R(0) = D / 2R(0), to full relative precision however small. It does not depend on C or λ. */
export function decorrelation(sky: Sky, { along, across }: Offset): number {
  if (hypot(along, across) < NEGLIGIBLE_M) return 0;
  const { sine, cosine } = zenithAngle(sky);
  const pathM = sky.atmosphere.heightM / cosine;
  const parallel = Math.abs(along) * sine;
  const perpendicular = hypot(along * cosine, across);
  return rayIntegral(parallel / pathM, perpendicular / pathM, sky.atmosphere.outerScaleM / pathM);
}

/** D: the variance of the phase difference across a horizontal offset, in rad² (Eqs. 30–34). */
export function structureFunction(sky: Sky, offset: Offset): number {
  return 2 * phaseVariance(sky) * decorrelation(sky, offset);
}

/** R = R(0) − D/2, in rad² (Eq. 35). With `drift` as the offset it is the temporal one (Eq. 39). */
export function phaseCorrelation(sky: Sky, offset: Offset): number {
  return phaseVariance(sky) * (1 - decorrelation(sky, offset));
}

/** The variance of a point's phase change over a time under the ground's wind, in rad² (Eq. 36); 0 with no atmosphere. */
export function phaseChangeOver(sky: Sky, seconds: number): number {
  return isCalm(sky.atmosphere) ? 0 : structureFunction(sky, drift(sky, seconds));
}
