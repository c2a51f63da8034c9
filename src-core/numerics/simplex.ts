export interface Minimum {
  at: number[];
  value: number;
}

/** A smooth function of three variables takes under a hundred. */
const MOST_STEPS = 400;

/**
 * A local minimum of f near `start`, by Nelder and Mead's simplex. `steps` are the first strides along each axis, and
 * an axis whose stride is 0 is held. It stops when f differs by less than `tolerance` over the simplex and at its
 * middle. f may be infinite where it is undefined.
 */
export function minimize(
  f: (at: number[]) => number,
  start: number[],
  steps: number[],
  tolerance: number,
): Minimum {
  const corner = (at: number[]): Minimum => ({ at, value: f(at) });
  const corners = [
    corner(start),
    ...steps.flatMap((step, axis) => (step ? corner(start.map((x, k) => (k === axis ? x + step : x))) : [])),
  ];
  const last = corners.length - 1;
  const middleOf = (some: Minimum[]) =>
    start.map((x, k) => (steps[k] ? some.reduce((sum, { at }) => sum + at[k], 0) / some.length : x));
  const between = (from: number[], to: number[], share: number) =>
    corner(from.map((x, k) => x + share * (to[k] - x)));
  const sort = () => corners.sort((a, b) => a.value - b.value || 0);

  for (let step = 0; step < MOST_STEPS && last > 0; step++) {
    sort();
    const [best, worst] = [corners[0], corners[last]];
    if (best.value === Infinity) break;
    if (worst.value - best.value < tolerance) {
      // Corners of equal height may still stand around a hollow.
      const middle = corner(middleOf(corners));
      if (middle.value > best.value - tolerance) return middle.value < best.value ? middle : best;
      corners[last] = middle;
      continue;
    }
    const middle = middleOf(corners.slice(0, last));
    const reflected = between(middle, worst.at, -1);
    if (reflected.value < best.value) {
      const extended = between(middle, worst.at, -2);
      corners[last] = extended.value < reflected.value ? extended : reflected;
    } else if (reflected.value < corners[last - 1].value) {
      corners[last] = reflected;
    } else {
      const shortened = between(middle, worst.at, reflected.value < worst.value ? -0.5 : 0.5);
      if (shortened.value < Math.min(reflected.value, worst.value)) corners[last] = shortened;
      else for (let k = 1; k <= last; k++) corners[k] = between(best.at, corners[k].at, 0.5);
    }
  }
  return sort()[0];
}
