import { InputError } from '../../base/errors.ts';
import { showValue } from '../../base/show-value.ts';
import { isValue } from '../../base/tables/numbers.ts';
import {
  listLines,
  listSome,
  looksLikeData,
  noteTitles,
  tooManyColumns,
  usualWidth,
  widthOf,
  type GridRow,
  type Row,
} from '../../base/tables/rows.ts';
import { guessRoles } from './guess-roles.ts';
import { isUnit, readHeadings, scaleOf } from './headings.ts';
import { MAX_COLUMNS, type ImportOptions } from './options.ts';
import { LAYOUT_LIMITS, makeSource, type Source } from './source.ts';

/** A header is looked for in this many rows. */
const HEADER_ROWS = 100;

/** The last row before the data that names coordinates. A comment must be mostly headings, or it is prose. */
function findHeader(grid: readonly GridRow[]): GridRow | undefined {
  const head = grid.slice(0, HEADER_ROWS);
  const isHeader = (row: GridRow) => {
    const roles = row.cells.some(isValue) ? undefined : readHeadings(row.cells)?.roles;
    if (!roles || !row.commented) return roles !== undefined;
    const next = grid.find((each) => each.line > row.line && !each.commented && looksLikeData(each));
    const fillsTheRow =
      next !== undefined &&
      widthOf(next) === widthOf(row) &&
      roles.every((role, k) => ['skip', 'name'].includes(role) || !next.cells[k] || isValue(next.cells[k]));
    return fillsTheRow || 2 * roles.filter((role) => role !== 'skip').length > widthOf(row);
  };
  const headers = head.filter(isHeader);
  const data = head.find(
    (row) => row.line > (headers.at(0)?.line ?? 0) && !row.commented && looksLikeData(row),
  );
  return headers.findLast((row) => !data || row.line < data.line);
}

function readHeaded(content: readonly Row[], header: Row, options: ImportOptions): Source {
  const repeated = ({ cells }: Row) => cells.join() === header.cells.join();
  const below = content.filter((row) => row.line > header.line && !repeated(row));
  const units = below.at(0)?.cells.every((cell) => /^-?$/.test(cell) || isUnit(cell))
    ? below.shift()
    : undefined;
  const headings = header.cells
    .slice(0, widthOf(header))
    .map((cell, k) => (units?.cells[k] ? `${cell} (${units.cells[k]})` : cell));
  const { roles = [], doubt } = readHeadings(headings, options.frame) ?? {};
  const source = makeSource({ format: 'Table', rows: below, headings, roles, doubt });
  if (below.length > 0 && below.every((row) => widthOf(row) > headings.length)) {
    source.doubt = `the header on line ${header.line} names ${headings.length} columns, but every row has more`;
    source.roles = Array.from({ length: usualWidth(below) }, (_, k) => roles.at(k) ?? 'skip');
  }
  return source;
}

function readBare(content: readonly Row[]): Source {
  const data = content.filter(looksLikeData);
  if (data.length === 0) throw new InputError('no antennas found: no row holds two coordinates');
  const usual = usualWidth(data);
  // A row of the usual width that holds a number is data, however bad; it must not pass for a title.
  const start = content.findIndex(
    (row) => looksLikeData(row) || (widthOf(row) === usual && row.cells.some(isValue)),
  );
  const rows = content.slice(start);
  const heightsAreRare = data.every((row) => widthOf(row) > usual || row.cells.filter(isValue).length === 2);
  const source = makeSource({
    format: 'Table',
    rows,
    ...guessRoles(rows, usual + Number(heightsAreRare && data.some((row) => widthOf(row) > usual))),
  });
  const above = start > 0 ? content[start - 1] : undefined;
  if (above && widthOf(above) === usual && above.cells.filter(Boolean).length > 1) {
    source.headings = above.cells.slice(0, usual);
    source.doubt = `the headings on line ${above.line} (${listSome(source.headings.map(showValue))}) do not name two coordinates`;
  }
  return source;
}

/** Finds the header and the antennas among rows of cells, and accounts for every other row. */
export function readTable(grid: readonly GridRow[], options: ImportOptions): Source {
  const wide = grid.find((row) => widthOf(row) > MAX_COLUMNS && !row.commented);
  if (wide) throw tooManyColumns(wide.line, LAYOUT_LIMITS);
  const content = grid.filter((row) => !row.commented);
  const header = findHeader(grid);
  const source = header ? readHeaded(content, header, options) : readBare(content);
  if (source.rows.length === 0) throw new InputError('no antennas found under the header');

  const last = source.rows[source.rows.length - 1];
  if (source.rows.length > 2 && /^(totals?|sum|mean|average):?$/i.test(last.cells.find(Boolean) ?? '')) {
    source.rows.pop();
    source.warnings.push(`Left out as a row of totals: line ${last.line}.`);
  }

  const firstLine = header?.line ?? source.rows[0].line;
  source.assumptions.push(...noteTitles(content.filter(({ line }) => line < firstLine)));
  const likeAntennas = grid.filter(
    (row) =>
      (row.commented || row.line < firstLine) &&
      widthOf(row) === widthOf(source.rows[0]) &&
      looksLikeData(row),
  );
  if (likeAntennas.length > 0) {
    source.warnings.push(
      `Left out as a comment or a title, though it looks like an antenna: ${listLines(likeAntennas)}.`,
    );
  }
  const otherUnit = grid.find(
    (row) => row.line < firstLine && row.cells.some((cell) => (scaleOf(cell).metres ?? 1) !== 1),
  );
  if (
    otherUnit &&
    !options.unit &&
    source.headings.every((heading) => scaleOf(heading).metres === undefined)
  ) {
    source.warnings.push(
      `Line ${otherUnit.line} mentions another unit, but the coordinates were read as metres. Set the unit if that is wrong.`,
    );
  }
  return source;
}
