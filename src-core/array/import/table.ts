import { InputError } from '../../base/errors.ts';
import { showValue } from '../../base/show-value.ts';
import { isValue } from '../../base/tables/numbers.ts';
import {
  badLine,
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
import { trimBare, trimToHeader } from './free-text.ts';
import { guessRoles } from './guess-roles.ts';
import { headedRoles } from './headed-roles.ts';
import { isUnit, readHeadings, roleOf } from './headings.ts';
import { turnMatrix } from './matrix.ts';
import { noteStatedDiameters, withoutOddRows } from './odd-rows.ts';
import { MAX_COLUMNS, type ImportOptions } from './options.ts';
import { LAYOUT_LIMITS, makeSource, type Source } from './source.ts';

/** A header is looked for among this many rows, and the comments between them. */
const HEADER_ROWS = 100;

/** A comment's headings, without a label such as "Columns:" before them, and with a place for unheaded names. */
function asHeadings(comment: GridRow, next: Row | undefined): GridRow {
  const [first, ...rest] = comment.cells;
  const label = /^(format|col(umn)?s?|fields|header|order|key)\s*[:=]\s*/i;
  const unlabelled = first.replace(label, '');
  const cells = label.test(first) ? [...(unlabelled ? [unlabelled] : []), ...rest] : comment.cells;
  const lacksName =
    next !== undefined &&
    !isValue(next.cells[0]) &&
    widthOf(next) === widthOf({ ...comment, cells }) + 1 &&
    next.cells.slice(1, widthOf(next)).every(isValue) &&
    !['skip', 'name'].includes(roleOf(cells[0] ?? ''));
  return { ...comment, cells: lacksName ? ['', ...cells] : cells };
}

/** The last row before the data that names coordinates. A comment must be mostly headings, or it is prose. */
function findHeader(grid: readonly GridRow[]): { header: GridRow; index: number } | undefined {
  let found: { header: GridRow; index: number } | undefined;
  const isData = (row: GridRow) => !row.commented && looksLikeData(row);
  let next = grid.findIndex(isData);
  for (let [index, seen] = [0, 0]; index < grid.length && seen < HEADER_ROWS; index++) {
    const row = grid[index];
    if (!row.commented) seen++;
    if (index === next) {
      if (found) break;
      next = grid.findIndex((each, k) => k > index && isData(each));
    }
    if (row.cells.some(isValue) || widthOf(row) > MAX_COLUMNS) continue;
    const below = next < 0 ? undefined : grid[next];
    const header = row.commented ? asHeadings(row, below) : row;
    const roles = readHeadings(header.cells)?.roles;
    if (!roles) continue;
    const fillsTheRow =
      below !== undefined &&
      widthOf(below) === widthOf(header) &&
      roles.every((role, k) => ['skip', 'name'].includes(role) || !below.cells[k] || isValue(below.cells[k]));
    const mostlyHeadings =
      2 * header.cells.filter((cell) => roleOf(cell) !== 'skip').length > widthOf(header);
    if (!row.commented || fillsTheRow || mostlyHeadings) found = { header, index };
  }
  return found;
}

/** A table's source, and the rows that it accounts for besides its antennas. */
type Reading = Source & { titles: Row[]; unitRow?: Row };

function readHeaded(content: readonly Row[], header: Row, options: ImportOptions, byBlanks: boolean) {
  const below = content.filter(({ cells }) => cells.join() !== header.cells.join());
  const unitRow = below.at(0)?.cells.every((cell) => /^-?$/.test(cell) || isUnit(cell))
    ? below.shift()
    : undefined;
  const headings = header.cells
    .slice(0, widthOf(header))
    .map((cell, k) => (unitRow?.cells[k] ? `${cell} (${unitRow.cells[k]})` : cell));
  const { rows: kept, warnings } = withoutOddRows(below, true);
  const roles = headedRoles(headings, kept, options.frame);
  const { rows, assumptions } = trimToHeader(kept, roles.roles, byBlanks);
  const source = makeSource({ format: 'Table', rows, headings, ...roles, assumptions, warnings });
  if (rows.length > 0 && rows.every((row) => widthOf(row) > headings.length)) {
    source.doubt = `the header on line ${header.line} names ${headings.length} columns, but every row has more`;
    source.roles = Array.from({ length: usualWidth(rows) }, (_, k) => roles.roles.at(k) ?? 'skip');
  }
  return { ...source, unitRow };
}

function readBare(all: readonly Row[]): Reading {
  const { rows: kept, warnings } = withoutOddRows(all, false);
  const { rows: content, assumptions } = trimBare(kept);
  const data = content.filter(looksLikeData);
  if (data.length === 0) throw new InputError('no antennas found: no row holds two coordinates');
  const usual = usualWidth(data);
  // A row of the usual width that holds a number is data, however bad; it must not pass for a title.
  const start = content.findIndex(
    (row) =>
      looksLikeData(row) || (widthOf(row) === usual && row.cells.some(isValue) && !row.cells.includes('=')),
  );
  const rows = content.slice(start);
  const listed = rows.find(
    ({ cells }) =>
      cells.some((cell) => /\[\s*[-+.\d[]/.test(cell)) && cells.some((cell) => /\d\s*\]/.test(cell)),
  );
  if (listed && !listed.cells.some((cell) => /\[\d+\]/.test(cell)))
    throw badLine(listed.line, 'holds a list in brackets; if the file is JSON, delete the text around it');
  const heightsAreRare = data.every((row) => widthOf(row) > usual || row.cells.filter(isValue).length === 2);
  const width = usual + Number(heightsAreRare && data.some((row) => widthOf(row) > usual));
  const source = makeSource({ format: 'Table', rows, ...guessRoles(rows, width), assumptions, warnings });
  const above = start > 0 ? content[start - 1] : undefined;
  if (above && widthOf(above) === usual && above.cells.filter(Boolean).length > 1 && !isSentence(above)) {
    source.headings = above.cells.slice(0, usual);
    source.doubt = `the headings on line ${above.line} (${listSome(source.headings.map(showValue))}) do not name two coordinates`;
  }
  return { ...source, titles: content.slice(0, start) };
}

/** Whether a row above the data is a setting or states a unit, though it has as many words as there are columns. */
function isSentence({ cells }: Row): boolean {
  return cells.includes('=') || cells.includes('in') || /^units?:?$/i.test(cells[0]);
}

/**
 * Finds the header and the antennas among rows of cells, and accounts for every other row.
 * `byBlanks` if blanks parted the cells, so that free text has become several.
 */
export function readTable(asWritten: readonly GridRow[], options: ImportOptions, byBlanks = false): Source {
  const turned = turnMatrix(asWritten, options);
  const grid = turned?.grid ?? asWritten;
  const wide = grid.find((row) => widthOf(row) > MAX_COLUMNS && !row.commented);
  if (wide) throw tooManyColumns(wide.line, LAYOUT_LIMITS);
  const contentOf = (rows: readonly GridRow[]) => rows.filter((row) => !row.commented);
  const { header, index = -1 } = findHeader(grid) ?? {};
  const { titles, unitRow, ...source }: Reading = header
    ? {
        ...readHeaded(contentOf(grid.slice(index + 1)), header, options, byBlanks),
        titles: contentOf(grid.slice(0, index)),
      }
    : readBare(contentOf(grid));
  if (source.rows.length === 0) throw new InputError('no antennas found under the header');

  source.assumptions.unshift(...(turned?.assumptions ?? []), ...noteTitles(titles));
  source.warnings.unshift(...(turned?.warnings ?? []), ...noteStatedDiameters(titles));
  const likeAntennas = [...titles, ...grid.filter((row) => row.commented)]
    .filter((row) => widthOf(row) === widthOf(source.rows[0]) && looksLikeData(row))
    .sort((a, b) => a.line - b.line);
  if (likeAntennas.length > 0) {
    source.warnings.push(
      `Left out as a comment or a title, though it looks like an antenna: ${listLines(likeAntennas)}.`,
    );
  }

  // Words that a header has beyond the columns, as in "x y z in km", are about all of them.
  const widest = source.rows.reduce((most, row) => Math.max(most, widthOf(row)), 0);
  const spare = header?.commented ? [{ line: header.line, cells: header.cells.slice(widest) }] : [];
  const inTable = new Set([header, unitRow, ...source.rows].map((row) => row?.line));
  source.prose = [
    ...grid.filter((row) => !inTable.has(row.line) && row.cells.join() !== header?.cells.join()),
    ...spare,
  ].map(({ line, cells }) => ({ line, text: cells.join(' ') }));
  return source;
}
