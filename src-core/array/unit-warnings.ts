import type { Warning } from '../base/warning.ts';
import type { Antenna } from '../scenario/layout.ts';
import { formatLength, formatNumber, roundTo } from '../units/format.ts';
import { extent } from './geometry.ts';

/** The gains of dishes, in dBi, lie within these. Relative voltage gains lie near 1. */
export const DISH_DBI = { least: 20, most: 95 };
/** A gain in dBi is quoted to no more digits than this. A ratio that was converted from decibels has more. */
const QUOTED_DIGITS = 5;
/** The largest dish ever built, FAST. */
const LARGEST_DISH_M = 500;
/** Positions within this of each other are likelier in kilometres or degrees. */
const LEAST_EXTENT_M = 1;

function gainDoubt(antennas: readonly Antenna[]): string | undefined {
  // A gain equal to the diameter is the rule that applies where no gain is given.
  const suspect = antennas.find(
    ({ gain = 1, diameterM }) =>
      gain >= DISH_DBI.least &&
      gain <= DISH_DBI.most &&
      gain === roundTo(gain, QUOTED_DIGITS) &&
      gain !== diameterM,
  );
  return (
    suspect &&
    `${suspect.name} has a gain of ${formatNumber(suspect.gain, 6)}, which looks like dBi. A bare gain is a voltage ratio, so dishes 6 dB apart differ by a factor of 2. If it is in decibels, type “dB” after it.`
  );
}

function diameterDoubt(antennas: readonly Antenna[]): string | undefined {
  const suspect = antennas.find(({ diameterM = 0 }) => diameterM > LARGEST_DISH_M);
  return (
    suspect &&
    `${suspect.name} is ${formatLength(suspect.diameterM)} across, more than any dish. Diameters are in metres, not centimetres.`
  );
}

function extentDoubt(antennas: readonly Antenna[]): string | undefined {
  const spanM = Math.max(extent(antennas, 'eastM').spanM, extent(antennas, 'northM').spanM);
  return spanM > 0 && spanM < LEAST_EXTENT_M
    ? `The whole array spans ${formatLength(spanM)}. Positions are in metres, not kilometres or degrees.`
    : undefined;
}

/** Gains, diameters and positions that are legal, but almost surely in another unit. */
export function antennaUnitWarnings(antennas: readonly Antenna[]): Warning[] {
  return [gainDoubt, diameterDoubt, extentDoubt]
    .flatMap((doubt) => doubt(antennas) ?? [])
    .map((message) => ({ code: 'other-unit', path: 'layout', message }));
}
