import type { Kernels } from '../kernels/signatures.ts';
import type { Workspace } from '../kernels/workspace.ts';

/** A complex vector in a workspace: real and imaginary parts alternate. */
export type Vector = Float64Array;

/** Complex vectors of one size, and their arithmetic. */
export class Vectors {
  readonly workspace: Workspace;
  readonly kernels: Kernels;
  readonly size: number;
  private readonly product: Float64Array;
  private readonly sums: Float64Array;

  constructor(workspace: Workspace, size: number) {
    this.workspace = workspace;
    this.kernels = workspace.kernels;
    this.size = size;
    this.product = workspace.complexes(1);
    this.sums = workspace.reals(3);
  }

  create(): Vector {
    return this.workspace.complexes(this.size);
  }

  /** a†b as [real, imaginary], valid until the next call. */
  dot(a: Vector, b: Vector): Float64Array {
    this.kernels.dot(this.product.byteOffset, a.byteOffset, b.byteOffset, this.size);
    return this.product;
  }

  /** a†a. */
  energy(a: Vector): number {
    return this.kernels.energy(a.byteOffset, this.size);
  }

  /** [Re a†b, Im a†b, a†a], valid until the next call. */
  dotAndEnergy(a: Vector, b: Vector): Float64Array {
    const { sums } = this;
    sums[2] = this.kernels.dotAndEnergy(sums.byteOffset, a.byteOffset, b.byteOffset, this.size);
    return sums;
  }

  /** y += (re + j·im) x. */
  addScaled(y: Vector, re: number, im: number, x: Vector): void {
    this.kernels.addScaled(y.byteOffset, re, im, x.byteOffset, this.size);
  }

  /** out = factor·x. */
  scale(out: Vector, factor: number, x: Vector): void {
    this.kernels.scale(out.byteOffset, factor, x.byteOffset, this.size);
  }

  /** Faster than `set`, which treats the workspace's memory as shared between threads. */
  copy(out: Vector, x: Vector): void {
    this.scale(out, 1, x);
  }

  /** out_k = a_k b_k. */
  multiply(out: Vector, a: Vector, b: Vector): void {
    this.kernels.multiply(out.byteOffset, a.byteOffset, b.byteOffset, this.size);
  }
}
