// Measured records in an export: a frame with the list of their digests as JSON, then a frame of data for each.
import { z } from 'zod';
import { unpackRecord, wholeOf } from '#core/atmosphere/record/pack.ts';
import { InputError } from '#core/base/errors.ts';
import { digestSchema, withRecord, type ScenarioRecord, type WholeRecord } from '#core/scenario/record.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { packFrames, unpackFrames, versionOf, VERSIONS } from './archive-format.ts';
import { decodeData, encodeData } from './records.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import { formatBinarySize } from '#core/units/format.ts';

function tooManyRecords(): InputError {
  return new InputError(
    `the records of these runs pass the limit of ${formatBinarySize(LIMITS.exportBytes)} for one file; export fewer at a time`,
  );
}

/** `read` gives each record its values, one at a time. */
export function packWithRecords(
  records: ScenarioRecord[],
  read: (record: ScenarioRecord) => WholeRecord,
  runFrames: Iterable<Uint8Array>,
): Uint8Array {
  function* frames() {
    yield Buffer.from(JSON.stringify(records.map(({ digest }) => digest)));
    let room = LIMITS.exportBytes;
    for (const record of records) {
      const { data } = read(record);
      if ((room -= data.length) < 0) throw tooManyRecords();
      yield encodeData(data);
    }
    yield* runFrames;
  }
  return records.length > 0 ? packFrames(frames(), VERSIONS.withRecords) : packFrames(runFrames);
}

/** All the records of one file are unpacked together, so together they may not pass the limit of a file. */
export function unpackWithRecords(bytes: Uint8Array): { frames: Buffer[]; dataOf: Map<string, string> } {
  const frames = unpackFrames(bytes);
  const dataOf = new Map<string, string>();
  if (versionOf(bytes) < VERSIONS.withRecords) return { frames, dataOf };
  let room = LIMITS.exportBytes;
  try {
    const digests = z.array(digestSchema).parse(JSON.parse(frames[0].toString()));
    for (const [k, digest] of digests.entries()) {
      const data = decodeData(frames[1 + k]);
      if ((room -= data.length) < 0) break;
      dataOf.set(digest, data);
    }
    if (room >= 0) return { frames: frames.slice(1 + digests.length), dataOf };
  } catch {
    throw new InputError('the file is damaged: its records cannot be read');
  }
  throw tooManyRecords();
}

/** The scenario with the values of its record, which must have come in the same file and be sound. */
export function withArrivedData(scenario: Scenario, dataOf: Map<string, string>): Scenario {
  const { record } = scenario.atmosphere;
  if (!record) return scenario;
  const whole = wholeOf({ ...record, data: dataOf.get(record.digest) });
  unpackRecord(whole);
  return withRecord(scenario, whole);
}
