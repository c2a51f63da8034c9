import { DEFAULT_WITHIN_DB, timeToAcquire } from '../analysis/acquisition.ts';
import { trendWarnings } from '../analysis/steadiness.ts';
import type { Result, SteadyState } from '../metrics/result.ts';

/** What a study keeps of one combiner in one run. */
export interface Measures extends SteadyState {
  /** The standard error of `p05Db`: approximate, and on the large side. */
  p05StderrDb: number | null;
  /** From when the mean loss stays within 1 dB; null if it never does. */
  acquireS: number | null;
  /** The same for the mean plus and minus its standard error. */
  acquireEarlyS: number | null;
  acquireLateS: number | null;
}

export interface RunMeasures {
  realizations: number;
  warnings: string[];
  combiners: Measures[];
}

export const UNMEASURED: Measures = {
  lossDb: null,
  stderrDb: null,
  p05Db: null,
  p05StderrDb: null,
  arrayGainDb: null,
  acquireS: null,
  acquireEarlyS: null,
  acquireLateS: null,
};

/** The 5th percentile is the loss that is exceeded one time in this many. */
const ONE_IN = 20;

/**
 * The standard error of the 5th percentile. For a quantile p of n values it is √(p(1 − p)/n) over the density
 * there. The loss is taken as exponential, of scale θ, and each realization as one value however long it lasts:
 *
 *   |percentile − mean| = θ (ln(1/p) − 1),      error = θ √((1/p − 1)/n)
 */
function percentileError({ lossDb, p05Db }: SteadyState, realizations: number): number | null {
  if (lossDb === null || p05Db === null || realizations < 2) return null;
  const scaleDb = Math.abs(lossDb - p05Db) / (Math.log(ONE_IN) - 1);
  return scaleDb * Math.sqrt((ONE_IN - 1) / realizations);
}

/** The time to acquire, were the mean loss better by so many standard errors. */
function acquireTime(result: Result, k: number, errors: number): number | null {
  const combiner = result.combiners[k];
  const { mean, stderr } = combiner.combiningLossDb;
  const moved = mean.map((loss, n) => (loss === null ? null : loss + errors * (stderr[n] ?? 0)));
  const combiners = result.combiners.with(k, {
    ...combiner,
    combiningLossDb: { ...combiner.combiningLossDb, mean: moved },
  });
  return timeToAcquire({ ...result, combiners }, k, DEFAULT_WITHIN_DB)?.timeS ?? null;
}

export function measureRun(result: Result): RunMeasures {
  const { realizations } = result;
  const warnings = [...result.warnings, ...trendWarnings(result)];
  const combiners = result.combiners.map(({ steadyState }, k) => ({
    ...steadyState,
    p05StderrDb: percentileError(steadyState, realizations),
    acquireS: acquireTime(result, k, 0),
    acquireEarlyS: acquireTime(result, k, 1),
    acquireLateS: acquireTime(result, k, -1),
  }));
  return { realizations, warnings, combiners };
}
