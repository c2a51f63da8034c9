import { unguardCell } from '../csv.ts';
import { decodeText } from '../decode-text.ts';
import { InputError } from '../errors.ts';
import { numberCell } from './numbers.ts';
import { tooManyCells, tooManyColumns, tooManyRows, type GridRow, type TableLimits } from './rows.ts';
import { isZip, MAX_UNPACKED_MIB, unpack } from './unpack.ts';
import { walkXml, type XmlVisitor } from './xml.ts';

type Parts = Map<string, Uint8Array>;

const signature = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, 4));
const OLD_OFFICE = '\xd0\xcf\x11\xe0';

export function isWorkbook(bytes: Uint8Array): boolean {
  return isZip(bytes) || signature(bytes) === OLD_OFFICE;
}

const WANTED = /^xl\/(workbook\.xml|_rels\/workbook\.xml\.rels|sharedstrings\.xml|worksheets\/[^/]+\.xml)$/;

function damagedWorkbook(): InputError {
  return new InputError(
    'the file is a zip archive, but not a whole .xlsx workbook; save it again as .xlsx or CSV',
  );
}

function walkPart(part: Uint8Array | undefined, visitor: XmlVisitor): void {
  if (!part) throw damagedWorkbook();
  walkXml(decodeText(part), visitor, damagedWorkbook);
}

/** The path of each visible worksheet, by its name, in the order of the tabs. */
function listSheets(parts: Parts): Map<string, string> {
  const targets = new Map<string | undefined, string>();
  walkPart(parts.get('xl/_rels/workbook.xml.rels'), {
    open: (_, { Id, Target = '' }) => targets.set(Id, `xl/${Target.toLowerCase().replace(/^\/?xl\//, '')}`),
  });
  const sheets = new Map<string, string>();
  walkPart(parts.get('xl/workbook.xml'), {
    open(tag, attributes) {
      const path = targets.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
      const visible = (attributes.state ?? 'visible') === 'visible';
      if (tag === 'sheet' && visible && path?.startsWith('xl/worksheets/'))
        sheets.set(attributes.name ?? '', path);
    },
  });
  return sheets;
}

/** Text that a cell shows, which leaves out formulas and phonetic guides. */
function isShown(tags: readonly string[]): boolean {
  return ['t', 'v'].includes(tags[tags.length - 1]) && !tags.includes('rPh');
}

function sharedStrings(parts: Parts): string[] {
  const strings: string[] = [];
  const part = parts.get('xl/sharedstrings.xml');
  if (!part) return strings;
  walkPart(part, {
    open: (tag) => tag === 'si' && strings.push(''),
    text: (text, tags) => isShown(tags) && (strings[strings.length - 1] += text),
  });
  return strings;
}

function columnOf(letters: string): number {
  return [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1;
}

function showCell(type: string, text: string, strings: readonly string[]): string {
  if (type === 's') return strings[Number(text)] ?? '';
  if (type === 'b') return String(text === '1');
  return type === 'n' && Number.isFinite(Number(text)) ? numberCell(Number(text)) : text;
}

function readSheet(part: Uint8Array | undefined, strings: readonly string[], limits: TableLimits): GridRow[] {
  const rows: GridRow[] = [];
  let [line, filled] = [0, 0];
  let cell = { column: -1, type: 'n', text: '' };
  const finishCell = () => {
    const { column, type, text } = cell;
    cell = { column, type, text: '' };
    if (text.trim() === '') return;
    if (++filled > limits.cells) throw tooManyCells(limits);
    if (column >= limits.columns) throw tooManyColumns(line, limits);
    if (rows.at(-1)?.line !== line && rows.push({ line, cells: [] }) > limits.rows) throw tooManyRows(limits);
    const shown = showCell(type, text, strings);
    rows[rows.length - 1].cells[column] = unguardCell(shown.trim());
  };
  walkPart(part, {
    open(tag, { r, t = 'n' }) {
      if (tag !== 'row' && tag !== 'c') return;
      finishCell();
      const letters = /^[A-Z]{1,3}/.exec(r ?? '')?.[0];
      if (tag === 'row') line = Number(r) || line + 1;
      cell = {
        column: tag === 'row' ? -1 : letters ? columnOf(letters) : cell.column + 1,
        type: t,
        text: '',
      };
    },
    text: (text, tags) => isShown(tags) && (cell.text += text),
  });
  finishCell();
  return rows.flatMap(({ line, cells: sparse }) => {
    const cells = Array.from(sparse, (text = '') => text);
    const commented = /^#(\s|$)/.test(cells[0] ?? '');
    return cells.some(Boolean)
      ? [{ line, commented, cells: commented ? cells.with(0, cells[0].slice(1).trim()) : cells }]
      : [];
  });
}

export interface Workbook {
  /** The names of the visible sheets, in the order of their tabs. There is at least one. */
  sheets: string[];
  /** The rows that hold anything. A date is the number that Excel keeps: days since 30 December 1899. */
  rowsOf: (sheet: string) => GridRow[];
}

/** A cell takes about 40 bytes of XML; this leaves room for styles and long numbers. */
const BYTES_PER_CELL = 64;

export function openWorkbook(bytes: Uint8Array, limits: TableLimits): Workbook {
  if (signature(bytes) === OLD_OFFICE) {
    throw new InputError(
      'the file is an old .xls workbook, or one with a password; save it as a plain .xlsx or CSV',
    );
  }
  const parts = unpack(
    bytes,
    WANTED,
    Math.max(MAX_UNPACKED_MIB, Math.ceil((limits.cells * BYTES_PER_CELL) / 2 ** 20)),
  );
  if (!parts) throw damagedWorkbook();
  const paths = listSheets(parts);
  if (paths.size === 0 || new Set(paths.values()).size < paths.size) throw damagedWorkbook();
  const strings = sharedStrings(parts);
  return {
    sheets: [...paths.keys()],
    rowsOf: (sheet) => readSheet(parts.get(paths.get(sheet) ?? ''), strings, limits),
  };
}
