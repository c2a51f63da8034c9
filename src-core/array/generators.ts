import { InputError } from '../base/errors.ts';
import { pow } from '../numerics/math.ts';
import type { Generator } from '../scenario/layout.ts';
import { toward, type Point } from './geometry.ts';
import { scatter } from './scatter.ts';

type Spec<Kind> = Extract<Generator, { kind: Kind }>;

function each(count: number, place: (k: number) => Point): Point[] {
  return Array.from({ length: count }, (_, k) => place(k));
}

/** Row by row from the origin; the last row may be short. */
function grid({ count, spacingM, azimuthDeg, columns = Math.ceil(Math.sqrt(count)) }: Spec<'grid'>): Point[] {
  return each(count, (k) => toward(azimuthDeg, (k % columns) * spacingM, Math.floor(k / columns) * spacingM));
}

/** Shell by shell from the centre, complete at 7, 19, 37, … A part shell fills from the middle of its sides. */
function hexagon({ count, spacingM, azimuthDeg }: Spec<'hexagon'>): Point[] {
  const points = [{ eastM: 0, northM: 0 }];
  for (let shell = 1; points.length < count; shell++) {
    const steps = Array.from({ length: shell }, (_, step) => step);
    for (const step of steps.sort((a, b) => Math.abs(2 * a - shell) - Math.abs(2 * b - shell))) {
      for (let side = 0; side < 6; side++) {
        const [along, left] = [shell - step / 2, (step * Math.sqrt(3)) / 2];
        points.push(toward(azimuthDeg + 60 * side, along * spacingM, left * spacingM));
      }
    }
  }
  return points.slice(0, count);
}

/** The arms take antennas in turn, from the centre outward. */
function y({ count, armLengthM, exponent, azimuthDeg }: Spec<'y'>): Point[] {
  const perArm = Math.ceil(count / 3);
  return each(count, (k) =>
    toward(azimuthDeg + 120 * (k % 3), armLengthM * pow((Math.floor(k / 3) + 1) / perArm, exponent)),
  );
}

function spiral({ count, arms, innerRadiusM, radiusM, turns, azimuthDeg }: Spec<'spiral'>): Point[] {
  if (innerRadiusM > radiusM) {
    const message = `must be at most the outer radius (${radiusM} m), not ${innerRadiusM}`;
    throw new InputError([{ path: 'layout.innerRadiusM', message }]);
  }
  const steps = Math.max(1, Math.ceil(count / arms) - 1);
  return each(count, (k) => {
    const progress = Math.floor(k / arms) / steps;
    const direction = azimuthDeg + 360 * ((k % arms) / arms + turns * progress);
    return toward(direction, innerRadiusM * pow(radiusM / innerRadiusM, progress));
  });
}

/** Where a generator puts its antennas. */
export function generate(spec: Generator): Point[] {
  switch (spec.kind) {
    case 'line':
      return each(spec.count, (k) => toward(spec.azimuthDeg, k * spec.spacingM));
    case 'ring':
      return each(spec.count, (k) => toward(spec.azimuthDeg + (360 * k) / spec.count, spec.radiusM));
    case 'grid':
      return grid(spec);
    case 'hexagon':
      return hexagon(spec);
    case 'y':
      return y(spec);
    case 'spiral':
      return spiral(spec);
    case 'random':
      return scatter(spec);
  }
}
