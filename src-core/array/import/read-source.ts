import { formatBinarySize } from '../../units/format.ts';
import { decodeText, encodingOf } from '../../base/decode-text.ts';
import { InputError } from '../../base/errors.ts';
import { splitLines } from '../../base/tables/split-text.ts';
import { isWorkbook } from '../../base/tables/workbook.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { readCasa } from './formats/casa.ts';
import { readDsn } from './formats/dsn.ts';
import { readKatpoint } from './formats/katpoint.ts';
import { findOskarLayout, readOskar } from './formats/oskar.ts';
import { readTextTable } from './formats/text-table.ts';
import { readWorkbook } from './formats/xlsx.ts';
import type { ImportOptions } from './options.ts';
import { LAYOUT_LIMITS, type LayoutFile, type Source, type TextFile } from './source.ts';

/** Each gives undefined for a file that is not of its format. What none of them takes is read as a table. */
const TEXT_FORMATS: ((file: TextFile) => Source | undefined)[] = [readCasa, readKatpoint, readDsn, readOskar];

export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new InputError(
    `the file is ${formatBinarySize(bytes)}; the limit is ${formatBinarySize(LIMITS.fileBytes)}`,
  );
}

/** Reads one file, or the files of an OSKAR model, into rows. The format is recognised from the content. */
export function readSource(files: readonly LayoutFile[], options: ImportOptions): Source {
  for (const { bytes } of files) checkFileSize(bytes.length);
  const file = files.length === 1 ? files[0] : findOskarLayout(files);
  if (isWorkbook(file.bytes)) return readWorkbook(file.bytes, options);
  const text = {
    name: file.name,
    lines: splitLines(decodeText(file.bytes), LAYOUT_LIMITS),
    companions: files,
  };
  const known = TEXT_FORMATS.reduce<Source | undefined>((found, read) => found ?? read(text), undefined);
  const source = known ?? readTextTable(text, options);
  if (encodingOf(file.bytes) === 'windows-1252') {
    source.assumptions.push(
      'The file is not Unicode, so it was read as Windows-1252. If names look wrong, save it as UTF-8.',
    );
  }
  return source;
}
