import { cos, radians, sin } from '../numerics/math.ts';
import type { Scenario } from '../scenario/schema.ts';

/** The turbulent layer and the ray through it: all that the structure function depends on. */
export type Sky = Pick<Scenario, 'source' | 'atmosphere'>;

/** A horizontal vector in the source's frame: toward the source's azimuth, and 90° clockwise from that. */
export interface Offset {
  along: number;
  across: number;
}

/** The sine and cosine of the zenith angle ξ. */
export function zenithAngle({ source }: Pick<Sky, 'source'>): { sine: number; cosine: number } {
  const angle = radians(90 - source.elevationDeg);
  return { sine: sin(angle), cosine: cos(angle) };
}

export function offsetToward({ source }: Sky, azimuthDeg: number, length: number): Offset {
  const angle = radians(azimuthDeg - source.azimuthDeg);
  return { along: length * cos(angle), across: length * sin(angle) };
}

/** How far the screen moves in a time, in metres. */
export function drift(sky: Sky, seconds: number): Offset {
  return offsetToward(sky, sky.atmosphere.windFromDeg, -sky.atmosphere.windSpeedMps * seconds);
}

/** Where each point's ray meets the plane up = 0: there it sees the screen. */
export function feetOf(sky: Sky, points: { eastM: number; northM: number; upM: number }[]): Offset[] {
  const { sine, cosine } = zenithAngle(sky);
  const [east, north] = [offsetToward(sky, 90, 1), offsetToward(sky, 0, 1)];
  return points.map(({ eastM, northM, upM }) => ({
    along: eastM * east.along + northM * north.along - (upM * sine) / cosine,
    across: eastM * east.across + northM * north.across,
  }));
}
