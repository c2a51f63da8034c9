// A table of time, azimuth and elevation, with or without the range: STK's AER report, or anyone's own.
import { InputError } from '../../base/errors.ts';
import { expected, showValue } from '../../base/show-value.ts';
import { settleDecimalMark } from '../../base/tables/decimal-mark.ts';
import {
  isBlank,
  LENGTH_UNITS,
  parseAngle,
  parseNumber,
  type DecimalMark,
} from '../../base/tables/numbers.ts';
import { badLine, listLines, readRows, type Row } from '../../base/tables/rows.ts';
import { ASTRONOMICAL_UNIT_KM } from '../../units/dimensions.ts';
import { DEGREE } from '../direction.ts';
import type { Remarks, TargetFile } from './reading.ts';
import { tableTarget } from './table-target.ts';
import { timeReader } from './time-column.ts';

/** "Azimuth (deg)", "azimuth_deg" and "azimuthDeg" all become "azimuth deg". */
const wordsOf = (title: string) =>
  title
    .slice(0, 100)
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/°/g, ' deg')
    .replace(/[^a-z\d+-]+|-(?=[a-z])/g, ' ')
    .trim();

const ROLES = {
  azimuth: /\b(az|azi|azim|azimuth)\b/,
  elevation: /\b(el|ele|elev|elevation)\b/,
  altitude: /^(alt|altitude)( (deg|degrees?|rad|radians?))?$/,
  range: /\b(range|rng|distance|dist)\b/,
  date: /^date( utc)?$/,
  time: /\b(time|timestamp|datetime|date|utcg?|ut|gmt|epoch|jd|mjd|unix)\b|^t\b/,
};

/** Titles that name a role, but hold something else. */
const DERIVED =
  /\b(rate|dot|per|vel|velocity|speed|accel|error|err|offset|min|max|mean|mask|ground)\b|\b(deg|rad|k?m) s(ec)?\b/;

/** STK closes each pass, and the report, with rows such as "Min Elevation". */
const STATISTIC = /^(min|max|mean|total) [a-z]/i;

function columnsOf(cells: readonly string[]) {
  const titles = cells.map(wordsOf);
  const all = (role: keyof typeof ROLES) =>
    titles.flatMap((title, k) => (ROLES[role].test(title) && !DERIVED.test(title) ? k : []));
  const elevations = all('elevation');
  return {
    titles,
    all,
    azimuths: all('azimuth'),
    elevations: elevations.length > 0 ? elevations : all('altitude'),
  };
}

export function isAngleHeader(cells: readonly string[]): boolean {
  const { azimuths, elevations } = columnsOf(cells);
  return azimuths.length > 0 && elevations.some((k) => k !== azimuths[0]);
}

const TIME_WITH_BLANKS =
  /\b(\d{1,2} [A-Z][a-z]{2,8} \d{4}|\d{4}[-/][\w]{1,3}(?:[-/]\d\d?)?|\d\d?[./-]\w{1,3}[./-]\d{4}) {1,2}(?=\d\d?:\d\d)/g;

/** Makes one word of each date and time, so that a table may be split at its blanks. */
export const joinTimes = (line: string) =>
  line.replace(TIME_WITH_BLANKS, (_, date: string) => `${date.replaceAll(' ', '-')}T`);

/** The degrees in the unit of each angle. An unstated unit is degrees, unless every value could be radians. */
function angleUnits(titles: string[], columns: number[][], remarks: Remarks): number[] {
  const stated = titles.map((title) =>
    /\bdeg/.test(title) ? 1 : /\brad(ians?)?\b/.test(title) ? 1 / DEGREE : undefined,
  );
  const other = titles.find((title) => /\b(mrad|mdeg|mils?|arc ?(sec|min)|grad|gon|k?m)\b/.test(title));
  if (other)
    throw new InputError(`the angles must be in degrees or radians, but one is titled ${showValue(other)}`);
  const [azimuths, elevations] = columns;
  const couldBeRadians =
    azimuths.every((value) => Math.abs(value) <= 2 * Math.PI + 0.01) &&
    elevations.every((value) => Math.abs(value) <= Math.PI / 2 + 0.01);
  const unit = stated[0] ?? stated[1];
  if (couldBeRadians && unit === undefined)
    throw new InputError(
      'the angles state no unit, and are small enough to be radians; title them "Azimuth (rad)" and "Elevation (rad)", or "(deg)"',
    );
  if (couldBeRadians && unit === 1)
    remarks.warnings.push('The angles are titled as degrees, but all are small enough to be radians.');
  if (unit === undefined) remarks.assumptions.push('The angles state no unit, and are taken as degrees.');
  return stated.map((own) => own ?? unit ?? 1);
}

function rangeUnitKm(title: string): number | undefined {
  const unit = title.split(' ').find((word) => word === 'au' || LENGTH_UNITS.has(word));
  return unit === 'au'
    ? ASTRONOMICAL_UNIT_KM
    : unit === undefined
      ? undefined
      : (LENGTH_UNITS.get(unit) ?? NaN) / 1000;
}

/** The rows of figures. Titles that come again, headings of passes and STK's statistics are not. */
function figuresOf(rows: Row[], [azimuth, elevation]: number[], remarks: Remarks): Row[] {
  const isFigures = ({ cells }: Row) =>
    !STATISTIC.test(cells.join(' ').trim()) &&
    !isAngleHeader(/\d/.test(cells[azimuth] ?? '') ? [] : cells) &&
    ([azimuth, elevation].some((k) => /^[-+−]?[\d.,]/.test(cells[k] ?? '')) ||
      cells.some((cell) => /\d:\d\d/.test(cell)));
  const kept = rows.filter(isFigures);
  const skipped = rows.filter((row) => !isFigures(row) && !isAngleHeader(row.cells));
  if (skipped.length > 0)
    remarks.assumptions.push(`Skipped as headings or statistics: ${listLines(skipped)}.`);
  return kept;
}

/** A row of units under the titles joins them. */
function withUnits(header: Row, rows: Row[]): [titles: string[], rows: Row[]] {
  const cells = rows[0]?.cells ?? [];
  const areUnits =
    cells.some((cell) => /^(deg|rad)/.test(wordsOf(cell))) && !cells.some((cell) => /\d/.test(cell));
  return areUnits
    ? [header.cells.map((title, k) => `${title} ${cells[k] ?? ''}`), rows.slice(1)]
    : [header.cells, rows];
}

function markOf(cells: string[], semicolons: boolean, remarks: Remarks): DecimalMark {
  try {
    return settleDecimalMark(cells, semicolons, remarks);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      'a comma in its numbers could be decimal, or could set off thousands; save it with decimal points',
    );
  }
}

export interface TableSource {
  name: string;
  separator?: string;
  isWorkbook: boolean;
}

export function readAngleTable(
  header: Row,
  below: Row[],
  { name, separator, isWorkbook }: TableSource,
): TargetFile {
  const remarks: Remarks = { assumptions: [], warnings: [] };
  const [written, body] = withUnits(header, below);
  // Split at blanks, a date and its time have become one cell under two titles.
  const dateAt = columnsOf(written).all('date')[0];
  const isJoined =
    (separator === 'blanks' || separator === 'aligned') &&
    /\dT\d/.test(body[0]?.cells[dateAt] ?? '') &&
    /^time/i.test(written[dateAt + 1] ?? '');
  const shown = isJoined ? written.toSpliced(dateAt, 1) : written;
  const { titles, all, azimuths, elevations } = columnsOf(shown);
  const angles = [azimuths[0], elevations[0]];
  if (azimuths.length > 1 || elevations.length > 1)
    remarks.warnings.push(
      `Several columns could be the angles. The first are used: ${angles.map((k) => showValue(shown[k])).join(' and ')}.`,
    );

  const rows = figuresOf(body, angles, remarks);
  if (rows.length === 0) throw new InputError('the table has titles, but no rows');
  const long = rows.find(({ cells }) => cells.slice(titles.length).some(Boolean));
  if (long) throw badLine(long.line, 'the row has more cells than there are titles');
  const times = all('time');
  if (times.length === 0) throw new InputError('the table has no column of times; title it "Time (UTC)"');
  const timeAt =
    times.find((k) => /\b(utcg?|ut|gmt)\b/.test(titles[k]) && k !== dateAt) ??
    times.find((k) => k !== dateAt) ??
    times[0];
  const needsDate = dateAt !== undefined && /^\d\d?:\d\d/.test(rows[0].cells[timeAt] ?? '');
  const timeCell = ({ cells }: Row) =>
    needsDate ? `${cells[dateAt]} ${cells[timeAt]}` : (cells[timeAt] ?? '');

  let rangeAt = all('range').find((k) => rows.some(({ cells }) => !isBlank(cells[k])));
  const unitKm = rangeAt === undefined ? undefined : rangeUnitKm(titles[rangeAt]);
  if (rangeAt !== undefined && unitKm === undefined) {
    remarks.warnings.push(
      `The column ${showValue(shown[rangeAt])} states no unit, and is left out. Title it "Range (km)", "(m)" or "(AU)".`,
    );
    rangeAt = undefined;
  }

  const used = rangeAt === undefined ? angles : [...angles, rangeAt];
  const mark = markOf(
    rows.flatMap(({ cells }) => used.map((k) => cells[k] ?? '')),
    separator === ';',
    remarks,
  );
  const readTime = timeReader(titles[timeAt], rows.map(timeCell), { mark, isWorkbook }, remarks);
  const read = readRows(rows, (row) => ({
    line: row.line,
    timeS: readTime(timeCell(row)),
    values: used.map((k, role) => {
      const cell = row.cells[k] ?? '';
      const value =
        parseNumber(cell, mark) ?? (role < 2 && /°/.test(cell) ? parseAngle(cell)?.degrees : undefined);
      if (value === undefined) throw new InputError(`${showValue(shown[k])} ${expected('a number', cell)}`);
      return value;
    }),
  }));
  const [perAzimuth, perElevation] = angleUnits(
    angles.map((k) => titles[k]),
    [0, 1].map((k) => read.map(({ values }) => values[k])),
    remarks,
  );
  const converted = read.map(({ line, timeS, values: [azimuth, elevation, range] }) => ({
    line,
    timeS,
    azimuthDeg: azimuth * perAzimuth,
    elevationDeg: elevation * perElevation,
    rangeKm: unitKm && range * unitKm,
  }));
  return { format: 'Table of angles', targets: [tableTarget(name, converted)], ...remarks };
}
