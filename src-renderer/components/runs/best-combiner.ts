import type { CombinerSummary, RunSummary } from '#main/api/types.ts';

/** Of a run with several combiners, a table gives the one with the least steady-state loss. */
export function bestCombiner({ combiners }: RunSummary): CombinerSummary | undefined {
  return combiners.reduce(
    (best, one) => ((one.lossDb ?? -Infinity) > (best.lossDb ?? -Infinity) ? one : best),
    combiners[0],
  );
}
