import { DEFAULT_WITHIN_DB } from '../analysis/acquisition.ts';
import { formatCsv, type CsvCell } from '../base/csv.ts';
import { formatBitRate } from '../budget/table.ts';
import { formatDb, formatUncertain } from '../units/format.ts';
import { heldWeatherNotes } from './held-weather.ts';
import type { Column } from './kind.ts';
import { kindOf } from './kinds.ts';
import { UNMEASURED, type Measures } from './measure.ts';
import { describeRow, formatWindow, NOTHING } from './rows.ts';
import type { StudyResult, StudyRow } from './study.ts';
import { hasMargins } from './summaries.ts';

/** What limits the whole study, then each row's caveat under the row's description. */
export function studyCaveats(study: StudyResult): string[] {
  const kind = kindOf(study.sweep);
  const ofRows = study.rows.flatMap((row) => {
    const caveat = kind.caveat?.(row);
    return caveat ? `${describeRow(study, row)}: ${caveat}` : [];
  });
  return [...heldWeatherNotes(study.sweep), ...ofRows];
}

const column = <Cell>(heading: string, cell: (row: StudyRow) => Cell): Column<Cell> => ({ heading, cell });

const tabulate = <Cell>(columns: Column<Cell>[], rows: StudyRow[]) => [
  columns.map(({ heading }) => heading),
  ...rows.map((row) => columns.map(({ cell }) => cell(row))),
];

const MEASURE_COLUMNS = [
  column('Steady loss', (row) => formatUncertain(row.lossDb, row.stderrDb)),
  column('5th percentile', (row) => formatUncertain(row.p05Db, row.p05StderrDb)),
  column('Array gain', (row) => formatUncertain(row.arrayGainDb, row.stderrDb)),
  column(`Acquires to ${DEFAULT_WITHIN_DB} dB`, ({ runId, acquireS }) =>
    runId === null ? NOTHING : acquireS === null ? 'No' : formatWindow(acquireS),
  ),
];

const MARGIN_COLUMNS = [
  column('Margin', (row) => formatDb(row.marginDb)),
  column('Supported bit rate', (row) => formatBitRate(row.bitRateBps)),
];

/** For people to read: the headings, then a line for each row. */
export function studyTable({ axes, rows, sweep }: StudyResult): string[][] {
  const columns = [
    ...axes.map(({ label, texts }, k) => column(label, ({ at }) => texts[at[k]])),
    column('Combiner', ({ combiner }) => combiner),
    ...(kindOf(sweep).columns ?? []),
    ...MEASURE_COLUMNS,
    ...(hasMargins(sweep) ? MARGIN_COLUMNS : []),
  ];
  return tabulate(columns, rows);
}

const CSV_KEYS = [...(Object.keys(UNMEASURED) as (keyof Measures)[]), 'realizations', 'runId'] as const;

const MARGIN_KEYS = ['marginDb', 'bitRateBps'] as const;

/** A record for each row, with every digit. */
export function studyCsv({ axes, rows, sweep }: StudyResult): string {
  const columns: Column<CsvCell>[] = [
    // Every row has a column of realizations already.
    ...axes.map(({ parameter, values }, k) =>
      column(parameter === 'realizations' ? 'scenario.realizations' : parameter, ({ at }) => values[at[k]]),
    ),
    column('combiner', ({ combiner }) => combiner),
    ...(kindOf(sweep).csvColumns ?? []),
    ...[...CSV_KEYS, ...(hasMargins(sweep) ? MARGIN_KEYS : [])].map((key) => column(key, (row) => row[key])),
    ...(kindOf(sweep).lastCsvColumns ?? []),
  ];
  return formatCsv(tabulate(columns, rows));
}
