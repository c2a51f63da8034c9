import { createHash } from 'node:crypto';
import { InputError } from '#core/base/errors.ts';
import { formatBinarySize } from '#core/units/format.ts';
import { LIMITS } from '#core/scenario/limits.ts';

/*
 * The file that carries runs between libraries:
 *
 *   "PhaseUp runs\n", uint32 version, uint32 length of the file, frames, SHA-256 of all before it
 *
 * A frame is a uint32 length and that many bytes. Integers are little-endian.
 *
 * Version 2 has the records that its runs use before the runs. A file with none is written as version 1.
 */
const MAGIC = Buffer.from('PhaseUp runs\n');
export const VERSIONS = { plain: 1, withRecords: 2 };
const VERSION = VERSIONS.withRecords;
const HEADER_BYTES = MAGIC.length + 8;
const DIGEST_BYTES = 32;

const digest = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest();

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(value);
  return bytes;
}

export function packFrames(frames: Iterable<Uint8Array>, version = VERSIONS.plain): Uint8Array {
  const body: Uint8Array[] = [];
  let size = HEADER_BYTES + DIGEST_BYTES;
  for (const frame of frames) {
    size += 4 + frame.length;
    if (size > LIMITS.exportBytes)
      throw new InputError(
        `these runs pass the limit of ${formatBinarySize(LIMITS.exportBytes)} for one file; export fewer at a time`,
      );
    body.push(uint32(frame.length), frame);
  }
  const file = Buffer.concat([MAGIC, uint32(version), uint32(size), ...body], size);
  digest(file.subarray(0, -DIGEST_BYTES)).copy(file, size - DIGEST_BYTES);
  return file;
}

/** Of a file that `unpackFrames` has taken. */
export function versionOf(bytes: Uint8Array): number {
  return new DataView(bytes.buffer, bytes.byteOffset).getUint32(MAGIC.length, true);
}

export function unpackFrames(bytes: Uint8Array): Buffer[] {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (file.length === 0) throw new InputError('the file is empty');
  if (!file.subarray(0, MAGIC.length).equals(MAGIC.subarray(0, file.length)))
    throw new InputError('the file is not an export of PhaseUp runs');
  if (file.length < HEADER_BYTES + DIGEST_BYTES) throw new InputError('the file is cut short');
  const version = file.readUInt32LE(MAGIC.length);
  if (version > VERSION)
    throw new InputError(
      `the file is in format ${version}, from a newer version of PhaseUp; this one reads up to ${VERSION}`,
    );
  const size = file.readUInt32LE(MAGIC.length + 4);
  if (file.length < size)
    throw new InputError(`the file is cut short: it has ${file.length} of ${size} bytes`);
  const end = file.length - DIGEST_BYTES;
  if (!digest(file.subarray(0, end)).equals(file.subarray(end)))
    throw new InputError('the file is damaged: its contents do not match its checksum');

  const frames: Buffer[] = [];
  for (let start = HEADER_BYTES + 4; start <= end;) {
    const stop = start + file.readUInt32LE(start - 4);
    if (stop > end) throw new InputError('the file is damaged: a part runs past its end');
    frames.push(file.subarray(start, stop));
    start = stop + 4;
  }
  return frames;
}
