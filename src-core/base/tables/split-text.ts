import Papa from 'papaparse';
import { unguardCell } from '../csv.ts';
import { InputError } from '../errors.ts';
import { COMMENT, withoutTrailingComment } from './comments.ts';
import { isValue } from './numbers.ts';
import {
  badLine,
  looksLikeData,
  mostly,
  tooLongLine,
  tooManyCells,
  tooManyRows,
  usualWidth,
  widthOf,
  type GridRow,
  type Row,
  type TableLimits,
} from './rows.ts';

/** A spreadsheet saved as text may end in a million empty rows. */
const EMPTY_LINES = 2 ** 20;

/** What parts the cells is judged from this many lines, and from as many again that are not comments. */
const SAMPLE_LINES = 200;

/** `aligned` is two or more blanks, so that a name may hold one. */
const SEPARATORS = ['\t', ';', '|', ',', 'aligned', 'blanks'] as const;
export type Separator = (typeof SEPARATORS)[number];

/** A line drawn under a header or around a table. */
const RULE = /^[\s\-=_+|:`]*$/;

/** The lines of a text, without the empty ones at its end. Throws if there are none, or past a limit. */
export function splitLines(text: string, limits: TableLimits): string[] {
  const mostLines = limits.rows + EMPTY_LINES;
  const lines = text.split(/\r\r\n|\r\n|[\r\n]/, mostLines + 1);
  if (lines.length > mostLines) throw tooManyRows(limits);
  const long = lines.findIndex((line) => line.length > limits.lineLength);
  if (long >= 0) throw tooLongLine(long + 1, limits);
  // Control-Z ends a file from DOS.
  const filled = (line: string) => /[^\s,;"\cZ]/.test(line);
  const kept = lines.slice(0, lines.findLastIndex(filled) + 1);
  if (kept.length === 0) throw new InputError('the file is empty');
  if (kept.filter(filled).length > limits.rows) throw tooManyRows(limits);
  const [cell, body] = [/[^\s,;|]+[,;|\t]?|[,;|\t]/g, kept.join('\n')];
  for (let cells = 1; cell.test(body); cells++) if (cells > limits.cells) throw tooManyCells(limits);
  return kept;
}

function unquote(cell: string): string {
  return /^".*"$/s.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
}

/** Splits on white space. Quoted text stays whole, and a unit in brackets stays with its heading. */
export function splitOnBlanks(text: string): string[] {
  return (text.match(/"(?:[^"]|"")*"(?=\s|$)|[-+.\d]\S*|\S+(?:\s+[([][^()[\]]{1,20}[)\]])?/g) ?? []).map(
    unquote,
  );
}

/** Splits as CSV does. If `strict`, a quotation mark that is left open is an error. */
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

function splitAligned(text: string): string[] {
  return text
    .trim()
    .split(/\s{2,}|\t/)
    .map(unquote);
}

const delimiterOf = (separator: Separator) => (separator.length === 1 ? separator : undefined);

function splitPlain(lines: readonly string[], separator: Separator, strict = false): Row[] {
  if (delimiterOf(separator)) return splitDelimited(lines, separator, strict);
  const split = separator === 'blanks' ? splitOnBlanks : splitAligned;
  return lines.map((text, k) => ({ line: k + 1, cells: split(text) }));
}

function splitComment(text: string, separator: Separator): string[] {
  for (const each of [separator, ','] as const) {
    if (!text.includes(delimiterOf(each) ?? '')) continue;
    const cells = splitPlain([text], each).at(0)?.cells ?? [];
    if (cells.filter(Boolean).length > 1) return cells;
  }
  return splitOnBlanks(text);
}

/** Where tabs part the cells, a short row may have blanks in place of some of them. */
function mendTabs(rows: Row[], lines: readonly string[]): Row[] {
  const width = usualWidth(rows.slice(0, SAMPLE_LINES).filter(looksLikeData));
  const splitNumbers = (cell: string) => {
    const parts = splitOnBlanks(cell);
    return parts.length > 1 && parts.every(isValue) ? parts : [cell];
  };
  return rows.map((row) => {
    if (row.cells.length >= width) return row;
    const text = lines[row.line - 1];
    const cells = [row.cells.flatMap(splitNumbers), splitAligned(text), splitOnBlanks(text)].find(
      (each) => each.length === width && looksLikeData({ ...row, cells: each }),
    );
    const wasJoined = !looksLikeData(row) || row.cells.some((cell) => isJoined(cell, '\t'));
    return cells && wasJoined ? { ...row, cells } : row;
  });
}

/** Every row that holds anything, in order, comments included. */
function splitWith(lines: readonly string[], separator: Separator, strict = false): GridRow[] {
  const comments: GridRow[] = [];
  const content = lines.map((text, k) => {
    if (!COMMENT.test(text))
      return RULE.test(text) ? '' : withoutTrailingComment(text, delimiterOf(separator));
    comments.push({
      line: k + 1,
      commented: true,
      cells: splitComment(text.replace(COMMENT, ''), separator),
    });
    return '';
  });
  const rows = splitPlain(content, separator, strict);
  return [...(separator === '\t' ? mendTabs(rows, content) : rows), ...comments]
    .filter(({ cells }) => cells.some(Boolean))
    .sort((a, b) => a.line - b.line);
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

/** The rows from the first that looks like data, without comments or lines of words. */
function dataOf(rows: readonly GridRow[]): GridRow[] {
  const candidates = rows.filter(
    ({ cells, commented }) => !commented && cells.some((cell) => /\d/.test(cell)),
  );
  return candidates.slice(Math.max(0, candidates.findIndex(looksLikeData)));
}

function fits(rows: readonly GridRow[], separator: Separator): boolean {
  const data = dataOf(rows);
  const joined = ({ cells }: Row) => cells.some((cell) => isJoined(cell, separator));
  if (
    separator === 'aligned' &&
    (data.some(joined) || data.some(({ cells }) => cells.length !== data[0].cells.length))
  )
    return false;
  return mostly(data, (row) => looksLikeData(row) && !joined(row));
}

type IsHeader = (cells: readonly string[]) => boolean;
type Simplify = (line: string) => string;

/**
 * Whether tabs or wide gaps only line the columns up, so that a single blank parts two cells as well. Blanks
 * must then give an even table, and the other way must not: its rows are ragged, or its header does not fit,
 * or it takes a name and a number for one cell.
 */
function blanksFitBetter(
  rows: readonly GridRow[],
  byBlanks: readonly GridRow[],
  isHeader: IsHeader,
): boolean {
  const [data, even] = [dataOf(rows), dataOf(byBlanks)];
  const shapeOf = ({ cells }: Row) => cells.map(isValue).join();
  if (even.length === 0 || even.some((row) => shapeOf(row) !== shapeOf(even[0]))) return false;
  const headerOf = (grid: readonly GridRow[]) =>
    grid.findLast((row) => row.line < even[0].line && !row.cells.some(isValue) && isHeader(row.cells));
  const [header, evenHeader] = [headerOf(rows), headerOf(byBlanks)];
  const ragged = data.some(({ cells }) => cells.length !== data[0].cells.length);
  if (header ?? evenHeader) {
    const misfit = ragged || !header || widthOf(header) !== usualWidth(data) || header.cells.includes('');
    return misfit && evenHeader !== undefined && widthOf(evenHeader) === widthOf(even[0]);
  }
  // In "DSS 24" and "DSS 25" the number belongs to the name; in "P1 0" and "P2 300" it does not.
  const stems = data.map(({ cells }) => /^(\S+) +[-+]?[\d.]+$/.exec(cells[0])?.[1]);
  return ragged || (data.length > 1 && !stems.includes(undefined) && new Set(stems).size === data.length);
}

function findSeparator(lines: readonly string[], isHeader: IsHeader, simplify: Simplify): Separator {
  const sample: string[] = [];
  for (let [k, uncommented] = [0, 0]; k < lines.length && uncommented < SAMPLE_LINES; k++) {
    const commented = COMMENT.test(lines[k]);
    if (!/[^\s,;]/.test(lines[k]) || (commented && sample.length >= SAMPLE_LINES)) continue;
    sample.push(simplify(lines[k]));
    if (!commented) uncommented++;
  }
  const tries = SEPARATORS.map((separator) => {
    const rows = splitWith(sample, separator);
    const headed = rows.some(({ cells, commented }) => !commented && !cells.some(isValue) && isHeader(cells));
    return { separator, rows, score: 2 * Number(fits(rows, separator)) + Number(headed) };
  });
  const { separator, rows } = tries.reduce((best, next) => (next.score > best.score ? next : best));
  const isWhite = separator === '\t' || separator === 'aligned';
  return isWhite && blanksFitBetter(rows, tries[tries.length - 1].rows, isHeader) ? 'blanks' : separator;
}

/**
 * Splits a table's lines into cells, finding what separates them. `isHeader` says whether a row of words is a
 * header that the reader knows, which helps to decide. So does `simplify`, which puts a number in place of each
 * other value that the reader knows, such as a date.
 */
export function splitTable(
  lines: readonly string[],
  isHeader: IsHeader = () => false,
  simplify: Simplify = (line) => line,
): { rows: GridRow[]; separator: Separator } {
  const body = /^"?sep=."?$/i.test(lines[0]) ? ['', ...lines.slice(1)] : lines;
  const separator = findSeparator(body, isHeader, simplify);
  return { rows: splitWith(body, separator, true), separator };
}
