import type { Vector } from '../direction.ts';

/** Seconds since 1970, in UTC. */
export interface Interval {
  fromS: number;
  toS: number;
}

/** A stretch of time over which a target's place is known. */
export interface Arc extends Interval {
  /** From the site to the target, without refraction. Its length is the range in km, where that is known. */
  at(timeS: number): Vector;
  /** In this time the elevation turns from rising to falling, or back, at most once. */
  stepS: number;
}

/** Where a target is, as seen from one site. */
export interface Ephemeris {
  hasRange: boolean;
  /** In order of time. Only a table has more than one. */
  arcs: Arc[];
}

export const ALWAYS: Interval = { fromS: -Infinity, toS: Infinity };
