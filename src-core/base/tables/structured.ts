import { InputError } from '../errors.ts';

/** A format shows itself within this many characters. */
const HEAD_LENGTH = 4096;

/** How the files of each binary format begin, with one character for each byte. */
const SIGNATURES: [format: string, start: RegExp][] = [
  ['HDF5 or NetCDF-4', /^\x89HDF/],
  ['NetCDF', /^CDF[\cA\cB\cE]/],
  ['FITS', /^SIMPLE {2}= /],
  ['a MATLAB .mat file', /^MATLAB \d\.\d MAT-file/],
  ['a NumPy .npy file', /^\x93NUMPY/],
  ['a Python pickle', /^\x80[\cB-\cE]/],
  ['Parquet', /^PAR1[\0-\cU]/],
  ['Arrow or Feather', /^ARROW1\0/],
  ['an SQLite database or a GeoPackage', /^SQLite format 3/],
  ['an ESRI shapefile', /^\0\0'\n\0/],
  ['a table of a CASA measurement set', /^\xbe{4}/],
  ['PDF', /^%PDF-/],
  ['RTF', /^\{\\rtf/],
  ['a picture', /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*)/],
  ['a compressed archive', /^(\c_\x8b|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\cZ|\(\xb5\/\xfd)/],
  ['a tar archive', /^[^]{257}ustar[\0 ]/],
  ['an OpenDocument file', /^PK\cC\cD[^]{26}mimetypeapplication\/vnd\.oasis/],
  ['a NumPy .npz archive', /^PK\cC\cD[^]{26}[\w ]+\.npy/],
  ['a Word document', /^PK\cC\cD[^]*word\/(_rels\/)?document\.xml/],
];

/** The name of the binary format that a file is in, such as "FITS". Undefined for text, and for .xlsx. */
export function binaryFormatOf(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_LENGTH));
  return SIGNATURES.find(([, start]) => start.test(head))?.[0];
}

const XML_ROOTS = new Map([
  ['kml', 'KML'],
  ['placemark', 'KML'],
  ['gpx', 'GPX'],
  ['html', 'HTML'],
  ['table', 'HTML'],
  ['votable', 'a VOTable'],
  ['svg', 'SVG'],
  ['workbook', 'an Excel 2003 XML workbook'],
]);

/** Formats that any one line gives away. */
const TELLTALES: [format: string, line: RegExp][] = [
  ['VEX', /^VEX_rev\s*=|^\$(SITE|STATION|ANTENNA);/],
  ['a SPICE kernel', /^KPL\/|^\\begindata/],
  ['SINEX', /^%=SNX/],
  ['DXF', /^\$ACADVER$|^ENTITIES$/],
  ['a LaTeX table', /^\\(begin\{|documentclass|startdata)/],
  [
    'a program',
    /^(import [\w.]+( as \w+)?$|from [\w.]+ import |#include\s*[<"]|function .*\(.*\)|def \w+\()/,
  ],
  ['WKT', /^(MULTI)?POINT ?Z? ?\(/],
];

const SECTION = /^\[\[?[A-Za-z_"][\w ."'-]*\]\]?$/;
const ASSIGNMENT = /^[A-Za-z_"][\w.[\]()"-]*\s*=/;
/** Two numbers side by side, and no key or bracket. A file with such rows is a table, whatever stands above them. */
const PLAIN_ROW = /^(?!- |.*[=[\]{}]|.*: ).*\d[ \t,;|]{1,40}[-+]?\d/;
const YAML_LINE = /^(- +)?["']?[\w .-]+["']?:( |$)|^- |^---$/;

/** The share of the lines that must be `key = value` or `key: value`. A table may have a few above it. */
const KEYED_SHARE = 0.75;

/**
 * The name of the structured format that a text is in, such as "JSON", "KML", "XML", "TOML" or "YAML".
 * Undefined for a plain table. Only the beginning is looked at.
 */
export function textFormatOf(text: string): string | undefined {
  const head = text.slice(0, HEAD_LENGTH).trimStart();
  if (/^<[?!a-z]/i.test(head) && /<\/|\/>|^<[?!]|xmlns/.test(head)) {
    const root = /<(?:\w+:)?([a-z]\w*)/i.exec(head.replace(/<!--[^]*?-->/g, ''))?.[1] ?? '';
    return XML_ROOTS.get(root.toLowerCase()) ?? 'XML';
  }
  const lines = head
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
  const told = TELLTALES.find(([, telltale]) => lines.some((line) => telltale.test(line)));
  if (told) return told[0];
  const content = lines.filter((line) => !/^([#;%!*]|\/\/)/.test(line));
  if (
    /^(\{\s*(["'}/]|\w+\s*:)|\[\s*([[{"\]/]|[-+.\d]))/.test(content.slice(0, 2).join('')) &&
    !SECTION.test(content[0])
  )
    return 'JSON';
  if (content.filter((line) => PLAIN_ROW.test(line)).length > 1) return undefined;
  const assignments = content.filter((line) => ASSIGNMENT.test(line));
  const structured =
    content.some((line) => SECTION.test(line)) || assignments.some((line) => /=\s*\[/.test(line));
  if (structured && assignments.length > 0) {
    const typed = assignments.every((line) => /=\s*(["'[{]|true|false|[-+\d._e]+\s*(#|$))/.test(line));
    return typed ? 'TOML' : 'an INI file';
  }
  const mostlyAre = (pattern: RegExp) =>
    content.length > 1 && content.filter((line) => pattern.test(line)).length >= KEYED_SHARE * content.length;
  if (mostlyAre(ASSIGNMENT)) return 'a list of key = value settings';
  // "P1: 0 0 0" is a table whose names end in a colon.
  return mostlyAre(YAML_LINE) && !mostlyAre(/^[^:]+:(\s+[-+\d.e]+,?){2}/) ? 'YAML' : undefined;
}

/** Refuses a format by its name. `instead` lists what is read, such as "CSV or .xlsx". */
export function formatNotRead(format: string, instead: string): InputError {
  return new InputError(`the file is ${format}, which is not read. Use ${instead}`);
}
