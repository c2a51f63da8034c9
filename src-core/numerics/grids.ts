import { pow } from './math.ts';

/** 0, 1, …, length − 1. */
export function range(length: number): number[] {
  return Array.from({ length }, (_, k) => k);
}

/** `count` values in equal ratios, with both ends among them. */
export function logSpaced(from: number, to: number, count: number): number[] {
  return range(count).map((k) => (k === count - 1 ? to : from * pow(to / from, k / (count - 1))));
}

/** `count` values from 0 to `to`, crowded toward 0, where a correlation falls fastest. */
export function squareSpaced(to: number, count: number): number[] {
  return range(count).map((k) => to * (k / (count - 1)) ** 2);
}
