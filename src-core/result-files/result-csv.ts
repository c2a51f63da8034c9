import type { CombinerResult, Curve, Result } from '../metrics/result.ts';
import { formatCsv } from '../base/csv.ts';

const METRICS = ['mse', 'misalignment', 'combiningLossDb'] as const;
const STATISTICS = ['mean', 'stderr', 'p05', 'p50', 'p95'] as const;

type NamedCurve = [name: string, Curve];

export function runColumns({ sample, timeS, wienerMse, ensembleWienerMse }: Result): NamedCurve[] {
  return Object.entries({ sample, timeS, wienerMse, ensembleWienerMse });
}

/** Named like `mse.mean`, after the prefix. */
export function combinerColumns(combiner: CombinerResult, prefix = ''): NamedCurve[] {
  return METRICS.flatMap((metric) =>
    STATISTICS.map((statistic): NamedCurve => [
      `${prefix}${metric}.${statistic}`,
      combiner[metric][statistic],
    ]),
  );
}

/** A row for each report point, at full precision. A combiner's columns are named like `SMI.mse.mean`. */
export function resultCsv(result: Result): string {
  const columns = [
    ...runColumns(result),
    ...result.combiners.flatMap((combiner) => combinerColumns(combiner, `${combiner.label}.`)),
  ];
  const rows = result.sample.map((_, k) => columns.map(([, curve]) => curve[k]));
  return formatCsv([columns.map(([name]) => name), ...rows]);
}
