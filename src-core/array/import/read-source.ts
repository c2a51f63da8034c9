import { formatBinarySize } from '../../units/format.ts';
import { decodeText, encodingOf } from '../../base/decode-text.ts';
import { InputError } from '../../base/errors.ts';
import { splitLines } from '../../base/tables/split-text.ts';
import { binaryFormatOf, formatNotRead, textFormatOf } from '../../base/tables/structured.ts';
import { isZip } from '../../base/tables/unpack.ts';
import { isWorkbook } from '../../base/tables/workbook.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { readCasa } from './formats/casa.ts';
import { readDsn } from './formats/dsn.ts';
import { readJsonLayout } from './formats/json.ts';
import { readKatpoint } from './formats/katpoint.ts';
import { kmlOfArchive, readKml } from './formats/kml.ts';
import { findOskarLayout, noteMissingPosition, readOskar } from './formats/oskar.ts';
import { readTextTable } from './formats/text-table.ts';
import { readWorkbook } from './formats/xlsx.ts';
import { splitLongMatrix } from './matrix.ts';
import type { ImportOptions } from './options.ts';
import { LAYOUT_LIMITS, type LayoutFile, type Source, type TextFile } from './source.ts';
import { readTable } from './table.ts';

/** Each gives undefined for a file that is not of its format. What none of them takes is read as a table. */
const TEXT_FORMATS: ((file: TextFile) => Source | undefined)[] = [readCasa, readKatpoint, readDsn, readOskar];

export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new InputError(
    `the file is ${formatBinarySize(bytes)}; the limit is ${formatBinarySize(LIMITS.fileBytes)}`,
  );
}

/** The lines that Markdown puts around code, which come along when it is copied. */
const CODE_FENCE = /^```\w*$/gm;

const READ_INSTEAD =
  'CSV or another table of text, .xlsx, JSON, GeoJSON, KML, a CASA .cfg, an OSKAR model or katpoint descriptions';

function readText(text: string, name: string, files: readonly LayoutFile[], options: ImportOptions): Source {
  const format = textFormatOf(text);
  if (format === 'JSON') return readJsonLayout(text, options);
  if (format === 'KML') return readKml(text);
  if (format) throw formatNotRead(format, READ_INSTEAD);
  const matrix = splitLongMatrix(text);
  if (matrix) return readTable(matrix, options);
  const file = { name, lines: splitLines(text, LAYOUT_LIMITS), companions: files };
  const known = TEXT_FORMATS.reduce<Source | undefined>((found, read) => found ?? read(file), undefined);
  const source = known ?? readTextTable(file, options);
  if (source.headings.length === 0) source.assumptions.push(...noteMissingPosition(files));
  return source;
}

/** Reads one file, or the files of an OSKAR model, into rows. The format is recognised from the content. */
export function readSource(files: readonly LayoutFile[], options: ImportOptions): Source {
  for (const { bytes } of files) checkFileSize(bytes.length);
  const { name, bytes } = files.length === 1 ? files[0] : findOskarLayout(files);
  const binary = binaryFormatOf(bytes);
  if (binary) throw formatNotRead(binary, READ_INSTEAD);
  if (isWorkbook(bytes)) {
    const kml = isZip(bytes) ? kmlOfArchive(bytes) : undefined;
    return kml === undefined ? readWorkbook(bytes, options) : readKml(kml);
  }
  const source = readText(decodeText(bytes).replace(CODE_FENCE, ''), name, files, options);
  if (encodingOf(bytes) === 'windows-1252') {
    source.assumptions.push(
      'The file is not Unicode, so it was read as Windows-1252. If names look wrong, save it as UTF-8.',
    );
  }
  return source;
}
