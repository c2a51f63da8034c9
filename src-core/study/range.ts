import { expected } from '../base/show-value.ts';
import { pow } from '../numerics/math.ts';
import { ALL_DIGITS, roundTo } from '../units/format.ts';
import { refuse } from './refuse.ts';
import type { Variation } from './variation.ts';

/** A value nearer to zero than this share of the range is zero but for rounding. */
const DUST = 1e-12;

/** The values from `first` to `last`. They are rounded, so that other sweeps arrive at the very same points. */
export function rangeValues(first: number, last: number, { steps, scale }: Variation): number[] {
  if (steps === undefined) refuse('steps', expected('how many values the range has', steps));
  if (scale === 'log' && Math.min(first, last) <= 0)
    refuse(first <= 0 ? 'from' : 'to', expected('above 0 on a log scale', first <= 0 ? first : last));
  return Array.from({ length: steps }, (_, k) => {
    if (k === 0 || k === steps - 1) return k === 0 ? first : last;
    const share = k / (steps - 1);
    if (scale === 'log') return roundTo(first * pow(last / first, share), ALL_DIGITS);
    const value = first + share * (last - first);
    return Math.abs(value) < DUST * Math.abs(last - first) ? 0 : roundTo(value, ALL_DIGITS);
  });
}
