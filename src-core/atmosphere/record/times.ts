// A record's time column, as seconds from its earliest row.
import { InputError } from '../../base/errors.ts';
import { showValue } from '../../base/show-value.ts';
import { isBlank, parseNumber, type DecimalMark } from '../../base/tables/numbers.ts';
import { badLine, mostly, readRows, type Row } from '../../base/tables/rows.ts';
import { isStamp, parseStamp, YEAR_LAST } from './clock.ts';
import { timeUnitIn } from './headings.ts';
import { ask, TIME_UNITS, type RecordOptions, type Remarks, type TimeUnitName } from './options.ts';
import { usualIntervalS } from './record.ts';
import { SAMPLE_ROWS, type RecordTable } from './table.ts';
import { DAY_S } from '../../units/utc.ts';

interface Times {
  /** From the first row of the file, in its order. */
  seconds: Float64Array;
  /** The Unix time of that row, if the file gives the date. */
  unixS?: number;
}

/** The years 1990 to 2100 in Unix seconds. A number in this range is taken for a date. */
const isLikelyUnix = (seconds: number) => seconds > 6.3e8 && seconds < 4.1e9;

/** The start of 2000 as a modified Julian date. As a spreadsheet's date it is in 2041, so below it lie those. */
const MJD_2000 = 51_544;

/** A double holds a date to about a microsecond, and the digits beyond are noise. */
const toMicroseconds = (seconds: number) => Math.round(seconds * 1e6) / 1e6;

function badTime(cell: string): InputError {
  if (isBlank(cell)) return new InputError('the time is missing');
  const advice = YEAR_LAST.test(cell)
    ? 'could have its day or its month first; write dates as 2024-01-22'
    : 'is not a time like the others';
  return new InputError(`${showValue(cell)} ${advice}`);
}

function readStamps(rows: readonly Row[], cellOf: (row: Row) => string, remarks: Remarks): Times {
  const first = parseStamp(cellOf(rows[0]));
  let [days, previous] = [0, 0];
  const seconds = readRows(rows, (row) => {
    const stamp = parseStamp(cellOf(row));
    if (!stamp || (first && (stamp.day === undefined) !== (first.day === undefined)))
      throw badTime(cellOf(row));
    // A time of day that falls back by over half a day has passed midnight.
    if (stamp.day === undefined && stamp.seconds < previous - DAY_S / 2) days++;
    previous = stamp.seconds;
    const day = stamp.day === undefined ? days : stamp.day - (first?.day ?? 0);
    return toMicroseconds(day * DAY_S + stamp.seconds - (first?.seconds ?? 0));
  });
  if (first?.day === undefined) {
    remarks.assumptions.push('Times are hours, minutes and seconds of the day.');
    return { seconds: Float64Array.from(seconds) };
  }
  remarks.assumptions.push(`Times are dates${first.hasZone ? '' : ', taken as UTC'}.`);
  return { seconds: Float64Array.from(seconds), unixS: first.day * DAY_S + first.seconds };
}

/** The unit of times whose heading gives none, where their size leaves no doubt. */
function unitBySize(values: Float64Array, isWorkbook: boolean): TimeUnitName {
  const [first, step] = [values[0], Math.abs(usualIntervalS({ timesS: values }))];
  if (isLikelyUnix(first)) return 'unix';
  if (isLikelyUnix(first / 1000)) return 'ms';
  const isDayIn = (unit: 'mjd' | 'jd' | 'excel') =>
    step < 1 && isLikelyUnix((first - TIME_UNITS[unit].atUnixEpoch) * DAY_S);
  if (isDayIn('jd')) return 'jd';
  if (isWorkbook && isDayIn('excel') && first < MJD_2000) return 'excel';
  // A spreadsheet keeps a time of day as a fraction of a day.
  const mayBeDays = isDayIn('mjd') || isDayIn('excel') || (isWorkbook && step < 0.01 && first < 1);
  if (!mayBeDays && first < 1e10) return 's';
  const meanings = mayBeDays ? 'seconds, or days as in an MJD' : 'one of several units';
  throw ask(
    'timeUnit',
    `is needed: times such as ${showValue(first)} could count ${meanings}. Choose one of ${Object.keys(TIME_UNITS).join(', ')}`,
  );
}

export function readTimes(
  { rows, headings, sheet }: RecordTable,
  columns: readonly number[],
  options: RecordOptions & { decimal: DecimalMark },
  remarks: Remarks,
): Times {
  if (columns.length === 0) {
    const { intervalS } = options;
    if (intervalS === undefined)
      throw ask(
        'intervalS',
        'is needed: the file has no time column. Give the time from one row to the next',
      );
    return { seconds: Float64Array.from(rows, (_, row) => row * intervalS) };
  }
  // Of two columns, the date may be either.
  const inOrder = rows[0].cells[columns[0]]?.includes(':') ? columns.toReversed() : columns;
  const cellOf = ({ cells }: Row) => inOrder.map((k) => cells[k] ?? '').join(' ');
  if (mostly(rows.slice(0, SAMPLE_ROWS).map(cellOf), isStamp)) return readStamps(rows, cellOf, remarks);
  if (columns.length > 1) throw ask('columns', 'must have one time, or a date and a time of day');

  const values = Float64Array.from(
    readRows(rows, (row) => {
      const value = parseNumber(cellOf(row), options.decimal);
      if (value === undefined || !Number.isFinite(value)) throw badTime(cellOf(row));
      return value;
    }),
  );
  const heading = headings[columns[0]];
  const stated = options.timeUnit ?? timeUnitIn(heading);
  const bracketed = /[([](?!UTC?\b)(.+)[)\]]/i.exec(heading)?.[1];
  if (!stated && bracketed)
    throw ask(
      'timeUnit',
      `is needed: ${showValue(bracketed)} is not one of ${Object.keys(TIME_UNITS).join(', ')}`,
    );
  if (!options.timeUnit && stated === 's' && isLikelyUnix(values[0] / 1000))
    throw ask(
      'timeUnit',
      `is needed: the heading says seconds, but ${showValue(cellOf(rows[0]))} looks like Unix time in ms`,
    );
  const name =
    stated === 'unix' && isLikelyUnix(values[0] / 1000)
      ? 'ms'
      : (stated ?? unitBySize(values, sheet !== undefined));
  const unit = TIME_UNITS[name];
  const start = (values[0] - ('atUnixEpoch' in unit ? unit.atUnixEpoch : 0)) * unit.seconds;
  const unixS = isLikelyUnix(start) ? start : undefined;
  const label = name === 's' && unixS ? TIME_UNITS.unix.label : unit.label;
  remarks.assumptions.push(`Times: ${label}${stated ? '' : ', to judge by their size'}.`);
  const elapsed = values.map((value) => (value - values[0]) * unit.seconds);
  return { seconds: unixS ? elapsed.map(toMicroseconds) : elapsed, unixS };
}

/** The rows in order of time, each time once. A log may run newest first, and may repeat a row. */
export function orderRows(rows: readonly Row[], seconds: Float64Array, remarks: Remarks): number[] {
  const isReversed = usualIntervalS({ timesS: seconds }) < 0;
  if (isReversed) remarks.assumptions.push('The rows run newest first, and were turned round.');
  const order: number[] = [];
  for (let k = 0; k < rows.length; k++) {
    const row = isReversed ? rows.length - 1 - k : k;
    const last = order.at(-1);
    if (last === undefined || seconds[row] > seconds[last]) order.push(row);
    else if (seconds[row] < seconds[last])
      throw badLine(
        rows[row].line,
        `the time goes back from that of line ${rows[last].line}; sort the rows by time`,
      );
    else if (rows[row].cells.join() !== rows[last].cells.join())
      throw badLine(
        rows[row].line,
        `the time is that of line ${rows[last].line}. A record has one row for each time, and a column for each antenna or baseline; if it has, the times need more digits`,
      );
  }
  if (order.length < rows.length)
    remarks.assumptions.push(`Rows left out for repeating the one before: ${rows.length - order.length}.`);
  return order;
}
