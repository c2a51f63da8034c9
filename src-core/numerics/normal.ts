import { exp } from './math.ts';

/** Newton's method gains about 1/z a step until it is close, so this many reach beyond z = 5. */
const NEWTON_STEPS = 24;

const density = (z: number) => exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** Φ(z) = ½ + φ(z) Σ z²ⁿ⁺¹ / (2n + 1)!!, to about 10⁻¹⁵ absolute. For |z| up to 30. */
export function normalProbability(z: number): number {
  let sum = 0;
  for (let [term, n] = [z, 3]; sum + term !== sum; term *= (z * z) / n, n += 2) sum += term;
  return 0.5 + density(z) * sum;
}

/** The z below which a standard normal variable falls with this probability, from 10⁻⁶ to 1 − 10⁻⁶. */
export function normalQuantile(probability: number): number {
  let z = 0;
  for (let step = 0; step < NEWTON_STEPS; step++) z -= (normalProbability(z) - probability) / density(z);
  return z;
}
