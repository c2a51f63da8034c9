/** Null, undefined and numbers that are not finite are written as empty cells. */
export type CsvCell = string | number | boolean | null | undefined;

/** What a spreadsheet would run as a formula. Apostrophes before it count too, so that the guard can be undone. */
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@])/;

function csvCell(cell: CsvCell): string {
  if (typeof cell === 'number') return Number.isFinite(cell) ? String(cell) : '';
  const text = String(cell ?? '');
  const guarded = FORMULA.test(text) ? `'${text}` : text;
  // Beyond what CSV requires, this quotes what a reader of tables could take for a separator or a comment.
  return /[",;\t\r\n]|^[\s#%!/*]| #|\s$/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** One record with its line end. Numbers keep every digit; text that looks like a formula gets an apostrophe. */
export function csvLine(cells: readonly CsvCell[]): string {
  return `${cells.map(csvCell).join(',')}\n`;
}

export function formatCsv(rows: Iterable<readonly CsvCell[]>): string {
  return Array.from(rows, csvLine).join('');
}

/** Takes off the apostrophe that `csvLine` put before a formula. */
export function unguardCell(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}
