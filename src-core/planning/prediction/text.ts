// How the app and the command line word a prediction. Two digits are all that its accuracy bears.
import { formatDb, formatNumber, formatQuantity } from '../../units/format.ts';
import type { CombinerPrediction } from './predict.ts';
import type { WindRange } from './winds.ts';

export const PREDICTION_NOTE =
  'From theory, not from a run. Below 0.5 dB it is within 20% or 0.01 dB of one.';

/** Smaller losses are shown as zero. */
const LEAST_SHOWN_DB = 5e-5;

export function formatPredicted(lossDb: number | null): string {
  if (lossDb === null) return formatDb(null);
  const size = Math.abs(lossDb) < LEAST_SHOWN_DB ? 0 : Number(lossDb.toPrecision(2));
  return `${formatNumber(size, 2)} dB`;
}

export function describeWinds({ bestDb, worstDb, worstFromDeg }: WindRange): string {
  const from = `from ${Math.round(worstFromDeg)}°`;
  return worstDb === null
    ? `${formatPredicted(bestDb)} at best; no number ${from}`
    : `${formatPredicted(bestDb)} to ${formatPredicted(worstDb)} (${from})`;
}

/** Undefined for a combiner that has no curve. */
export function describeBest({ best }: CombinerPrediction): string | undefined {
  if (!best) return undefined;
  const window = formatQuantity(best.windowS, 's', 2);
  return `${window}${best.isOpenEnded ? ' or more' : ''}, ${formatPredicted(best.lossDb)}`;
}
