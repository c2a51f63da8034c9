// Whether the model fits, and how to say so.
import { log } from '../../numerics/math.ts';
import { formatCount, formatDuration, formatNumber } from '../../units/format.ts';
import { SIGNIFICANT, type Residuals } from './residuals.ts';
import type { FitCurve, FitQuality, RecordFit } from './result.ts';
import { longestHole, type Series } from './series.ts';

/**
 * A long record shows the least departure from any model, so its size decides between rough and poor. A fit is poor if
 * the structure functions miss by this rms of their logarithm, which changes a loss in dB by about a quarter.
 */
const POOR_CURVES = 0.25;

/** Or if the record's own past foretells this share of what the model leaves to chance. */
const POOR_PATTERN = 0.5;

/** Or if jumps make up this share of that, since they then raise the strength by 5%. */
const POOR_JUMPS = 0.1;

/** Stands in for a ratio of zero, from a baseline whose phase never changes. */
const LEAST_RATIO = 1e-3;

const percent = (share: number) => `${formatNumber(100 * share, 2)}%`;

/** A lag has independent changes in inverse proportion to its length, and is weighted so. */
function misfitOf(lagS: number[], curves: FitCurve[]): number {
  let [sum, weights] = [0, 0];
  for (const { measuredRad2, modelRad2 } of curves) {
    lagS.forEach((lag, k) => {
      sum += log(Math.max(LEAST_RATIO, measuredRad2[k] / modelRad2[k])) ** 2 / lag;
      weights += 1 / lag;
    });
  }
  return Math.sqrt(sum / weights);
}

/** Whether the record departs from the model beyond chance, but not by jumps or a gross pattern, which longer steps would hide. */
export const hasMisfit = ({ pValue, jumpShare, patternShare }: Residuals) =>
  pValue < SIGNIFICANT && patternShare <= POOR_PATTERN && jumpShare <= POOR_JUMPS;

export function qualityOf(
  residuals: Residuals,
  series: Series,
  { lagS, curves }: Pick<RecordFit, 'lagS' | 'curves'>,
  widening: number,
): FitQuality {
  const { pValue, patternShare, jumpsS, jumpShare } = residuals;
  const curveMisfit = misfitOf(lagS, curves);
  const judge = (verdict: FitQuality['verdict'], text: string) => ({
    verdict,
    text,
    pValue,
    curveMisfit,
    widening,
  });
  const miss = `its structure functions miss the record's by ${percent(curveMisfit)} rms`;
  if (jumpShare > POOR_JUMPS) {
    return judge(
      'poor',
      `Frozen flow fits this record badly: the phase jumps, first at about ${formatDuration(jumpsS[0])}. Jumps make up ${percent(jumpShare)} of all its unforeseen change, and spoil the figures. Remove ${formatCount(Math.floor(longestHole(series.rowsPerStep)) + 1, 'row')} or more at each jump, so that no phase is compared across it, and fit again.`,
    );
  }
  if (pValue >= SIGNIFICANT)
    return judge('good', 'Frozen flow fits: the record departs from it by no more than chance allows.');
  if (curveMisfit > POOR_CURVES || patternShare > POOR_PATTERN) {
    return judge(
      'poor',
      `Frozen flow fits this record badly: ${miss}, and the pattern that it leaves is far beyond chance. Do not rely on the figures or their intervals. Check the layout, the order of the columns and the averaging; the record may also hold instrumental phase, or more than one wind.`,
    );
  }
  return judge(
    'rough',
    `Frozen flow fits roughly: the record departs from it by more than chance allows, and ${miss}. The intervals are widened for that, and may still be too narrow.`,
  );
}
