import { gaussRule } from '../numerics/quadrature.ts';
import type { OverPlane } from './smooth-table.ts';

/** The drifts at all heights, in the plane normal to the ray: a line from (x, y) at the ground to (x + dx, y + dy). */
export interface DriftLine {
  x: number;
  y: number;
  dx: number;
  dy: number;
  length: number;
}

/** A stretch of the line gets the short rule while it is under this share of its distance from a cusp. */
const SHORT_SHARE = 0.15;
const SHORT_RULE = gaussRule(2);
const LONG_RULE = gaussRule(3);

/** A stretch at a cusp is not halved below this share of the line or the baseline: it holds under 1e-4 of the mean. */
const CUSP_SHARE = 1 / 32;

/** Nor below this share of the line, however short the baseline. */
const LEAST_SHARE = 1e-6;

/**
 * The mean of f(drift) over the height of the layer. The line is halved until each stretch is shorter than its
 * distance from f's cusps, which lie at ±(bx, by) and, if `atZero`, at no drift. Dishes round them off over `softM`.
 */
export function meanOverHeight(
  f: OverPlane,
  line: DriftLine,
  bx: number,
  by: number,
  atZero: boolean,
  softM: number,
): number {
  const { x, y, dx, dy, length } = line;
  if (length === 0) return f(x, y);
  const baseline = Math.sqrt(bx * bx + by * by) || length;
  const least = Math.max(softM, CUSP_SHARE * Math.min(length, baseline), LEAST_SHARE * length);
  const over = (middle: number, width: number): number => {
    const [u, v] = [x + middle * dx, y + middle * dy];
    const toBaseline = Math.min((u - bx) ** 2 + (v - by) ** 2, (u + bx) ** 2 + (v + by) ** 2);
    const clearance = Math.max(least, Math.sqrt(atZero ? Math.min(toBaseline, u * u + v * v) : toBaseline));
    const share = (width * length) / clearance;
    if (share > 1) return over(middle - width / 4, width / 2) + over(middle + width / 4, width / 2);
    let sum = 0;
    for (const { node, weight } of share < SHORT_SHARE ? SHORT_RULE : LONG_RULE) {
      sum += weight * f(u + (node * width * dx) / 2, v + (node * width * dy) / 2);
    }
    return (sum * width) / 2;
  };
  return over(0.5, 1);
}
