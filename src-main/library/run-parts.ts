import { crc32, deflateSync, inflateSync } from 'node:zlib';
import type { Database } from 'better-sqlite3';
import type { Result } from '#core/metrics/result.ts';
import type { Theory } from '#core/engine/theory.ts';
import { packResult, unpackResult } from '#core/result-files/packed-result.ts';
import { decodeSums, encodeSums, mostSumsBytes } from '#core/metrics/sums-format.ts';
import { type PartialSums } from '#core/metrics/partial-sums.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { libraryError } from './errors.ts';
import type { Library } from './library.ts';
import { withoutRecordData } from '#core/scenario/record.ts';
import { columnsOf } from '#core/metrics/columns.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import { formatBinarySize } from '#core/units/format.ts';
import { codeOf } from '../errors.ts';

/** The bulk of a run. Its result is kept beside its sums, which only the engine that made them can read. */
export interface Parts {
  scenario: Scenario;
  result: Result;
  sums: PartialSums;
  theory: Theory;
}

export type PartName = keyof Parts;
export type EncodedParts = Partial<Record<PartName, Uint8Array>>;

interface Codec<Value> {
  encode(value: Value): Uint8Array;
  decode(bytes: Uint8Array): Value;
}

const compress = (data: Uint8Array | string) => deflateSync(data, { level: 1, chunkSize: 2 ** 18 });

/** Twice a scenario's file is room for its largest layout with every default filled in. Theory is far smaller. */
const MOST_JSON_BYTES = 2 * LIMITS.fileBytes;
/** Sums are checked against their scenario on their way into the library, so this only bounds a damaged one. */
const MOST_STORED_BYTES = 2 ** 31 - 1;

/** A few compressed bytes can stand for gigabytes, so it stops as soon as a part passes its limit. */
function expand(bytes: Uint8Array, maxOutputLength: number): Buffer {
  try {
    return inflateSync(bytes, { chunkSize: 2 ** 18, maxOutputLength });
  } catch (error) {
    if (codeOf(error) !== 'ERR_BUFFER_TOO_LARGE') throw error;
    const message = `a part unpacks to more than the ${formatBinarySize(maxOutputLength)} that it can need`;
    throw new Error(message, { cause: error });
  }
}

/** For sums from elsewhere, which may unpack to no more than their scenario has room for. */
export function decodeSumsOf(scenario: Scenario, bytes: Uint8Array): PartialSums {
  return decodeSums(expand(bytes, Math.min(mostSumsBytes(columnsOf(scenario).count), MOST_STORED_BYTES)));
}

const json = {
  encode: (value: unknown) => compress(JSON.stringify(value)),
  decode: (bytes: Uint8Array) => JSON.parse(expand(bytes, MOST_JSON_BYTES).toString()),
};

export const CODECS: { [Name in PartName]: Codec<Parts[Name]> } = {
  // A record's values are kept apart, once for all the runs that use it.
  scenario: { ...json, encode: (scenario) => json.encode(withoutRecordData(scenario)) },
  result: { encode: packResult, decode: unpackResult },
  sums: {
    encode: (sums) => compress(encodeSums(sums)),
    decode: (bytes) => decodeSums(expand(bytes, MOST_STORED_BYTES)),
  },
  theory: json,
};

const PART_NAMES = Object.keys(CODECS) as PartName[];

/** Slow, so it is done before a write and not under its lock. */
export function encodeParts(parts: Partial<Parts>): EncodedParts {
  const encode = <Name extends PartName>(name: Name, value?: Parts[Name]) =>
    value && CODECS[name].encode(value);
  return Object.fromEntries(PART_NAMES.map((name) => [name, encode(name, parts[name])]));
}

export function writeParts(db: Database, id: string, parts: EncodedParts): void {
  const replace = db.prepare('REPLACE INTO run_parts VALUES (?, ?, ?, ?)');
  for (const name of PART_NAMES) if (parts[name]) replace.run(id, name, crc32(parts[name]), parts[name]);
}

/** SQLite keeps no checksums, and a changed byte in a curve would pass for a number. */
export function readEncodedPart(library: Library, id: string, name: PartName): Uint8Array | undefined {
  const query = 'SELECT crc32, bytes FROM run_parts WHERE run_id = ? AND part = ?';
  const row = library.read((db) =>
    db.prepare<string[], { crc32: number; bytes: Buffer }>(query).get(id, name),
  );
  if (row && crc32(row.bytes) !== row.crc32)
    throw libraryError(
      library.path,
      `is damaged in the ${name} of run ${id}. Delete that run, and run or import it again`,
    );
  return row?.bytes;
}

export function readPart<Name extends PartName>(
  library: Library,
  id: string,
  name: Name,
): Parts[Name] | undefined {
  const bytes = readEncodedPart(library, id, name);
  return bytes && CODECS[name].decode(bytes);
}
