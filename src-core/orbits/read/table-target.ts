import { InputError } from '../../base/errors.ts';
import { expected } from '../../base/show-value.ts';
import { badLine } from '../../base/tables/rows.ts';
import type { Site } from '../../scenario/site.ts';
import { formatDuration, formatNumber } from '../../units/format.ts';
import { formatUtc, isInYears, YEARS } from '../../units/utc.ts';
import { interpolationErrors, medianOf, stepsOf } from '../ephemeris/table.ts';
import { TRACK_LIMITS } from '../limits.ts';
import type { AngleTable, TableRow } from '../target.ts';
import { fitName } from './reading.ts';

/** The sky turns 30° in this time. Rows a day apart all look alike, so the angles alone would not show it. */
const LONGEST_STEP_S = 7200;

/** A table whose typical error between rows is above this does not show where the target went. */
const USELESS_ERROR_DEG = 2;

export interface AngleRow {
  line: number;
  timeS: number;
  azimuthDeg: number;
  elevationDeg: number;
  rangeKm?: number;
}

export const tooManyAngles = () =>
  new InputError(
    `the table has over ${formatNumber(TRACK_LIMITS.tableRows)} rows; use a longer step, or fewer days`,
  );

function checkRow({ line, timeS, azimuthDeg, elevationDeg, rangeKm }: AngleRow): void {
  if (!isInYears(timeS)) throw badLine(line, `the time must be in the years ${YEARS.first} to ${YEARS.last}`);
  // A mount's cable wrap lets its azimuth run past a full turn.
  if (Math.abs(azimuthDeg) > 720)
    throw badLine(line, `the azimuth ${expected('from -720 to 720°', azimuthDeg)}`);
  if (Math.abs(elevationDeg) > 90)
    throw badLine(line, `the elevation ${expected('from -90 to 90°', elevationDeg)}`);
  if (rangeKm !== undefined && !(rangeKm > 0 && rangeKm < 1e15))
    throw badLine(line, `the range ${expected('above 0 and below 1e15 km', rangeKm)}`);
}

/** In order of time, with a row that is repeated whole taken once. */
function inOrder(rows: AngleRow[]): AngleRow[] {
  const ordered = rows[0].timeS > rows[rows.length - 1].timeS ? rows.toReversed() : rows;
  return ordered.filter((row, k) => {
    const before = ordered[k - 1];
    if (!before || row.timeS > before.timeS) return true;
    if (
      row.timeS === before.timeS &&
      row.azimuthDeg === before.azimuthDeg &&
      row.elevationDeg === before.elevationDeg
    )
      return false;
    const cause =
      row.timeS === before.timeS
        ? 'is given twice, with other angles; its seconds may have been lost'
        : 'is out of order';
    throw badLine(
      row.line,
      `the time ${formatUtc(row.timeS)} ${cause}. The table must hold one target, from one site`,
    );
  });
}

/** The target that a file's rows describe. Throws an InputError unless a pass can be followed through them. */
export function tableTarget(name: string, read: AngleRow[], site?: Site): AngleTable {
  if (read.length > TRACK_LIMITS.tableRows) throw tooManyAngles();
  // Times are kept to the millisecond, which takes the dust off a Julian date.
  const rounded = read.map((row) => ({ ...row, timeS: Math.round(1000 * row.timeS) / 1000 }));
  rounded.forEach(checkRow);
  const rows = (rounded.length > 0 ? inOrder(rounded) : []).map(
    ({ timeS, azimuthDeg, elevationDeg, rangeKm }): TableRow =>
      rangeKm === undefined ? [timeS, azimuthDeg, elevationDeg] : [timeS, azimuthDeg, elevationDeg, rangeKm],
  );
  if (rows.length < 2) throw new InputError('the table needs at least two rows to follow a pass');
  const stepS = medianOf(stepsOf(rows));
  const errors = interpolationErrors(rows).map(({ errorDeg }) => errorDeg);
  if (stepS > LONGEST_STEP_S || !(medianOf(errors) <= USELESS_ERROR_DEG))
    throw new InputError(
      `its rows are ${formatDuration(stepS)} apart, which is too coarse to follow a pass; use a step of 10 minutes for a distant target, or 10 s for a low satellite`,
    );
  return { kind: 'table', name: fitName(name) || 'Target', ...(site && { site }), rows };
}
