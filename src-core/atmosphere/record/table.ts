// The first half of reading a record: a file becomes rows of cells under their headings.
import { decodeText, encodingOf } from '../../base/decode-text.ts';
import { InputError } from '../../base/errors.ts';
import { showValue } from '../../base/show-value.ts';
import { isBlank, isValue } from '../../base/tables/numbers.ts';
import {
  listLines,
  listSome,
  noteTitles,
  tooManyColumns,
  usualWidth,
  widthOf,
  type GridRow,
  type Row,
  type TableLimits,
} from '../../base/tables/rows.ts';
import { splitLines, splitTable, type Separator } from '../../base/tables/split-text.ts';
import { binaryFormatOf, formatNotRead, textFormatOf } from '../../base/tables/structured.ts';
import { isWorkbook, openWorkbook } from '../../base/tables/workbook.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { formatBinarySize } from '../../units/format.ts';
import { isStamp, parseStamp, withoutStamps } from './clock.ts';
import { isUnit, namesTime, readHeading } from './headings.ts';
import { readNpy } from './npy.ts';
import { ask, MOST_COLUMNS, type RecordOptions } from './options.ts';

export interface RecordTable {
  format: string;
  /** One for each column; empty where the file has none. */
  headings: string[];
  rows: Row[];
  /** The comments and titles above the rows, which may name a unit. */
  prose: string[];
  assumptions: string[];
  separator?: Separator;
  sheets?: string[];
  sheet?: string;
  /** How many there are in a file of phases that PhaseUp exported. Undefined for any other file. */
  realizations?: number;
}

/** The options on which a table depends. The others only change how it is interpreted. */
export type TableOptions = Pick<RecordOptions, 'sheet' | 'realization'>;

const SHORTEN = 'keep only the stretch and the columns that you need';
/** Comments, headings, and the columns beside the values. */
const SPARE_ROWS = 1000;
const SPARE_COLUMNS = 3;

const TABLE_LIMITS: TableLimits = {
  rows: LIMITS.recordRows + SPARE_ROWS,
  columns: MOST_COLUMNS,
  cells: LIMITS.recordValues + SPARE_COLUMNS * (LIMITS.recordRows + SPARE_ROWS),
  lineLength: 32 * MOST_COLUMNS,
  advice: { rows: SHORTEN, cells: SHORTEN, lineLength: 'a record has one time on each line' },
};

/** The table's width, and what each column holds, are judged from this many rows. */
export const SAMPLE_ROWS = 200;

const READ_INSTEAD = 'CSV or another table of text, or .xlsx';
const OWN_HEADINGS = 'realization,sample,timeS';

export function checkRecordFileSize(bytes: number): void {
  if (bytes <= LIMITS.recordFileBytes) return;
  throw new InputError(
    `the file is ${formatBinarySize(bytes)}, and the limit is ${formatBinarySize(LIMITS.recordFileBytes)}; ${SHORTEN}`,
  );
}

const isDatum = (cell: string) => isValue(cell) || isStamp(cell);

/** Antennas may be named by numbers, so a row that names the time is a header whatever else it holds. */
function isData({ cells, commented }: GridRow): boolean {
  if (commented) return false;
  const filled = cells.filter((cell) => !isBlank(cell));
  const data = filled.filter(isDatum).length;
  return data > 0 && 2 * data >= filled.length && (isDatum(cells[0]) || !filled.some(namesTime));
}

/** Where blanks part the cells, "2024-01-22 03:00:00" has been split in two under one heading. */
function joinDateAndClock(rows: Row[]): Row[] {
  const column = rows[0].cells.findIndex(
    (cell, k, cells) => parseStamp(cell)?.hasClock === false && parseStamp(cells[k + 1] ?? '')?.hasClock,
  );
  if (column < 0) return rows;
  return rows.map(({ line, cells }) => ({
    line,
    cells: cells.toSpliced(column, 2, cells.slice(column, column + 2).join(' ')),
  }));
}

/** The header among the rows above the data, with any row of units below it joined on. */
function findHeader(above: GridRow[], width: number): { headings: string[]; used: GridRow[] } {
  // The cells of the time, and any dashes, say nothing of whether a row is one of units.
  const isUnits = ({ cells }: Row) => {
    const filled = cells.slice(1).filter((cell) => !isBlank(cell));
    return filled.length > 0 ? 2 * filled.filter(isUnit).length >= filled.length : !cells[0];
  };
  const fits = (row: GridRow) =>
    row.commented
      ? Math.abs(widthOf(row) - width) <= 1 && namesTime(row.cells[0])
      : widthOf(row) >= Math.min(2, width);
  const units = above.slice(-1).find(isUnits);
  const candidates = above.filter((row) => row !== units && fits(row));
  const header = candidates.findLast(({ commented }) => !commented) ?? candidates.at(-1);
  const headings = (header ?? units)?.cells.map((_, k) => {
    const unit = units?.cells[k]?.replace(/^[([]|[)\]]$/g, '');
    const isNew = !isBlank(unit) && !readHeading(header?.cells[k] ?? '').unit;
    return [header?.cells[k], isNew && `(${unit})`].filter(Boolean).join(' ');
  });
  return { headings: headings ?? [], used: [header ?? [], units ?? []].flat() };
}

function tableOf(grid: GridRow[], format: string, separator?: Separator): RecordTable | undefined {
  const start = grid.findIndex(isData);
  if (start < 0) return undefined;
  const above = grid.slice(0, start);
  const body = grid.slice(start).filter(({ commented }) => !commented);
  const { headings, used } = findHeader(above, usualWidth(body.slice(0, SAMPLE_ROWS)));

  // Logs that were joined repeat their header, and a sheet may end in a note or a row of totals.
  const repeats = new Set(used.map(({ cells }) => cells.join()));
  const end =
    body.findLastIndex((row) => isData(row) && (isDatum(row.cells[0]) || !isDatum(body[0].cells[0]))) + 1;
  const isRepeat = ({ cells }: Row) =>
    used.some((row) => row.cells[0] === cells[0]) && repeats.has(cells.join());
  const skipped = body.filter((row, k) => k >= end || isRepeat(row));
  let rows: Row[] = body.slice(0, end).filter((row) => !isRepeat(row));
  if (rows.length === 0) return undefined;
  const named = headings.findLastIndex(Boolean) + 1;
  if (separator === 'blanks' && (named === 0 || widthOf(rows[0]) > named)) rows = joinDateAndClock(rows);

  const width = named || rows.slice(0, SAMPLE_ROWS).reduce((most, row) => Math.max(most, widthOf(row)), 0);
  if (width > MOST_COLUMNS) throw tooManyColumns(rows[0].line, TABLE_LIMITS);
  const others = above.filter((row) => !used.includes(row));
  return {
    format,
    separator,
    headings: Array.from({ length: width }, (_, k) => headings[k] ?? ''),
    rows,
    prose: others.slice(-SAMPLE_ROWS).map(({ cells }) => cells.join(' ')),
    assumptions: [
      ...noteTitles(others.filter(({ commented }) => !commented)),
      ...(skipped.length > 0 ? [`Skipped, as not rows of the table: ${listLines(skipped)}.`] : []),
    ],
  };
}

function noRows(): InputError {
  return new InputError('no record found: no row holds a time and a phase or delay');
}

function readWorkbook(bytes: Uint8Array, wanted?: string): RecordTable {
  const { sheets, rowsOf } = openWorkbook(bytes, TABLE_LIMITS);
  const names = listSome(sheets.map(showValue));
  if (wanted !== undefined && !sheets.includes(wanted))
    throw ask('sheet', `${showValue(wanted)} is not in the workbook, which has ${names}`);
  let chosen: RecordTable | undefined;
  for (const sheet of wanted === undefined ? sheets : [wanted]) {
    const table = tableOf(rowsOf(sheet), 'Excel workbook');
    const isTimed = table?.headings.some(namesTime);
    if (table && (isTimed || !chosen)) chosen = { ...table, sheets, sheet };
    if (isTimed) break;
  }
  if (!chosen) throw noRows();
  if (sheets.length > 1) chosen.assumptions.unshift(`Sheet ${showValue(chosen.sheet)}, of ${names}.`);
  return chosen;
}

function readText(bytes: Uint8Array): RecordTable {
  const text = decodeText(bytes);
  const format = textFormatOf(text);
  if (format) throw formatNotRead(format, READ_INSTEAD);
  const isHeader = (cells: readonly string[]) => cells.length > 1 && cells.some(namesTime);
  const { rows, separator } = splitTable(splitLines(text, TABLE_LIMITS), isHeader, withoutStamps);
  const table = tableOf(rows, 'Table of text', separator);
  if (!table) throw noRows();
  if (encodingOf(bytes) === 'windows-1252')
    table.assumptions.push(
      'The file is not Unicode, so it was read as Windows-1252. If names look wrong, save it as UTF-8.',
    );
  return table;
}

/** PhaseUp's own table holds one realization after another, each from time 0. */
function oneRealization(table: RecordTable, realization?: number): RecordTable {
  if (table.headings.slice(0, 3).join() !== OWN_HEADINGS) return table;
  const present = [...new Set(table.rows.map(({ cells }) => cells[0]))];
  const chosen = String(realization ?? present[0]);
  if (!present.includes(chosen))
    throw ask('realization', `${chosen} is not in the file, which has ${listSome(present)}`);
  const rows = table.rows.filter(({ cells }) => cells[0] === chosen);
  return exported({ ...table, rows }, chosen, present.length);
}

function exported(table: RecordTable, realization: number | string, realizations: number): RecordTable {
  const which = realizations > 1 ? [`Realization ${realization}, of the ${realizations} in the file.`] : [];
  return {
    ...table,
    format: 'Phases exported by PhaseUp',
    realizations,
    assumptions: [...table.assumptions, ...which],
  };
}

/** The format is recognised from the content. */
export function readRecordTable(bytes: Uint8Array, { sheet, realization }: TableOptions = {}): RecordTable {
  checkRecordFileSize(bytes.length);
  const binary = binaryFormatOf(bytes);
  if (binary?.includes('.npy')) {
    const { rows, realizations } = readNpy(bytes, realization ?? 0, TABLE_LIMITS);
    if (rows.length === 0) throw noRows();
    const headings = rows[0].cells.map(() => '');
    return exported(
      { format: binary, headings, rows, prose: [], assumptions: [] },
      realization ?? 0,
      realizations,
    );
  }
  if (binary) throw formatNotRead(binary, READ_INSTEAD);
  return oneRealization(isWorkbook(bytes) ? readWorkbook(bytes, sheet) : readText(bytes), realization);
}
