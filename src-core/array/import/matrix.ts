import { COMMENT } from '../../base/tables/comments.ts';
import { parseNumber } from '../../base/tables/numbers.ts';
import { badLine, looksLikeData, widthOf, type GridRow, type Row } from '../../base/tables/rows.ts';
import { isOnEarth } from './earth-axes.ts';
import { readHeadings } from './headings.ts';
import { MAX_COLUMNS, type ImportOptions } from './options.ts';
import { ask, LAYOUT_LIMITS, type Remarks } from './source.ts';

/** A table of antennas has few columns of numbers; beyond this many, three rows are a matrix. */
const WIDEST_TABLE = 8;

/** Heights span less than this share of the other coordinates' span. */
const LEVEL_SHARE = 0.2;

const numbersOf = ({ cells }: Row) => cells.filter(Boolean).map((cell) => parseNumber(cell) ?? NaN);
const spanOf = (values: number[]) =>
  values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));

/** Whether two or three rows of bare numbers are the coordinates of many antennas, rather than as many antennas. */
function looksTransposed(data: readonly Row[]): boolean {
  const rows = data.map(numbersOf);
  if (rows.length > 3 || rows.some((row) => row.length !== rows[0].length || row.some(Number.isNaN)))
    return false;
  const columns = rows[0].map((_, k) => rows.map((row) => row[k]));
  const rowsOnEarth = rows.every((row) => [0, 1].some((k) => isOnEarth(row.slice(k, k + 3))));
  if (rowsOnEarth || columns.every(isOnEarth)) return !rowsOnEarth;
  if (columns.length > WIDEST_TABLE) return true;
  const numbered = columns[0].every((value, k) => value === columns[0][0] + k);
  const repeatsSize = columns
    .slice(3)
    .some((column) => spanOf(column) === 0 && (rows.length > 2 || column[0] > 0));
  if (columns.length < 5 || numbered || repeatsSize) return false;
  return rows.length === 2 || spanOf(rows[2]) < LEVEL_SHARE * Math.max(spanOf(rows[0]), spanOf(rows[1]));
}

/** Whether each row begins with a heading, such as "east". Three antennas might be called East, North and West. */
function looksLabelled(data: readonly Row[]): boolean {
  const roles = readHeadings(data.map(({ cells }) => cells[0]))?.roles;
  if (!roles || roles.includes('skip') || data.some((row) => widthOf(row) !== widthOf(data[0]))) return false;
  return widthOf(data[0]) > 5 || roles.some((role) => ['up', 'z', 'down', 'name', 'latitude'].includes(role));
}

/** As many rows as a matrix can have: a name, three coordinates, a diameter and a gain. */
export const MATRIX_ROWS = 6;

/**
 * A grid with one antenna to a column, as MATLAB keeps them, turned so that it has one to a row.
 * Undefined for any other grid. Each antenna takes the line on which the matrix begins.
 */
export function turnMatrix(
  grid: readonly GridRow[],
  { orientation, columns }: ImportOptions,
): (Remarks & { grid: GridRow[] }) | undefined {
  if (orientation === 'rows' || (!orientation && columns)) return undefined;
  const content = grid.filter((row) => !row.commented);
  const start = content.findIndex(looksLikeData);
  const data = content.slice(start);
  if (start < 0 || (!orientation && (data.length < 2 || data.length > MATRIX_ROWS))) return undefined;
  const above =
    start > 0 && widthOf(content[start - 1]) === widthOf(data[0]) ? content[start - 1] : undefined;
  const hasHeader = above !== undefined && readHeadings(above.cells) !== undefined;
  // Numbered words above the numbers name antennas; other words head columns.
  const namesOrNothing = !above || above.cells.every((cell) => /^$|\d/.test(cell));
  const labelled = looksLabelled(data);
  if (!orientation && (hasHeader || !(labelled || (namesOrNothing && looksTransposed(data)))))
    return undefined;
  if (data.length > MAX_COLUMNS)
    throw ask('orientation', `cannot be columns for a file of ${data.length} rows`);
  const uneven = data.find((row) => widthOf(row) !== widthOf(data[0]));
  if (uneven)
    throw badLine(uneven.line, `has ${widthOf(uneven)} values, where ${widthOf(data[0])} are expected`);

  const rows = above ? [above, ...data] : data;
  const { line } = rows[0];
  const turned = Array.from({ length: widthOf(data[0]) }, (_, k) => ({
    line,
    cells: rows.map(({ cells }) => cells[k] ?? ''),
  })).filter(({ cells }) => cells.some(Boolean));
  const note = 'Each column of the file is an antenna, and its rows are the columns named here.';
  const sure = orientation !== undefined || labelled;
  return {
    grid: [
      ...grid.filter((row) => row.line < line),
      ...turned,
      ...grid.filter((row) => row.commented && row.line > line),
    ],
    assumptions: sure ? [note] : [],
    warnings: sure
      ? []
      : [
          `The file's ${data.length} rows were taken as coordinates, with one antenna to a column; set the orientation to confirm it.`,
        ],
  };
}

/** The rows of a matrix whose lines are too long for a table. Undefined for any other text. */
export function splitLongMatrix(text: string): GridRow[] | undefined {
  const mostLines = 100;
  const lines = text.split(/\r\n|[\r\n]/, mostLines);
  if (lines.length === mostLines || lines.every(({ length }) => length <= LAYOUT_LIMITS.lineLength))
    return undefined;
  const grid = lines.flatMap((each, k) => {
    const content = each.replace(COMMENT, '').trim();
    const cells = content.split(content.includes(';') ? /[\s;]+/ : /[\s,]+/, LAYOUT_LIMITS.rows);
    return content ? [{ line: k + 1, cells, commented: COMMENT.test(each) }] : [];
  });
  const data = grid.filter((row) => !row.commented);
  const isMatrix =
    data.length > 1 && data.length <= MATRIX_ROWS && data.every((row) => widthOf(row) > MAX_COLUMNS);
  return isMatrix ? grid : undefined;
}
