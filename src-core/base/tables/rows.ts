import { InputError } from '../errors.ts';
import { isValue } from './numbers.ts';

export interface Row {
  /** From 1. In a workbook, the row's number. */
  line: number;
  cells: string[];
}

/** A row as the file has it. A comment is split into cells too, since it may be the header. */
export interface GridRow extends Row {
  commented?: boolean;
}

/** How large a table its reader takes. A larger one is refused before it is split. */
export interface TableLimits {
  rows: number;
  columns: number;
  cells: number;
  /** Characters in one line. */
  lineLength: number;
  /** What to do about each excess, in the reader's own words. It ends the error's message. */
  advice?: Partial<Record<'rows' | 'cells' | 'lineLength', string>>;
}

const withAdvice = (cause: string, advice?: string) => (advice ? `${cause}; ${advice}` : cause);

export function tooManyRows({ rows, advice }: TableLimits): InputError {
  return new InputError(withAdvice(`the file has over ${rows} rows`, advice?.rows));
}

export function tooManyCells({ cells, advice }: TableLimits): InputError {
  return new InputError(withAdvice(`the file holds more than the limit of ${cells} cells`, advice?.cells));
}

export function tooManyColumns(line: number, { columns }: TableLimits): InputError {
  return badLine(line, `more than the limit of ${columns} columns`);
}

export function tooLongLine(line: number, { lineLength, advice }: TableLimits): InputError {
  return badLine(line, withAdvice(`longer than the limit of ${lineLength} characters`, advice?.lineLength));
}

export function badLine(line: number, cause: string): InputError {
  return new InputError(`line ${line}: ${cause}`);
}

/** Such as "a, b, c and 4 more". */
export function listSome(items: readonly (string | number)[], most = 6): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');
}

export function listLines(rows: readonly { line: number }[]): string {
  const lines = [...new Set(rows.map(({ line }) => line))];
  return `line${lines.length === 1 ? '' : 's'} ${listSome(lines)}`;
}

/** Enough bad rows to show that a file was misread. Each costs an exception, so reading stops there. */
const MOST_FAILURES = 1000;

/** Reads every row, or throws one error that explains the first bad row and names the others. */
export function readRows<Item extends { line: number }, Value>(
  rows: readonly Item[],
  read: (row: Item, index: number) => Value,
): Value[] {
  const failures: { line: number; cause: string }[] = [];
  const values: Value[] = [];
  for (let index = 0; index < rows.length && failures.length < MOST_FAILURES; index++) {
    try {
      values.push(read(rows[index], index));
    } catch (error) {
      if (!(error instanceof InputError) || error.issues[0].path) throw error;
      failures.push({ line: rows[index].line, cause: error.message });
    }
  }
  if (failures.length === 0) return values;
  const [first] = failures;
  const others = failures.filter(({ line }) => line !== first.line);
  const more = failures.length === MOST_FAILURES ? ', at least' : '';
  const also = others.length > 0 ? ` (also bad: ${listLines(others)}${more})` : '';
  throw badLine(first.line, first.cause + also);
}

/** Whether at least half of the items pass. */
export function mostly<Item>(items: readonly Item[], test: (item: Item) => boolean): boolean {
  return items.length > 0 && 2 * items.filter(test).length >= items.length;
}

/** The item that occurs most often; of two that are as common, the first. */
export function commonest<Item>(items: Iterable<Item>): Item | undefined {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).at(0)?.[0];
}

/** The number of cells, without the empty ones at the end. */
export function widthOf({ cells }: Row): number {
  return cells.findLastIndex(Boolean) + 1;
}

/** The commonest width, and the greater of two that are as common. */
export function usualWidth(rows: readonly Row[]): number {
  return commonest(rows.map(widthOf).sort((a, b) => b - a)) ?? 0;
}

/** Whether a row holds at least two numbers or angles. */
export function looksLikeData({ cells }: Row): boolean {
  let values = 0;
  return cells.some((cell) => isValue(cell) && ++values === 2);
}

/** For a format with no header: the rows from the first that looks like data, and a note on those above. */
export function belowTitles(rows: Row[]): { rows: Row[]; assumptions: string[] } {
  const start = Math.max(
    0,
    rows.findIndex((row) => looksLikeData(row) || isValue(row.cells[0])),
  );
  return { rows: rows.slice(start), assumptions: noteTitles(rows.slice(0, start)) };
}

export function noteTitles(titles: readonly Row[]): string[] {
  return titles.length > 0 ? [`Skipped above the table: ${listLines(titles)}.`] : [];
}

/** A function that gives the line, from 1, on which an offset into the text falls. */
export function lineFinder(text: string): (offset: number) => number {
  const starts: number[] = [];
  for (const { index } of text.matchAll(/\n|\r(?!\n)/g)) starts.push(index + 1);
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
}
