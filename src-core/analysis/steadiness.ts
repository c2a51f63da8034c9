import { STEADY_FROM } from '../metrics/columns.ts';
import type { Result } from '../metrics/result.ts';
import { shortRunWarning } from '../planning/short-run.ts';
import { isWindowed } from '../scenario/combiner-kinds.ts';
import { combinerTexts } from '../scenario/combiner-label.ts';
import { meanOf } from '../numerics/sums.ts';

/** Why a steady-state loss is not to be taken at its word. */
export const CAVEATS = {
  short: {
    label: 'too short',
    help: 'The run ends before the atmosphere has moved, so this is the loss in still air.',
  },
  worsening: { label: 'still growing', help: 'The loss has not levelled off: a longer run would lose more.' },
  improving: {
    label: 'still settling',
    help: 'The loss has not levelled off: a longer run would lose less.',
  },
};

export type Caveat = keyof typeof CAVEATS;
export type Trend = Exclude<Caveat, 'short'>;

/**
 * The least change across the last quarter that is worth a caveat, in dB. A loss that is still shrinking errs on
 * the safe side, so it has more room: SMI in the paper's experiment gains 0.07 dB there.
 */
const LEAST_CHANGE_DB = { worsening: 0.01, improving: 0.1 };
/** The change must also be this share of the loss, and so many of its own standard errors. */
const LEAST_SHARE = 0.1;
const LEAST_ERRORS = 3;
/** With fewer, the standard errors are themselves too uncertain. */
const LEAST_REALIZATIONS = 16;

/** The mean of some points of a curve, and the variance that their ripple between updates gives it. */
function levelOf(points: number[]): { mean: number; variance: number } {
  const mean = meanOf(points);
  return { mean, variance: meanOf(points.map((point) => (point - mean) ** 2)) / (points.length - 1) };
}

/**
 * Whether a combiner's mean loss is still on the move at the end of its run. It compares the two halves of the
 * last quarter, each cut to whole update intervals so that the ripple between updates cancels.
 */
export function trendOf(result: Result, combiner: number): Trend | undefined {
  const { scenario, sample, realizations } = result;
  const { combiningLossDb, steadyState } = result.combiners[combiner];
  const { lossDb, stderrDb } = steadyState;
  const spec = scenario.combiners[combiner];
  const interval = isWindowed(spec) ? spec.updateEvery : 1;
  const quarter = (1 - STEADY_FROM) * scenario.samples;
  if (lossDb === null || stderrDb === null || realizations < LEAST_REALIZATIONS || interval > quarter)
    return undefined;

  const span = interval * Math.max(1, Math.floor(quarter / 2 / interval));
  const pointsOf = (curve: (number | null)[], from: number, to: number) =>
    curve.filter((value, k): value is number => value !== null && sample[k] >= from && sample[k] < to);
  const [middle, end] = [scenario.samples - span, scenario.samples];
  const early = levelOf(pointsOf(combiningLossDb.mean, middle - span, middle));
  const late = levelOf(pointsOf(combiningLossDb.mean, middle, end));

  // With s the standard error of the whole quarter and p that of one point, the difference of the halves has a
  // variance of at most 4s², reached if they are independent, and of at most 4(p² − s²), as they move together.
  const pointVariance = meanOf(
    pointsOf(combiningLossDb.stderr, middle - span, end).map((error) => error ** 2),
  );
  const sampling = 4 * Math.min(stderrDb ** 2, Math.max(0, pointVariance - stderrDb ** 2));
  const step = late.mean - early.mean;
  const trend = step < 0 ? 'worsening' : 'improving';
  const isClear = Math.abs(step) > LEAST_ERRORS * Math.sqrt(sampling + early.variance + late.variance);
  const changeDb = (Math.abs(step) * quarter) / span;
  return isClear && changeDb > Math.max(LEAST_CHANGE_DB[trend], -LEAST_SHARE * lossDb) ? trend : undefined;
}

export function steadyCaveat(result: Result, combiner: number): Caveat | undefined {
  return shortRunWarning(result.scenario) ? 'short' : trendOf(result, combiner);
}

/** The same from a run's summary. One that was stored by release 1.0.0 has no trend. */
export function summaryCaveat(
  settings: Parameters<typeof shortRunWarning>[0],
  combiner?: { trend?: Trend },
): Caveat | undefined {
  return combiner && (shortRunWarning(settings) ? 'short' : combiner.trend);
}

/** A sentence for each combiner that has not levelled off. A run that is too short has its own warning. */
export function trendWarnings(result: Result): string[] {
  return combinerTexts(result.scenario).flatMap((name, k) => {
    const trend = trendOf(result, k);
    return trend
      ? [`“${name}” has not levelled off: its loss is ${CAVEATS[trend].label} at the end of the run.`]
      : [];
  });
}
