import { DEFAULT_WITHIN_DB } from '#core/analysis/acquisition.ts';
import type { StudyResult, StudyRow } from '#core/study/study-result.ts';
import type { Axis } from '#renderer/components/chart/figure.ts';

type Read = (row: StudyRow) => number | null | undefined;

/** One number for each row, with an error bar or else a band. */
export interface Summary {
  axis: Axis;
  note: string;
  value: Read;
  error?: Read;
  band?: [low: Read, high: Read];
}

const STANDARD_ERROR = 'Bars: one standard error.';

export const SUMMARIES = {
  loss: {
    axis: { label: 'Steady-state loss', unit: 'dB' },
    note: STANDARD_ERROR,
    value: (row) => row.lossDb,
    error: (row) => row.stderrDb,
  },
  window: {
    axis: { label: 'Best integration time', unit: 's', log: true },
    note: 'Bands: 95% intervals.',
    value: (row) => row.best?.windowS,
    band: [(row) => row.best?.lowS, (row) => row.best?.highS],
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

export type SummaryKey = keyof typeof SUMMARIES;

export function summariesOf({ sweep }: StudyResult): SummaryKey[] {
  return (Object.keys(SUMMARIES) as SummaryKey[]).filter((key) => key !== 'window' || sweep.bestIntegration);
}
