// Means over p − q, where p and q are spread evenly over two disks with one centre. A radius of 0 is a point.
import { acos, cos, sin } from '../numerics/math.ts';
import { gaussRule, type Rule } from '../numerics/quadrature.ts';
import type { OverPlane } from './smooth-table.ts';

export interface DiskRule {
  /** Across each ring. */
  radial: Rule;
  /** Directions in one quadrant, with weights that sum to 1. */
  directions: { cosine: number; sine: number; weight: number }[];
  /** From a cusp outward, each ring is this many times as wide as the last. */
  ringRatio: number;
}

export function diskRule(radialPoints: number, directions: number, ringRatio: number): DiskRule {
  return {
    radial: gaussRule(radialPoints),
    directions: gaussRule(directions).map(({ node, weight }) => {
      const angle = (Math.PI * (1 + node)) / 4;
      return { cosine: cos(angle), sine: sin(angle), weight: weight / 2 };
    }),
    ringRatio,
  };
}

/** In proportion to the density of p − q at a distance: the area that the disks share when that far apart. */
function overlap(small: number, large: number, distance: number): number {
  if (distance <= large - small) return 1;
  const segment = (own: number, other: number) => {
    const cosine = Math.max(-1, Math.min(1, (distance ** 2 + own ** 2 - other ** 2) / (2 * distance * own)));
    return own * own * (acos(cosine) - cosine * Math.sqrt(1 - cosine * cosine));
  };
  return (segment(small, large) + segment(large, small)) / (Math.PI * small * small);
}

/** A disk this much smaller than the other counts as a point: it adds a millionth to the spread of p − q. */
const POINT_RATIO = 1e-3;

/**
 * The mean of an f with f(−r) = f(r), which may have a cusp at the centre and at ±(x, y). The rings and the
 * quadrants meet at the cusps, where Gauss's rule loses little by them.
 */
export function meanOverDisks(
  f: OverPlane,
  radii: [number, number],
  x: number,
  y: number,
  rule: DiskRule,
): number {
  const large = Math.max(...radii);
  const small = Math.min(...radii) < POINT_RATIO * large ? 0 : Math.min(...radii);
  const cusp = Math.sqrt(x * x + y * y);
  const edges = [0, large - small, large + small];
  for (let edge = cusp; edge < large + small; edge *= rule.ringRatio) edges.push(edge);
  const roots = [...new Set(edges)].sort((a, b) => a - b).map(Math.sqrt);
  const [u, v] = [x / cusp, y / cusp];
  let [sum, total] = [0, 0];
  for (let ring = 1; ring < roots.length; ring++) {
    const half = (roots[ring] - roots[ring - 1]) / 2;
    for (const { node, weight } of rule.radial) {
      // The nodes are spaced in √r, which softens the cusp at the centre.
      const root = roots[ring - 1] + half * (1 + node);
      const r = root * root;
      let around = 0;
      for (const { cosine, sine, weight: share } of rule.directions) {
        const [a, b] = [r * cosine, r * sine];
        around += share * (f(a * u - b * v, a * v + b * u) + f(a * u + b * v, a * v - b * u));
      }
      const mass = weight * half * root * r * overlap(small, large, r);
      sum += (mass * around) / 2;
      total += mass;
    }
  }
  return sum / total;
}

/** The mean of f(offset + p − q) where f is smooth over the disks: a hexagon has the moments that matter. */
export function meanOverFarDisks(
  f: OverPlane,
  [first, second]: [number, number],
  x: number,
  y: number,
): number {
  const rms = Math.sqrt((first * first + second * second) / 2);
  const [a, b] = [rms / 2, (rms * Math.sqrt(3)) / 2];
  return (
    (f(x + rms, y) + f(x - rms, y) + f(x + a, y + b) + f(x + a, y - b) + f(x - a, y + b) + f(x - a, y - b)) /
    6
  );
}
