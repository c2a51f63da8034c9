import { cos, radians, sin } from '../numerics/math.ts';

export interface Point {
  eastM: number;
  northM: number;
}

export interface Position extends Point {
  upM: number;
}

/** Drops the dust of floating point, so that a line running east has a north of exactly 0. */
export function toNanometre(metres: number): number {
  return Math.round(metres * 1e9) / 1e9 + 0;
}

/** The point reached by going `alongM` toward an azimuth, then `leftM` at right angles to it. */
export function toward(azimuthDeg: number, alongM: number, leftM = 0): Point {
  const east = sin(radians(azimuthDeg));
  const north = cos(radians(azimuthDeg));
  return { eastM: alongM * east - leftM * north, northM: alongM * north + leftM * east };
}

export function distanceM(a: Position, b: Position): number {
  return Math.sqrt((a.eastM - b.eastM) ** 2 + (a.northM - b.northM) ** 2 + (a.upM - b.upM) ** 2);
}

export function centroid(positions: readonly Position[]): Position {
  const mean = (axis: keyof Position) =>
    positions.reduce((sum, each) => sum + each[axis], 0) / positions.length;
  return { eastM: mean('eastM'), northM: mean('northM'), upM: mean('upM') };
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The smallest and largest coordinate along one axis. */
export function extent(
  positions: readonly Position[],
  axis: keyof Position,
): { min: number; max: number; spanM: number } {
  let [min, max] = [Infinity, -Infinity];
  for (const position of positions) {
    min = Math.min(min, position[axis]);
    max = Math.max(max, position[axis]);
  }
  return { min, max, spanM: max - min };
}
