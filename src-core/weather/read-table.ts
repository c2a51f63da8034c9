// Reads a site's table as people type it, or paste it from a spreadsheet or a report.
import { SPEED_OF_LIGHT_MPS } from '../array/steering.ts';
import { formatCsv } from '../base/csv.ts';
import { decodeText } from '../base/decode-text.ts';
import { InputError } from '../base/errors.ts';
import { showValue } from '../base/show-value.ts';
import { isBlank, isValue, markOf, numberCell, parseNumber } from '../base/tables/numbers.ts';
import {
  badLine,
  listLines,
  listSome,
  noteTitles,
  readRows,
  tooManyColumns,
  widthOf,
  type GridRow,
  type Row,
  type TableLimits,
} from '../base/tables/rows.ts';
import { splitLines, splitTable } from '../base/tables/split-text.ts';
import { binaryFormatOf, formatNotRead, textFormatOf } from '../base/tables/structured.ts';
import { isWorkbook, openWorkbook } from '../base/tables/workbook.ts';
import { describeRange, type NumberField } from '../fields/fields.ts';
import { MOST_SITE_ROWS, siteRowSchema, type SiteRow } from '../scenario/weather.ts';
import { ALL_DIGITS, roundTo } from '../units/format.ts';
import { readQuantity } from '../units/read.ts';
import { headingOf, isHeader, type Heading } from './headings.ts';
import { COLUMN_FIELDS, columnsOf, rowsFault } from './own-site.ts';

export interface SiteTable {
  /** In rising order of percentile. */
  rows: SiteRow[];
  /** What the table left unsaid, and how that was read. */
  assumptions: string[];
}

/** Titles, headings and notes may stand around the rows. */
const SPARE_LINES = 100;

const LIMITS: TableLimits = {
  rows: MOST_SITE_ROWS + SPARE_LINES,
  columns: MOST_SITE_ROWS + 1,
  cells: 50_000,
  lineLength: 20_000,
  advice: { rows: 'give percentiles, not the record that they come from' },
};

const FORMATS_READ = 'a table as text, CSV or .xlsx';

const HEADINGS: Record<keyof SiteRow, string> = {
  percentile: 'Percentile (%)',
  delayPs: 'Rms delay (ps)',
  phaseDeg: 'Rms phase (deg)',
  cn2: 'Cn2',
  strength: 'Strength C',
  attenuationDb: 'Zenith attenuation (dB)',
};

const PICOSECONDS_PER_METRE = 1e12 / SPEED_OF_LIGHT_MPS;

/** A percent sign after a number, which would keep the number from being seen as one. */
const PERCENT_SIGN = /(?<=\d)[^\S\t\r\n]?%/g;

interface Grid {
  rows: GridRow[];
  /** Whether only blanks part the cells, so that an empty cell leaves no trace. */
  isLoose: boolean;
  hasPercentSigns: boolean;
}

function gridOf(content: string | Uint8Array): Grid {
  if (typeof content !== 'string') {
    const binary = binaryFormatOf(content);
    if (binary) throw formatNotRead(binary, FORMATS_READ);
    if (!isWorkbook(content)) return gridOf(decodeText(content));
    const { sheets, rowsOf } = openWorkbook(content, LIMITS);
    if (sheets.length > 1)
      throw new InputError(`the workbook has ${sheets.length} sheets; save the table's alone, or paste it`);
    return { rows: rowsOf(sheets[0]), isLoose: false, hasPercentSigns: false };
  }
  const format = textFormatOf(content);
  if (format) throw formatNotRead(format, FORMATS_READ);
  const bare = content.replace(PERCENT_SIGN, '');
  const { rows, separator } = splitTable(splitLines(bare, LIMITS), isHeader);
  return { rows, isLoose: separator.length > 1, hasPercentSigns: bare !== content };
}

const hasFigure = ({ cells }: Row) =>
  cells.some((cell) => isValue(cell) || /^[\d.,]+ ?[a-zµ°]{1,4}$/i.test(cell));

/** A report often runs its percentiles across the page. Such a table is turned to run down it. */
function upright(rows: GridRow[]): GridRow[] {
  const filled = rows.filter((row) => !row.commented && hasFigure(row));
  const margin = Math.min(...filled.map(({ cells }) => cells.findIndex(Boolean)));
  const across = filled.map((row) => ({ ...row, cells: row.cells.slice(margin) }));
  if (!isHeader(across.map(({ cells }) => cells[0]))) return rows;
  const width = Math.max(...across.map(widthOf));
  const short = across.find((row) => row.cells.length < width);
  if (short) throw badLine(short.line, 'has fewer cells than another row; write - where there is no figure');
  return Array.from({ length: width }, (_, k) => ({
    line: across[0].line,
    cells: across.map(({ cells }) => cells[k]),
  }));
}

/** The heading of each column, with the unit from a row of units below it, and the rows of figures. */
function partsOf(grid: Grid, assumptions: string[]): { headings: (Heading | undefined)[]; data: Row[] } {
  const rows = upright(grid.rows);
  const wide = rows.find((row) => widthOf(row) > LIMITS.columns);
  if (wide) throw tooManyColumns(wide.line, LIMITS);
  const first = rows.findIndex((row, k) => {
    return !row.commented && hasFigure(row) && rows.slice(0, k).some(({ cells }) => isHeader(cells));
  });
  if (first < 0) {
    const example = [HEADINGS.percentile, HEADINGS.delayPs, HEADINGS.attenuationDb].join(', ');
    throw new InputError(`the table needs a row of headings, such as "${example}", and figures below it`);
  }
  const place = rows.slice(0, first).findLastIndex(({ cells }) => isHeader(cells));
  const units = rows.slice(place + 1, first).find(({ cells }) => cells.length === rows[place].cells.length);
  const texts = rows[place].cells.map((cell, k) => `${cell} ${units?.cells[k] ?? ''}`.trim());
  const headings = texts.map(headingOf);

  const keys = headings.flatMap((heading) => heading?.key ?? []);
  const twice = keys.find((key, k) => keys.indexOf(key) < k);
  if (twice) throw badLine(rows[place].line, `two columns give “${COLUMN_FIELDS[twice].label}”; keep one`);

  const below = rows.slice(first).filter((row) => !row.commented && row.cells.some((cell) => !isBlank(cell)));
  const isNote = (row: Row) => !hasFigure(row) && (widthOf(row) === 1 || grid.isLoose || isHeader(row.cells));
  const [notes, unknown] = [below.filter(isNote), texts.filter((text, k) => text && !headings[k])];
  assumptions.push(...noteTitles(rows.slice(0, place).filter(({ commented }) => !commented)));
  if (notes.length > 0) assumptions.push(`Skipped, as words with no figure: ${listLines(notes)}.`);
  if (unknown.length > 0)
    assumptions.push(`Columns not used: ${listSome(unknown.map((text) => showValue(text)))}.`);
  return { headings, data: below.filter((row) => !isNote(row)) };
}

/** In the unit that the column is held in. No figure of the weather runs to thousands, so any mark is decimal. */
function figureIn(cell: string, { key, unit, text }: Heading): number {
  const field = COLUMN_FIELDS[key] as NumberField;
  const bare = parseNumber(cell, cell.includes(',') ? 'comma' : 'point');
  if (bare !== undefined && !unit && (key === 'delayPs' || key === 'phaseDeg')) {
    const units = key === 'delayPs' ? 'ps, ns or mm' : 'deg or rad';
    throw new InputError([
      { path: 'rows', message: `the heading ${showValue(text)} needs its unit: ${units}` },
    ]);
  }
  const written = bare === undefined ? cell : `${bare} ${unit ?? ''}`;
  const metres = key === 'delayPs' ? readQuantity(written, 'length').value : undefined;
  const value =
    readQuantity(written, field.dimension).value ??
    roundTo((metres ?? NaN) * PICOSECONDS_PER_METRE, ALL_DIGITS);
  if (value >= field.min && value <= field.max) return value;
  throw new InputError(
    `“${field.label}” must be a number from ${describeRange(field)}, not ${showValue(written.trim())}`,
  );
}

function rowOf(row: Row, headings: (Heading | undefined)[], isLoose: boolean): SiteRow {
  if (widthOf(row) > headings.length || (isLoose && row.cells.length !== headings.length))
    throw new InputError(
      `has ${widthOf(row)} cells under ${headings.length} headings; put commas or tabs between them, and - where there is no figure`,
    );
  const figures: Partial<SiteRow> = {};
  for (const [k, heading] of headings.entries())
    if (heading && !isBlank(row.cells[k])) figures[heading.key] = figureIn(row.cells[k], heading);
  if (figures.percentile === undefined) throw new InputError('has no percentile');
  return siteRowSchema.parse(figures);
}

/** With percentiles that count, in percent, the time that a figure is not exceeded. */
function asPercentiles(
  rows: SiteRow[],
  heading: Heading,
  hasSigns: boolean,
  assumptions: string[],
): SiteRow[] {
  const areSmall = !hasSigns && rows.every(({ percentile }) => percentile <= 1);
  if (areSmall && heading.isExceedance && !heading.unit)
    throw new InputError(
      `${showValue(heading.text)} could be in percent or in fractions; give it in percent, with % in its heading`,
    );
  const areFractions = areSmall && !heading.isExceedance;
  if (areFractions) assumptions.push('The percentiles were read as fractions: 0.9 is 90%.');
  if (heading.isExceedance)
    assumptions.push('The table gives the time that a figure is exceeded, so 1% became the percentile 99.');
  const converted = (share: number) =>
    areFractions ? 100 * share : heading.isExceedance ? 100 - share : share;
  return rows
    .map((row) => ({ ...row, percentile: roundTo(converted(row.percentile), ALL_DIGITS) }))
    .sort((a, b) => a.percentile - b.percentile);
}

/** The rows for a site of one's own, from text or a file's bytes. Throws an InputError that names the line. */
export function readSiteTable(content: string | Uint8Array): SiteTable {
  const assumptions: string[] = [];
  const grid = gridOf(content);
  const { headings, data } = partsOf(grid, assumptions);
  if (data.length > MOST_SITE_ROWS) throw new InputError(`the table has over ${MOST_SITE_ROWS} rows`);
  const headed = (key: keyof SiteRow) => headings.find((heading) => heading?.key === key);
  const percentile = headed('percentile');
  if (!percentile) throw new InputError('no column gives the percentile');

  const read = readRows(data, (row) => rowOf(row, headings, grid.isLoose));
  const rows = asPercentiles(read, percentile, grid.hasPercentSigns, assumptions);
  const fault = rowsFault(rows);
  if (fault) throw new InputError(fault);

  const unsure = data
    .flatMap(({ cells }) => cells)
    .find((cell) => cell.includes(',') && markOf(cell) === 'either');
  if (unsure) assumptions.push(`The comma in ${showValue(unsure)} was read as a decimal mark.`);
  const empty = headings.filter((heading) => heading && rows.every((row) => row[heading.key] === undefined));
  assumptions.push(...empty.map((heading) => `${showValue(heading?.text)} has no figures.`));
  const attenuation = headed('attenuationDb');
  if (attenuation && !(attenuation.unit && /zenith/i.test(attenuation.text)))
    assumptions.push('The attenuation is taken to be at the zenith, in dB.');
  return { rows, assumptions };
}

/** CSV that reads back as the same rows. */
export function writeSiteTable(rows: SiteRow[]): string {
  const keys = ['percentile', ...columnsOf(rows)] as const;
  const cellOf = (value?: number) => (value === undefined ? '' : numberCell(value));
  // Without their signs, percentiles that are all this small would be read as fractions.
  const sign = rows.every(({ percentile }) => percentile <= 1) ? '%' : '';
  const cells = rows.map((row) => keys.map((key) => cellOf(row[key]) + (key === 'percentile' ? sign : '')));
  return formatCsv([keys.map((key) => HEADINGS[key]), ...cells]);
}
