import { cbrt, cos } from './math.ts';

/** Nodes in a panel: exact for polynomials up to degree 19. */
/** Nodes in a panel: exact for polynomials up to degree 19. */
const POINTS = 10;
/** Each doubles the correct digits of a node, and the first guess has two. */
const NEWTON_STEPS = 6;

/** Nodes on [−1, 1], with weights that sum to 2. */
export type Rule = { node: number; weight: number }[];

/** The Gauss–Legendre rule, by Newton's method on the Legendre polynomial. */
export function gaussRule(points: number): Rule {
  return Array.from({ length: points }, (_, k) => {
    let node = cos((Math.PI * (k + 0.75)) / (points + 0.5));
    let slope = 0;
    for (let pass = 0; pass < NEWTON_STEPS; pass++) {
      let [previous, value] = [1, node];
      for (let n = 2; n <= points; n++) {
        [previous, value] = [value, ((2 * n - 1) * node * value - (n - 1) * previous) / n];
      }
      slope = (points * (node * value - previous)) / (node * node - 1);
      node -= value / slope;
    }
    return { node, weight: 2 / ((1 - node * node) * slope * slope) };
  });
}

const RULE = gaussRule(POINTS);

/** Graded panels, in t: the first ends at this share of the smooth scale, and each ends this much farther out. */
const GRADING = { first: 0.6, growth: 1.6 };

/** ∫ f(x) dx over equal panels, for an f that is smooth on the scale of one panel. */
export function integrate(f: (x: number) => number, from: number, to: number, panels = 1): number {
  const half = (to - from) / (2 * panels);
  let sum = 0;
  for (let panel = 0; panel < panels; panel++) {
    const middle = from + (2 * panel + 1) * half;
    for (const { node, weight } of RULE) sum += weight * f(middle + half * node);
  }
  return sum * half;
}

/**
 * ∫ f(s, s^⅔) ds for 0 ≤ from ≤ to, where f may have a cusp like s^⅔ at 0 and is smooth below `scale`.
 * Substituting s = t³ removes the cusp, and the panels grow geometrically away from it.
 */
export function integrateGraded(
  f: (s: number, twoThirds: number) => number,
  from: number,
  to: number,
  scale: number,
): number {
  const substituted = (t: number) => 3 * t * t * f(t * t * t, t * t);
  const [firstEdge, end] = [GRADING.first * cbrt(scale), cbrt(to)];
  let sum = 0;
  for (let edge = cbrt(from); edge < end;) {
    const next = Math.min(end, Math.max(firstEdge, GRADING.growth * edge));
    sum += integrate(substituted, edge, next);
    edge = next;
  }
  return sum;
}
