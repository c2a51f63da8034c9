// Which column of a table is the time, and which hold phases or delays.
import { showValue } from '../../base/show-value.ts';
import { isBlank, parseNumber } from '../../base/tables/numbers.ts';
import { listSome, mostly, type Row } from '../../base/tables/rows.ts';
import { isStamp, parseStamp } from './clock.ts';
import { namesOther, namesTime, readHeading } from './headings.ts';
import type { ColumnRole, RecordOptions } from './options.ts';
import { SAMPLE_ROWS, type RecordTable } from './table.ts';

/** A column's first cells that hold anything. */
export function sampleOf(rows: readonly Row[], column: number): string[] {
  const sample: string[] = [];
  for (const { cells } of rows)
    if (!isBlank(cells[column]) && sample.push(cells[column]) === SAMPLE_ROWS) break;
  return sample;
}

export function describeColumns({ headings }: RecordTable, columns: readonly number[]): string {
  return listSome(columns.map((k) => (headings[k] ? showValue(headings[k]) : `column ${k + 1}`)));
}

/** One column, or a date and a time of day in two. */
function findTime({ headings }: RecordTable, samples: string[][], hasInterval: boolean): number[] {
  const columns = [...headings.keys()].filter((k) => samples[k].length > 0);
  const stamped = columns.filter((k) => mostly(samples[k], isStamp));
  const date = stamped.find((k) => !samples[k][0].includes(':'));
  const clock = stamped.find((k) => samples[k][0].includes(':'));
  if (date !== undefined && clock !== undefined && parseStamp(samples[clock][0])?.day === undefined)
    return [date, clock];
  const timed = columns.filter((k) => k !== date && namesTime(headings[k]));
  // A column of dates may be headed like the times beside it, but does not move from row to row.
  const named = timed.find((k) => samples[k][0] !== samples[k][1]) ?? timed.at(0);
  const first = hasInterval || readHeading(headings[0]).unit || namesOther(headings[0]) ? undefined : 0;
  return [named ?? clock ?? first ?? []].flat();
}

export function guessRoles(
  table: RecordTable,
  { intervalS }: Pick<RecordOptions, 'intervalS'> = {},
): ColumnRole[] {
  const { headings, rows, realizations } = table;
  if (realizations !== undefined) {
    const leading: ColumnRole[] = headings[0] ? ['skip', 'skip', 'time'] : [];
    return headings.map((_, k) => leading[k] ?? 'value');
  }
  const samples = headings.map((_, k) => sampleOf(rows, k));
  const time = findTime(table, samples, intervalS !== undefined);
  const hasHeader = headings.some(Boolean);
  const mayHoldValues = (heading: string, k: number) =>
    !time.includes(k) &&
    (heading !== '' || !hasHeader) &&
    !namesTime(heading) &&
    !namesOther(heading) &&
    // An antenna's column with nothing in it is kept, to be refused: leaving it out would shift the others.
    (samples[k].length === 0 || mostly(samples[k], (cell) => parseNumber(cell) !== undefined));
  const candidates = headings.map(mayHoldValues);
  return headings.map((_, k) => (time.includes(k) ? 'time' : candidates[k] ? 'value' : 'skip'));
}
