// The ways in which a record may have been taken, where it does not say.
import type { MeasuredRecord } from '../../atmosphere/record/record.ts';
import { InputError } from '../../base/errors.ts';
import { formatDuration } from '../../units/format.ts';
import type { FitAntennas } from './antennas.ts';
import type { Instrument } from './likelihood.ts';

/** A nominal averaging time may exceed the mean interval of the time stamps by this factor. */
const CLOCK_SLACK = 1.05;

/** Whether a column ever changes. A reference antenna's does not, and so has no noise of its own. */
function varies({ values, columns }: MeasuredRecord, column: number): boolean {
  let first = NaN;
  for (let at = column; at < values.length; at += columns.length) {
    if (Number.isNaN(first)) first = values[at];
    else if (values[at] !== first && !Number.isNaN(values[at])) return true;
  }
  return false;
}

/**
 * The usual case first: rows that are means over their whole interval, with equal noise at each antenna. Columns that
 * are baselines may instead each have noise of their own.
 */
export function instrumentsOf(
  record: MeasuredRecord,
  { baselines }: FitAntennas,
  intervalS: number,
  averagingS?: number,
): Instrument[] {
  if (Number(averagingS) > CLOCK_SLACK * intervalS) {
    const message = `must not exceed the ${formatDuration(intervalS)} between the record's rows`;
    throw new InputError([{ path: 'averagingS', message }]);
  }
  const byAntenna = baselines.flatMap((a) => baselines.map((b) => (a === b ? 2 : 1)));
  const noisy = baselines.map((sum) => [...sum].filter(([column]) => varies(record, column)));
  const byColumn = noisy.flatMap((terms) =>
    baselines.map((sum) => terms.reduce((all, [column, factor]) => all + factor * (sum.get(column) ?? 0), 0)),
  );
  const noises: Omit<Instrument, 'averagingS'>[] = [
    { noiseIn: 'antenna', noiseShape: Float64Array.from(byAntenna) },
  ];
  if (baselines.length > 1 && byColumn.some((value, k) => value !== byAntenna[k]))
    noises.push({ noiseIn: 'column', noiseShape: Float64Array.from(byColumn) });
  const averagings = averagingS === undefined ? [intervalS, 0] : [Math.min(averagingS, intervalS)];
  return averagings.flatMap((each) => noises.map((noise) => ({ ...noise, averagingS: each })));
}
