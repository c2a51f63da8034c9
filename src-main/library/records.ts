// The values of measured records, each kept once however many runs and studies use it.
import { deflateSync, inflateSync } from 'node:zlib';
import { missingData, unpackRecord } from '#core/atmosphere/record/pack.ts';
import {
  isWhole,
  MOST_DATA_LENGTH,
  withRecord,
  type ScenarioRecord,
  type WholeRecord,
} from '#core/scenario/record.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { libraryError } from './errors.ts';
import type { Library } from './library.ts';

/** A record's `data` as a library or an export holds it. */
export const encodeData = (data: string): Uint8Array =>
  deflateSync(Buffer.from(data, 'base64'), { level: 1 });

export const decodeData = (bytes: Uint8Array): string =>
  inflateSync(bytes, { maxOutputLength: MOST_DATA_LENGTH }).toString('base64');

/** The runs of a study come one after another, and share this one copy of their record. */
const lastUsed = new WeakMap<Library, { digest: string; data: string }>();

function isStored(library: Library, digest: string): boolean {
  return library.read((db) => db.prepare('SELECT 1 FROM records WHERE digest = ?').get(digest)) !== undefined;
}

/** Undefined if the library lacks the record, or if its copy is damaged. */
function readData(library: Library, record: ScenarioRecord): string | undefined {
  const { digest } = record;
  if (!isStored(library, digest)) return undefined;
  const last = lastUsed.get(library);
  if (last?.digest === digest) return last.data;
  const query = 'SELECT bytes FROM records WHERE digest = ?';
  const bytes = library.read((db) => db.prepare<[string], Buffer>(query).pluck().get(digest));
  try {
    // The compressed stream has a checksum of its own.
    const data = bytes && decodeData(bytes);
    if (data) lastUsed.set(library, { digest, data });
    return data;
  } catch {
    return undefined;
  }
}

export function readWholeRecord(library: Library, record: ScenarioRecord): WholeRecord {
  if (isWhole(record)) return record;
  const data = readData(library, record);
  if (data !== undefined) return { ...record, data };
  if (!isStored(library, record.digest)) throw missingData(record);
  throw libraryError(
    library.path,
    `is damaged in the record ${record.name}. Import that record, or a run that uses it, again`,
  );
}

/** The scenario as the engine or a file needs it: with the values of any record. */
export function withRecordData(library: Library, scenario: Scenario): Scenario {
  const { record } = scenario.atmosphere;
  return record ? withRecord(scenario, readWholeRecord(library, record)) : scenario;
}

/** Makes sure that the library holds a record's values, and mends a damaged copy. Throws if they are nowhere. */
export function keepRecord(library: Library, record: ScenarioRecord): void {
  const whole = readWholeRecord(library, record);
  const { digest, data } = whole;
  if (readData(library, record) !== data) {
    unpackRecord(whole);
    const bytes = encodeData(data);
    library.write('records', (db) => db.prepare('REPLACE INTO records VALUES (?, ?)').run(digest, bytes));
  }
  lastUsed.set(library, { digest, data });
}

/** Deletes the records that no run uses, in the trash or out of it, nor any study, nor a form that the app has kept. */
export function dropUnusedRecords(library: Library): void {
  const unused = `DELETE FROM records
    WHERE NOT EXISTS (SELECT 1 FROM runs WHERE instr(parameters, digest))
      AND NOT EXISTS (SELECT 1 FROM studies WHERE instr(plan, digest))
      AND NOT EXISTS (SELECT 1 FROM settings WHERE instr(value, digest))`;
  library.write('records', (db) => db.prepare(unused).run());
  lastUsed.delete(library);
}
