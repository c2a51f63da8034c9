import { DEFAULT_WITHIN_DB } from '../analysis/acquisition.ts';
import { BIT_RATE_DIGITS, MARGIN_DECIMALS } from '../budget/table.ts';
import { LEAST_VALUES } from '../metrics/steady-percentile.ts';
import { fromDb } from '../numerics/math.ts';
import { CODE_KEYS, hasCode } from '../scenario/link.ts';
import { roundTo } from '../units/format.ts';
import type { Extras, StudyRow, Sweep } from './study.ts';

/** One number for each row, to plot with an error bar, or else with a band from `low` to `high`. */
export interface Summary<Own extends Extras = Extras> {
  axis: { label: string; unit: string; log?: boolean };
  note: string;
  /** Whether it has a value only for a link with a code. */
  needsCode?: boolean;
  value(row: StudyRow<Own>): number | null | undefined;
  error?(row: StudyRow<Own>): number | null | undefined;
  low?(row: StudyRow<Own>): number | null | undefined;
  high?(row: StudyRow<Own>): number | null | undefined;
}

const OF_THE_LOSS =
  "Bars: one standard error of the combining loss, where it shows. The budget's own tolerances are not counted.";
const STANDARD_ERROR = 'Bars: one standard error.';

/** A margin and a bit rate are plotted to the digits that a budget knows, and get no bar that is finer. */
const toMarginDigits = (decibels: number) => Number(decibels.toFixed(MARGIN_DECIMALS));
const marginError = ({ stderrDb }: StudyRow) => toMarginDigits(stderrDb ?? 0) || null;

/** Those that every kind of study has. The last two need a link with a code. */
export const SUMMARIES = {
  loss: {
    axis: { label: 'Steady-state loss', unit: 'dB' },
    note: STANDARD_ERROR,
    value: (row) => row.lossDb,
    error: (row) => row.stderrDb,
  },
  p05: {
    axis: { label: '5th percentile of loss', unit: 'dB' },
    note: `Bars: one standard error, on the large side; none with under ${LEAST_VALUES} realizations.`,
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
  margin: {
    axis: { label: 'Margin', unit: 'dB' },
    note: OF_THE_LOSS,
    needsCode: true,
    value: ({ marginDb }) => marginDb && toMarginDigits(marginDb),
    error: marginError,
  },
  bitRate: {
    axis: { label: 'Supported bit rate', unit: 'bit/s' },
    note: `At the wanted margin. ${OF_THE_LOSS}`,
    needsCode: true,
    value: ({ bitRateBps }) => bitRateBps && roundTo(bitRateBps, BIT_RATE_DIGITS),
    error: (row) => row.bitRateBps && marginError(row) && row.bitRateBps * (fromDb(Number(row.stderrDb)) - 1),
  },
} satisfies Record<string, Summary>;

/** The paths of all that a study varies, alone or in step with another. */
export function variedKeys({ vary }: Sweep): string[] {
  return vary.flatMap((variation) => [variation.parameter, ...Object.keys(variation.with ?? {})]);
}

/** Whether a study's runs have a code, from its scenario or from what it varies. */
export function hasMargins(sweep: Sweep): boolean {
  const varied = variedKeys(sweep);
  return hasCode(sweep.scenario.link) || CODE_KEYS.some((key) => varied.includes(`link.${key}`));
}
