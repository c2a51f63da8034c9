import { DEFAULT_WITHIN_DB, timeToAcquire } from '../analysis/acquisition.ts';
import { trendWarnings } from '../analysis/steadiness.ts';
import type { Result, SteadyState } from '../metrics/result.ts';
import { percentileWarning } from '../metrics/steady-percentile.ts';
import type { Scenario } from '../scenario/schema.ts';
import { shownWarnings } from '../analysis/shown-warnings.ts';

/** What a study keeps of one combiner in one run. */
export interface Measures extends Omit<SteadyState, 'p05StderrDb'> {
  p05StderrDb: number | null;
  /** From when the mean loss stays within 1 dB; null if it never does. */
  acquireS: number | null;
  /** The same for the mean plus and minus its standard error. */
  acquireEarlyS: number | null;
  acquireLateS: number | null;
}

export interface RunMeasures {
  scenario: Scenario;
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
  const { scenario, realizations } = result;
  const warnings = [...shownWarnings(result), ...trendWarnings(result)].concat(
    percentileWarning(result) ?? [],
  );
  const combiners = result.combiners.map(({ steadyState }, k) => ({
    ...steadyState,
    p05StderrDb: steadyState.p05StderrDb ?? null,
    acquireS: acquireTime(result, k, 0),
    acquireEarlyS: acquireTime(result, k, 1),
    acquireLateS: acquireTime(result, k, -1),
  }));
  return { scenario, realizations, warnings, combiners };
}
