import type { Curve, SteadyState } from '../metrics/result.ts';
import { hypot } from '../numerics/math.ts';

/** Values on an ascending grid. */
export interface Trace {
  x: number[];
  y: Curve;
  stderr?: Curve;
}

/** How a trace's grid lies on the baseline's. */
export interface Alignment {
  /** Some points fall between the baseline's. */
  interpolated: boolean;
  /** One of the two reaches beyond the other. */
  clipped: boolean;
}

/** Times such as 3/10 and 30/100 are one point, whatever their rounding. */
const coincide = (a: number, b: number) => Math.abs(a - b) <= 1e-14 * Math.abs(a);

/** Each point of `x` that `grid` spans, with the grid point at or before it and the way to the next. */
function locate(x: number[], grid: number[]): { index: number; before: number; fraction: number }[] {
  let before = 0;
  return x.flatMap((at, index) => {
    while (before + 1 < grid.length && (grid[before + 1] < at || coincide(grid[before + 1], at))) before++;
    if (coincide(grid[before], at)) return [{ index, before, fraction: 0 }];
    const fraction = (at - grid[before]) / (grid[before + 1] - grid[before]);
    return fraction > 0 ? [{ index, before, fraction }] : [];
  });
}

function interpolate(values: Curve | undefined, before: number, fraction: number): number {
  const from = values?.[before] ?? NaN;
  return fraction === 0 ? from : from + fraction * ((values?.[before + 1] ?? NaN) - from);
}

const orNull = (value: number) => (Number.isFinite(value) ? value : null);

/**
 * A trace less the baseline, or over it, at the trace's own points. The baseline is interpolated linearly,
 * never across a gap and never beyond its ends. Standard errors add as if the two were independent, which
 * overstates them for runs that share a seed.
 */
export function againstBaseline(
  trace: Trace,
  baseline: Trace,
  as: 'difference' | 'ratio',
): Trace & Alignment {
  const places = locate(trace.x, baseline.x);
  const points = places.map(({ index, before, fraction }) => {
    const [value, error] = [trace.y[index] ?? NaN, trace.stderr?.[index] ?? NaN];
    const base = interpolate(baseline.y, before, fraction);
    const baseError = interpolate(baseline.stderr, before, fraction);
    return as === 'difference'
      ? [value - base, hypot(error, baseError)]
      : [value / base, hypot(error, (value / base) * baseError) / Math.abs(base)];
  });
  const sameEnd = (end: number) => coincide(trace.x.at(end) ?? NaN, baseline.x.at(end) ?? NaN);
  return {
    x: places.map(({ index }) => trace.x[index]),
    y: points.map(([value]) => orNull(value)),
    stderr: trace.stderr && points.map(([, error]) => orNull(error)),
    interpolated: places.some(({ fraction }) => fraction > 0),
    clipped: !sameEnd(0) || !sameEnd(-1),
  };
}

type Loss = Pick<SteadyState, 'lossDb' | 'stderrDb'>;

/** A steady-state loss less the baseline's; null unless both have one. Standard errors add as they do above. */
export function lossAgainstBaseline(
  own?: Loss,
  baseline?: Loss,
): { changeDb: number; stderrDb: number | null } | null {
  if (own?.lossDb == null || baseline?.lossDb == null) return null;
  const stderrDb =
    own.stderrDb === null || baseline.stderrDb === null ? null : hypot(own.stderrDb, baseline.stderrDb);
  return { changeDb: own.lossDb - baseline.lossDb, stderrDb };
}
