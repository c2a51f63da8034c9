import { InputError } from '../../base/errors.ts';
import type { Row, TableLimits } from '../../base/tables/rows.ts';
import { LIMITS } from '../../scenario/limits.ts';
import type { Site } from '../../scenario/site.ts';
import { MAX_COLUMNS, type Frame, type ImportOptions, type Role } from './options.ts';

export interface LayoutFile {
  /** Without its folder. */
  name: string;
  bytes: Uint8Array;
  /** Whether the user gave the folder that holds it, as one does an OSKAR model. */
  inModel?: boolean;
}

/** A text file, with any files that came with it. */
export interface TextFile {
  name: string;
  lines: string[];
  companions: readonly LayoutFile[];
}

/** A comment, a title or the like. */
export interface Prose {
  line: number;
  text: string;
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
  /** A column that might have held diameters, and why it was not taken for them. */
  notDiameters?: { column: number; reason: string };
  /** What the file says outside its table, which may name a unit. */
  prose: Prose[];
  frame?: Frame;
  site?: Site;
  zone?: string;
  datum?: string;
  /** Semicolons between cells go with decimal commas. */
  semicolons?: boolean;
  sheets?: string[];
  sheet?: string;
}

export const LAYOUT_LIMITS: TableLimits = {
  // Room for a catalogue larger than any array, to pick stations from.
  rows: 4 * LIMITS.antennas,
  columns: MAX_COLUMNS,
  cells: 500_000,
  lineLength: 10_000,
  advice: {
    rows: `the limit for a layout is ${LIMITS.antennas} antennas`,
    cells: 'keep only the columns of the layout',
    lineLength: 'a layout has one antenna on each line',
  },
};

export function makeSource(parts: Pick<Source, 'format' | 'rows' | 'roles'> & Partial<Source>): Source {
  return { headings: [], prose: [], assumptions: [], warnings: [], ...parts };
}

/** The lines that are not rows of the table. */
export function proseAround(rows: readonly Row[], lines: readonly string[]): Prose[] {
  const taken = new Set(rows.map(({ line }) => line));
  return lines.flatMap((text, k) => (text && !taken.has(k + 1) ? [{ line: k + 1, text }] : []));
}

/** A question that an option answers. Its path is the option, so each host can name its own flag or field. */
export function ask(option: keyof ImportOptions, message: string): InputError {
  return new InputError([{ path: option, message }]);
}
