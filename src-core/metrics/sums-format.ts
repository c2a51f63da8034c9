// Partial sums as bytes, little-endian:
//
//   uint32   format (1), columns, blocks, then the first realization and the size of each block
//   float64  each block's moments, then the histograms' extremes
//   uint32   the histograms' counts
import { InputError } from '../base/errors.ts';
import { BINS } from './histograms.ts';
import type { PartialSums } from './partial-sums.ts';

const FORMAT = 1;

export function encodeSums({ columns, moments, histograms }: PartialSums): Uint8Array {
  const header = Uint32Array.of(
    FORMAT,
    columns,
    moments.length,
    ...moments.flatMap(({ first, size }) => [first, size]),
  );
  const parts = [header, ...moments.map(({ values }) => values), histograms.extremes, histograms.counts];
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.byteLength, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(new Uint8Array(part.buffer, part.byteOffset, part.byteLength), at);
    at += part.byteLength;
  }
  return bytes;
}

/** Blocks are nodes of a binary tree over a 32-bit count, and a range needs at most two from each level. */
const MOST_BLOCKS = 64;

/** The most bytes that the sums of one range of realizations can take. */
export function mostSumsBytes(columns: number): number {
  return 12 + MOST_BLOCKS * (8 + 24 * columns) + (16 + 4 * BINS) * columns;
}

export function decodeSums(bytes: Uint8Array): PartialSums {
  let at = 0;
  const take = (length: number) => {
    if (at + length > bytes.length) throw new InputError('the partial sums are cut short');
    return new Uint8Array(bytes.subarray(at, (at += length))).buffer;
  };
  const [format, columns, blocks] = new Uint32Array(take(12));
  if (format !== FORMAT)
    throw new InputError(`the partial sums are in format ${format}; this release reads ${FORMAT}`);
  const ranges = new Uint32Array(take(8 * blocks));
  const moments = Array.from({ length: blocks }, (_, k) => ({
    first: ranges[2 * k],
    size: ranges[2 * k + 1],
    values: new Float64Array(take(24 * columns)),
  }));
  const extremes = new Float64Array(take(16 * columns));
  const counts = new Uint32Array(take(4 * BINS * columns));
  if (at !== bytes.length) throw new InputError('the partial sums are followed by other data');
  return { columns, moments, histograms: { extremes, counts } };
}
