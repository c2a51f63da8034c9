import { log } from '../../numerics/math.ts';

/** Values within this step in their logarithm, about 2%, start in one group. */
const FIRST_STEP = 0.02;

/**
 * Sorts positive values into at most `most` groups of like size, and gives the places of each group's members.
 * It keeps joining the two neighbouring groups whose union adds least to the weighted scatter of the logarithms.
 */
export function groupAlike(values: number[], weights: number[], most: number): number[][] {
  const bins = new Map<number, { level: number; weight: number; members: number[] }>();
  values.forEach((value, k) => {
    const step = Math.round(log(value) / FIRST_STEP);
    const bin = bins.get(step) ?? { level: step, weight: 0, members: [] };
    bin.weight += weights[k];
    bin.members.push(k);
    bins.set(step, bin);
  });
  const groups = [...bins.values()].sort((a, b) => a.level - b.level);
  while (groups.length > most) {
    const costs = groups.slice(1).map((next, k) => {
      const { level, weight } = groups[k];
      return ((next.level - level) ** 2 * weight * next.weight) / (weight + next.weight);
    });
    const place = costs.indexOf(Math.min(...costs));
    const [one, other] = groups.slice(place, place + 2);
    const weight = one.weight + other.weight;
    const level = (one.level * one.weight + other.level * other.weight) / weight;
    groups.splice(place, 2, { level, weight, members: one.members.concat(other.members) });
  }
  return groups.map(({ members }) => members);
}
