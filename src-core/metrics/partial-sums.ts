import { addColumn, type Histograms } from './histograms.ts';
import { appendMoments, type Moments } from './moments.ts';

/** What some of a run's realizations add to its result. Plain data, so it can pass between threads. */
export interface PartialSums {
  columns: number;
  /** In the order of their realizations. */
  moments: Moments[];
  histograms: Histograms;
}

/** The realizations first … end − 1. */
export type Range = [first: number, end: number];

/** Joins the sums of different realizations, using up both. The bits do not depend on the order of joining. */
export function mergeSums(into: PartialSums, other: PartialSums): PartialSums {
  if (into.columns !== other.columns) throw new Error('These partial sums belong to different scenarios.');
  const blocks = [...into.moments, ...other.moments].sort((a, b) => a.first - b.first);
  const repeated = blocks.find((block, k) => k > 0 && block.first < blocks[k - 1].first + blocks[k - 1].size);
  if (repeated) throw new Error(`Realization ${repeated.first} is in both partial sums.`);
  into.moments = [];
  for (const block of blocks) appendMoments(into.moments, block);
  for (let column = 0; column < into.columns; column++)
    addColumn(into.histograms, column, other.histograms, column);
  return into;
}

export function realizationCount({ moments }: PartialSums): number {
  return moments.reduce((sum, { size }) => sum + size, 0);
}

export function coveredRanges({ moments }: PartialSums): Range[] {
  const ranges: Range[] = [];
  for (const { first, size } of moments) {
    const last = ranges.at(-1);
    if (last?.[1] === first) last[1] += size;
    else ranges.push([first, first + size]);
  }
  return ranges;
}

/** Which of the realizations 0 … realizations − 1 are still to be done. */
export function missingRanges(sums: PartialSums | undefined, realizations: number): Range[] {
  const edges = [0, ...(sums ? coveredRanges(sums).flat() : []), realizations];
  const gaps = Array.from({ length: edges.length / 2 }, (_, k): Range => [
    edges[2 * k],
    Math.min(edges[2 * k + 1], realizations),
  ]);
  return gaps.filter(([first, end]) => first < end);
}

/** The buffers to transfer when sending the sums to another thread. */
export function sumsBuffers({ moments, histograms }: PartialSums): ArrayBuffer[] {
  const arrays = [histograms.extremes, histograms.counts, ...moments.map(({ values }) => values)];
  return arrays.map(({ buffer }) => buffer as ArrayBuffer);
}
