// The second half of reading a record: a table and the user's options become numbers.
import { InputError } from '../../base/errors.ts';
import { showValue } from '../../base/show-value.ts';
import { settleDecimalMark } from '../../base/tables/decimal-mark.ts';
import { isBlank, parseNumber, type DecimalMark } from '../../base/tables/numbers.ts';
import { readRows, widthOf, type Row } from '../../base/tables/rows.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { formatCount, formatDuration } from '../../units/format.ts';
import { readHeading, unitInProse } from './headings.ts';
import {
  ask,
  VALUE_UNITS,
  type ColumnRole,
  type RecordOptions,
  type Remarks,
  type ValueUnitName,
} from './options.ts';
import { findGaps, type MeasuredRecord } from './record.ts';
import { describeColumns, guessRoles } from './roles.ts';
import { SAMPLE_ROWS, type RecordTable } from './table.ts';
import { orderRows, readTimes } from './times.ts';
import { unwrap } from './unwrap.ts';

/** A record, with what was assumed in reading it. */
export interface ImportedRecord extends MeasuredRecord, Remarks {
  format: string;
  /** What each column of the file was taken to hold. */
  roles: ColumnRole[];
  /** The unit of the first column of values in the file. */
  unit: ValueUnitName;
}

/** No phase or delay is this large in any unit that is read, and squares of it stay finite. */
const LARGEST_VALUE = 1e15;

/** What loggers write for a value that they lack. */
const FILL_VALUE = /^-?9999*(?:[.,]0*)?$/;

function unitsOf(
  table: RecordTable,
  columns: number[],
  chosen: ValueUnitName | undefined,
  remarks: Remarks,
): ValueUnitName[] {
  if (table.realizations !== undefined && !chosen) {
    remarks.assumptions.push('Values: radians, as PhaseUp exports them.');
    return columns.map(() => 'rad');
  }
  const headings = columns.map((k) => readHeading(table.headings[k]));
  if (chosen) {
    const other = columns.filter((_, k) => (headings[k].unit ?? chosen) !== chosen);
    if (other.length > 0)
      remarks.warnings.push(
        `Read in ${chosen} as chosen, though the heading gives another unit: ${describeColumns(table, other)}.`,
      );
    return columns.map(() => chosen);
  }
  const stated = unitInProse(table.prose);
  const units = headings.flatMap(({ unit, unknownUnit }) => unit ?? (unknownUnit ? undefined : stated) ?? []);
  if (units.length < columns.length) {
    const bare = columns.filter((_, k) => !headings[k].unit);
    const orSkip = bare.length < columns.length ? ', or skip what is no phase or delay' : '';
    throw ask(
      'unit',
      `is needed: the file gives none that is known for ${describeColumns(table, bare)}. Choose one of ${Object.keys(VALUE_UNITS).join(', ')}${orSkip}`,
    );
  }
  if (new Set(units.map((unit) => VALUE_UNITS[unit].quantity)).size > 1)
    throw ask('columns', 'must be all phases or all delays, and the headings name both; skip one kind');
  const labels = [...new Set(units)].map((unit) => VALUE_UNITS[unit].label.toLowerCase()).join(' and ');
  remarks.assumptions.push(
    `Values: ${labels}, as the ${headings[0].unit ? 'headings say' : 'text above the table says'}.`,
  );
  return units;
}

function checkSize(rows: number, columns: number): void {
  if (rows < 2) throw new InputError('a record needs at least two rows, at different times');
  if (rows > LIMITS.recordRows || rows * columns > LIMITS.recordValues)
    throw new InputError(
      `the record has ${formatCount(rows, 'row')} of ${formatCount(columns, 'value')}, and the limit is ${LIMITS.recordRows} rows and ${LIMITS.recordValues} values; keep only the stretch and the columns that you need`,
    );
}

function readValues(
  table: RecordTable,
  rows: Row[],
  columns: number[],
  sizes: number[],
  mark: DecimalMark,
  remarks: Remarks,
): Float64Array {
  const width = table.headings.length;
  const isSpaced = table.separator === 'blanks' || table.separator === 'aligned';
  const values = new Float64Array(rows.length * columns.length);
  let fill: string | undefined;
  readRows(rows, (row, index) => {
    if (row.cells.length > width && widthOf(row) > width)
      throw new InputError(`${widthOf(row)} cells, where the table has ${width} columns`);
    if (isSpaced && row.cells.length <= columns[columns.length - 1])
      throw new InputError(
        `${row.cells.length} cells, where the table has ${width} columns; write NaN for a missing value`,
      );
    columns.forEach((column, k) => {
      const cell = row.cells[column];
      const value = cell ? parseNumber(cell, mark) : undefined;
      if (value === undefined ? !isBlank(cell) : !(Math.abs(value) < LARGEST_VALUE))
        throw new InputError(
          `${showValue(cell)} under ${describeColumns(table, [column])} is not a phase or delay; leave a missing value empty`,
        );
      if (value && Number.isInteger(value) && FILL_VALUE.test(cell)) fill ??= `${cell} on line ${row.line}`;
      values[index * columns.length + k] = (value ?? NaN) * sizes[k];
    });
  });
  if (fill)
    remarks.warnings.push(
      `${fill} was read as a measurement. If it marks a missing value, leave such cells empty.`,
    );
  const empty = columns.filter((_, k) =>
    rows.every((_, row) => Number.isNaN(values[row * columns.length + k])),
  );
  if (empty.length > 0)
    throw ask('columns', `must leave out what holds no value at all: ${describeColumns(table, empty)}`);
  return values;
}

function noteGaps(record: MeasuredRecord, wasUnwrapped: boolean, remarks: Remarks): void {
  const gaps = findGaps(record);
  if (gaps.length === 0) return;
  const { fromS, toS } = gaps.reduce((a, b) => (b.toS - b.fromS > a.toS - a.fromS ? b : a));
  remarks.warnings.push(
    `The record has ${formatCount(gaps.length, 'gap')}, of missing rows or empty cells. The longest lasts ${formatDuration(toS - fromS)}, from ${formatDuration(fromS)} after the start.` +
      (wasUnwrapped ? ' Whole turns of a wrapped phase within a gap cannot be known.' : ''),
  );
}

/** Throws an InputError, whose path names an option if that would settle it. */
export function interpretRecord(table: RecordTable, options: RecordOptions, name: string): ImportedRecord {
  const remarks: Remarks = { assumptions: [...table.assumptions], warnings: [] };
  const roles = options.columns ?? guessRoles(table, options);
  if (roles.length !== table.headings.length)
    throw ask(
      'columns',
      `must say what each of the file's ${table.headings.length} columns holds, not ${roles.length}`,
    );
  const [timed, columns, skipped] = (['time', 'value', 'skip'] as const).map((role) =>
    [...roles.keys()].filter((k) => roles[k] === role),
  );
  if (columns.length === 0)
    throw ask('columns', 'must include at least one phase or delay, and none was found');
  checkSize(table.rows.length, columns.length);
  const isOwn = table.realizations !== undefined;
  if (!options.columns && !isOwn) {
    if (timed.length > 0) remarks.assumptions.push(`The time is in ${describeColumns(table, timed)}.`);
    if (skipped.length > 0)
      remarks.assumptions.push(`Skipped, as not phases or delays: ${describeColumns(table, skipped)}.`);
  }

  const sample = table.rows
    .slice(0, SAMPLE_ROWS)
    .flatMap(({ cells }) => [...timed, ...columns].map((k) => cells[k] ?? ''));
  const decimal = options.decimal ?? settleDecimalMark(sample, table.separator === ';', remarks);
  const { seconds, unixS } = readTimes(table, timed, { ...options, decimal }, remarks);
  const order = orderRows(table.rows, seconds, remarks);
  checkSize(order.length, columns.length);
  const firstS = seconds[order[0]];
  if (!(seconds[order[order.length - 1]] - firstS <= LIMITS.recordSeconds))
    throw new InputError(
      `the times span more than the limit of ${formatDuration(LIMITS.recordSeconds)}; check their unit`,
    );

  const units = unitsOf(table, columns, options.unit, remarks);
  const sizes = units.map((unit) => VALUE_UNITS[unit].size);
  const nameOf = (k: number) => (isOwn ? table.headings[k] : readHeading(table.headings[k]).name);
  const record: MeasuredRecord = {
    name: name.slice(0, LIMITS.nameLength),
    quantity: VALUE_UNITS[units[0]].quantity,
    columns: columns.map((k) => (nameOf(k) || `Column ${k + 1}`).slice(0, LIMITS.nameLength)),
    timesS: Float64Array.from(order, (row) => seconds[row] - firstS),
    values: readValues(
      table,
      order.map((row) => table.rows[row]),
      columns,
      sizes,
      decimal,
      remarks,
    ),
    ...(unixS !== undefined && { startUtc: new Date(Math.round(1000 * (unixS + firstS))).toISOString() }),
  };
  const wasUnwrapped =
    record.quantity === 'phase' && unwrap(record, options.wrapped ?? (isOwn ? false : undefined), remarks);
  noteGaps(record, wasUnwrapped, remarks);
  return { ...record, ...remarks, format: table.format, roles, unit: units[0] };
}
