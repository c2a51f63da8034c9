import { InputError } from '../../../base/errors.ts';
import { unguardCell } from '../../../base/csv.ts';
import { showValue } from '../../../base/show-value.ts';
import { numberCell } from '../numbers.ts';
import { MAX_COLUMNS, type ImportOptions } from '../options.ts';
import {
  ask,
  badLine,
  listSome,
  MAX_CELLS,
  MAX_ROWS,
  tooManyCells,
  tooManyRows,
  type Source,
} from '../source.ts';
import { looksLikeData, type GridRow } from '../split-text.ts';
import { readTable } from '../table.ts';
import { withDialect } from './text-table.ts';
import { damagedWorkbook, unpackWorkbook, walkXml } from './xlsx-parts.ts';

type Parts = Map<string, Uint8Array>;

const signature = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, 4));
const OLD_OFFICE = '\xd0\xcf\x11\xe0';

export function isWorkbook(bytes: Uint8Array): boolean {
  return ['PK\x03\x04', OLD_OFFICE].includes(signature(bytes));
}

/** The path of each visible worksheet, by its name, in the order of the tabs. */
function listSheets(parts: Parts): Map<string, string> {
  const targets = new Map<string | undefined, string>();
  walkXml(parts.get('xl/_rels/workbook.xml.rels'), {
    open: (_, { Id, Target = '' }) => targets.set(Id, `xl/${Target.toLowerCase().replace(/^\/?xl\//, '')}`),
  });
  const sheets = new Map<string, string>();
  walkXml(parts.get('xl/workbook.xml'), {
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
  walkXml(part, {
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

function readSheet(part: Uint8Array | undefined, strings: readonly string[]): GridRow[] {
  const rows: GridRow[] = [];
  let [line, filled] = [0, 0];
  let cell = { column: -1, type: 'n', text: '' };
  const finishCell = () => {
    const { column, type, text } = cell;
    cell = { column, type, text: '' };
    if (text.trim() === '') return;
    if (++filled > MAX_CELLS) throw tooManyCells();
    if (column >= MAX_COLUMNS) throw badLine(line, `more than the limit of ${MAX_COLUMNS} columns`);
    if (rows.at(-1)?.line !== line && rows.push({ line, cells: [] }) > MAX_ROWS) throw tooManyRows();
    const shown = showCell(type, text, strings);
    rows[rows.length - 1].cells[column] = unguardCell(shown.trim());
  };
  walkXml(part, {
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

/** An Excel workbook: the sheet asked for, or else the first whose header names coordinates. Lines are its row numbers. */
export function readWorkbook(bytes: Uint8Array, options: ImportOptions): Source {
  if (signature(bytes) === OLD_OFFICE) {
    throw new InputError(
      'the file is an old .xls workbook, or one with a password; save it as a plain .xlsx or CSV',
    );
  }
  const parts = unpackWorkbook(bytes);
  const paths = listSheets(parts);
  const sheets = [...paths.keys()];
  if (sheets.length === 0 || new Set(paths.values()).size < sheets.length) throw damagedWorkbook();
  if (options.sheet !== undefined && !paths.has(options.sheet)) {
    throw ask(
      'sheet',
      `${showValue(options.sheet)} is not in the workbook, which has ${listSome(sheets.map(showValue))}`,
    );
  }
  const strings = sharedStrings(parts);
  let chosen: Source | undefined;
  for (const [sheet, path] of paths) {
    if (sheet !== (options.sheet ?? sheet)) continue;
    const grid = readSheet(parts.get(path), strings);
    if (!grid.some((row) => !row.commented && looksLikeData(row))) continue;
    const table = { ...withDialect(readTable(grid, options)), format: 'Excel workbook', sheets, sheet };
    const headed = table.headings.length > 0 && !table.doubt;
    if (headed || !chosen) chosen = table;
    if (headed) break;
  }
  if (!chosen) throw new InputError('no antennas found: no row of the workbook holds two coordinates');
  if (sheets.length > 1)
    chosen.assumptions.unshift(`Sheet ${showValue(chosen.sheet)}, of ${listSome(sheets.map(showValue))}.`);
  return chosen;
}
