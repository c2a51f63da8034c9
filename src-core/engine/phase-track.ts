import type { AtmosphereModel } from '../atmosphere/model.ts';
import type { Address } from '../kernels/address.ts';
import type { Vectors } from '../numerics/vectors.ts';
import { PhaseRows } from './phase-rows.ts';

/** The phases at any time, interpolated between draws `stride` samples apart. It moves forward cell by cell. */
export class PhaseTrack {
  /** The sample at which the present cell ends. */
  cellEnd = 0;
  private readonly vectors: Vectors;
  private readonly rows: PhaseRows;
  private readonly stride: number;
  /** Phases are real, so the complex kernels take them two at a time. */
  private readonly pairs: number;
  private readonly between: Address;
  private earlier: Address;
  private later: Address;

  constructor(atmosphere: AtmosphereModel, vectors: Vectors, stride: number, samples: number) {
    this.vectors = vectors;
    this.rows = new PhaseRows(atmosphere, vectors, stride, Math.ceil(samples / stride) + 1);
    this.stride = stride;
    this.pairs = Math.ceil(vectors.size / 2);
    const allocate = () => vectors.workspace.complexes(this.pairs).byteOffset;
    [this.earlier, this.between, this.later] = [allocate(), allocate(), allocate()];
  }

  start(realization: number): void {
    this.rows.start(realization);
    this.cellEnd = -this.stride;
    this.nextCell();
    this.nextCell();
  }

  nextCell(): void {
    [this.earlier, this.later] = [this.later, this.earlier];
    this.vectors.kernels.scale(this.later, 1, this.rows.next(), this.pairs);
    this.cellEnd += this.stride;
  }

  /** The phases at a time within the present cell, in samples. */
  at(time: number): Address {
    const { kernels } = this.vectors;
    const ahead = (this.cellEnd - time) / this.stride;
    kernels.scale(this.between, ahead, this.earlier, this.pairs);
    kernels.addScaled(this.between, 1 - ahead, 0, this.later, this.pairs);
    return this.between;
  }
}
