import { writeUtc } from '../units/utc.ts';
import { angularRates, azimuthOf, elevationOf, lengthOf, type Vector } from './direction.ts';
import type { Arc, Ephemeris, Interval } from './ephemeris/ephemeris.ts';
import { excursions, type Excursion } from './intervals.ts';

/** A time above the mask. One that the window cuts begins or ends with the window. */
export interface Pass {
  riseUtc: string;
  setUtc: string;
  peakUtc: string;
  peakElevationDeg: number;
}

/** Where the dishes point at one time. The angles leave out refraction, unless a table includes it. */
export interface Look {
  utc: string;
  azimuthDeg: number;
  elevationDeg: number;
  /** Null for a fixed direction, and for a table without ranges. */
  rangeKm: number | null;
  azimuthRateDegPerS: number;
  elevationRateDegPerS: number;
}

export interface FoundPass extends Excursion {
  arc: Arc;
}

/** Velocity is the difference over this time: short for any orbit, and long beside the rounding of a date. */
const RATE_SPAN_S = 0.5;

export function findPasses({ arcs }: Ephemeris, window: Interval, minElevationDeg: number): FoundPass[] {
  return arcs.flatMap((arc) => {
    const known = { fromS: Math.max(window.fromS, arc.fromS), toS: Math.min(window.toS, arc.toS) };
    if (known.toS <= known.fromS) return [];
    const elevation = (timeS: number) => elevationOf(arc.at(timeS));
    return excursions(elevation, minElevationDeg, known, arc.stepS).map((pass) => ({ ...pass, arc }));
  });
}

/** Its times are whole seconds inside the pass, unless it is too short for that. */
export function describePass({ fromS, toS, peak }: Excursion): Pass {
  const [riseS, setS] =
    Math.ceil(fromS) < Math.floor(toS) ? [Math.ceil(fromS), Math.floor(toS)] : [fromS, toS];
  return {
    riseUtc: writeUtc(riseS),
    setUtc: writeUtc(setS),
    peakUtc: writeUtc(Math.min(setS, Math.max(riseS, Math.round(peak.timeS)))),
    peakElevationDeg: peak.value,
  };
}

export function lookAt({ at }: Arc, hasRange: boolean, timeS: number): Look {
  const [before, now, after] = [at(timeS - RATE_SPAN_S / 2), at(timeS), at(timeS + RATE_SPAN_S / 2)];
  const rate = (axis: number) => (after[axis] - before[axis]) / RATE_SPAN_S;
  const velocity: Vector = [rate(0), rate(1), rate(2)];
  const rates = angularRates(now, velocity);
  return {
    utc: writeUtc(timeS),
    azimuthDeg: azimuthOf(now),
    elevationDeg: elevationOf(now),
    rangeKm: hasRange ? lengthOf(now) : null,
    azimuthRateDegPerS: rates.azimuth,
    elevationRateDegPerS: rates.elevation,
  };
}
