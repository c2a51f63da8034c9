import { isWindowed } from './combiner-kinds.ts';
import type { Scenario, ScenarioDraft } from './schema.ts';

type Grid = Pick<Scenario, 'samples' | 'reportEvery'>;

/** How many report points a run has: at samples 0, reportEvery, 2·reportEvery, …, and at its last sample. */
export function reportCount({ samples, reportEvery }: Grid): number {
  return Math.ceil(samples / reportEvery) + 1;
}

export function reportSamples(grid: Grid): number[] {
  return Array.from({ length: reportCount(grid) }, (_, k) => Math.min(k * grid.reportEvery, grid.samples));
}

/** Runs of up to this many samples report every one. */
const SHORT_RUN = 2000;
/** About how many points the curves of a longer run have. */
const USUAL_POINTS = 1000;

/**
 * How evenly the report points must cover the parts of an update interval. Any `points` in a row may favour one
 * part by at most `tolerance`, for intervals of up to `longest` report steps; a longer one is covered by its own points.
 */
const COVERAGE = [
  // A short stretch, so that the curve shows no slow beat between reports and updates.
  { points: 40, tolerance: 0.06, longest: 10 },
  // The last quarter of the run, which the steady state averages.
  { points: USUAL_POINTS / 4, tolerance: 0.015, longest: 50 },
];

/** Steps are tried about a thousandth apart. The divisor is a prime, so that they are not round numbers. */
const NUDGE_DIVISOR = 997;
/** So the search reaches a fifth to either side of a long step. */
const MOST_ATTEMPTS = 400;

/**
 * How unevenly `points` reports, `step` samples apart, fall within an update interval: the largest gap between
 * the share of them that falls in its first part and that part's share of it (the Kolmogorov–Smirnov distance).
 */
function unevenness(step: number, interval: number, points: number): number {
  const offsets = Float64Array.from({ length: points }, (_, k) => (k * step) % interval).sort();
  return offsets.reduce(
    (most, offset, k) =>
      Math.max(most, offset / interval - k / points, (k + 1) / points - (offset + 1) / interval),
    0,
  );
}

/**
 * About a thousandth of a long run. Loss is least just after an update and worst just before the next, so
 * reports that keep step with the updates would bias it. Nearby steps are tried until one does not.
 */
export function defaultReportEvery({
  samples,
  combiners,
}: Pick<ScenarioDraft, 'samples' | 'combiners'>): number {
  if (samples <= SHORT_RUN) return 1;
  const nominal = Math.round(samples / USUAL_POINTS);
  const intervals = new Set(combiners.filter(isWindowed).map(({ updateEvery }) => updateEvery));
  /** The worst unevenness as a multiple of its tolerance, so that 1 or less will do. */
  const flawOf = (step: number) =>
    Math.max(
      0,
      ...COVERAGE.flatMap(({ points, tolerance, longest }) =>
        [...intervals]
          .filter((interval) => interval > 1 && interval < longest * nominal)
          .map((interval) => unevenness(step, interval, points) / tolerance),
      ),
    );
  const nudge = Math.max(1, Math.floor(nominal / NUDGE_DIVISOR));
  let best = { step: nominal, flaw: flawOf(nominal) };
  for (let attempt = 1; attempt < MOST_ATTEMPTS && best.flaw > 1; attempt++) {
    const step = nominal + (attempt % 2 ? -1 : 1) * Math.ceil(attempt / 2) * nudge;
    const flaw = step >= nominal / 2 && step <= 2 * nominal ? flawOf(step) : Infinity;
    if (flaw < best.flaw) best = { step, flaw };
  }
  return best.step;
}
