// Intervals from the profile of the likelihood: a value is inside if, with all else refitted, the deviance stays
// under a ceiling.
import { cos, exp, log } from '../../numerics/math.ts';
import type { Minimum } from '../../numerics/simplex.ts';
import type { Candidate } from './search.ts';
import { DIRECTION, FASTEST_MPS, moved, SLOWEST_MPS, SPEED, TIED, type Surface } from './surface.ts';

/** χ² with one degree of freedom stays below this 95 times in 100. */
export const RISE_95 = 3.841;

/**
 * The same for two degrees of freedom. Where separate winds compete, the likeliest is the best of several tries, and
 * stands above the true one by more than one degree allows. The intervals then take this, as for the wind's vector.
 */
const VECTOR_RISE_95 = 5.991;

/**
 * Where gaps cut most windows short, the deviance is far from a parabola in the wind. On drawn records the usual rise
 * then held the truth 86 times in 100, which is 1.48 standard errors for 1.96. This is the square of their ratio.
 */
export const BROKEN_RISE = 1.75;

/** Winds compete if they are this far apart, in radians, and within twice that rise. Exact mirror images are one try. */
const SEPARATE_RAD = Math.PI / 6;

export type Span = [number, number];

/** A connected set of values that fit, around one minimum. The speed is its logarithm, and the direction in radians. */
export interface Region extends Candidate {
  strength: Span;
  speed: Span;
  direction: Span;
}

/** An end is placed once the root of the rise is within this share of its goal, and then scaled the rest of the way. */
const CLOSE_ENOUGH = 0.06;
const MOST_TRIES = 14;

/** The search goes out by at most this factor at a time, so that it follows a bent valley. */
const MOST_GROWTH = 3;

/** The strength is followed this many e-folds each way. Beyond, the record does not bound it. */
export const STRENGTH_REACH = 5;

/** Refitting needs only this share of the rise as its tolerance. */
const PROFILE_TOLERANCE = 0.025;

/** No stride is longer, even where the surface is flat. */
const LONGEST_STRIDE = 0.3;

/** Along each axis alone, about the distance over which the deviance rises by `rise`. */
function stridesAt(surface: Surface, { at, value }: Minimum, rise: number): number[] {
  return at.map((x, axis) => {
    if (!surface.isFree[axis]) return 0;
    let stride = LONGEST_STRIDE;
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const risen = surface.deviance(moved(at, axis, x + stride)) - value;
      if (risen < 2 * rise) break;
      stride *= Math.max(0.1, Math.sqrt(rise / risen));
    }
    return stride;
  });
}

/**
 * How far a quantity can be moved, up to `reach`, before the deviance passes the ceiling. `refit` gives the minimum
 * with the quantity moved by a distance. The root of the rise is nearly linear in that distance.
 */
function distanceTo(
  ceiling: number,
  minimum: Minimum,
  first: number,
  reach: number,
  refit: (distance: number, start: number[]) => Minimum,
): number {
  const goal = Math.sqrt(ceiling - minimum.value);
  let inside = { distance: 0, root: 0, at: minimum.at };
  let outside: typeof inside | undefined;
  let distance = Math.min(first, reach);
  for (let tries = 0; tries < MOST_TRIES && reach > 0; tries++) {
    const onward = inside.distance && distance / inside.distance;
    const { at, value } = refit(
      distance,
      inside.at.map((x, axis) => minimum.at[axis] + onward * (x - minimum.at[axis])),
    );
    const root = Math.sqrt(Math.max(0, value - minimum.value));
    if (Math.abs(root - goal) < CLOSE_ENOUGH * goal) return Math.min(reach, (distance * goal) / root);
    if (root > goal) outside = { distance, root, at };
    else if (distance === reach) return reach;
    else inside = { distance, root, at };
    if (outside) {
      const share = (goal - inside.root) / (outside.root - inside.root);
      distance = inside.distance + Math.min(0.9, Math.max(0.1, share)) * (outside.distance - inside.distance);
    } else distance = Math.min(reach, distance * Math.min(MOST_GROWTH, goal / root));
  }
  return distance;
}

const searchedSpeed = (at: number[]) => Math.min(log(FASTEST_MPS), Math.max(log(SLOWEST_MPS), at[SPEED]));

function regionAround(minimum: Candidate, ceiling: number, rise: number): Region {
  const { surface } = minimum;
  const strides = stridesAt(surface, minimum, rise);
  const descent = { strides: strides.map((stride) => stride / 2), tolerance: PROFILE_TOLERANCE * rise };
  const spanOf = (axis: number, centre: number, least: number, most: number): Span => {
    const end = (sign: number, reach: number) =>
      centre +
      sign *
        distanceTo(ceiling, minimum, strides[axis], reach, (distance, start) =>
          surface.descend(moved(start, axis, centre + sign * distance), { ...descent, hold: [axis] }),
        );
    return surface.isFree[axis] ? [end(-1, centre - least), end(1, most - centre)] : [centre, centre];
  };
  const { strength } = surface.solutionAt(minimum.at);
  // The strength goes roughly as the inverse of the speed, so its interval is of like width.
  const first = Math.max(strides[SPEED], LONGEST_STRIDE / 10);
  const strengthEnd = (sign: number) =>
    strength *
    exp(
      sign *
        distanceTo(ceiling, minimum, first, STRENGTH_REACH, (distance, start) =>
          surface.descend(start, { ...descent, strength: strength * exp(sign * distance) }),
        ),
    );
  const direction = minimum.at[DIRECTION];
  return {
    ...minimum,
    strength: [strengthEnd(-1), strengthEnd(1)],
    speed: spanOf(SPEED, searchedSpeed(minimum.at), log(SLOWEST_MPS), log(FASTEST_MPS)),
    direction: spanOf(DIRECTION, direction, direction - Math.PI, direction + Math.PI),
  };
}

/** Whether an angle in radians lies in a span of them. */
export function spansAngle([from, to]: Span, angle: number): boolean {
  const turns = (angle - from) / (2 * Math.PI);
  return 2 * Math.PI * (turns - Math.floor(turns)) <= to - from;
}

function holds(region: Region, { surface, at }: Candidate): boolean {
  const [slow, fast] = region.speed;
  return (
    region.surface === surface &&
    searchedSpeed(at) >= slow &&
    searchedSpeed(at) <= fast &&
    spansAngle(region.direction, at[DIRECTION])
  );
}

/** The rise of the deviance that bounds a 95% interval, where it scatters `factor` times as much as χ². Lowest first. */
export function riseFor(minima: Candidate[], factor: number): number {
  const [lowest] = minima;
  const competes = ({ at, value }: Candidate) =>
    value > lowest.value + TIED &&
    value < lowest.value + 2 * factor * VECTOR_RISE_95 &&
    cos(at[DIRECTION] - lowest.at[DIRECTION]) < cos(SEPARATE_RAD);
  return factor * (minima.some(competes) ? VECTOR_RISE_95 : RISE_95);
}

/** A region for each separate minimum that lies within `rise` of the lowest, which must come first. */
export function regionsOf(minima: Candidate[], rise: number): Region[] {
  const ceiling = minima[0].value + rise;
  const regions: Region[] = [];
  for (const minimum of minima) {
    if (minimum.value < ceiling && !regions.some((region) => holds(region, minimum)))
      regions.push(regionAround(minimum, ceiling, rise));
  }
  return regions;
}
