import { csvLine, formatCsv } from '#core/base/csv.ts';
import { combinerColumns, runColumns } from '#core/result-files/result-csv.ts';
import { distinctNames } from '#renderer/components/runs/run-names.ts';
import type { Comparison } from '../charts/figures.ts';

/** Every curve of every run, shown or not, with a row for each combiner and report point. In pieces, for a Blob. */
export function curvesCsv({ runs, results }: Comparison): string[] {
  const pieces: string[] = [];
  const names = distinctNames(runs.map(({ run }) => run));
  for (const [place, { run }] of runs.entries()) {
    const result = results.get(run.id);
    if (!result) continue;
    for (const combiner of result.combiners) {
      const lead = {
        runId: run.id,
        run: names[place],
        combiner: combiner.label,
        realizations: result.realizations,
      };
      const columns = [...runColumns(result), ...combinerColumns(combiner)];
      if (pieces.length === 0) pieces.push(csvLine([...Object.keys(lead), ...columns.map(([name]) => name)]));
      pieces.push(
        formatCsv(
          result.sample.map((_, k) => [...Object.values(lead), ...columns.map(([, curve]) => curve[k])]),
        ),
      );
    }
  }
  return pieces;
}
