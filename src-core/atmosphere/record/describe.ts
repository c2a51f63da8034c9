import type { ScenarioRecord } from '../../scenario/record.ts';
import { formatCount, formatDuration } from '../../units/format.ts';

type Facts = Pick<ScenarioRecord, 'quantity' | 'columns' | 'rows' | 'durationS' | 'intervalS' | 'startUtc'>;

/** Such as "6 columns of phase, 120 rows 9.68 s apart, 19 min 12 s from 2024-01-22 03:00 UTC". */
export function describeRecord({ quantity, columns, rows, durationS, intervalS, startUtc }: Facts): string {
  const start = startUtc ? ` from ${startUtc.replace(/T(\d\d:\d\d).*/, ' $1')} UTC` : ' in all';
  return `${formatCount(columns.length, 'column')} of ${quantity}, ${formatCount(rows, 'row')} ${formatDuration(intervalS)} apart, ${formatDuration(durationS)}${start}`;
}
