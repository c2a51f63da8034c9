import type { Vector, Vectors } from './vectors.ts';

const BATCH = 4;

/** Where the real part of element (i, j) lies. Its imaginary part is two places on. */
function indexOf(i: number, j: number): number {
  const panel = i >> 1;
  return 4 * (panel * (panel + 1) + j) + (i & 1);
}

/** A Hermitian matrix built from outer products. They are gathered, and added four at a time. */
export class HermitianMatrix {
  private readonly vectors: Vectors;
  /** The lower triangle in pairs of rows, as the kernels want it. */
  private readonly panels: Float64Array;
  private readonly gathered: Float64Array;
  private readonly weights: Float64Array;
  private readonly scratch: Float64Array;
  private count = 0;
  private extent = 0;

  constructor(vectors: Vectors) {
    const { workspace, size } = vectors;
    const rows = size + (size % 2);
    this.vectors = vectors;
    this.panels = workspace.reals(indexOf(rows, 0));
    this.scratch = workspace.reals(12 * rows);
    this.gathered = workspace.reals(4 * BATCH * rows);
    this.weights = workspace.reals(BATCH);
  }

  clear(): void {
    this.panels.fill(0);
    this.count = this.extent = 0;
  }

  scale(factor: number): void {
    const { byteOffset, length } = this.settled();
    this.vectors.kernels.scale(byteOffset, factor, byteOffset, length / 2);
  }

  /** A += weight·x x†, where only the first `extent` elements of x may be other than zero. */
  addOuter(weight: number, x: Vector, extent = this.vectors.size): void {
    this.vectors.kernels.gather(this.gathered.byteOffset, this.count, x.byteOffset, this.vectors.size);
    this.weights[this.count++] = weight;
    this.extent = Math.max(this.extent, extent);
    if (this.count === BATCH) this.addGathered();
  }

  /** Multiplies each element off the diagonal by factorOf(i, j < i), and adds `loading` to each on it. */
  taper(factorOf: (i: number, j: number) => number, loading: number): void {
    const panels = this.settled();
    const multiply = (at: number, factor: number) => {
      panels[at] *= factor;
      panels[at + 2] *= factor;
    };
    for (let i = 0; i < this.vectors.size; i++) {
      for (let j = 0; j < i; j++) multiply(indexOf(i, j), factorOf(i, j));
      if (i % 2) multiply(indexOf(i - 1, i), factorOf(i, i - 1));
      panels[indexOf(i, i)] += loading;
    }
  }

  /** With this matrix as P, one step of recursive least squares: see `leastSquaresStep` among the kernels. Gives γ. */
  leastSquaresStep(
    lastFactor: number,
    g: Vector,
    x: Vector,
    dRe: number,
    dIm: number,
    weight: number,
    w: Vector,
  ): number {
    const { kernels, size } = this.vectors;
    return kernels.leastSquaresStep(
      this.settled().byteOffset,
      lastFactor,
      g.byteOffset,
      x.byteOffset,
      dRe,
      dIm,
      weight,
      w.byteOffset,
      size,
      this.scratch.byteOffset,
    );
  }

  /** out = A x. Gives x† A x. */
  multiply(out: Vector, x: Vector): number {
    const { kernels, size } = this.vectors;
    return kernels.hermitianProduct(
      out.byteOffset,
      this.settled().byteOffset,
      x.byteOffset,
      size,
      this.scratch.byteOffset,
    );
  }

  /** Writes the lower triangle, row by row. */
  writeTriangle(out: Float64Array): void {
    this.vectors.kernels.unpackTriangle(out.byteOffset, this.settled().byteOffset, this.vectors.size);
  }

  private settled(): Float64Array {
    if (this.count > 0) this.addGathered();
    return this.panels;
  }

  private addGathered(): void {
    const { panels, weights, gathered } = this;
    for (let slot = this.count; slot < BATCH; slot++) weights[slot] = 0;
    this.vectors.kernels.addOuterProducts(
      panels.byteOffset,
      weights.byteOffset,
      gathered.byteOffset,
      this.extent,
    );
    this.count = this.extent = 0;
  }
}
