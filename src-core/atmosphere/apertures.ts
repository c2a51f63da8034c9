import { log1p } from '../numerics/math.ts';
import { usesField } from '../scenario/atmosphere-models.ts';
import type { Antenna } from '../scenario/layout.ts';
import type { Sky } from './geometry.ts';
import { layerTables } from './layer-tables.ts';
import { isRigid } from './motion.ts';
import { phaseVariance } from './structure-function.ts';

/** A sky over some antennas. Every scenario is one. */
export type ArraySky = Sky & { layout: { antennas: Omit<Antenna, 'name'>[] } };

function averagesApertures({ atmosphere }: Sky): boolean {
  return atmosphere.apertureAveraging && usesField(atmosphere, 'apertureAveraging');
}

/** The diameter over which each antenna averages the phase, in metres; 0 for one that counts as a point. */
export function aperturesOf(sky: ArraySky): number[] {
  const averages = averagesApertures(sky);
  return sky.layout.antennas.map(({ diameterM = 0 }) => (averages ? diameterM : 0));
}

/** The least of them, which is that of the antenna whose phase changes fastest. */
export function smallestAperture(sky: ArraySky): number {
  return aperturesOf(sky).reduce((least, diameter) => Math.min(least, diameter));
}

export function hasApertures(sky: ArraySky): boolean {
  return aperturesOf(sky).some((diameter) => diameter > 0);
}

/** Whether every antenna is a point, and the whole layer moves as one screen. */
export function isPlain(sky: ArraySky): boolean {
  return isRigid(sky) && !hasApertures(sky);
}

/** The quadrature resolves no loss deeper than this share of the power kept, which is −60 dB. */
const LEAST_KEPT = 1e-6;

/**
 * What a dish loses to the phase across its own aperture, in dB: negative, and 0 for a point
 * or without aperture averaging.
 *
 *   10 log₁₀ E[exp(−D(p − q)/2)]      p and q uniform over the dish
 *
 * No combiner can win it back, and the combining loss leaves it out. It neglects the illumination's taper.
 */
export function apertureLossDb(sky: Sky, diameterM = 0): number {
  if (diameterM === 0 || !averagesApertures(sky)) return 0;
  const lost = layerTables(sky, 'coarse').lostShare(diameterM, phaseVariance(sky));
  return lost && (10 / Math.LN10) * log1p(-Math.min(lost, 1 - LEAST_KEPT));
}

/** The same for each antenna, in their order. */
export function apertureLossesDb(sky: ArraySky): number[] {
  const apertures = aperturesOf(sky);
  const losses = new Map(
    [...new Set(apertures)].map((diameter) => [diameter, apertureLossDb(sky, diameter)]),
  );
  return apertures.map((diameter) => losses.get(diameter) ?? 0);
}
