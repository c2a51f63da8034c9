// Finds the winds that fit a record. There may be several, so it starts from a grid over all of them.
import { logSpaced, range } from '../../numerics/grids.ts';
import { log } from '../../numerics/math.ts';
import type { Minimum } from '../../numerics/simplex.ts';
import { DIRECTION, moved, NOISE, SPEED, type Surface } from './surface.ts';

const GRID_SPEEDS_MPS = logSpaced(0.7, 60, 9);
const GRID_DIRECTIONS = 18;

/** With one axis to search, the grid can be this many times finer. */
const FINER_ALONE = 4;

/** Noise of 1%, 15%, 50% and 90% of a difference's variance. */
const GRID_NOISES = [0.1, 0.4, 0.8, 1.25];

/** The lowest hollows of the grid are followed down roughly, and to the bottom if they come this near the best. */
const MOST_HOLLOWS = 4;
const ROUGH_TOLERANCE = 1;
const CONTENDING = 30;

/** A minimum under one of the ways in which the record may have been taken. */
export interface Candidate extends Minimum {
  surface: Surface;
}

const lowestFirst = <Point extends Minimum>(minima: Point[]) =>
  [...minima].sort((a, b) => a.value - b.value || 0);

function gridOf(surface: Surface): Minimum[][] {
  const { isFree, origin } = surface;
  const finer = isFree[SPEED] && isFree[DIRECTION] ? 1 : FINER_ALONE;
  const speeds = logSpaced(GRID_SPEEDS_MPS[0], Math.max(...GRID_SPEEDS_MPS), finer * GRID_SPEEDS_MPS.length);
  const turns = range(isFree[DIRECTION] ? finer * GRID_DIRECTIONS : 1);
  const point = (at: number[]) => ({ at, value: surface.deviance(at) });
  return (isFree[SPEED] ? speeds.map((speed) => log(speed)) : [origin[SPEED]]).map((speed) => {
    const [{ at }] = lowestFirst(
      GRID_NOISES.map((noise) => point(moved(moved(origin, SPEED, speed), NOISE, noise))),
    );
    return turns.map((k) =>
      point(moved(at, DIRECTION, origin[DIRECTION] + (2 * Math.PI * k) / turns.length)),
    );
  });
}

function hollowsOf(grid: Minimum[][]): Minimum[] {
  const around = (row: number, k: number) =>
    grid
      .slice(Math.max(0, row - 1), row + 2)
      .flatMap((ring) => [-1, 0, 1].map((turn) => ring[(k + turn + ring.length) % ring.length]));
  return lowestFirst(
    grid.flatMap((ring, row) =>
      ring.filter(({ value }, k) => around(row, k).every((other) => other.value >= value)),
    ),
  );
}

/** The minima near some starting points, lowest first. None is followed far above `lowest`. */
function descendFrom(surface: Surface, starts: Minimum[], lowest = Infinity): Candidate[] {
  const rough = starts.map(({ at }) => surface.descend(at, { tolerance: ROUGH_TOLERANCE }));
  const ceiling = Math.min(lowest, ...rough.map(({ value }) => value)) + CONTENDING;
  const contending = rough.filter(({ value }) => value <= ceiling);
  return lowestFirst(contending.map(({ at }) => ({ surface, ...surface.descend(at) })));
}

/**
 * The minima of all the surfaces, lowest first. The grid is laid on the first, as their hollows lie close together.
 * `lineRad` is the azimuth of the longest baseline: a wind's mirror image in it may fit as well, and lie too near for
 * the grid to tell them apart.
 */
export function findMinima([first, ...others]: Surface[], lineRad: number): Candidate[] {
  const found = descendFrom(first, hollowsOf(gridOf(first)).slice(0, MOST_HOLLOWS));
  const [best] = found;
  if (first.isFree[DIRECTION]) {
    const mirror = { ...best, at: moved(best.at, DIRECTION, 2 * lineRad - best.at[DIRECTION]) };
    found.push(...descendFrom(first, [mirror], best.value));
  }
  return lowestFirst([...found, ...others.flatMap((surface) => descendFrom(surface, found, best.value))]);
}
