import { InputError } from '../../base/errors.ts';
import { LIMITS } from '../../scenario/limits.ts';
import type { Site } from '../geodesy.ts';
import type { Frame, ImportOptions, Role } from './options.ts';

export interface LayoutFile {
  /** Without its folder. */
  name: string;
  bytes: Uint8Array;
}

/** A text file, with any files that came with it. */
export interface TextFile {
  name: string;
  lines: string[];
  companions: readonly LayoutFile[];
}

export interface Row {
  /** From 1. */
  line: number;
  cells: string[];
}

/** What was taken for granted, and what looks wrong. */
export interface Remarks {
  assumptions: string[];
  warnings: string[];
}

/** A file as rows of cells, and all that it says about them. Every format is read into this. */
export interface Source extends Remarks {
  format: string;
  rows: Row[];
  /** One for each column. A row with more cells is a bad row. */
  roles: Role[];
  /** Empty if the file has no header. */
  headings: string[];
  /** Why the roles cannot be trusted until the user confirms them. */
  doubt?: string;
  frame?: Frame;
  site?: Site;
  zone?: string;
  datum?: string;
  /** Semicolons between cells go with decimal commas. */
  semicolons?: boolean;
  sheets?: string[];
  sheet?: string;
}

/** Room for a catalogue larger than any array, to pick stations from. */
export const MAX_ROWS = 4 * LIMITS.antennas;

export function tooManyRows(): InputError {
  return new InputError(
    `the file has over ${MAX_ROWS} rows; the limit for a layout is ${LIMITS.antennas} antennas`,
  );
}

export const MAX_CELLS = 500_000;

export function tooManyCells(): InputError {
  return new InputError(
    `the file holds more than the limit of ${MAX_CELLS} cells; keep only the columns of the layout`,
  );
}

export function makeSource(parts: Pick<Source, 'format' | 'rows' | 'roles'> & Partial<Source>): Source {
  return { headings: [], assumptions: [], warnings: [], ...parts };
}

/** A question that an option answers. Its path is the option, so each host can name its own flag or field. */
export function ask(option: keyof ImportOptions, message: string): InputError {
  return new InputError([{ path: option, message }]);
}

export function badLine(line: number, cause: string): InputError {
  return new InputError(`line ${line}: ${cause}`);
}

/** Such as "a, b, c and 4 more". */
export function listSome(items: readonly (string | number)[], most = 6): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');
}

export function listLines(rows: readonly { line: number }[]): string {
  return `line${rows.length === 1 ? '' : 's'} ${listSome(rows.map(({ line }) => line))}`;
}

/** Reads every row, or throws one error that explains the first bad row and names the others. */
export function readRows<Value>(rows: readonly Row[], read: (row: Row, index: number) => Value): Value[] {
  const failures: { line: number; cause: string }[] = [];
  const values = rows.flatMap((row, index) => {
    try {
      return [read(row, index)];
    } catch (error) {
      if (!(error instanceof InputError) || error.issues[0].path) throw error;
      failures.push({ line: row.line, cause: error.message });
      return [];
    }
  });
  if (failures.length === 0) return values;
  const [first, ...others] = failures;
  throw badLine(first.line, first.cause + (others.length > 0 ? ` (also bad: ${listLines(others)})` : ''));
}

/** The lines that hold more than a `#` comment, split into cells. */
export function contentRows(lines: readonly string[], split: (content: string) => string[]): Row[] {
  return lines.flatMap((text, k) => {
    const content = text.replace(/(^|\s)#(\s.*|$)|^\s*#(?![A-Z/0]{3,6}[!?]|N\/A).*/, '').trim();
    return /[^\s,;]/.test(content) ? [{ line: k + 1, cells: split(content) }] : [];
  });
}

export function mostly<Item>(items: readonly Item[], test: (item: Item) => boolean): boolean {
  return items.length > 0 && 2 * items.filter(test).length >= items.length;
}
