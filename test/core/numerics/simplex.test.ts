import { expect, test } from 'vitest';
import { minimize } from '#core/numerics/simplex.ts';

const valley = ([x, y]) => (x < -2 ? Infinity : (1 - x) ** 2 + 100 * (y - x * x) ** 2);

test("it follows Rosenbrock's valley, past where the function is undefined", () => {
  const { at } = minimize(valley, [-1.9, 1], [-0.5, 0.5], 1e-12);
  for (const x of at) expect(x).toBeCloseTo(1, 4);
});

test('an axis with no stride is held, and equal corners do not hide a hollow', () => {
  const { at } = minimize(valley, [2, 3], [0, 2], 1e-9);
  expect(at[0]).toBe(2);
  expect(at[1]).toBeCloseTo(4, 4);
});
