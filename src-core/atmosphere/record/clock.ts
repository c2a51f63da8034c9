// Dates and times of day as logs write them.
import { DAY_S, readUtc } from '../../units/utc.ts';

/** Three parts, or a year and a day of it. With one point only, as in 2024.123, it is a number. */
const DATE = String.raw`(\w{1,9}[-/. ]\w{1,9}(?:[-/.]|,? )\d{1,4}|\d{4}[-/]\d{3})`;
const CLOCK = String.raw`(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d{1,12})?))?(?: ?([AP])M)?`;
const ZONE = String.raw`(Z|UTC?|GMT|[+-]\d\d(?::?\d\d)?)`;
const STAMP = new RegExp(`^(?:${DATE}(?:[T _]+|$))?(?:${CLOCK} ?${ZONE}?)?$`, 'i');
const COMPACT = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)/;

/** A date that ends in its year, such as 01/02/2024, in which the day and the month could be either way round. */
export const YEAR_LAST = /^\d\d?[-/.]\d\d?[-/.]\d\d(\d\d)?\b/;

/** The day and the time within it are kept apart, so that a fraction of a second loses no digits. */
export interface Stamp {
  /** Days since the start of 1970; undefined for a time of day alone. */
  day?: number;
  /** From that day's midnight in UTC. */
  seconds: number;
  hasClock: boolean;
  hasZone: boolean;
}

/** A log repeats one date for thousands of rows. */
let lastDate = { text: '', day: NaN };

/** NaN if it is no date, or an ambiguous one. */
function dayOf(text: string): number {
  if (text !== lastDate.text) lastDate = { text, day: (readUtc(text) ?? NaN) / DAY_S };
  return lastDate.day;
}

function zoneSeconds(zone = ''): number {
  const [, sign, hours = 0, minutes = 0] = /^([+-])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  return (sign === '-' ? -60 : 60) * (60 * Number(hours) + Number(minutes));
}

/** A date that can be read in only one way, such as ISO 8601's, or a time of day, or both. */
export function parseStamp(cell: string): Stamp | undefined {
  const match = cell ? STAMP.exec(cell.replace(COMPACT, '$1-$2-$3T$4:$5:$6')) : null;
  if (!match) return undefined;
  const [, date, hour, minute = '0', second = '0', half, zone] = match as (string | undefined)[];
  const day = date === undefined ? undefined : dayOf(date);
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour ?? 0);
  const seconds = Number(second.replace(',', '.'));
  if (Number.isNaN(day) || hours > 24 || Number(minute) > 59 || seconds >= 61) return undefined;
  return {
    day,
    seconds: 3600 * hours + 60 * Number(minute) + seconds - zoneSeconds(zone),
    hasClock: hour !== undefined,
    hasZone: zone !== undefined,
  };
}

export function isStamp(cell: string): boolean {
  return parseStamp(cell) !== undefined || YEAR_LAST.test(cell);
}

const ANY_STAMP = new RegExp(
  String.raw`\b(?:\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d{1,4}[- ][a-z]{3,9}[- ]\d{1,4}|\d{4}-\d{3}|\d{8}T\d{6})?[T _]?\d\d?:\d\d[\d:.]*(?: ?[AP]M| UTC)?${ZONE}?|\b\d{8}T\d{6}[\d.]*Z?`,
  'gi',
);

/** A line with a number in place of each date and time, by which to tell what separates its cells. */
export function withoutStamps(line: string): string {
  return line.replace(ANY_STAMP, (stamp) => stamp.replace(/\S(.*\S)?/, '0'));
}
