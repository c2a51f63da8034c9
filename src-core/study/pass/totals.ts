// What a whole pass comes to: its time with margin, and the data that it returns.
import { movedMargin } from '../../budget/margin.ts';
import { range } from '../../numerics/grids.ts';
import { secondsOfUtc } from '../../units/utc.ts';
import type { PassResult, PassRow } from './pass.ts';
import { forecastOf, placeAmong } from './point.ts';

/** The best single rate is sought among this many, evenly spaced, and so is found to 0.2% of the highest. */
const TRIED_RATES = 500;

export interface LinkCurve {
  timesS: number[];
  /** Null next to a point that has no figure. */
  marginDb: (number | null)[];
  bitRateBps: (number | null)[];
}

/** All but the first three are null without a code, or while some point has neither a run nor a prediction. */
export interface PassTotals {
  combiner: string;
  /** Whether every point has its run. Until then the figures rest partly or wholly on theory. */
  isSimulated: boolean;
  /** The greatest combining loss at any point; null while one has no figure. */
  worstLossDb: number | null;
  /** At the scenario's own symbol rate: the time with the wanted margin, and that above the code's threshold. */
  secondsWithMargin: number | null;
  secondsAboveThreshold: number | null;
  /** The one bit rate that returns the most data, sent only while it has the wanted margin. */
  bestRateBps: number | null;
  bestRateSeconds: number | null;
  bestRateVolumeBits: number | null;
  /** With the rate following the link without a pause or a step, which no real link quite does. */
  adaptedVolumeBits: number | null;
}

type Figures = { lossDb: number | null; marginDb?: number | null; bitRateBps?: number | null };

/**
 * Margin and bit rate along the whole track. C/N₀ is known at every step, so only the combining loss, which is
 * small and smooth, is interpolated between the points.
 */
export function linkCurve(
  { sweep }: PassResult,
  rows: PassRow[],
  figuresOf: (row: PassRow) => Figures,
): LinkCurve {
  const { track } = forecastOf(sweep);
  const pointsS = rows.map(({ utc }) => secondsOfUtc(utc));
  const timesS = track.map(({ utc }) => secondsOfUtc(utc));
  const margins = track.map(({ cn0DbHz }, n) => {
    const { after: k, share } = placeAmong(pointsS, timesS[n]);
    const [before, after] = [rows[k - 1], rows[k]].map((row) => {
      const { marginDb, bitRateBps } = figuresOf(row);
      return movedMargin(
        { marginDb: marginDb ?? undefined, bitRateBps: bitRateBps ?? undefined },
        cn0DbHz - row.cn0DbHz,
      );
    });
    return before && after && movedMargin(before, share * (after.marginDb - before.marginDb));
  });
  return {
    timesS,
    marginDb: margins.map((margin) => margin?.marginDb ?? null),
    bitRateBps: margins.map((margin) => margin?.bitRateBps ?? null),
  };
}

/** How long a curve that is straight between its values is at or above a level. */
function secondsAbove(timesS: number[], values: number[], level: number): number {
  return timesS.slice(1).reduce((sum, endS, k) => {
    const [low, high] = [Math.min(values[k], values[k + 1]), Math.max(values[k], values[k + 1])];
    const share = low >= level ? 1 : high <= level ? 0 : (high - level) / (high - low);
    return sum + share * (endS - timesS[k]);
  }, 0);
}

const NO_VOLUMES = {
  secondsWithMargin: null,
  secondsAboveThreshold: null,
  bestRateBps: null,
  bestRateSeconds: null,
  bestRateVolumeBits: null,
  adaptedVolumeBits: null,
};

const areKnown = (values: (number | null)[]): values is number[] => !values.includes(null);

export function volumesOf({ timesS, marginDb, bitRateBps: rates }: LinkCurve, wantedMarginDb: number) {
  if (!areKnown(marginDb) || !areKnown(rates)) return NO_VOLUMES;
  const [lowest, highest] = [Math.min(...rates), Math.max(...rates)];
  const best = range(TRIED_RATES)
    .map((k) => lowest + (k * (highest - lowest)) / TRIED_RATES)
    .map((rate) => ({ rate, seconds: secondsAbove(timesS, rates, rate) }))
    .reduce((one, other) => (other.rate * other.seconds > one.rate * one.seconds ? other : one));
  return {
    secondsWithMargin: secondsAbove(timesS, marginDb, wantedMarginDb),
    secondsAboveThreshold: secondsAbove(timesS, marginDb, 0),
    bestRateBps: best.rate,
    bestRateSeconds: best.seconds,
    bestRateVolumeBits: best.rate * best.seconds,
    adaptedVolumeBits: timesS
      .slice(1)
      .reduce((sum, endS, k) => sum + ((rates[k] + rates[k + 1]) / 2) * (endS - timesS[k]), 0),
  };
}

/** One combiner's rows, in order of time. */
export const rowsOf = ({ rows, combiners }: PassResult, place: number) =>
  rows.filter((_, k) => k % combiners.length === place);

/** A point's run, or until that is done its prediction. */
export const bestKnown = (row: PassRow): Figures => (row.runId === null ? row.predicted : row);

/** For each combiner of a pass, finished or not. */
export function passTotals(result: PassResult): PassTotals[] {
  return result.combiners.map((combiner, place) => {
    const rows = rowsOf(result, place);
    const losses = rows.map((row) => bestKnown(row).lossDb);
    return {
      combiner,
      isSimulated: rows.every(({ runId }) => runId !== null),
      worstLossDb: areKnown(losses) ? Math.min(...losses) : null,
      ...volumesOf(linkCurve(result, rows, bestKnown), result.sweep.scenario.link?.wantedMarginDb ?? 0),
    };
  });
}
