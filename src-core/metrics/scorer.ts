import type { Response } from '../link/channel.ts';
import type { Columns } from './columns.ts';
import { addRows, createHistograms } from './histograms.ts';
import { appendMoments, setSingle } from './moments.ts';
import type { PartialSums } from './partial-sums.ts';

/** Keeps the loss finite, at −300 dB, for weights that null the signal exactly. */
const LEAST_RATIO = 1e-30;

/** The output SNR as a share of the best; NaN while the weights are zero. */
export function snrRatio({ gainRe, gainIm, disturbance }: Response, idealSnr: number): number {
  const share = (gainRe * gainRe + gainIm * gainIm) / (disturbance * idealSnr);
  return Math.max(LEAST_RATIO, Math.min(1, share));
}

/** Realizations go into the histograms this many at a time, which spares most trips to memory. */
const WAITING_ROWS = 32;

/**
 * The SNR that is lost, over the SNR that is kept. The histograms hold this and not the ratio, since their
 * logarithmic bins then resolve a loss of 0.001 dB as well as one of 30 dB.
 */
function oddsAgainst(ratio: number): number {
  return (1 - ratio) / ratio;
}

export function ratioFromOdds(odds: number): number {
  return 1 / (1 + odds);
}

/**
 * Judges weights exactly, with no test data (Tkacenko, Eqs. 53 and 61–62), and gathers the scores:
 *
 *   misalignment = (|1 − w†s|² + w† R_v w) (1 + SNR₀) − 1      ratio = |w†s|² / (w† R_v w) / SNR₀
 *
 * where SNR₀ is the best that any weights could give.
 */
export class Scorer {
  private readonly columns: Columns;
  private readonly idealSnr: number;
  private readonly row: Float64Array;
  private readonly spares: Float64Array[] = [];
  /** The scores of the realizations that are not yet in the histograms. */
  private readonly waiting: Float64Array;
  private waitingValues = 0;

  constructor(columns: Columns, idealSnr: number) {
    this.columns = columns;
    this.idealSnr = idealSnr;
    this.row = new Float64Array(columns.count);
    this.waiting = new Float64Array(WAITING_ROWS * columns.count);
  }

  createSums(): PartialSums {
    const { count } = this.columns;
    return { columns: count, moments: [], histograms: createHistograms(count) };
  }

  score(combiner: number, point: number, response: Response): void {
    const { gainRe, gainIm, disturbance } = response;
    const { ratio, misalignment } = this.columns.combiners[combiner];
    this.row[ratio + point] = snrRatio(response, this.idealSnr);
    if (misalignment === undefined) return;
    const error = (1 - gainRe) ** 2 + gainIm * gainIm + disturbance;
    this.row[misalignment + point] = Math.max(0, error * (1 + this.idealSnr) - 1);
  }

  /** Adds the scores since the last call to `sums`, which holds only earlier realizations. */
  finish(realization: number, sums: PartialSums): void {
    const { row, spares } = this;
    const { points, firstSteady, combiners } = this.columns;
    for (const { ratio, steady } of combiners)
      row[steady] = this.meanOfDefined(ratio + firstSteady, ratio + points);
    const values = spares.pop() ?? new Float64Array(3 * row.length);
    setSingle(values, row);
    appendMoments(sums.moments, { first: realization, size: 1, values }, spares);
    for (const { ratio, steady } of combiners) {
      for (let column = ratio; column <= steady; column++) row[column] = oddsAgainst(row[column]);
    }
    this.waiting.set(row, this.waitingValues);
    this.waitingValues += row.length;
    if (this.waitingValues === this.waiting.length) this.flush(sums);
  }

  /** Completes `sums`, after its last realization. */
  flush(sums: PartialSums): void {
    addRows(sums.histograms, this.waiting.subarray(0, this.waitingValues));
    this.waitingValues = 0;
  }

  private meanOfDefined(first: number, end: number): number {
    let sum = 0;
    let count = 0;
    for (let column = first; column < end; column++) {
      if (Number.isNaN(this.row[column])) continue;
      sum += this.row[column];
      count++;
    }
    return sum / count;
  }
}
