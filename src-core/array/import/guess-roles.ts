import { showValue } from '../../base/show-value.ts';
import { isAngle, isBlank, isValue, parseNumber, splitUnit } from '../../base/tables/numbers.ts';
import { mostly, type Row } from '../../base/tables/rows.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { isOnEarth } from './earth-axes.ts';
import type { Role } from './options.ts';
import type { Source } from './source.ts';

/** A number with no heading is taken for a diameter only within these: a VSAT's dish, and the largest steerable one. */
const DISH_M = { least: 1.2, most: 110 };

/** How an antenna is mounted, which many formats give beside its name. */
export const MOUNT =
  /^(alt[-_ ]?az|az[-_ ]?el|equat|polar$|ha[-_ ]?dec|x-?y|fixed$|nasmyth|orbiting$|phased)/i;

function cellsOf(rows: readonly Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column]).filter((cell) => !isBlank(cell));
}

export function holdsNumbers(rows: readonly Row[], column: number): boolean {
  return mostly(cellsOf(rows, column), isValue);
}

/** Whether a column has one and the same text on several rows, so that it tells no antenna from another. */
export function isConstant(rows: readonly Row[], column: number): boolean {
  return rows.length > 1 && rows.every(({ cells }) => cells[column] === rows[0].cells[column]);
}

/** Whether a column could name the antennas: text, in every row, and never the same twice. */
export function holdsNames(rows: readonly Row[], column: number): boolean {
  const cells = cellsOf(rows, column);
  const isName = (cell: string) =>
    /\p{L}/u.test(cell) && !MOUNT.test(cell) && cell.length <= LIMITS.nameLength;
  return new Set(cells).size === rows.length && !mostly(cells, isValue) && cells.every(isName);
}

function sizesOf(rows: readonly Row[], column: number, unitM = 1): number[] {
  return cellsOf(rows, column).map((cell) => {
    const { digits, metres = unitM } = splitUnit(cell);
    return metres * (parseNumber(digits) ?? NaN);
  });
}

export function holdsDishSizes(rows: readonly Row[], column: number, unitM = 1): boolean {
  return sizesOf(rows, column, unitM).every((sizeM) => sizeM >= DISH_M.least && sizeM <= DISH_M.most);
}

/** Why a column with no heading is not taken for diameters, if it is not. An array has few kinds of dish. */
function againstDiameters(rows: readonly Row[], column: number): string | undefined {
  if (!holdsDishSizes(rows, column))
    return `its numbers are not all from ${DISH_M.least} to ${DISH_M.most} m, as dishes are`;
  const withUnits = cellsOf(rows, column).every((cell) => splitUnit(cell).metres !== undefined);
  const kinds = new Set(sizesOf(rows, column)).size;
  const few = kinds === 1 || (kinds < rows.length && kinds <= Math.max(2, rows.length / 2));
  return withUnits || few ? undefined : 'its numbers differ from row to row more than dishes do';
}

/** The roles in a table with no header. Where the numbers alone do not settle them, `doubt` says why. */
export function guessRoles(
  rows: readonly Row[],
  width: number,
): Pick<Source, 'roles' | 'doubt' | 'notDiameters'> {
  const columns = Array.from({ length: width }, (_, k) => cellsOf(rows, k));
  const numbers = [...columns.keys()].filter((k) => mostly(columns[k], isValue));
  const texts = [...columns.keys()].filter((k) => columns[k].length > 0 && !numbers.includes(k));
  // One number among the words after three coordinates, as in "built 2020", is part of a remark.
  const inRemark =
    numbers.length === 4 && numbers[2] === numbers[0] + 2 && texts.includes(numbers[2] + 1) && numbers[0] > 0;
  const numeric = inRemark ? numbers.slice(0, 3) : numbers;
  const numberAt = ({ cells }: Row, k: number) => parseNumber(cells[k] ?? '') ?? NaN;
  const earthCentredAt = numeric.findIndex((_, start) =>
    mostly(rows, (row) => isOnEarth(numeric.slice(start, start + 3).map((k) => numberAt(row, k)))),
  );
  const anglesAt = numeric.findIndex((k) => mostly(columns[k], isAngle));
  const counts =
    rows.length > 1 &&
    rows.every((row, k) => numberAt(row, numeric[0]) === numberAt(rows[0], numeric[0]) + k);
  const knownStart = Math.max(earthCentredAt, anglesAt);
  const start = knownStart >= 0 ? knownStart : Number(counts && numeric.length > 2);

  const roles = columns.map((): Role => 'skip');
  const axes: Role[] = ['x', 'y', 'z'];
  numeric.slice(start, start + axes.length).forEach((k, place) => (roles[k] = axes[place]));
  const next = numeric.at(start + axes.length);
  const reason = next === undefined ? undefined : againstDiameters(rows, next);
  if (next !== undefined && !reason) roles[next] = 'diameter';
  const notDiameters = next !== undefined && reason ? { column: next, reason } : undefined;
  const name =
    texts.find((k) => !isConstant(rows, k) && !mostly(columns[k], (cell) => MOUNT.test(cell))) ??
    (start > 0 ? numeric[0] : undefined);
  if (name !== undefined) roles[name] = 'name';

  const settled =
    knownStart >= 0
      ? numeric.length - start <= 4
      : numeric.length === (start > 0 ? 4 : Math.min(3, numeric.length));
  const nearlyNumeric = texts.find((k) => mostly(columns[k], (cell) => /^\W*\d+[.,]\d+\W*$/.test(cell)));
  if (nearlyNumeric !== undefined) {
    const example = showValue(columns[nearlyNumeric][0]);
    return {
      roles,
      doubt: `column ${nearlyNumeric + 1} holds values such as ${example}, which are not plain numbers`,
    };
  }
  const hint = rows.length <= 3 ? ' (if each column is an antenna, set the orientation instead)' : '';
  const doubt = settled
    ? undefined
    : `the file has ${numeric.length} columns of numbers and no header${hint}`;
  return { roles, doubt, notDiameters };
}
