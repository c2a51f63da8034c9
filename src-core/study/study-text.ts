import { DEFAULT_WITHIN_DB } from '../analysis/acquisition.ts';
import { formatQuantity, formatUncertain } from '../units/quantity.ts';
import { formatCsv, type CsvCell } from '../base/csv.ts';
import { describePoint } from './axis.ts';
import { UNMEASURED, type Measures } from './measure.ts';
import { NEAR_DB, type Optimum } from './search/optimum.ts';
import type { StudyResult, StudyRow, WindowRow } from './study-result.ts';
import type { Search } from './search/schema.ts';

const NOTHING = '–';

export const formatWindow = (seconds: number) => formatQuantity(Number(seconds.toPrecision(3)), 's', 3);

export const describeInterval = ({ lowS, highS }: Optimum) =>
  `${formatWindow(lowS)} to ${formatWindow(highS)}`;

/** An end that lies beyond the windows tried is given as a bound. */
export function describeNear({ nearFromS, nearToS }: Optimum, windows: WindowRow[] = []): string {
  const from = nearFromS === null ? `< ${formatWindow(windows[0].windowS)}` : formatWindow(nearFromS);
  const to =
    nearToS === null ? `> ${formatWindow(windows[windows.length - 1].windowS)}` : formatWindow(nearToS);
  return `${from} to ${to}`;
}

export function describeUpdates({ updateEvery }: Search): string {
  if (updateEvery === undefined) return 'The weights are updated once a window.';
  return `The weights are updated every ${updateEvery === 1 ? 'sample' : `${formatQuantity(updateEvery)} samples`}.`;
}

/** Why a search has not pinned its optimum down, if it has not. */
export function searchCaveat({ best, windows = [] }: StudyRow): string | undefined {
  if (!best) return undefined;
  if (best.edge) {
    const beyond = best.edge === 'shortest' ? 'shorter' : 'longer';
    return `The optimum is at the edge of the range: the loss is least with the ${best.edge} window tried, ${formatWindow(best.windowS)}, and a ${beyond} one may do better.`;
  }
  return best.lowS === windows[0].windowS || best.highS === windows.at(-1)?.windowS
    ? 'The uncertainty of the optimum reaches the edge of the range. More realizations, or a wider range, would settle it.'
    : undefined;
}

/** Such as "Antennas 64, Frozen flow, SMI". */
export function describeRow({ axes }: StudyResult, { at, combiner }: StudyRow): string {
  return [describePoint(axes, at), combiner].filter(Boolean).join(', ');
}

export function studyCaveats(study: StudyResult): string[] {
  return study.rows.flatMap((row) => {
    const caveat = searchCaveat(row);
    return caveat ? `${describeRow(study, row)}: ${caveat}` : [];
  });
}

type Column = [heading: string, text: (row: StudyRow) => string];

const ofBest = (text: typeof describeNear) => (row: StudyRow) =>
  row.best ? text(row.best, row.windows) : NOTHING;

const SEARCH_COLUMNS: Column[] = [
  ['Best window', ofBest(({ windowS, edge }) => formatWindow(windowS) + (edge ? ' (edge)' : ''))],
  ['95% interval', ofBest(describeInterval)],
  [`Within ${NEAR_DB} dB`, ofBest(describeNear)],
];

const COLUMNS: Column[] = [
  ['Steady loss', (row) => formatUncertain(row.lossDb, row.stderrDb)],
  ['5th percentile', (row) => formatUncertain(row.p05Db, row.p05StderrDb)],
  ['Array gain', (row) => formatUncertain(row.arrayGainDb, row.stderrDb)],
  [
    `Acquires to ${DEFAULT_WITHIN_DB} dB`,
    ({ runId, acquireS }) => (runId === null ? NOTHING : acquireS === null ? 'No' : formatWindow(acquireS)),
  ],
];

/** For people to read: the headings, then a line for each row. */
export function studyTable({ axes, rows, sweep }: StudyResult): string[][] {
  const columns: Column[] = [
    ...axes.map(({ label, texts }, k): Column => [label, ({ at }) => texts[at[k]]]),
    ['Combiner', ({ combiner }) => combiner],
    ...(sweep.bestIntegration ? SEARCH_COLUMNS : []),
    ...COLUMNS,
  ];
  return [columns.map(([heading]) => heading), ...rows.map((row) => columns.map(([, text]) => text(row)))];
}

const MEASURE_KEYS = Object.keys(UNMEASURED) as (keyof Measures)[];
const BEST_KEYS = ['windowS', 'lowS', 'highS', 'nearFromS', 'nearToS', 'edge'] as const;

/** A record for each row, with every digit. */
export function studyCsv({ axes, rows, sweep }: StudyResult): string {
  const bestKeys = sweep.bestIntegration ? BEST_KEYS : [];
  const record = (row: StudyRow): CsvCell[] => [
    ...axes.map(({ values }, k) => values[row.at[k]]),
    row.combiner,
    ...bestKeys.map((key) => row.best?.[key]),
    ...MEASURE_KEYS.map((key) => row[key]),
    row.realizations,
    row.runId,
  ];
  const parameters = axes.map(({ parameter }) =>
    parameter === 'realizations' ? 'scenario.realizations' : parameter,
  );
  const headings = [...parameters, 'combiner', ...bestKeys.map((key) => `best.${key}`), ...MEASURE_KEYS];
  return formatCsv([[...headings, 'realizations', 'runId'], ...rows.map(record)]);
}
