import { findOverlaps } from '../../array/layout-warnings.ts';
import type { Warning } from '../../base/warning.ts';
import { cos, radians, sin } from '../../numerics/math.ts';
import type { Interval } from '../../orbits/ephemeris/ephemeris.ts';
import { excursions } from '../../orbits/intervals.ts';
import type { Look } from '../../orbits/passes.ts';
import type { Antenna } from '../../scenario/layout.ts';
import { formatCount } from '../../units/format.ts';
import { formatTimeOfDay } from '../../units/utc.ts';
import { TRACK_STEPS } from './schema.ts';

type Direction = Pick<Look, 'azimuthDeg' | 'elevationDeg'>;

/** More spans than this would make the warning too long to read. The charts shade them all. */
const LISTED_SPANS = 4;
/** When a shadow begins is told to the second. */
const RESOLUTION_S = 0.5;

/**
 * Dishes that look partly into another, each with the one in front of it. Seen from the source every dish is a
 * disk of its own diameter, and a shadow is an overlap of two disks. Mounts are taken to be of one height.
 */
export function shadowsToward(
  antennas: readonly Antenna[],
  direction: Direction,
): [behind: Antenna, front: Antenna][] {
  const dishes = antennas.filter(({ diameterM }) => diameterM !== undefined);
  const [azimuth, elevation] = [radians(direction.azimuthDeg), radians(direction.elevationDeg)];
  const [sinA, cosA, sinE, cosE] = [sin(azimuth), cos(azimuth), sin(elevation), cos(elevation)];
  const ahead = ({ eastM, northM }: Antenna) => eastM * sinA + northM * cosA;
  const seen = dishes.map((dish) => ({
    ...dish,
    eastM: dish.eastM * cosA - dish.northM * sinA,
    northM: dish.upM * cosE - ahead(dish) * sinE,
    upM: 0,
  }));
  const nearness = (dish: Antenna) => ahead(dish) * cosE + dish.upM * sinE;
  return [...findOverlaps(seen)].map(([k, l]) =>
    nearness(dishes[k]) < nearness(dishes[l]) ? [dishes[k], dishes[l]] : [dishes[l], dishes[k]],
  );
}

/** When any dish shadows another. A shadow that is shorter than a step of the track can be missed. */
export function findShadows(
  antennas: readonly Antenna[],
  pass: Interval,
  lookAt: (timeS: number) => Direction,
) {
  const pairsAt = (timeS: number) => shadowsToward(antennas, lookAt(timeS));
  const stepS = (pass.toS - pass.fromS) / TRACK_STEPS;
  const spans = excursions((timeS) => Math.sign(pairsAt(timeS).length), 1, pass, stepS, RESOLUTION_S);
  if (spans.length === 0) return { spans, warnings: [] };
  const times = spans
    .slice(0, LISTED_SPANS)
    .map(({ fromS, toS }) => `from ${formatTimeOfDay(fromS)} to ${formatTimeOfDay(toS)}`);
  const more =
    spans.length > LISTED_SPANS ? `, and ${formatCount(spans.length - LISTED_SPANS, 'time')} more` : '';
  const [[behind, front]] = pairsAt(spans[0].peak.timeS);
  const warning: Warning = {
    code: 'dish-shadowed',
    path: 'pass.minElevationDeg',
    message: `One dish shadows another ${times.join(' and ')} UTC${more}; at first ${front.name} shadows ${behind.name}. The signal that is blocked and the noise that is added are not modelled, so the link is worse there than shown.`,
  };
  return { spans, warnings: [warning] };
}
