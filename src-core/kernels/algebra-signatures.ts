import type { Address } from './address.ts';

/** Complex vectors, Hermitian matrices in panels (see assembly/hermitian.ts), and lower triangles row by row. */
export interface AlgebraKernels {
  /** out = a†b. */
  dot(out: Address, a: Address, b: Address, count: number): void;
  /** a†a. */
  energy(a: Address, count: number): number;
  /** out = a†b; gives a†a. */
  dotAndEnergy(out: Address, a: Address, b: Address, count: number): number;
  /** y += (re + j·im) x. */
  addScaled(y: Address, re: number, im: number, x: Address, count: number): void;
  /** out = factor·x. */
  scale(out: Address, factor: number, x: Address, count: number): void;
  /** out_k = a_k b_k. */
  multiply(out: Address, a: Address, b: Address, count: number): void;
  /** sums_k += weight |x_k|², where the sums are real. */
  addPowers(sums: Address, weight: number, x: Address, count: number): void;
  /** x −= Σ v (v†x), over v = a, b, c, d. */
  removeComponents(x: Address, a: Address, b: Address, c: Address, d: Address, count: number): void;
  /** y = A x; gives x†y. The scratch holds 12 numbers for each padded row. */
  hermitianProduct(y: Address, matrix: Address, x: Address, size: number, scratch: Address): number;
  /**
   * Adds a sample x, d to a least-squares solution w, whose inverse covariance P still lacks the last sample's change:
   *
   *   P −= lastFactor·g g†      g = P x      γ = weight / (1 + weight·x†g)      w += γ g conj(d − w†x)
   *
   * Gives γ. The scratch is that of `hermitianProduct`.
   */
  leastSquaresStep(
    inverse: Address,
    lastFactor: number,
    g: Address,
    x: Address,
    dRe: number,
    dIm: number,
    weight: number,
    w: Address,
    size: number,
    scratch: Address,
  ): number;
  /** Makes x the vector v_slot of the four in `vectors`, which holds 16 numbers for each row, padding included. */
  gather(vectors: Address, slot: number, x: Address, count: number): void;
  /** A += Σ weights_m v_m v_m†, over the four gathered vectors. */
  addOuterProducts(matrix: Address, weights: Address, vectors: Address, size: number): void;
  /** out = the lower triangle of A. */
  unpackTriangle(out: Address, matrix: Address, size: number): void;
  /** Overwrites the lower triangle of A with L, where A = L L†. Gives 0 if A is not clearly positive definite. */
  cholesky(matrix: Address, size: number): 0 | 1;
  /** Overwrites x with (L L†)⁻¹ x. */
  solveFactored(factor: Address, x: Address, size: number): void;
  /** out = conj(L⁻¹). */
  invertFactor(out: Address, factor: Address, size: number): void;
}
