import { InputError } from '../../base/errors.ts';
import { expected, showValue } from '../../base/show-value.ts';
import { parseNumber, type DecimalMark } from '../../base/tables/numbers.ts';
import { readUtc, secondsOfJulianDate, type DateOrder } from '../../units/utc.ts';
import type { Remarks } from './reading.ts';

const A_TIME = 'a date and time in UTC, such as 2027-02-19T06:00:00Z';

const MJD_ZERO = 2_400_000.5;
/** Spreadsheets count days from 30 December 1899. */
const SPREADSHEET_ZERO = 2_415_018.5;
/** Their count in 1950. A smaller number in a workbook is more likely an elapsed time. */
const SPREADSHEET_1950 = 18_264;

/** Clocks that a title may name, which are not UTC. LCL is STK's local time, and EpSec its seconds from an epoch. */
const OTHER_CLOCK =
  /\b(tai|tdb|tdt|tt|gps|lcl|local|lt|lst|ep ?(sec|min|hr|day)|elapsed|[ecmp][sd]t|ces?t|ist|jst)g?\b/;

interface Count {
  name: string;
  title: RegExp;
  /** The values that can be nothing else, where no title says what they are. */
  sizes?: [least: number, most: number];
  seconds(value: number): number;
}

const COUNTS: Count[] = [
  {
    name: 'modified Julian dates',
    title: /\bmjd\b|\bmod\w* ?j/,
    seconds: (days) => secondsOfJulianDate(days + MJD_ZERO),
  },
  { name: 'Julian dates', title: /\bjd|julian/, sizes: [2.41e6, 2.53e6], seconds: secondsOfJulianDate },
  { name: 'Unix milliseconds', title: /\bms\b|millisec/, sizes: [5e11, 5e12], seconds: (ms) => ms / 1000 },
  { name: 'Unix seconds', title: /unix|posix/, sizes: [5e8, 5e9], seconds: (seconds) => seconds },
];

const SPREADSHEET_DAYS: Count = {
  name: "a spreadsheet's dates",
  title: /^/,
  seconds: (days) => secondsOfJulianDate(days + SPREADSHEET_ZERO),
};

/** A date such as 03/04/2027 is read in the one order that makes every row a date. */
function orderOf(cells: string[]): DateOrder | undefined {
  if (readUtc(cells[0]) !== undefined) return undefined;
  const orders = (['day', 'month'] as const).filter((order) => readUtc(cells[0], order) !== undefined);
  const sound = orders.filter((order) => cells.every((cell) => readUtc(cell, order) !== undefined));
  if (sound.length < 2 || cells.every((cell) => readUtc(cell, 'day') === readUtc(cell, 'month')))
    return sound[0] ?? orders[0];
  throw new InputError(
    `the date in ${showValue(cells[0])} could have its day or its month first; write dates as 2027-02-19`,
  );
}

/** The reader of a column of times. `title` is in lower case, with blanks between its words. */
export function timeReader(
  title: string,
  cells: string[],
  { mark, isWorkbook }: { mark: DecimalMark; isWorkbook: boolean },
  remarks: Remarks,
): (cell: string) => number {
  if (OTHER_CLOCK.test(title) || /\b(utc|gmt) ?[+-] ?0?[1-9]/.test(title))
    throw new InputError(`the times must be in UTC, but their title is ${showValue(title)}`);
  const checked = (read: (cell: string) => number | undefined) => (cell: string) => {
    const seconds = read(cell);
    if (seconds === undefined) throw new InputError(`the time ${expected(A_TIME, cell)}`);
    return seconds;
  };
  const first = parseNumber(cells[0], mark);
  if (first === undefined) {
    const order = orderOf(cells);
    if (!/\b(utcg?|ut|gmt|z|iso)\b/.test(title) && !/(Z|UTC|GMT|:\d\d(\.\d+)? ?[+-][\d:]+)$/i.test(cells[0]))
      remarks.assumptions.push('The times state no zone, and are taken as UTC.');
    return checked((cell) => readUtc(cell, order));
  }
  const titled = COUNTS.find((each) => each.title.test(title) && (!each.sizes || first > each.sizes[0] / 2));
  const count =
    titled ??
    COUNTS.find(({ sizes }) => sizes && first >= sizes[0] && first <= sizes[1]) ??
    (isWorkbook && first > SPREADSHEET_1950 ? SPREADSHEET_DAYS : undefined);
  if (!count)
    throw new InputError(
      `the time ${expected(A_TIME, cells[0])}; a column of numbers needs a title that says JD, MJD or Unix`,
    );
  if (!titled) remarks.assumptions.push(`The times are taken as ${count.name}, in UTC.`);
  return checked((cell) => {
    const value = parseNumber(cell, mark);
    return value === undefined ? undefined : count.seconds(value);
  });
}
