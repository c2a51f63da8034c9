import type { CombinerResult, MetricCurves, SteadyState } from './result.ts';
import { toDb } from '../numerics/math.ts';
import type { Columns, CombinerColumns } from './columns.ts';
import { addColumn, createHistograms, quantiles } from './histograms.ts';
import { estimatesOf, type Estimate } from './moments.ts';
import { realizationCount, type PartialSums } from './partial-sums.ts';
import { ratioFromOdds } from './scorer.ts';
import { steadyPercentile } from './steady-percentile.ts';

export interface Yardsticks {
  /** The output SNR of the best weights. */
  idealSnr: number;
  /** The SNR of one antenna of mean gain, with interference counted as noise. */
  antennaSnr: number;
}

type Statistics = Record<keyof MetricCurves, number | null>;

/** The percentiles that a result reports. The odds rise as the SNR falls, so a loss reads them in reverse. */
const SHARES = [0.05, 0.5, 0.95];
const UNDEFINED: Statistics = { mean: null, stderr: null, p05: null, p50: null, p95: null };

function through(transform: (value: number) => number) {
  return (value: number | null) => (value === null ? null : transform(value));
}

const lossFromOdds = (odds: number) => toDb(ratioFromOdds(odds));

/** 10 log₁₀ of a mean ratio, with its standard error carried through to first order. */
function inDecibels({ mean, stderr }: Estimate): Estimate {
  if (mean === null) return { mean, stderr };
  return { mean: toDb(mean), stderr: stderr === null ? null : ((10 / Math.LN10) * stderr) / mean };
}

function toCurves(points: Statistics[]): MetricCurves {
  return {
    mean: points.map(({ mean }) => mean),
    stderr: points.map(({ stderr }) => stderr),
    p05: points.map(({ p05 }) => p05),
    p50: points.map(({ p50 }) => p50),
    p95: points.map(({ p95 }) => p95),
  };
}

/** Reads each combiner's statistics out of partial sums. */
export class Curves {
  private readonly sums: PartialSums;
  private readonly columns: Columns;
  private readonly yardsticks: Yardsticks;
  private readonly estimateOf: (column: number) => Estimate;

  constructor(sums: PartialSums, columns: Columns, yardsticks: Yardsticks) {
    this.sums = sums;
    this.columns = columns;
    this.yardsticks = yardsticks;
    this.estimateOf = estimatesOf(sums.moments, sums.columns);
  }

  of(where: CombinerColumns): Omit<CombinerResult, 'label'> {
    const eachPoint = (first: number | undefined, read: (column: number) => Statistics) =>
      Array.from({ length: this.columns.points }, (_, point) =>
        first === undefined ? UNDEFINED : read(first + point),
      );
    const misalignment = toCurves(eachPoint(where.misalignment, (column) => this.misalignmentAt(column)));
    return {
      mse: this.errorFrom(misalignment),
      misalignment,
      combiningLossDb: toCurves(eachPoint(where.ratio, (column) => this.lossAt(column))),
      steadyState: this.steadyState(where),
    };
  }

  private misalignmentAt(column: number): Statistics {
    const [p05, p50, p95] = quantiles(this.sums.histograms, column, SHARES);
    const { mean, stderr } = this.estimateOf(column);
    return { mean, stderr, p05, p50, p95 };
  }

  private lossAt(column: number): Statistics {
    const [p95, p50, p05] = quantiles(this.sums.histograms, column, SHARES, lossFromOdds);
    const { mean, stderr } = inDecibels(this.estimateOf(column));
    return { mean, stderr, p05, p50, p95 };
  }

  /** The Wiener error is the same in every realization, so the error is the misalignment rescaled. */
  private errorFrom({ mean, stderr, p05, p50, p95 }: MetricCurves): MetricCurves {
    const scale = 1 + this.yardsticks.idealSnr;
    const error = through((misalignment) => (1 + misalignment) / scale);
    const spread = through((value) => value / scale);
    return {
      mean: mean.map(error),
      stderr: stderr.map(spread),
      p05: p05.map(error),
      p50: p50.map(error),
      p95: p95.map(error),
    };
  }

  private steadyState({ ratio, steady }: CombinerColumns): SteadyState {
    const { idealSnr, antennaSnr } = this.yardsticks;
    const pooled = createHistograms(1);
    for (let point = this.columns.firstSteady; point < this.columns.points; point++) {
      addColumn(pooled, 0, this.sums.histograms, ratio + point);
    }
    const { mean, stderr } = inDecibels(this.estimateOf(steady));
    return {
      lossDb: mean,
      stderrDb: stderr,
      ...steadyPercentile(pooled, realizationCount(this.sums), lossFromOdds),
      arrayGainDb: mean === null ? null : mean + toDb(idealSnr / antennaSnr),
    };
  }
}
