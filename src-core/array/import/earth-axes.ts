import { formatLength } from '../../units/format.ts';
import { LocalFrame, type Ecef } from '../geodesy.ts';
import type { Site } from '../../scenario/site.ts';
import { extent, type Position } from '../geometry.ts';

/** The Earth's surface lies between these distances from its centre: below the poles, and above any summit. */
const SURFACE_M = { least: 6.35e6, most: 6.39e6 };

/** Whether Earth-centred coordinates, in metres, lie near the surface. */
export function isOnEarth(xyz: readonly number[]): boolean {
  if (xyz.length !== 3) return false;
  const radiusM = Math.sqrt(xyz[0] ** 2 + xyz[1] ** 2 + xyz[2] ** 2);
  return radiusM > SURFACE_M.least && radiusM < SURFACE_M.most;
}

/** The frames whose z points along the Earth's axis, and whose origin is a site. */
export const EARTH_AXES = ['ecef-relative', 'ecef-rotated'] as const;
export type EarthAxes = (typeof EARTH_AXES)[number];

/** A frame lies flatter if its heights span under this share of another's, and by more than a survey's error. */
const FLATTER = { share: 0.5, byM: 0.05 };

/**
 * East, north and up, from offsets along Earth-centred axes. In the rotated frame X lies in the site's meridian
 * and Y points east (Thompson, Moran and Swenson, "Interferometry and Synthesis in Radio Astronomy", Sec. 4.1),
 * which is how the ordinary axes lie at a site on the prime meridian.
 */
export function fromEarthAxes(numbers: readonly Position[], frame: EarthAxes, site: Site): Position[] {
  const local = new LocalFrame(frame === 'ecef-rotated' ? { ...site, longitudeDeg: 0 } : site);
  const points = numbers.map(({ eastM, northM, upM }): Ecef => [eastM, northM, upM]);
  const fromCentre = frame === 'ecef-rotated' && points.every(isOnEarth);
  return points.map((point) => (fromCentre ? local.positionOf(point) : local.turn(point)));
}

/** How far the heights spread, if the numbers are in a frame. Real arrays are nearly flat. */
export function heightSpanM(numbers: readonly Position[], frame: EarthAxes | 'enu', site: Site): number {
  return extent(frame === 'enu' ? numbers : fromEarthAxes(numbers, frame, site), 'upM').spanM;
}

/** A warning if the array would lie much flatter along the other Earth-centred axes. */
export function flatterFrameWarnings(numbers: readonly Position[], frame: EarthAxes, site: Site): string[] {
  const other = frame === 'ecef-rotated' ? 'ecef-relative' : 'ecef-rotated';
  const [ownM, otherM] = [heightSpanM(numbers, frame, site), heightSpanM(numbers, other, site)];
  if (otherM > FLATTER.share * ownM || ownM - otherM < FLATTER.byM) return [];
  return [
    `The array lies flatter in the frame ${other}: its heights span ${describeSpan(otherM)} there, and ${describeSpan(ownM)} in ${frame}. Check the frame.`,
  ];
}

/** To the centimetre. */
export function describeSpan(metres: number): string {
  return formatLength(Math.round(metres * 100) / 100);
}
