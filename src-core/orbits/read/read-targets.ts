import { decodeText, encodingOf } from '../../base/decode-text.ts';
import { InputError } from '../../base/errors.ts';
import { isObject } from '../../base/is-object.ts';
import { readJson } from '../../base/json.ts';
import { listLines, looksLikeData, type GridRow } from '../../base/tables/rows.ts';
import { splitLines, splitTable } from '../../base/tables/split-text.ts';
import { binaryFormatOf, formatNotRead, textFormatOf } from '../../base/tables/structured.ts';
import { isWorkbook, openWorkbook } from '../../base/tables/workbook.ts';
import { formatBinarySize } from '../../units/format.ts';
import { TRACK_LIMITS } from '../limits.ts';
import { describeTarget } from '../target.ts';
import { isAngleHeader, joinTimes, readAngleTable, type TableSource } from './angle-table.ts';
import { isHorizons, readHorizons } from './horizons.ts';
import { isOmmHeader, isOmmJson, readOmmJson, readOmmKvn, readOmmTable, readOmmXml } from './omm.ts';
import { TABLE_LIMITS, WHAT_IS_READ, type TargetFile } from './reading.ts';
import { tooManyAngles } from './table-target.ts';
import { isTle, readTle } from './tle.ts';

/** A format shows itself within this many characters, and a table's titles within this many rows. */
const HEAD = { characters: 8192, rows: 200 };

/** Files that are often taken for a track, and say too little or need a propagator of their own. */
const NEAR_MISSES: [format: string, telltale: RegExp][] = [
  ['a CCSDS Orbit Ephemeris Message (OEM) of state vectors', /CCSDS_OEM_VERS/],
  ['a CCSDS Orbit Parameter Message (OPM), a state vector', /CCSDS_OPM_VERS/],
  ['a CCSDS Tracking Data Message (TDM)', /CCSDS_TDM_VERS/],
  ['an STK ephemeris of state vectors', /^stk\.v\.\d/],
  ['an SP3 file of state vectors', /^#[a-d][PV]\d{4} /],
  ['a SPICE kernel', /^DAF\/SPK/],
];

/** A table's rows, with room for headings and statistics between its passes. */
const MOST_TABLE_LINES = 1.2 * TRACK_LIMITS.tableRows;

const ACCESS_REPORT = /start[ _]time.{0,200}stop[ _]time/i;

const isHeader = (cells: readonly string[]) => isOmmHeader(cells) || isAngleHeader(cells);

function readGrid(grid: GridRow[], source: TableSource): TargetFile | undefined {
  const head = grid.slice(0, HEAD.rows);
  const firstFigures = head.findIndex(
    ({ cells, commented }) => !commented && cells.filter((cell) => /^-?[\d.]/.test(cell)).length > 2,
  );
  // A line of prose above the table may name the angles too, so the titles nearest the figures count.
  const above = head
    .slice(0, firstFigures < 0 ? undefined : firstFigures)
    .findLast(({ cells }) => isHeader(cells));
  const header = above ?? head.find(({ cells }) => isHeader(cells));
  if (!header) return undefined;
  const rows = grid.filter(({ line, commented }) => line > header.line && !commented);
  const leftOut = grid.filter((row) => row.line > header.line && row.commented && looksLikeData(row));
  const file = isAngleHeader(header.cells)
    ? readAngleTable(header, rows, source)
    : readOmmTable(
        header,
        rows.filter(({ cells }) => !isOmmHeader(cells)),
      );
  if (leftOut.length > 0) file.assumptions.push(`Skipped as comments: ${listLines(leftOut)}.`);
  return file;
}

function unknown(head: string): InputError {
  if (ACCESS_REPORT.test(head))
    return new InputError(
      "the file is an STK access report, which has intervals but no azimuth and elevation. Use STK's AER report",
    );
  if (/^\s*No GP data found/.test(head))
    return new InputError('the file holds no elements, only the reply "No GP data found"');
  const format = textFormatOf(head);
  if (format) return formatNotRead(format, WHAT_IS_READ);
  return new InputError(
    `the file has no elements, and no columns titled azimuth and elevation. Use ${WHAT_IS_READ}`,
  );
}

function readWorkbook(bytes: Uint8Array, name: string): TargetFile {
  const { sheets, rowsOf } = openWorkbook(bytes, TABLE_LIMITS);
  for (const sheet of sheets) {
    const file = readGrid(rowsOf(sheet), { name, isWorkbook: true });
    if (file && sheets.length > 1) file.assumptions.push(`The sheet "${sheet}" is read.`);
    if (file) return file;
  }
  throw unknown('');
}

function readJsonTargets(bytes: Uint8Array): TargetFile {
  const json = readJson(bytes);
  if (isOmmJson(json)) return readOmmJson(json);
  // The Horizons API wraps its text, or its complaint.
  const reply = isObject(json) ? (json.result ?? json.error) : undefined;
  if (typeof reply === 'string') return readHorizons(splitLines(reply, TABLE_LIMITS));
  throw new InputError(`the JSON is neither an OMM nor a reply from Horizons. Use ${WHAT_IS_READ}`);
}

function readBytes(bytes: Uint8Array, name: string): TargetFile {
  const binary = binaryFormatOf(bytes);
  if (binary) throw formatNotRead(binary, WHAT_IS_READ);
  if (isWorkbook(bytes)) return readWorkbook(bytes, name);
  const refuseNearMiss = (head: string) => {
    const format = NEAR_MISSES.find(([, telltale]) => telltale.test(head))?.[0];
    if (format) throw formatNotRead(format, WHAT_IS_READ);
  };
  refuseNearMiss(String.fromCharCode(...bytes.subarray(0, 16)));
  const text = decodeText(bytes);
  const head = text.slice(0, HEAD.characters).trimStart();
  refuseNearMiss(head);
  if (textFormatOf(head) === 'JSON') return readJsonTargets(bytes);
  if (head.startsWith('<') && /<(\w+:)?(omm|ndm)\b/.test(head)) return readOmmXml(text);
  const lines = splitLines(text, TABLE_LIMITS);
  if (isHorizons(text)) return readHorizons(lines);
  if (/^[ \t]*(CCSDS_OMM_VERS|MEAN_MOTION)[ \t]*=/im.test(head)) return readOmmKvn(lines);
  if (!/MEAN_MOTION/i.test(head) && isTle(lines)) return readTle(lines);
  if (!/az|mean.motion/i.test(text)) throw unknown(head);
  // Splitting is the slow part, so a table with far too many rows is refused before it.
  if (lines.filter((line) => /\d/.test(line)).length > MOST_TABLE_LINES) throw tooManyAngles();
  const { rows, separator } = splitTable(lines.map(joinTimes), isHeader);
  const file = readGrid(rows, { name, separator, isWorkbook: false });
  if (!file) throw unknown(head);
  return file;
}

/**
 * The targets in a file's text or bytes, whose format is told from its contents: a TLE, an OMM in JSON, CSV, XML or
 * KVN, a Horizons observer table, or a table of time, azimuth and elevation, which is called after `fileName`.
 * Throws an InputError that names the cause.
 */
export function readTargets(content: string | Uint8Array, fileName = ''): TargetFile {
  if (typeof content !== 'string' && !(content instanceof Uint8Array))
    throw new InputError("a target's file must be given as its text, or as its bytes in a Uint8Array");
  if (content.length > TRACK_LIMITS.fileBytes)
    throw new InputError(`the file is larger than the limit of ${formatBinarySize(TRACK_LIMITS.fileBytes)}`);
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const file = readBytes(bytes, fileName.replace(/^.*[\\/]/, '').replace(/\.\w{1,5}$/, ''));
  const hasOddName = file.targets.some((target) => /\P{ASCII}/u.test(describeTarget(target)));
  if (hasOddName && !isWorkbook(bytes) && encodingOf(bytes) === 'windows-1252')
    file.warnings.push(
      'The file is not UTF-8, and is read as Windows-1252; if a name looks wrong, save it as UTF-8.',
    );
  return file;
}
