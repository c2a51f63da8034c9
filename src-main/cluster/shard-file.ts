// A shard file, format 1:
//
//   phaseup-shard 1 LENGTH SHA256     of everything after this line; shell tools can check it
//   {"engineVersion", "index", "count", "scenario", "theory"}
//   the partial sums, deflated; nothing, in a shard with no realizations
//
// Format 2 is the same, for a run with a record. Only the first shard's scenario has the record's values.
import { createHash } from 'node:crypto';
import { deflateSync, inflateSync } from 'node:zlib';
import { z } from 'zod';
import type { Shard } from '#core/cluster/shard.ts';
import { ENGINE_VERSION } from '#core/metrics/result.ts';
import type { Theory } from '#core/engine/theory.ts';
import { InputError } from '#core/base/errors.ts';
import { columnsOf } from '#core/metrics/columns.ts';
import { decodeSums, encodeSums, mostSumsBytes } from '#core/metrics/sums-format.ts';
import { type PartialSums } from '#core/metrics/partial-sums.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { receiveScenario } from '#core/scenario/stored.ts';
import { unpackRecord } from '#core/atmosphere/record/pack.ts';
import { withoutRecordData } from '#core/scenario/record.ts';

const MAGIC = 'phaseup-shard ';
const VERSIONS = { plain: 1, withRecord: 2 };
const versionFor = ({ atmosphere }: Scenario) => (atmosphere.record ? VERSIONS.withRecord : VERSIONS.plain);
const FIRST_LINE_BYTES = 128;

export interface ShardHeader extends Shard {
  scenario: Scenario;
  /** It is the same for every shard, so only the first computes it. */
  theory?: Theory;
}

const sha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

export function encodeShard(header: ShardHeader, sums?: PartialSums): Buffer {
  const scenario = header.index === 1 ? header.scenario : withoutRecordData(header.scenario);
  const json = JSON.stringify({ engineVersion: ENGINE_VERSION, ...header, scenario });
  const rest = Buffer.concat([Buffer.from(`${json}\n`), sums ? deflateSync(encodeSums(sums)) : Buffer.of()]);
  return Buffer.concat([
    Buffer.from(`${MAGIC}${versionFor(scenario)} ${rest.length} ${sha256(rest)}\n`),
    rest,
  ]);
}

function checkedRest(bytes: Buffer): Buffer {
  const start = bytes.toString('latin1', 0, FIRST_LINE_BYTES);
  if (!MAGIC.startsWith(start.slice(0, MAGIC.length))) throw new InputError('is not a PhaseUp shard');
  const lineEnd = start.indexOf('\n');
  if (lineEnd < 0) throw new InputError(`is truncated: it has only ${bytes.length} bytes`);

  const [version, length, checksum] = start.slice(MAGIC.length, lineEnd).split(' ');
  if (Number(version) > VERSIONS.withRecord)
    throw new InputError(`is in shard format ${Number(version)}, which needs a newer PhaseUp`);
  const rest = bytes.subarray(lineEnd + 1);
  if (rest.length < Number(length))
    throw new InputError(`is truncated: it has ${bytes.length} of ${lineEnd + 1 + Number(length)} bytes`);
  const isKnown = Object.values(VERSIONS).map(String).includes(version);
  if (!isKnown || `${length} ${checksum}` !== `${rest.length} ${sha256(rest)}`)
    throw new InputError('is damaged: its checksum does not match');
  return rest;
}

const headerSchema = z
  .looseObject({ engineVersion: z.string(), index: z.int().min(1), count: z.int().min(1) })
  .refine(({ index, count }) => index <= count);

/** A checksum shows only that the file is as it was written, perhaps by another program. */
function readHeader(json: string): ShardHeader & { engineVersion: string } {
  try {
    const header = JSON.parse(json);
    headerSchema.parse(header);
    return header;
  } catch {
    throw new InputError('is damaged: its header does not say which shard it is');
  }
}

function inflate(packed: Buffer, scenario: Scenario): Buffer {
  const maxOutputLength = mostSumsBytes(columnsOf(scenario).count);
  try {
    return inflateSync(packed, { maxOutputLength });
  } catch {
    throw new InputError('is damaged: its sums do not unpack to what its scenario needs');
  }
}

/** Checks the whole file, but unpacks the sums only when asked. An error's message follows the file's name. */
export function decodeShard(bytes: Uint8Array): { header: ShardHeader; sums: () => PartialSums } {
  const rest = checkedRest(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  const jsonEnd = rest.indexOf('\n');
  const { engineVersion, ...header } = readHeader(rest.toString('utf8', 0, jsonEnd));
  if (engineVersion !== ENGINE_VERSION)
    throw new InputError(`is foreign: engine ${engineVersion} made it, and this is engine ${ENGINE_VERSION}`);
  header.scenario = receiveScenario(header.scenario);
  const { record } = header.scenario.atmosphere;
  if (record && header.index === 1) unpackRecord(record);
  return { header, sums: () => decodeSums(inflate(rest.subarray(jsonEnd + 1), header.scenario)) };
}
