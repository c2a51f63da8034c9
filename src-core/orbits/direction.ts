/** East, north and up at the site. */
export type Vector = readonly [east: number, north: number, up: number];

export const DEGREE = Math.PI / 180;

export const lengthOf = ([east, north, up]: Vector) => Math.sqrt(east * east + north * north + up * up);

export function vectorOf(azimuthDeg: number, elevationDeg: number, length = 1): Vector {
  const level = length * Math.cos(elevationDeg * DEGREE);
  const azimuth = azimuthDeg * DEGREE;
  return [level * Math.sin(azimuth), level * Math.cos(azimuth), length * Math.sin(elevationDeg * DEGREE)];
}

/** Clockwise from north, from 0 to 360. */
export const azimuthOf = ([east, north]: Vector) => (Math.atan2(east, north) / DEGREE + 360) % 360;

export const elevationOf = ([east, north, up]: Vector) => Math.atan2(up, Math.hypot(east, north)) / DEGREE;

/** The angle between two directions, in degrees. */
export function separationOf(a: Vector, b: Vector): number {
  const cross: Vector = [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  return Math.atan2(lengthOf(cross), a[0] * b[0] + a[1] * b[1] + a[2] * b[2]) / DEGREE;
}

/**
 * The rates of azimuth and elevation, in degrees a second, of a vector p that moves with velocity v.
 * With h² = e² + n²:
 *
 *   dA/dt = (n ė − e ṅ) / h²        dE/dt = (h² u̇ − u (e ė + n ṅ)) / (h |p|²)
 *
 * Differences of the angles themselves would jump at north and at the zenith.
 */
export function angularRates([east, north, up]: Vector, [eastRate, northRate, upRate]: Vector) {
  const level2 = east * east + north * north;
  if (level2 === 0) return { azimuth: 0, elevation: 0 };
  const outward = east * eastRate + north * northRate;
  return {
    azimuth: (north * eastRate - east * northRate) / level2 / DEGREE,
    elevation: (level2 * upRate - up * outward) / (Math.sqrt(level2) * (level2 + up * up)) / DEGREE,
  };
}
