import { Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { whitening } from '#core/numerics/whitening.ts';

test('W A Wᵀ is the identity, from the lower triangle alone', () => {
  const white = Matrix.from1DArray(3, 3, [
    ...whitening(Float64Array.of(4, NaN, NaN, 2, 5, NaN, -1, 3, 9), 3),
  ]);
  const product = white.mmul(Matrix.from1DArray(3, 3, [4, 2, -1, 2, 5, 3, -1, 3, 9])).mmul(white.transpose());
  expect(product.sub(Matrix.eye(3)).norm()).toBeLessThan(1e-14);
});

test('a singular matrix has none', () => {
  expect(whitening(Float64Array.of(1, 1, 1, 1), 2)).toBeUndefined();
});
