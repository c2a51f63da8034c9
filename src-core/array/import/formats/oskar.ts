import { decodeText } from '../../../base/decode-text.ts';
import { InputError } from '../../../base/errors.ts';
import { contentRows } from '../../../base/tables/comments.ts';
import { isValue, parseNumber } from '../../../base/tables/numbers.ts';
import { belowTitles, mostly, type Row } from '../../../base/tables/rows.ts';
import { splitLines } from '../../../base/tables/split-text.ts';
import { siteSchema, type Site } from '../../../scenario/site.ts';
import { readHeadings } from '../headings.ts';
import type { Frame, Role } from '../options.ts';
import {
  LAYOUT_LIMITS,
  makeSource,
  proseAround,
  type LayoutFile,
  type Source,
  type TextFile,
} from '../source.ts';

export const POSITION_FILE = 'position.txt';

const LAYOUT_FILES = new Map<string, [Frame, Role[]]>([
  ['layout.txt', ['enu', ['east', 'north', 'up']]],
  ['layout_enu.txt', ['enu', ['east', 'north', 'up']]],
  ['layout_ecef.txt', ['ecef', ['x', 'y', 'z']]],
  ['layout_wgs84.txt', ['latlon', ['longitude', 'latitude', 'up']]],
]);

/** Whether a file's name is one of those that matter in an OSKAR model's folder. */
export function isOskarFile(name: string): boolean {
  return name.toLowerCase() === POSITION_FILE || LAYOUT_FILES.has(name.toLowerCase());
}

export function findOskarLayout(files: readonly LayoutFile[]): LayoutFile {
  const layouts = files.filter(({ name }) => LAYOUT_FILES.has(name.toLowerCase()));
  if (layouts.length === 1) return layouts[0];
  throw new InputError(
    `choose one layout file, or an OSKAR model: ${POSITION_FILE} with exactly one of ${[...LAYOUT_FILES.keys()].join(', ')}`,
  );
}

/** Commas, blanks and tabs all separate, unless a spreadsheet has put in semicolons or tabs and decimal commas. */
function rowsOf(lines: readonly string[]): Row[] {
  return contentRows(lines, (text) => {
    const decimalCommas = text.includes(';') || (/\d\t/.test(text) && !text.includes('.'));
    return text.replace(/#.*|"/g, '').split(decimalCommas ? /\s*;\s*|\s+/ : /[\s,]+/);
  });
}

function readPosition({ bytes }: LayoutFile): Site {
  const wrong = new InputError(
    `${POSITION_FILE} must hold a longitude, then a latitude, in degrees, and may add a height`,
  );
  const cells =
    bytes.length > 0 ? (rowsOf(splitLines(decodeText(bytes), LAYOUT_LIMITS)).at(0)?.cells ?? []) : [];
  const [longitudeDeg, latitudeDeg, heightM] = cells
    .filter(Boolean)
    .map((cell) => parseNumber(cell.replace(',', '.')) ?? NaN);
  const site = siteSchema.safeParse({ latitudeDeg, longitudeDeg, heightM }).data;
  if (!site) throw wrong;
  return site;
}

/** A note for a layout file of OSKAR's name that came without the site. */
export function noteMissingPosition(files: readonly LayoutFile[]): string[] {
  const alone = files.length === 1 && LAYOUT_FILES.has(files[0].name.toLowerCase());
  return alone
    ? [`No ${POSITION_FILE} came with ${files[0].name}, so the OSKAR model's own site is not known.`]
    : [];
}

/** OSKAR: the file's name sets the frame, and columns 4 to 6 are position errors. */
export function readOskar({ name, lines, companions }: TextFile): Source | undefined {
  if (name.toLowerCase() === POSITION_FILE) findOskarLayout(companions);
  const kind = LAYOUT_FILES.get(name.toLowerCase());
  const position = companions.find((file) => file.name.toLowerCase() === POSITION_FILE);
  // Anyone may call a file layout.txt; only its folder, or position.txt beside it, shows that it is OSKAR's.
  const inModel = position !== undefined || companions.some((file) => file.inModel);
  if (!kind || (!inModel && name.toLowerCase() === 'layout.txt')) return undefined;
  const all = rowsOf(lines);
  const { rows, assumptions } = belowTitles(all);
  const headed = all.slice(0, all.length - rows.length).some(({ cells }) => readHeadings(cells));
  if (headed || !mostly(rows, ({ cells }) => cells.filter(Boolean).every(isValue))) return undefined;
  const hasErrors = mostly(rows, ({ cells }) => cells.filter(Boolean).length > 3);
  return makeSource({
    format: 'OSKAR model',
    rows,
    assumptions,
    prose: proseAround(rows, lines),
    roles: hasErrors ? [...kind[1], 'skip', 'skip', 'skip'] : kind[1],
    frame: kind[0],
    site: position && readPosition(position),
    semicolons: lines.some((line) => line.includes(';')),
  });
}
