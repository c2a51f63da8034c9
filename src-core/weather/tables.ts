// A site's statistics, whether a preset's or a user's, and how they are read between their points.
import type { Quantity } from '../atmosphere/measurement.ts';
import { exp, log } from '../numerics/math.ts';
import { normalQuantile } from '../numerics/normal.ts';
import type { Instrument } from '../scenario/measurement.ts';

/** How a point is known, from the best known to the least. */
export const BASES = ['entered', 'measured', 'second-hand', 'second-hand, unconfirmed', 'modelled'] as const;
export type Basis = (typeof BASES)[number];

export interface Point {
  percentile: number;
  value: number;
  basis: Basis;
}

interface Table {
  site: string;
  /** In rising order. */
  points: Point[];
  /** Whole sentences: where the points come from, and what is assumed of them. */
  source: string[];
}

export interface TurbulenceTable extends Table {
  quantity: Quantity | 'strength';
  instrument: Instrument;
  /** Whether the source does not say how it measured. */
  isInstrumentAssumed: boolean;
}

/** Of the zenith attenuation, in dB. */
export interface AttenuationTable extends Table {
  lowestHz: number;
  highestHz: number;
}

export interface SiteTables {
  turbulence?: TurbulenceTable;
  /** One for each band. */
  attenuation: AttenuationTable[];
}

/** A table's value at a percentile. */
export interface Lookup {
  value: number;
  way: 'tabulated' | 'interpolated' | 'extrapolated';
  /** That of the less well known of the points that it rests on. */
  basis: Basis;
}

export function covers(points: Point[], percentile: number): boolean {
  return percentile >= points[0].percentile && percentile <= points[points.length - 1].percentile;
}

/** From the point at a percentile, or else along a line through the two around it or nearest to it. */
function lookUp(points: Point[], percentile: number, line: (low: Point, high: Point) => number) {
  const exact = points.find((point) => point.percentile === percentile);
  if (exact) return { value: exact.value, way: 'tabulated', basis: exact.basis } satisfies Lookup;
  if (points.length < 2) return undefined;
  const below = points.findLastIndex((point) => point.percentile < percentile);
  const [low, high] = points.slice(Math.min(Math.max(below, 0), points.length - 2));
  return {
    value: line(low, high),
    way: covers(points, percentile) ? 'interpolated' : 'extrapolated',
    basis: BASES[Math.max(BASES.indexOf(low.basis), BASES.indexOf(high.basis))],
  } satisfies Lookup;
}

/** Turbulence is taken as log-normal: its logarithm is linear in the normal quantile, between and beyond the points. */
export function turbulenceAt({ points }: TurbulenceTable, percentile: number): Lookup | undefined {
  return lookUp(points, percentile, (low, high) => {
    const [from, at, to] = [low.percentile, percentile, high.percentile].map((p) => normalQuantile(p / 100));
    return low.value * exp((log(high.value / low.value) * (at - from)) / (to - from));
  });
}

/** Attenuation is linear between the points. Rain makes it leap, so nothing is said beyond them. */
export function attenuationAt({ points }: AttenuationTable, percentile: number): Lookup | undefined {
  if (!covers(points, percentile)) return undefined;
  return lookUp(points, percentile, (low, high) => {
    const share = (percentile - low.percentile) / (high.percentile - low.percentile);
    return low.value + share * (high.value - low.value);
  });
}
