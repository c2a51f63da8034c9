import Papa from 'papaparse';
import { append } from '#core/array/edit.ts';
import { readHeadings } from '#core/array/import/headings.ts';
import { isValue, markOf, parseNumber } from '#core/base/tables/numbers.ts';
import { InputError } from '#core/base/errors.ts';
import { unguardCell } from '#core/base/csv.ts';
import { fieldsOf } from '#core/fields/fields.ts';
import { antennaSchema, type Antenna } from '#core/scenario/layout.ts';
import { LIMITS } from '#core/scenario/limits.ts';

/** These come last, and are shown only when asked for or in use. */
export const BUDGET_HEADINGS: Partial<Record<keyof Antenna, string>> = {
  gainDbi: 'Gain (dBi)',
  noiseK: 'Noise (K)',
};

export const COLUMNS = Object.entries(fieldsOf(antennaSchema)).map(([key, field]) => ({
  key: key as keyof Antenna,
  label: field.label,
  heading:
    BUDGET_HEADINGS[key as keyof Antenna] ??
    (field.type === 'number' && field.unit ? `${field.label} (${field.unit})` : field.label),
}));

/** Lengths show to the millimetre; they keep their other digits unless the cell is edited. */
export function cellText(antenna: Antenna, key: keyof Antenna): string {
  const value = antenna[key];
  if (typeof value !== 'number') return value ?? '';
  return String(Number(key === 'gain' ? value.toPrecision(6) : value.toFixed(3)));
}

/** A comma before three digits means one thing in some countries and another elsewhere. */
function isAmbiguous(text: string): boolean {
  return text.includes(',') && markOf(text) === 'either';
}

/** The antenna with one cell set from text, or an InputError that says what the cell may hold. */
export function withCell(antenna: Antenna, column: number, typed: string): Antenna {
  const { key, label } = COLUMNS[column];
  const text = typed.trim();
  if (key === 'name' && text === '') return antenna;
  const value =
    key === 'name' || isAmbiguous(text) ? text : text === '' ? undefined : (parseNumber(text) ?? text);
  const parsed = antennaSchema.shape[key].safeParse(value);
  if (!parsed.success) throw new InputError(`${label} ${parsed.error.issues[0].message}`);
  const entries = Object.entries({ ...antenna, [key]: parsed.data });
  return Object.fromEntries(entries.filter((entry) => entry[1] !== undefined)) as Antenna;
}

/** A spreadsheet's cells as the clipboard holds them; undefined for text that needs the import preview. */
export function readClipboard(text: string): string[][] | undefined {
  const { data } = Papa.parse<string[]>(text, { delimiter: '\t' });
  const rows = data.filter((cells) => cells.some((cell) => cell.trim()));
  const isLine = (cell: string) => !isValue(cell) && cell.split(/[,;\s]+/).filter(isValue).length > 1;
  const needsPreview = rows.some(
    (cells) =>
      cells.some(isAmbiguous) ||
      (cells.length === 1 && isLine(cells[0])) ||
      (!cells.some(isValue) && readHeadings(cells)),
  );
  return needsPreview ? undefined : rows;
}

/** Fills cells rightward and downward from one, adding rows as needed. A bad cell leaves everything as it was. */
export function pasteCells(
  antennas: readonly Antenna[],
  rows: readonly string[][],
  row: number,
  column: number,
): Antenna[] {
  const count = Math.max(antennas.length, row + rows.length);
  if (count > LIMITS.antennas)
    throw new InputError(`that would make ${count} antennas; the limit is ${LIMITS.antennas}`);
  const filled = append(
    antennas,
    Array.from({ length: count - antennas.length }, () => ({ eastM: 0, northM: 0, upM: 0 })),
  );
  rows.forEach((cells, down) => {
    try {
      if (column + cells.findLastIndex(Boolean) >= COLUMNS.length)
        throw new InputError('has more cells than there are columns to the right');
      filled[row + down] = cells
        .slice(0, COLUMNS.length - column)
        .reduce(
          (antenna, cell, across) => withCell(antenna, column + across, unguardCell(cell)),
          filled[row + down],
        );
    } catch (error) {
      throw error instanceof InputError ? new InputError(`pasted row ${down + 1}: ${error.message}`) : error;
    }
  });
  return filled;
}
