import { elevationOf, separationOf, vectorOf, type Vector } from '../direction.ts';
import type { TableRow } from '../target.ts';
import type { Ephemeris, Interval } from './ephemeris.ts';

/** The rows through which each polynomial passes. With rows an hour apart, a planet is then good to 0.001°. */
export const FITTED_ROWS = 6;

/** A step this many times the usual one near it is a gap, as between two passes, and is not bridged. */
const GAP_STEPS = 3.5;
/** The usual step is judged from this many on each side. */
const NEARBY_STEPS = 4;

export function medianOf(values: number[]): number {
  return values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];
}

export const stepsOf = (rows: TableRow[]) => rows.slice(1).map(([timeS], k) => timeS - rows[k][0]);

/** The table's runs of rows without a gap. A row on its own makes none. */
function unbroken(rows: TableRow[]): TableRow[][] {
  const steps = stepsOf(rows);
  // The larger side counts, so that a table may change its step.
  const usual = (k: number) =>
    Math.max(
      medianOf(steps.slice(Math.max(0, k - NEARBY_STEPS), k)) ?? 0,
      medianOf(steps.slice(k + 1, k + 1 + NEARBY_STEPS)) ?? 0,
    ) || steps[k];
  const runs = [[rows[0]]];
  steps.forEach((step, k) => {
    if (step > GAP_STEPS * usual(k)) runs.push([]);
    runs[runs.length - 1].push(rows[k + 1]);
  });
  return runs.filter(({ length }) => length > 1);
}

/**
 * Lagrange's polynomial through the `count` rows about a time. It joins vectors, not angles: a satellite's
 * position is smooth where its azimuth jumps at north, and where its elevation has a cusp at the zenith.
 */
function interpolator(rows: TableRow[]) {
  const vectors = rows.map(([, azimuthDeg, elevationDeg, rangeKm]) =>
    vectorOf(azimuthDeg, elevationDeg, rangeKm),
  );
  return (timeS: number, count = Math.min(FITTED_ROWS, rows.length)): Vector => {
    let [low, high] = [0, rows.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (rows[middle][0] <= timeS) low = middle;
      else high = middle;
    }
    const first = Math.max(0, Math.min(high - (count >> 1), rows.length - count));
    const sum: [number, number, number] = [0, 0, 0];
    for (let k = first; k < first + count; k++) {
      let weight = 1;
      for (let l = first; l < first + count; l++)
        if (l !== k) weight *= (timeS - rows[l][0]) / (rows[k][0] - rows[l][0]);
      for (const axis of [0, 1, 2]) sum[axis] += weight * vectors[k][axis];
    }
    return sum;
  };
}

/** A table of many short steps need not be searched more finely than a low orbit. */
const LEAST_SEARCH_STEP_S = 5;

export function tableEphemeris(rows: TableRow[]): Ephemeris {
  const arcs = unbroken(rows).map((run) => {
    const between = interpolator(run);
    return {
      fromS: run[0][0],
      toS: run[run.length - 1][0],
      stepS: Math.max(LEAST_SEARCH_STEP_S, medianOf(stepsOf(run)) / 2),
      at: (timeS: number) => between(timeS),
    };
  });
  return { hasRange: rows[0].length > 3, arcs };
}

/** How far the direction halfway between two rows may be wrong: by as much as one row fewer would move it. */
export function interpolationErrors(
  rows: TableRow[],
): { timeS: number; elevationDeg: number; errorDeg: number }[] {
  return unbroken(rows).flatMap((run) => {
    const between = interpolator(run);
    return run.slice(1).map(([endS], k) => {
      const timeS = (run[k][0] + endS) / 2;
      const [best, rougher] = [between(timeS), between(timeS, Math.min(FITTED_ROWS, run.length) - 1)];
      return { timeS, elevationDeg: elevationOf(best), errorDeg: separationOf(best, rougher) };
    });
  });
}

/** The rows that are needed to follow the target over an interval. */
export function rowsAbout(rows: TableRow[], { fromS, toS }: Interval): TableRow[] {
  const [first, last] = [
    rows.findLastIndex(([timeS]) => timeS <= fromS),
    rows.findLastIndex(([timeS]) => timeS <= toS),
  ];
  return rows.slice(Math.max(0, first - FITTED_ROWS), last + 1 + FITTED_ROWS);
}
