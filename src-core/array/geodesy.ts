import { atan2, cos, hypot, radians, sin } from '../numerics/math.ts';
import type { Site } from '../scenario/site.ts';
import type { Position } from './geometry.ts';

/** Metres along Earth-centred, Earth-fixed axes: x through Greenwich, z through the north pole. */
export type Ecef = readonly [x: number, y: number, z: number];

const EQUATORIAL_RADIUS_M = 6_378_137;
const FLATTENING = 1 / 298.257223563;
const ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

/** The distance from the surface to the polar axis, along the vertical. */
function primeVerticalM(latitude: number): number {
  return EQUATORIAL_RADIUS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin(latitude) ** 2);
}

export function ecefOfSite({ latitudeDeg, longitudeDeg, heightM }: Site): Ecef {
  const [latitude, longitude] = [radians(latitudeDeg), radians(longitudeDeg)];
  const normal = primeVerticalM(latitude);
  const fromAxis = (normal + heightM) * cos(latitude);
  const z = (normal * (1 - ECCENTRICITY_SQUARED) + heightM) * sin(latitude);
  return [fromAxis * cos(longitude), fromAxis * sin(longitude), z];
}

/** Iterates tan φ = (z + e² N sin φ) / p, which gains two digits a step near the surface. */
export function siteOfEcef([x, y, z]: Ecef): Site {
  const fromAxis = hypot(x, y);
  let latitude = atan2(z, fromAxis);
  for (let step = 0; step < 8; step++) {
    latitude = atan2(z + ECCENTRICITY_SQUARED * primeVerticalM(latitude) * sin(latitude), fromAxis);
  }
  return {
    latitudeDeg: latitude / radians(1),
    longitudeDeg: atan2(y, x) / radians(1),
    heightM:
      fromAxis * cos(latitude) + z * sin(latitude) - EQUATORIAL_RADIUS_M ** 2 / primeVerticalM(latitude),
  };
}

export function meanEcef(points: readonly Ecef[]): Ecef {
  const mean = (axis: number) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return [mean(0), mean(1), mean(2)];
}

/** East, north and up about a site. */
export class LocalFrame {
  private readonly origin: Ecef;
  private readonly axes: [east: Ecef, north: Ecef, up: Ecef];

  constructor(site: Site) {
    const [latitude, longitude] = [radians(site.latitudeDeg), radians(site.longitudeDeg)];
    this.origin = ecefOfSite(site);
    this.axes = [
      [-sin(longitude), cos(longitude), 0],
      [-sin(latitude) * cos(longitude), -sin(latitude) * sin(longitude), cos(latitude)],
      [cos(latitude) * cos(longitude), cos(latitude) * sin(longitude), sin(latitude)],
    ];
  }

  /** Turns an offset from the site, given along Earth-centred axes. */
  turn([x, y, z]: Ecef): Position {
    const [eastM, northM, upM] = this.axes.map((axis) => axis[0] * x + axis[1] * y + axis[2] * z);
    return { eastM, northM, upM };
  }

  positionOf([x, y, z]: Ecef): Position {
    return this.turn([x - this.origin[0], y - this.origin[1], z - this.origin[2]]);
  }

  ecefOf({ eastM, northM, upM }: Position): Ecef {
    const [east, north, up] = this.axes;
    const along = (k: number) => this.origin[k] + eastM * east[k] + northM * north[k] + upM * up[k];
    return [along(0), along(1), along(2)];
  }
}
