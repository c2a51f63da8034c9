import type { AtmosphereModel, PhaseStream } from '../atmosphere/model.ts';
import type { Address } from '../kernels/address.ts';
import type { Vectors } from '../numerics/vectors.ts';

const BATCH = 64;

/** Hands out a realization's phases one time step at a time, drawing them in batches. */
export class PhaseRows {
  private readonly stream: PhaseStream;
  private readonly batch: Address;
  private readonly rowBytes: number;
  private readonly steps: number;
  private step = 0;

  /** `steps` is how many rows a realization has, `stride` samples apart. */
  constructor(atmosphere: AtmosphereModel, { workspace, size }: Vectors, stride: number, steps: number) {
    this.stream = atmosphere.createStream(workspace, stride);
    // One spare value lets a row of odd length be read in pairs.
    this.batch = workspace.reals(BATCH * size + 1).byteOffset;
    this.rowBytes = 8 * size;
    this.steps = steps;
  }

  start(realization: number): void {
    this.stream.start(realization);
    this.step = 0;
  }

  /** Where the next row lies, until the call after this one. */
  next(): Address {
    const row = this.step % BATCH;
    if (row === 0) this.stream.next(this.batch, Math.min(BATCH, this.steps - this.step));
    this.step++;
    return this.batch + row * this.rowBytes;
  }
}
