// How the app and the command line word a prediction. Two digits are all that its accuracy bears.
import { log10 } from '../../numerics/math.ts';
import { formatDb, formatFixed, formatQuantity } from '../../units/format.ts';
import type { CombinerPrediction } from './predict.ts';
import type { WindRange } from './winds.ts';

export const PREDICTION_NOTE =
  'From theory, not from a run. Below 0.5 dB it is within 20% or 0.01 dB of one.';

/** No loss is shown to more decimals than this. */
const MOST_DECIMALS = 4;

function formatLoss(lossDb: number): string {
  const size = Math.abs(Number(lossDb.toPrecision(2)));
  const decimals = size === 0 ? 0 : 1 - Math.floor(log10(size));
  return formatFixed(lossDb, Math.max(0, Math.min(MOST_DECIMALS, decimals)));
}

export function formatPredicted(lossDb: number | null): string {
  return lossDb === null ? formatDb(null) : `${formatLoss(lossDb)} dB`;
}

export function describeWinds({ bestDb, worstDb, worstFromDeg }: WindRange): string {
  const from = `from ${Math.round(worstFromDeg)}°`;
  return worstDb === null
    ? `${formatPredicted(bestDb)} at best; no number ${from}`
    : `${formatLoss(bestDb)} to ${formatPredicted(worstDb)} (${from})`;
}

/** Undefined for a combiner that has no curve. */
export function describeBest({ best }: CombinerPrediction): string | undefined {
  if (!best) return undefined;
  const window = formatQuantity(best.windowS, 's', 2);
  return `${window}${best.isOpenEnded ? ' or more' : ''}, ${formatPredicted(best.lossDb)}`;
}
