import { isWindowed } from './combiner-kinds.ts';
import type { Scenario, ScenarioDraft } from './schema.ts';

type Grid = Pick<Scenario, 'samples' | 'reportEvery'>;

/** How many samples n = 0, reportEvery, … are reported. The last sample always is. */
export function reportCount({ samples, reportEvery }: Grid): number {
  return Math.ceil(samples / reportEvery) + 1;
}

export function reportSamples(grid: Grid): number[] {
  return Array.from({ length: reportCount(grid) }, (_, k) => Math.min(k * grid.reportEvery, grid.samples));
}

/** The most by which the first `points` multiples of `step` depart from an even spread over an interval. */
function unevenness(step: number, interval: number, points: number): number {
  const offsets = Float64Array.from({ length: points }, (_, k) => (k * step) % interval).sort();
  return offsets.reduce(
    (most, offset, k) =>
      Math.max(most, offset / interval - k / points, (k + 1) / points - (offset + 1) / interval),
    0,
  );
}

/**
 * About a thousandth of a long run. Loss is least just after an update and worst just before the next,
 * so the step is nudged until any short stretch of points sees every part of each update interval.
 */
export function defaultReportEvery({
  samples,
  combiners,
}: Pick<ScenarioDraft, 'samples' | 'combiners'>): number {
  if (samples <= 2000) return 1;
  const nominal = Math.round(samples / 1000);
  const intervals = [...new Set(combiners.map((spec) => (isWindowed(spec) ? spec.updateEvery : 1)))].filter(
    (interval) => interval > 1 && interval < 50 * nominal,
  );
  const flawOf = (step: number) =>
    Math.max(
      0,
      ...intervals.flatMap((it) => [
        it < 10 * nominal ? unevenness(step, it, 40) / 0.06 : 0,
        unevenness(step, it, 250) / 0.015,
      ]),
    );
  const nudge = Math.max(1, Math.floor(nominal / 997));
  let best = { step: nominal, flaw: flawOf(nominal) };
  for (let attempt = 1; attempt < 400 && best.flaw > 1; attempt++) {
    const step = nominal + (attempt % 2 ? -1 : 1) * Math.ceil(attempt / 2) * nudge;
    const flaw = step >= nominal / 2 && step <= 2 * nominal ? flawOf(step) : Infinity;
    if (flaw < best.flaw) best = { step, flaw };
  }
  return best.step;
}
