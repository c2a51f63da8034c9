// The 5th percentile of the steady loss, and how well a run knows it.
import { log } from '../numerics/math.ts';
import { formatUncertain } from '../units/format.ts';
import { columnsOf } from './columns.ts';
import { quantiles, type Histograms } from './histograms.ts';
import type { Result, SteadyState } from './result.ts';

/** The share of the time in which the loss is worse than the percentile. */
const TAIL = 0.05;
/** A 95% interval reaches this many standard errors to each side. */
const REACH = 1.96;
/** Fewer independent values than this, 59, all miss the tail more often than one time in twenty. */
export const LEAST_VALUES = Math.ceil(log(0.05) / log(1 - TAIL));
/** Fewer realizations cannot tell how many independent values each of them holds. */
const LEAST_TO_JUDGE = 8;

/**
 * The percentile of the pooled values of the steady state, whose odds `toLossDb` turns into a loss, and its error.
 *
 * The share of the values beyond the true percentile is a mean over n independent realizations, so its variance
 * is at most p(1 − p)/n, for p = 5%, whatever the loss's distribution and however long it stays correlated. The
 * values at the two ends of that share's 95% interval thus bound the percentile. The error is the distance to the
 * farther one, in standard errors. It is large where a few realizations fail outright, and so is the real scatter.
 */
export function steadyPercentile(
  pooled: Histograms,
  realizations: number,
  toLossDb: (odds: number) => number,
): Pick<SteadyState, 'p05Db' | 'p05StderrDb'> {
  const at = (tail: number) => quantiles(pooled, 0, [1 - Math.max(0, tail)], toLossDb)[0];
  const p05Db = at(TAIL);
  if (p05Db === null || realizations < LEAST_VALUES) return { p05Db };
  const reach = REACH * Math.sqrt((TAIL * (1 - TAIL)) / realizations);
  const distances = [TAIL - reach, TAIL + reach].map((tail) => Math.abs((at(tail) ?? p05Db) - p05Db));
  return { p05Db, p05StderrDb: Math.max(...distances) / REACH };
}

/**
 * Whether a combiner's percentile rests on too few independent values to have seen the tail. A realization holds
 * about as many as the factor by which averaging over its steady state lessens the variance of the loss.
 */
export function isPercentileRough(result: Result, combiner: number): boolean {
  const { realizations, scenario } = result;
  const { steadyState, combiningLossDb } = result.combiners[combiner];
  if (steadyState.p05Db === null || realizations >= LEAST_VALUES) return false;
  if (realizations < LEAST_TO_JUDGE) return true;
  const errors = combiningLossDb.stderr
    .slice(columnsOf(scenario).firstSteady)
    .filter((error) => error !== null);
  const pointVariance = errors.reduce((sum, error) => sum + error * error, 0) / errors.length;
  return realizations * pointVariance < LEAST_VALUES * (steadyState.stderrDb ?? Infinity) ** 2;
}

/** Such as "−0.71 ± 0.05 dB", or "−0.710 dB (rough)". */
export function describePercentile(result: Result, combiner: number): string {
  const { p05Db, p05StderrDb } = result.combiners[combiner].steadyState;
  return formatUncertain(p05Db, p05StderrDb) + (isPercentileRough(result, combiner) ? ' (rough)' : '');
}

/** What to say beside the percentiles of a run, if any is rough. */
export function percentileWarning(result: Result): string | undefined {
  return result.combiners.some((_, k) => isPercentileRough(result, k))
    ? `The 5th percentile rests on too few independent values, and probably understates the loss. With ${LEAST_VALUES} realizations or more it can be trusted to its error bar.`
    : undefined;
}
