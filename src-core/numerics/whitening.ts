/**
 * The lower-triangular W for which W A Wᵀ = I, where A is real and symmetric: the inverse of its Cholesky factor.
 * Both are stored row by row, and only A's lower triangle is read. The leading rows of W whiten the leading block of
 * A. Undefined unless A is positive definite.
 */
export function whitening(matrix: Float64Array, size: number): Float64Array | undefined {
  const inverse = new Float64Array(size * size);
  for (let i = 0, row = 0; i < size; i++, row += size) {
    let rest = matrix[row + i];
    for (let j = 0, earlier = 0; j < i; j++, earlier += size) {
      let factor = 0;
      for (let k = 0; k <= j; k++) factor += inverse[earlier + k] * matrix[row + k];
      for (let k = 0; k <= j; k++) inverse[row + k] -= factor * inverse[earlier + k];
      rest -= factor * factor;
    }
    if (!(rest > 0)) return undefined;
    inverse[row + i] = 1;
    const scale = 1 / Math.sqrt(rest);
    for (let k = 0; k <= i; k++) inverse[row + k] *= scale;
  }
  return inverse;
}
