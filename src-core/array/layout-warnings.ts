import type { Warning } from '../base/warning.ts';
import type { Antenna } from '../scenario/layout.ts';
import { distanceM, extent } from './geometry.ts';
import { formatLength } from '../units/format.ts';
import { baselineRange } from './statistics.ts';
import { antennaUnitWarnings } from './unit-warnings.ts';

/** Over this distance the vertical turns by 0.9°, and the ends of an array lie 200 m below its middle. */
const FLAT_LIMIT_M = 100_000;

/** Antennas with no diameter overlap only when they are this close. */
const SAME_PLACE_M = 0.1;

/**
 * For each antenna that overlaps another, by index, one that it overlaps. Dishes overlap when their centres
 * are closer than the sum of their radii.
 */
export function findOverlaps(antennas: readonly Antenna[]): Map<number, number> {
  const axis = extent(antennas, 'eastM').spanM >= extent(antennas, 'northM').spanM ? 'eastM' : 'northM';
  const radii = antennas.map(({ diameterM = SAME_PLACE_M }) => diameterM / 2);
  const order = [...antennas.keys()].sort((k, l) => antennas[k][axis] - antennas[l][axis]);
  const largest = radii.reduce((a, b) => Math.max(a, b), 0);
  const partners = new Map<number, number>();
  order.forEach((k, place) => {
    for (const step of [1, -1]) {
      for (let next = place + step; next >= 0 && next < order.length && !partners.has(k); next += step) {
        const l = order[next];
        if (Math.abs(antennas[l][axis] - antennas[k][axis]) >= radii[k] + largest) break;
        // The margin keeps dishes that just touch from overlapping by a rounding error.
        if (distanceM(antennas[k], antennas[l]) < radii[k] + radii[l] - 1e-6) partners.set(k, l);
      }
    }
  });
  return partners;
}

function overlapWarning(antennas: readonly Antenna[]): Warning | undefined {
  const overlaps = findOverlaps(antennas);
  if (overlaps.size === 0) return undefined;
  const [[k, l]] = overlaps;
  const apart = formatLength(distanceM(antennas[k], antennas[l]));
  const others = overlaps.size > 2 ? ` In all, ${overlaps.size} antennas overlap another.` : '';
  return {
    code: 'dishes-overlap',
    path: 'layout',
    message: `Dishes overlap: ${antennas[k].name} and ${antennas[l].name} are ${apart} apart.${others}`,
  };
}

/** An antenna's gain is its `gain`, else its diameter, else 1: sound only while all use the same one. */
function mixedGainWarning(antennas: readonly Antenna[]): Warning | undefined {
  const byGain = antennas.filter(({ gain }) => gain !== undefined).length;
  const byDiameter = antennas.filter(
    ({ gain, diameterM }) => gain === undefined && diameterM !== undefined,
  ).length;
  const groups = [
    [byGain, 'the gain given'],
    [byDiameter, 'the diameter in metres'],
    [antennas.length - byGain - byDiameter, 'taken as 1'],
  ] as const;
  const used = groups.filter(([count]) => count > 0).map(([count, rule]) => `${rule} for ${count}`);
  if (used.length < 2) return undefined;
  return {
    code: 'mixed-gains',
    path: 'layout',
    message: `The antennas' gains are on different scales: ${used.join(', ')}. Give all of them a gain, or all of them a diameter and none a gain.`,
  };
}

function widthWarning(antennas: readonly Antenna[]): Warning | undefined {
  const diagonalM = Math.hypot(
    ...(['eastM', 'northM', 'upM'] as const).map((axis) => extent(antennas, axis).spanM),
  );
  const longestM = diagonalM > FLAT_LIMIT_M ? (baselineRange(antennas)?.longestM ?? 0) : 0;
  if (longestM <= FLAT_LIMIT_M) return undefined;
  return {
    code: 'array-too-wide',
    path: 'layout',
    message: `The array is ${formatLength(longestM)} across, too wide for a flat atmosphere: beyond ${formatLength(FLAT_LIMIT_M)} the Earth's curvature matters, and the model leaves it out.`,
  };
}

/** What a user should know about a layout before trusting a run on it. */
export function layoutWarnings(antennas: readonly Antenna[]): Warning[] {
  const checks = [mixedGainWarning, antennaUnitWarnings, overlapWarning, widthWarning];
  return checks.flatMap((check) => check(antennas) ?? []);
}
