// An observer table from JPL Horizons, as plain columns or as CSV.
import { InputError } from '../../base/errors.ts';
import { expected, showValue } from '../../base/show-value.ts';
import { parseNumber } from '../../base/tables/numbers.ts';
import { readRows } from '../../base/tables/rows.ts';
import { siteSchema, type Site } from '../../scenario/site.ts';
import { ASTRONOMICAL_UNIT_KM } from '../../units/dimensions.ts';
import { readUtc, secondsOfJulianDate } from '../../units/utc.ts';
import type { Remarks, TargetFile } from './reading.ts';
import { tableTarget } from './table-target.ts';

const ASK =
  'Ask Horizons for an Observer Table from your site on the Earth, in UT, with quantities 4 (azimuth and elevation) and 20 (range)';

/** No spacecraft is this many AU away, and nothing in orbit stays within this many km. */
const AU_OR_KM = 1000;

const CALENDAR_DATE = /^\s*(?:A\.D\. )?(\d{4}-\w{2,3}-\d\d \d\d:\d\d(?::\d\d(?:\.\d+)?)?)/;
const JULIAN_DATE = /^\s*(\d{7}\.\d+)/;

export const isHorizons = (text: string) =>
  /^\W{0,4}\$\$SOE|^API SOURCE: NASA\/JPL Horizons|^Target body name:|^ ?JPL\/HORIZONS|^ ?Revised ?:.*\d\s*$/m.test(
    text,
  );

const refusal = (cause: string) => new InputError(`${cause}. ${ASK}`);

/** The value of a line such as "Center body name: Earth (399)   {source: DE441}". */
function setting(head: readonly string[], key: string): string | undefined {
  const line = head.find((each) => each.trimStart().startsWith(key));
  return line
    ?.slice(line.indexOf(':') + 1)
    .split('{')[0]
    .trim();
}

/** Horizons gives the east longitude first, and the height in km. */
function siteOf(head: readonly string[]): Site | undefined {
  const [longitude, latitudeDeg, heightKm] = (setting(head, 'Center geodetic') ?? '')
    .split(',')
    .map((each) => parseNumber(each.trim()) ?? NaN);
  const longitudeDeg = longitude > 180 ? Number((longitude - 360).toFixed(9)) : longitude;
  return siteSchema.safeParse({ latitudeDeg, longitudeDeg, heightM: Number((1000 * heightKm).toFixed(4)) })
    .data;
}

function checkObserver(head: readonly string[], titles: string): void {
  if (/JDTDB|JDCT/.test(titles) || setting(head, 'Output type'))
    throw refusal('the Horizons table holds state vectors or elements, and no azimuth and elevation');
  const body = setting(head, 'Center body name');
  if (body && !/\(399\)/.test(body))
    throw refusal(`the table's observer is on ${showValue(body)}, not on the Earth`);
  if (/GEOCENTRIC|BODY CENTER/.test(setting(head, 'Center-site name') ?? ''))
    throw refusal('the Horizons table is geocentric, so it has no azimuth and elevation');
  if (!/\bAzi/.test(titles)) throw refusal('the Horizons table has no azimuth and elevation');
  if (/Date_+\(TT\)|JDTT|\(TDB\)/.test(titles)) throw refusal("the table's times are not in UT");
}

/** The seconds by which a table's calendar dates are ahead of UT, from a title such as Date_(ZONE)_HR:MN. */
function zoneOf(head: readonly string[], titles: string): number {
  if (!/^\s*Date_+\((?!UT\))/.test(titles)) return 0;
  const [, sign, hours, minutes] = /UT([+-])(\d\d):(\d\d)/.exec(setting(head, 'Start time') ?? '') ?? [];
  if (!sign) throw refusal("the table's times are in a zone that it does not state");
  return (sign === '-' ? -1 : 1) * (3600 * Number(hours) + 60 * Number(minutes));
}

type Cells = (row: string) => { azimuth?: string; elevation?: string; range?: string };

function csvCells(titles: string): Cells {
  const names = titles.split(',').map((title) => title.trim());
  const [azimuth, elevation, range] = [/^Azi/, /^Elev/, /^delta$/].map((title) =>
    names.findIndex((name) => title.test(name)),
  );
  return (row) => {
    const cells = row.split(',').map((cell) => cell.trim());
    return { azimuth: cells[azimuth], elevation: cells[elevation], range: cells[range] };
  };
}

/**
 * In plain columns a title may stand over several numbers, and the flags after the time may be blank, so cells
 * cannot be counted. A title ends where its last number does.
 */
function alignedCells(titles: string): Cells {
  const endOf = (title: RegExp) => {
    const match = title.exec(titles);
    return match ? match.index + match[0].length : undefined;
  };
  const [anglesEnd, rangeEnd] = [endOf(/\bAzi\S*Elev\S*/), endOf(/(?<= )delta(?= |$)/)];
  const wordsTo = (row: string, end?: number) =>
    end !== undefined && /^\S\s?$/.test(row.slice(end - 1, end + 1)) ? row.slice(0, end).split(/\s+/) : [];
  return (row) => {
    const [azimuth, elevation] = wordsTo(row, anglesEnd).slice(-2);
    if (elevation === undefined)
      throw new InputError(
        'the row does not line up with the titles; save the table as Horizons gave it, or ask for CSV',
      );
    return { azimuth, elevation, range: wordsTo(row, rangeEnd).at(-1) };
  };
}

function timeOf(row: string, zoneS: number): number {
  const [calendar, julian] = [CALENDAR_DATE.exec(row)?.[1], JULIAN_DATE.exec(row)?.[1]];
  // A Julian date is printed to 0.1 ms, and is rounded to spare a row that misses its second by less.
  if (julian) return Math.round(100 * secondsOfJulianDate(Number(julian))) / 100;
  const seconds = calendar && readUtc(calendar);
  if (typeof seconds !== 'number')
    throw new InputError(`the row must begin with a time, not ${showValue(row.trim())}`);
  return seconds - zoneS;
}

/** The kilometres in the unit of the range, which only the explanation under the table states. */
function rangeUnitKm(foot: readonly string[], farthest: number, remarks: Remarks): number {
  const explanation = /^\s*'?delta\b[^=]{0,40}=[^=]{0,800}?Units:\s*(AU|KM)\b/im.exec(foot.join('\n'))?.[1];
  const unit = explanation?.toUpperCase() ?? (farthest < AU_OR_KM ? 'AU' : 'KM');
  if (!explanation)
    remarks.warnings.push(
      `The text under the table, which gives the range's unit, is missing. By its size the range is taken to be in ${unit === 'AU' ? 'AU' : 'km'}.`,
    );
  return unit === 'AU' ? ASTRONOMICAL_UNIT_KM : 1;
}

function noTable(lines: readonly string[]): InputError {
  const said = lines.filter((line) => /[a-z]/i.test(line) && !line.startsWith('API ')).at(-1);
  const words = said ? `; it ends with "${said.trim().slice(0, 120)}"` : '';
  return refusal(`the reply from Horizons holds no table, and so no azimuth and elevation${words}`);
}

export function readHorizons(lines: readonly string[]): TargetFile {
  const [start, end] = ['$$SOE', '$$EOE'].map((mark) =>
    lines.findIndex((line) => line.trim().startsWith(mark)),
  );
  if (start < 0) throw noTable(lines);
  const head = lines.slice(0, start);
  const titles = head.findLast((line) => /\w/.test(line)) ?? '';
  checkObserver(head, titles);
  if (end < start) throw new InputError('the Horizons table is cut short: its closing $$EOE is missing');

  const [cellsOf, zoneS] = [
    titles.includes(',') ? csvCells(titles) : alignedCells(titles),
    zoneOf(head, titles),
  ];
  const hasRange = /\bdelta\b/.test(titles);
  const numberOf = (name: string, cell?: string) => {
    const value = parseNumber(cell ?? '');
    if (value === undefined) throw new InputError(`the ${name} ${expected('a number', cell)}`);
    return value;
  };
  // Where Horizons leaves rows out, as below an elevation, it prints a line that begins with ">".
  const body = lines
    .slice(start + 1, end)
    .flatMap((text, k) => (/^\s*(>|$)/.test(text) ? [] : { line: start + k + 2, text }));
  const rows = readRows(body, ({ line, text }) => {
    const timeS = timeOf(text, zoneS);
    const { azimuth, elevation, range } = cellsOf(text);
    const angles = {
      azimuthDeg: numberOf('azimuth', azimuth),
      elevationDeg: numberOf('elevation', elevation),
    };
    return { line, timeS, ...angles, range: hasRange ? numberOf('range', range) : 0 };
  });

  const remarks: Remarks = { assumptions: [], warnings: [] };
  if (/Azi\w*\(r-/.test(titles))
    remarks.assumptions.push(
      'The elevations include refraction, about 0.1° at 10°, and are used as they stand.',
    );
  const farthest = rows.reduce((most, { range }) => Math.max(most, range), 0);
  const unitKm = hasRange ? rangeUnitKm(lines.slice(end), farthest, remarks) : undefined;
  const name = (setting(head, 'Target body name') ?? '').replace(/\((-?\d+|spacecraft)\)/g, '');
  const withRange = rows.map((row) => ({ ...row, rangeKm: unitKm && row.range * unitKm }));
  return { format: 'Horizons table', targets: [tableTarget(name, withRange, siteOf(head))], ...remarks };
}
