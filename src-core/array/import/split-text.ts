import Papa from 'papaparse';
import { InputError } from '../../base/errors.ts';
import { unguardCell } from '../../base/csv.ts';
import { readHeadings } from './headings.ts';
import { isValue } from './numbers.ts';
import {
  badLine,
  listLines,
  MAX_CELLS,
  MAX_ROWS,
  mostly,
  tooManyCells,
  tooManyRows,
  type Row,
} from './source.ts';

const MAX_LINE_LENGTH = 10_000;
/** A spreadsheet saved as text may end in a million empty rows. */
const MAX_LINES = 2 ** 20 + 1;
const SAMPLE_LINES = 200;

export interface GridRow extends Row {
  commented?: boolean;
}

/** `aligned` is two or more blanks, so that a name may hold one. */
const SEPARATORS = ['\t', ';', '|', ',', 'aligned', 'blanks'] as const;
export type Separator = (typeof SEPARATORS)[number];

/** A spreadsheet's error, such as #DIV/0!, is no comment. */
const COMMENT = /^\s*(#(?![A-Z/0]{3,6}[!?]|N\/A)#*|%|\/\/|!)/;

export function splitLines(text: string): string[] {
  const lines = text.split(/\r\r\n|\r\n|[\r\n]/, MAX_LINES + 1);
  if (lines.length > MAX_LINES) throw tooManyRows();
  const long = lines.findIndex((line) => line.length > MAX_LINE_LENGTH);
  if (long >= 0)
    throw badLine(
      long + 1,
      `longer than the limit of ${MAX_LINE_LENGTH} characters; a layout has one antenna on each line`,
    );
  // Control-Z ends a file from DOS.
  const filled = (line: string) => /[^\s,;"\cZ]/.test(line);
  const kept = lines.slice(0, lines.findLastIndex(filled) + 1);
  if (kept.length === 0) throw new InputError('the file is empty');
  if (kept.filter(filled).length > MAX_ROWS) throw tooManyRows();
  const [cell, body] = [/[^\s,;|]+[,;|\t]?|[,;|\t]/g, kept.join('\n')];
  for (let cells = 1; cell.test(body); cells++) if (cells > MAX_CELLS) throw tooManyCells();
  return kept;
}

function unquote(cell: string): string {
  return /^".*"$/s.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
}

/** Splits on white space. Quoted text stays whole, and a unit in brackets stays with its heading. */
export function splitOnBlanks(text: string): string[] {
  return (text.match(/"(?:[^"]|"")*"(?=\s|$)|\S+(?:\s+[([][^()[\]]{1,20}[)\]])?/g) ?? []).map(unquote);
}

export function splitDelimited(lines: readonly string[], delimiter: string, strict = false): Row[] {
  const rows: Row[] = [];
  let line = 1;
  Papa.parse<string[]>(lines.join('\n'), {
    delimiter,
    newline: '\n',
    step: ({ data, errors }) => {
      if (strict && errors.length > 0)
        throw badLine(line, 'a quotation mark is not closed where its cell ends');
      // Papa Parse leaves the quotes on a cell that begins with a blank.
      rows.push({
        line,
        cells: data.map((cell) => unguardCell((/^\s/.test(cell) ? unquote(cell.trim()) : cell).trim())),
      });
      line += data.join('').split('\n').length;
    },
  });
  return rows;
}

function splitPlain(lines: readonly string[], separator: Separator, strict = false): Row[] {
  if (separator !== 'aligned' && separator !== 'blanks') return splitDelimited(lines, separator, strict);
  const split = (text: string) =>
    text
      .trim()
      .split(/\s{2,}|\t/)
      .map(unquote);
  return lines.map((text, k) => ({
    line: k + 1,
    cells: (separator === 'blanks' ? splitOnBlanks : split)(text),
  }));
}

function splitComment(text: string, separator: Separator): string[] {
  const tries = ([separator, ',', 'blanks'] as const).map(
    (each) => splitPlain([text], each).at(0)?.cells ?? [],
  );
  return tries.find((cells) => cells.filter(Boolean).length > 1) ?? tries[0];
}

/** Every row that holds anything, in order, comments included. */
function splitWith(lines: readonly string[], separator: Separator, strict = false): GridRow[] {
  const content = lines.map((text) =>
    COMMENT.test(text) || /^[\s\-=_+|:`]*$/.test(text) ? '' : text.replace(/\s#\s[^"\t,;]*$/, ''),
  );
  const comments = lines.flatMap((text, k) =>
    COMMENT.test(text)
      ? [{ line: k + 1, commented: true, cells: splitComment(text.replace(COMMENT, ''), separator) }]
      : [],
  );
  return [...splitPlain(content, separator, strict), ...comments]
    .filter(({ cells }) => cells.some(Boolean))
    .sort((a, b) => a.line - b.line);
}

export function looksLikeData({ cells }: Row): boolean {
  return cells.filter(isValue).length >= 2;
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

/** Whether a cell is really two, which shows that its row was split in the wrong way. */
function isJoined(cell: string, separator: Separator): boolean {
  if (separator === ',' && /^\d+\s+[+-]?\d+$/.test(cell)) return true;
  const parts = cell.split(/\s+/);
  return (
    parts.length > 1 &&
    !isValue(cell) &&
    (parts.every(isValue) || (separator === 'aligned' && isValue(parts[0])))
  );
}

function fits(rows: readonly GridRow[], separator: Separator): boolean {
  const candidates = rows.filter(
    ({ cells, commented }) => !commented && cells.some((cell) => /\d/.test(cell)),
  );
  const data = candidates.slice(Math.max(0, candidates.findIndex(looksLikeData)));
  const joined = ({ cells }: Row) => cells.some((cell) => isJoined(cell, separator));
  if (
    separator === 'aligned' &&
    (data.some(joined) || data.some(({ cells }) => cells.length !== data[0].cells.length))
  )
    return false;
  return mostly(data, (row) => looksLikeData(row) && !joined(row));
}

function findSeparator(lines: readonly string[]): Separator {
  const sample = lines.filter((line) => /[^\s,;]/.test(line)).slice(0, SAMPLE_LINES);
  const tries = SEPARATORS.map((separator) => {
    const rows = splitWith(sample, separator);
    const headed = rows.some(
      ({ cells, commented }) => !commented && !cells.some(isValue) && readHeadings(cells),
    );
    return { separator, score: 2 * Number(fits(rows, separator)) + Number(headed) };
  });
  return tries.reduce((best, next) => (next.score > best.score ? next : best)).separator;
}

/** Splits a table's lines into cells, finding what separates them. */
export function splitTable(lines: readonly string[]): { rows: GridRow[]; separator: Separator } {
  const body = /^"?sep=."?$/i.test(lines[0]) ? ['', ...lines.slice(1)] : lines;
  const separator = findSeparator(body);
  return { rows: splitWith(body, separator, true), separator };
}
