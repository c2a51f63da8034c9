import { isValue } from '../../base/tables/numbers.ts';
import { commonest, listLines, looksLikeData, widthOf, type Row } from '../../base/tables/rows.ts';
import { isUnit } from './headings.ts';
import type { Role } from './options.ts';

/** Whether a cell can open a remark. A unit or a hemisphere's letter belongs to the number before it. */
function opensText(cell = ''): boolean {
  return /^[\p{L}(<"'*?]/u.test(cell) && !isValue(cell) && !isUnit(cell) && !/^[NSEW]$/.test(cell);
}

interface Trimmed {
  rows: Row[];
  assumptions: string[];
}

function cutAt(rows: readonly Row[], width: number, hasText: (row: Row) => boolean): Trimmed {
  const cut = new Set(rows.filter((row) => widthOf(row) > width && hasText(row)));
  return {
    rows: rows.map((row) => (cut.has(row) ? { ...row, cells: row.cells.slice(0, width) } : row)),
    assumptions: cut.size > 0 ? [`Left out: the text at the end of ${listLines([...cut])}.`] : [],
  };
}

/** Under a header, words beyond the last column continue it if blanks split them off, and are else a remark. */
export function trimToHeader(rows: readonly Row[], roles: readonly Role[], byBlanks: boolean): Trimmed {
  const [last, name] = [roles.length - 1, roles.indexOf('name')];
  const endsInText = ({ cells }: Row) => ['skip', 'name'].includes(roles[last]) && !isValue(cells[last]);
  const joined = rows.map((row) =>
    byBlanks && widthOf(row) > roles.length && endsInText(row)
      ? { ...row, cells: [...row.cells.slice(0, last), row.cells.slice(last).join(' ')] }
      : row,
  );
  // "DSS 24" split in two has pushed every cell along, and its row must not pass for one with a remark.
  const mayBeShifted = ({ cells }: Row) =>
    byBlanks && roles[last] === 'skip' && /^\D+ \d+$/.test(cells.slice(name, name + 2).join(' '));
  return cutAt(
    joined,
    roles.length,
    (row) => (endsInText(row) || opensText(row.cells[roles.length])) && !mayBeShifted(row),
  );
}

/** With no header, words after the numbers are a remark, but for those columns that every row has. */
export function trimBare(rows: readonly Row[]): Trimmed {
  const data = rows.filter(looksLikeData);
  const endOfNumbers = ({ cells }: Row) => {
    const start = cells.findIndex((cell, k) => isValue(cell) && isValue(cells[k + 1] ?? ''));
    const end = cells.findIndex((cell, k) => k > start && cell !== '' && !isValue(cell));
    return start < 0 || end < 0 ? cells.length : end;
  };
  const end = commonest(data.map(endOfNumbers).sort((a, b) => b - a)) ?? 0;
  // A column that one row in many lacks is still a column.
  const widths = data.map(widthOf).sort((a, b) => a - b);
  const width = Math.max(end, widths[Math.floor(widths.length / 4)] ?? 0);
  return cutAt(rows, width, (row) => endOfNumbers(row) === end && opensText(row.cells[end]));
}
