import { showValue } from '../../base/show-value.ts';
import { isAngle, isBlank, isValue, parseNumber } from '../../base/tables/numbers.ts';
import { mostly, type Row } from '../../base/tables/rows.ts';
import { isOnEarth } from './choose-frame.ts';
import type { Role } from './options.ts';

/** The roles in a table with no header. Where the numbers alone do not settle them, `doubt` says why. */
export function guessRoles(rows: readonly Row[], width: number): { roles: Role[]; doubt?: string } {
  const columns = Array.from({ length: width }, (_, k) =>
    rows.map(({ cells }) => cells[k]).filter((cell) => !isBlank(cell)),
  );
  const numeric = [...columns.keys()].filter((k) => mostly(columns[k], isValue));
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
  const order: Role[] = ['x', 'y', 'z', 'diameter'];
  numeric.slice(start, start + order.length).forEach((k, place) => (roles[k] = order[place]));
  const textAt = columns.findIndex((cells, k) => cells.length > 0 && !numeric.includes(k));
  if (textAt >= 0 || start > 0) roles[textAt >= 0 ? textAt : numeric[0]] = 'name';

  const settled =
    knownStart >= 0
      ? numeric.length - start <= 4
      : numeric.length === (start > 0 ? 4 : Math.min(3, numeric.length));
  const nearlyNumeric = columns.findIndex(
    (cells, k) => !numeric.includes(k) && mostly(cells, (cell) => /^\W*\d+[.,]\d+\W*$/.test(cell)),
  );
  if (nearlyNumeric >= 0)
    return {
      roles,
      doubt: `column ${nearlyNumeric + 1} holds values such as ${showValue(columns[nearlyNumeric][0])}, which are not plain numbers`,
    };
  return {
    roles,
    doubt: settled ? undefined : `the file has ${numeric.length} columns of numbers and no header`,
  };
}
