import type { CombinerPrediction, Prediction } from '#core/planning/prediction/predict.ts';
import { LARGEST_LOSS_DB } from '#core/planning/prediction/reasons.ts';
import type { Figure, Series } from '../chart/figure.ts';

/** The chart reaches down to this many times the losses of interest, which shows both sides of the valley. */
const DEPTH = 3;
/** And at least to this loss, so that a negligible one looks it. */
const LEAST_DEPTH_DB = 0.02;
/** The window axis reaches this factor beyond what is drawn. */
const MARGIN = 1.2;
/** The share of the plot left above 0 dB, so that a dot there is whole. */
const HEADROOM = 0.05;
const MARK_RADIUS_PX = 4;

function seriesOf(combiner: CombinerPrediction, name: string, floorDb: number): Series[] {
  const { curve, windowS, lossDb } = combiner;
  // One point beyond the floor on each side lets the line run off the plot.
  const isShown = (k: number) => (curve[k]?.wind.bestDb ?? -Infinity) >= floorDb;
  const points = curve.filter((_, k) => isShown(k - 1) || isShown(k) || isShown(k + 1));
  if (points.length === 0) return [];
  const line: Series = {
    kind: 'line',
    name,
    dash: 'dashed',
    x: points.map((point) => point.windowS),
    y: points.map((point) => point.lossDb),
    low: points.map(({ wind }) => wind.worstDb ?? -LARGEST_LOSS_DB),
    high: points.map(({ wind }) => wind.bestDb),
  };
  if (windowS === null || lossDb === null) return [line];
  return [line, { kind: 'scatter', name, x: [windowS], y: [lossDb], size: MARK_RADIUS_PX }];
}

/** The predicted loss against the window. Undefined if no combiner has a curve. */
export function lossFigure({ combiners, fixedLossDb }: Prediction, names: string[]): Figure | undefined {
  const drawn = combiners.filter(({ curve }) => curve.length > 0);
  if (drawn.length === 0) return undefined;
  const ofInterest = drawn.flatMap(({ best, bestInWorstWind, lossDb }) => [
    DEPTH * ((bestInWorstWind ?? best)?.lossDb ?? -LARGEST_LOSS_DB),
    (DEPTH / 2) * (lossDb ?? 0),
  ]);
  const floorDb = Math.max(-LARGEST_LOSS_DB, Math.min(-LEAST_DEPTH_DB, ...ofInterest));
  const series = combiners.flatMap((combiner, k) => seriesOf(combiner, names[k], floorDb));
  // A setting that has no number is still marked.
  const unscored = drawn.flatMap(({ windowS, lossDb }) => (lossDb === null ? (windowS ?? []) : []));
  const windows = [...series.flatMap(({ x }) => Array.from(x, Number)), ...unscored];
  return {
    title: 'Predicted loss by window',
    note: 'Dots: as set. Bands: all wind directions.',
    x: {
      label: 'Window',
      unit: 's',
      log: true,
      min: Math.min(...windows) / MARGIN,
      max: Math.max(...windows) * MARGIN,
    },
    y: { label: 'Loss', unit: 'dB', min: floorDb, max: -HEADROOM * floorDb },
    series,
    guides: [
      ...(fixedLossDb && fixedLossDb > floorDb
        ? [{ axis: 'y', at: fixedLossDb, label: 'Fixed' } as const]
        : []),
      ...unscored.map((at) => ({ axis: 'x', at, label: 'As set' }) as const),
    ],
  };
}
