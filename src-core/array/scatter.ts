import { InputError } from '../base/errors.ts';
import type { Generator } from '../scenario/layout.ts';
import type { Point } from './geometry.ts';

const MAX_TRIES = 300_000;

/** Dropping discs at random slows sharply as they cover half of the ground, so advice aims below that. */
const EASY_COVERAGE = 0.4;

/**
 * Uniform deviates between -1 and 1: a Weyl sequence through MurmurHash3's finalizer. The engine's streams may
 * change with its version, whereas a seed must give the same layout for ever.
 */
function deviates(seed: number): () => number {
  const mix = (bits: number) => {
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return bits ^ (bits >>> 16);
  };
  let state = mix(seed | 0);
  return () => mix((state = (state + 0x9e3779b9) | 0)) / 2 ** 31;
}

/** Points at random in a circle, none too near an earlier one. A larger count only adds to a smaller one. */
export function scatter({
  count,
  radiusM,
  minSpacingM,
  seed,
}: Extract<Generator, { kind: 'random' }>): Point[] {
  const next = deviates(seed);
  const cellM = Math.max(minSpacingM, radiusM / 100, 1e-9);
  const stride = 2 * Math.ceil(radiusM / cellM) + 3;
  const neighbourhood = [-stride, 0, stride].flatMap((row) => [row - 1, row, row + 1]);
  /** For each cell, the points in it and in the eight around it. */
  const nearby = new Map<number, Point[]>();
  const points: Point[] = [];

  for (let tries = 0; tries < MAX_TRIES && points.length < count; tries++) {
    const [x, y] = [next(), next()];
    if (x * x + y * y > 1) continue;
    const point = { eastM: x * radiusM, northM: y * radiusM };
    const cell = Math.floor(point.northM / cellM) * stride + Math.floor(point.eastM / cellM);
    const crowds = ({ eastM, northM }: Point) =>
      (eastM - point.eastM) ** 2 + (northM - point.northM) ** 2 < minSpacingM ** 2;
    if (minSpacingM > 0 && nearby.get(cell)?.some(crowds)) continue;
    points.push(point);
    for (const offset of neighbourhood) {
      if (!nearby.get(cell + offset)?.push(point)) nearby.set(cell + offset, [point]);
    }
  }
  if (points.length === count) return points;

  const enoughM = Math.ceil((minSpacingM / 2) * Math.sqrt(count / EASY_COVERAGE));
  const message = `holds only ${points.length} of ${count} antennas ${minSpacingM} m apart; make it about ${enoughM} m, or lower the minimum spacing`;
  throw new InputError([{ path: 'layout.radiusM', message }]);
}
