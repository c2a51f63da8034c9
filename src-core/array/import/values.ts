import { InputError } from '../../base/errors.ts';
import { expected, showValue } from '../../base/show-value.ts';
import { settleDecimalMark } from '../../base/tables/decimal-mark.ts';
import { isBlank, parseAngle, parseNumber, splitUnit } from '../../base/tables/numbers.ts';
import type { Row } from '../../base/tables/rows.ts';
import { fromDb, radians } from '../../numerics/math.ts';
import { REACH_M } from '../../scenario/layout.ts';
import { formatLength } from '../../units/format.ts';
import { columnUnits } from './column-units.ts';
import { roleOf, scaleOf } from './headings.ts';
import { isFigure, type ImportOptions, type Role } from './options.ts';
import type { Remarks, Source } from './source.ts';

/** What follows the size in "34-m BWG". */
const DISH_TYPE = /(?<=\d[ -]?m) .*/;

function readAngle(cell: string, role: Role, scale: ReturnType<typeof scaleOf>): number {
  const angle = parseAngle(cell);
  if (!angle) throw new InputError(`${role} ${expected('degrees, as a decimal or D:M:S', cell)}`);
  const turned = scale.reversed && !angle.axis ? -angle.degrees : angle.degrees;
  const degrees = scale.radians ? turned / radians(1) : turned;
  if ((angle.axis ?? role) !== role || Math.abs(degrees) > (role === 'latitude' ? 90 : 360)) {
    const allowed = role === 'latitude' ? 'from 90° S to 90° N' : 'from 360° W to 360° E';
    throw new InputError(`${role} ${expected(allowed, cell)}; are latitude and longitude swapped?`);
  }
  return degrees;
}

/** Reads a row's cell for a role, in metres or degrees; down is read as up. A blank cell or a missing column gives undefined. */
export function valueReader(
  source: Source,
  roles: readonly Role[],
  options: ImportOptions,
  remarks: Remarks,
) {
  const scales = roles.map((_, k) => scaleOf(source.headings[k]));
  const lengths = [...roles.keys()].filter(
    (k) => !['skip', 'name', 'latitude', 'longitude'].includes(roles[k]),
  );
  const cells = source.rows.flatMap((row) => lengths.map((k) => row.cells[k] ?? ''));
  const mark = options.decimal ?? settleDecimalMark(cells, source.semicolons ?? false, remarks);
  const units = columnUnits(source, roles, options, remarks);
  const signs = roles.map((role, k) => {
    const opposite =
      (role === 'east' || role === 'north') && scales[k].reversed && roleOf(source.headings[k]) === role;
    if (opposite)
      remarks.assumptions.push(`${showValue(source.headings[k])} is taken as ${role} with its sign turned.`);
    return opposite || role === 'down' ? -1 : 1;
  });

  return (row: Row, role: Role): number | undefined => {
    const column = roles.indexOf(role);
    const cell = row.cells[column];
    if (isBlank(cell)) return undefined;
    if (role === 'latitude' || role === 'longitude') return readAngle(cell, role, scales[column]);
    const { digits, metres } = splitUnit(role === 'diameter' ? cell.replace(DISH_TYPE, '') : cell);
    const value = parseNumber(isFigure(role) ? cell : digits, mark);
    if (value === undefined) throw new InputError(`${role} ${expected('a number', cell)}`);
    if (role === 'gain') return scales[column].decibels ? Math.sqrt(fromDb(value)) : value;
    if (isFigure(role)) return value;
    const length = value * (metres ?? units[column]);
    if (Math.abs(length) > REACH_M)
      throw new InputError(`${role} ${expected(`within ±${formatLength(REACH_M)}`, cell)}`);
    return signs[column] < 0 ? 0 - length : length;
  };
}
