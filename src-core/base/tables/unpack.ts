import { Unzip, UnzipInflate } from 'fflate';
import { InputError } from '../errors.ts';

export const MAX_UNPACKED_MIB = 32;
const MAX_PARTS = 1000;

/** Deflate expands about a thousandfold at most, so feeding it this much at a time bounds the overshoot. */
const STEP_BYTES = 4096;

export function isZip(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\x03\x04';
}

/**
 * The wanted parts of a zip archive, by lower-case path; undefined if it is damaged. Bytes are counted as they
 * come, for an archive may lie about sizes.
 */
export function unpack(
  bytes: Uint8Array,
  wanted: RegExp,
  limitMib = MAX_UNPACKED_MIB,
): Map<string, Uint8Array> | undefined {
  const parts = new Map<string, Uint8Array>();
  let [unpacked, entries] = [0, 0];
  const unzip = new Unzip((entry) => {
    if (++entries > MAX_PARTS) throw new InputError(`the file has more than the limit of ${MAX_PARTS} parts`);
    const path = entry.name.toLowerCase().replaceAll('\\', '/');
    if (!wanted.test(path)) return;
    const chunks: Uint8Array[] = [];
    entry.ondata = (error, chunk, final) => {
      if (error) throw error;
      if ((unpacked += chunk.length) > limitMib * 2 ** 20) {
        throw new InputError(`the file unpacks to more than the limit of ${limitMib} MiB`);
      }
      chunks.push(chunk);
      if (!final) return;
      const whole = new Uint8Array(chunks.reduce((sum, each) => sum + each.length, 0));
      chunks.reduce((offset, each) => (whole.set(each, offset), offset + each.length), 0);
      parts.set(path, whole);
    };
    entry.start();
  });
  unzip.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length; at += STEP_BYTES) {
      unzip.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    return undefined;
  }
  return parts;
}
