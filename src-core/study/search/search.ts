import type { z } from 'zod';
import type { Measures } from '../measure.ts';
import type { StudyResult, StudyRow, Sweep } from '../study.ts';
import type { FixedLoss } from './fixed-weights.ts';
import type { Optimum } from './optimum.ts';
import type { Search, searchSchema } from './schema.ts';

/** One window of a search. Its loss is null until its run is done. */
export interface WindowRow extends Pick<Measures, 'lossDb' | 'stderrDb'> {
  runId: string;
  window: number;
  windowS: number;
}

export interface Searching {
  input: { bestIntegration: z.input<typeof searchSchema> };
  file: { bestIntegration: Search };
  /** A run tries one window of one of the plan's `combiners`. `driftPower` is for `findOptimum`. */
  run: { candidate: { combiner: number; window: number; windowS: number; driftPower?: number } };
  /** A row's measures are those at its best window, and its run is the one nearest that. */
  row: {
    /** Null until every window is done. */
    best: Optimum | null;
    /** The loss of weights that never adapt, and the combiner's latency. Both are null while `best` is; `fixed` also on a record. */
    fixed: FixedLoss | null;
    latencyS: number | null;
    windows: WindowRow[];
  };
}

export type SearchSweep = Sweep<Searching>;
export type SearchRow = StudyRow<Searching>;
export type SearchResult = StudyResult<Searching>;
