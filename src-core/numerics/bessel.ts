import { cos, sin } from './math.ts';

/** Below this the power series is used, and above it Hankel's expansion. Each is good to 1e-9 here. */
const SERIES_END = 12;
const HANKEL_TERMS = 12;

/** 2 J₁(y) / y: what a uniform disk of radius a keeps of a plane wave of wavenumber y / a. */
export function jinc(y: number): number {
  let [sum, term] = [1, 1];
  if (y < SERIES_END) {
    for (let k = 1; Math.abs(term) > Number.EPSILON; k++) sum += term *= (-y * y) / (4 * k * (k + 1));
    return sum;
  }
  // The even terms multiply the cosine and the odd ones the sine, with signs that alternate within each.
  let odd = 0;
  for (let k = 1; k < HANKEL_TERMS; k += 2) {
    odd += term *= (4 - (2 * k - 1) ** 2) / (8 * k * y);
    sum += term *= -(4 - (2 * k + 1) ** 2) / (8 * (k + 1) * y);
  }
  const angle = y - 0.75 * Math.PI;
  return (2 / y) * Math.sqrt(2 / (Math.PI * y)) * (sum * cos(angle) - odd * sin(angle));
}
