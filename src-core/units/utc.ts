// An instant is held as seconds since 1970 in UTC, without leap seconds.

export const DAY_S = 86_400;
const JULIAN_DATE_OF_1970 = 2_440_587.5;

/** The years for which the planets' theories and the Earth's rotation are good enough to point by. */
export const YEARS = { first: 1900, last: 2199 };

/** No date is written longer, and the bound keeps the patterns quick. */
const MAX_LENGTH = 64;

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);

const CLOCK =
  /(?:^|[T_ ,]+|(?<=\d)[-/](?=\d\d:))(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([AP]M)? ?(?:Z|UTC?|GMT)? ?([+-]\d\d(?::?\d\d)?)?$/i;

/** Which comes first in a date such as 03/04/2027. */
export type DateOrder = 'day' | 'month';

export const isInYears = (seconds: number) =>
  seconds >= Date.UTC(YEARS.first, 0) / 1000 && seconds < Date.UTC(YEARS.last + 1, 0) / 1000;

function monthOf(text: string): number {
  return /^\d/.test(text)
    ? Number(text)
    : MONTHS.findIndex((name) => name.startsWith(text.toLowerCase())) + 1;
}

function midnight(year: string, month: string, day: string): number | undefined {
  const date = new Date(Date.UTC(Number(year), monthOf(month) - 1, Number(day)));
  const exists = date.getUTCFullYear() === Number(year) && date.getUTCMonth() === monthOf(month) - 1;
  return exists ? date.getTime() / 1000 : undefined;
}

/** The start of a day that is counted from 1 at New Year, with any fraction. */
export function dayOfYear(year: number, day: number): number | undefined {
  const seconds = Date.UTC(year, 0) / 1000 + (day - 1) * DAY_S;
  return new Date(1000 * seconds).getUTCFullYear() === year ? seconds : undefined;
}

function readDate(text: string, order?: DateOrder): number | undefined {
  const [first, second, third, ...more] = text.split(/[-/._, ]+/).filter(Boolean);
  const is = (pattern: RegExp, part?: string) => pattern.test(part ?? '');
  const [year, small, word] = [/^\d{4}$/, /^\d\d?$/, /^[a-z]{3,9}$/i];
  if (more.length > 0) return undefined;
  if (is(year, first)) {
    if (third === undefined)
      return is(/^\d{3}$/, second) ? dayOfYear(Number(first), Number(second)) : undefined;
    return (is(small, second) || is(word, second)) && is(small, third)
      ? midnight(first, second, third)
      : undefined;
  }
  if (!is(year, third)) return undefined;
  if (is(small, first) && is(word, second)) return midnight(third, second, first);
  if (is(word, first) && is(small, second)) return midnight(third, first, second);
  if (!is(small, first) || !is(small, second)) return undefined;
  // No country puts the month first with points between.
  const leading = text.includes('.') ? 'day' : order;
  return leading && (leading === 'day' ? midnight(third, second, first) : midnight(third, first, second));
}

function readClock([, hour, minute, second = '0', half, offset = '+00']: string[]): number | undefined {
  const [hours, minutes, seconds] = [hour, minute, second.replace(',', '.')].map(Number);
  const endsDay = hours === 24 && minutes === 0 && seconds === 0;
  if ((hours > (half ? 12 : 23) && !endsDay) || minutes > 59 || seconds >= 61) return undefined;
  const ofDay = half ? (hours % 12) + (/p/i.test(half) ? 12 : 0) : hours;
  const [aheadHours, aheadMinutes = 0] = (offset.match(/\d\d/g) ?? []).map(Number);
  if (aheadHours > 14 || aheadMinutes > 59) return undefined;
  const ahead = (offset.startsWith('-') ? -1 : 1) * (3600 * aheadHours + 60 * aheadMinutes);
  return 3600 * ofDay + 60 * minutes + seconds - ahead;
}

/**
 * Reads "2027-02-19T06:59:00Z", "2027-050T06:59", "2027-Feb-19 06:59", "19 Feb 2027 06:59:00.5" and their like.
 * A time without a zone is UTC, whatever the machine's own zone. "03/04/2027" is read only with an `order`.
 */
export function readUtc(text: string, order?: DateOrder): number | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const plain = text
    .replace(/\s+/g, ' ')
    .replace(/[−–‐‑]/g, '-')
    .trim();
  const clock = CLOCK.exec(plain);
  const [day, time] = [readDate(plain.slice(0, clock?.index), order), clock ? readClock(clock) : 0];
  return day !== undefined && time !== undefined && isInYears(day + time) ? day + time : undefined;
}

export const secondsOfJulianDate = (julianDate: number) => (julianDate - JULIAN_DATE_OF_1970) * DAY_S;
export const julianDateOf = (seconds: number) => JULIAN_DATE_OF_1970 + seconds / DAY_S;

/** ISO 8601 for files, such as "2027-02-19T06:59:00Z", with milliseconds only where there are some. */
export function writeUtc(seconds: number): string {
  return new Date(Math.round(1000 * seconds)).toISOString().replace('.000', '');
}

/** The instant in text that `writeUtc` wrote. */
export const secondsOfUtc = (utc: string) => Date.parse(utc) / 1000;

/** For people, to the second: "2027-02-19 06:59:00". */
export function formatUtc(seconds: number): string {
  return writeUtc(Math.round(seconds)).replace('T', ' ').slice(0, -1);
}

/** "06:59:00". */
export const formatTimeOfDay = (seconds: number) => formatUtc(seconds).slice(-8);

/** "2027-02-19 06:59:00 to 14:02:17 UTC", with the second date only if it differs. */
export function formatUtcSpan(fromS: number, toS: number): string {
  const [from, to] = [formatUtc(fromS), formatUtc(toS)];
  return `${from} to ${from.slice(0, 10) === to.slice(0, 10) ? to.slice(11) : to} UTC`;
}
