import { DEFAULT_WITHIN_DB } from '../analysis/acquisition.ts';
import type { Extras, StudyRow } from './study.ts';

/** One number for each row, to plot with an error bar, or else with a band from `low` to `high`. */
export interface Summary<Own extends Extras = Extras> {
  axis: { label: string; unit: string; log?: boolean };
  note: string;
  value(row: StudyRow<Own>): number | null | undefined;
  error?(row: StudyRow<Own>): number | null | undefined;
  low?(row: StudyRow<Own>): number | null | undefined;
  high?(row: StudyRow<Own>): number | null | undefined;
}

const STANDARD_ERROR = 'Bars: one standard error.';

/** Those that every kind of study has. */
export const SUMMARIES = {
  loss: {
    axis: { label: 'Steady-state loss', unit: 'dB' },
    note: STANDARD_ERROR,
    value: (row) => row.lossDb,
    error: (row) => row.stderrDb,
  },
  p05: {
    axis: { label: '5th percentile of loss', unit: 'dB' },
    note: 'Bars: one standard error, approximate.',
    value: (row) => row.p05Db,
    error: (row) => row.p05StderrDb,
  },
  gain: {
    axis: { label: 'Array gain', unit: 'dB' },
    note: STANDARD_ERROR,
    value: (row) => row.arrayGainDb,
    error: (row) => row.stderrDb,
  },
  acquire: {
    axis: { label: 'Time to acquire', unit: 's' },
    note: `Until the mean loss stays within ${DEFAULT_WITHIN_DB} dB; left out if it never does. ${STANDARD_ERROR}`,
    value: (row) => row.acquireS,
    error: ({ acquireEarlyS: early, acquireLateS: late }) =>
      early === null || late === null ? null : (late - early) / 2,
  },
} satisfies Record<string, Summary>;
