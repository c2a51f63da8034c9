import { InputError } from '../../base/errors.ts';
import type { TableLimits } from '../../base/tables/rows.ts';
import { parseWith } from '../../fields/parse-with.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { TRACK_LIMITS } from '../limits.ts';
import { elementsSchema, type Elements, type Target } from '../target.ts';

export interface Remarks {
  /** What was taken for granted in reading the file. */
  assumptions: string[];
  warnings: string[];
}

export interface TargetFile extends Remarks {
  /** Such as "TLE" or "Horizons table". */
  format: string;
  /** At least one. A file of elements may hold many objects, and one object at many epochs. */
  targets: Target[];
}

export const WHAT_IS_READ =
  'a TLE, an OMM, a Horizons observer table, or a table of time, azimuth and elevation';

export const TABLE_LIMITS: TableLimits = {
  // Three lines for each set of elements, or a table's rows with titles between them.
  rows: 3 * TRACK_LIMITS.tableRows,
  columns: 256,
  cells: 3_000_000,
  lineLength: 20_000,
  advice: { rows: 'use a longer step, or fewer days', cells: 'leave out the columns that are not needed' },
};

export const fitName = (name: string) =>
  name
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, LIMITS.nameLength);

/** Checks the elements' ranges. A complaint calls each by its title in the file. */
export function checkElements(values: Record<string, unknown>, titles: Record<string, string>): Elements {
  try {
    return parseWith(elementsSchema, { ...values, kind: 'elements' });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ path, message }] = error.issues;
    throw new InputError(`${titles[path] ?? path} ${message}`);
  }
}

/** Type 4 elements look like any others, but belong to another theory, and SGP4 would misplace the satellite. */
export function checkEphemerisType(type: string | undefined): void {
  if (type?.trim() === '4')
    throw new InputError('the elements are for SGP4-XP (ephemeris type 4), and only SGP4 is supported');
}
