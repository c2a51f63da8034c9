import type { Address } from './address.ts';

/** `upsampleRows` makes `factor` rows from each, by the polynomial through `taps` of them. */
export const UPSAMPLING = { factor: 4, taps: 8 };

/** Where row k of a packed lower triangle begins. Rows 2i and 2i + 1 each hold 2i + 2 numbers. */
export function packedRowStart(k: number): number {
  const pair = k >> 1;
  return (2 * pair + 2) * (pair + (k & 1));
}

/** `width` is always even, and `rows` a multiple of 4 where it is multiplied. */
export interface AtmosphereKernels {
  /** Packs `rows` rows of `count` reals that lie `spacing` apart. The two may overlap if `out` is lower. */
  copyRows(out: Address, from: Address, rows: number, count: number, spacing: number): void;
  /**
   * One step of `width` AR processes, with the predictor [σ, g, c₁, …, c_(order−1)]. `increment` comes in
   * as white noise e, after the rows of earlier increments y, and leaves as σ e + g previous + Σ c_j y[−j].
   * out = previous + increment.
   */
  autoregress(
    out: Address,
    previous: Address,
    increment: Address,
    width: number,
    predictor: Address,
    order: number,
  ): void;
  /** Cholesky's factor of a packed semidefinite matrix, in place. A dependent row gets a column of zeros. */
  factorPacked(matrix: Address, width: number): void;
  /** Each row of `out` is the packed triangle `factor` times that row of `from`. */
  colourRows(out: Address, from: Address, rows: number, factor: Address, width: number): void;
  /** out_i = 2π (along_i x + across_i y), less whole turns. Each array has room for an even count. */
  waveAngles(out: Address, along: Address, across: Address, count: number, x: number, y: number): void;
  /** Writes `rows` rows of the complex `present`, multiplying it by `rotation` after each. */
  rotateWaves(out: Address, rows: number, present: Address, rotation: Address, count: number): void;
  /** out[r][k] += Re Σ_i conj(temporal[r][i]) spatial[k][i], where the rows of `spatial` lie `spacing` apart. */
  addWaves(
    out: Address,
    rows: number,
    width: number,
    temporal: Address,
    spatial: Address,
    count: number,
    spacing: number,
  ): void;
  /** From `intervals` + 7 rows, the 4·`intervals` rows at positions 3, 3¼, 3½, … among them. */
  upsampleRows(out: Address, from: Address, intervals: number, width: number): void;
}
