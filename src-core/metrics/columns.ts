import { traitsOf } from '../scenario/combiner-kinds.ts';
import { reportCount } from '../scenario/report-grid.ts';
import type { Scenario } from '../scenario/schema.ts';

/** The steady part of a run begins at this share of its samples. */
export const STEADY_FROM = 0.75;

/** Where one combiner's values lie in a realization's row. A curve takes a column for each report point. */
export interface CombinerColumns {
  ratio: number;
  /** One column: the SNR ratio averaged over the steady points. */
  steady: number;
  /** Absent for weights that have no absolute scale. */
  misalignment: number | undefined;
}

export interface Columns {
  count: number;
  points: number;
  /** The first report point in the last quarter of the run. */
  firstSteady: number;
  combiners: CombinerColumns[];
}

export function columnsOf(scenario: Scenario): Columns {
  const points = reportCount(scenario);
  let count = 0;
  const reserve = (width: number) => (count += width) - width;
  const combiners = scenario.combiners.map((spec) => ({
    ratio: reserve(points),
    steady: reserve(1),
    misalignment: traitsOf(spec).hasScale ? reserve(points) : undefined,
  }));
  const firstSteady = Math.min(
    points - 1,
    Math.ceil((STEADY_FROM * scenario.samples) / scenario.reportEvery),
  );
  return { count, points, firstSteady, combiners };
}
