import type { Address } from '../kernels/address.ts';
import type { Kernels } from '../kernels/signatures.ts';
import type { RandomStream } from '../numerics/random.ts';
import type { Vector } from '../numerics/vectors.ts';
import type { Channel } from './channel.ts';
import type { Paths } from './paths.ts';

/** How many symbols of grid each antenna keeps: the 2·span in use, and as many again and more to move into. */
export const gridSymbols = (span: number) => 4 * span + 8;

/**
 * Each antenna's waveform on the oversampled grid, and its matched filter (Tkacenko, Figs. 2–4).
 * Every step begins one more pulse, and completes the sample of the pulse begun span − 1 steps before.
 */
export class FrontEnds {
  private readonly kernels: Kernels;
  private readonly paths: Paths;
  private readonly noiseDeviation: number;
  private readonly grids: Vector;
  private readonly symbolBytes: number;
  /** The symbol of the grids at which the next sample's filter begins. */
  private position = 0;

  constructor({ vectors, noisePower }: Channel, paths: Paths) {
    this.kernels = vectors.kernels;
    this.paths = paths;
    // The filter has unit energy, so the samples' noise has the power of the grid's (Eq. 16).
    this.noiseDeviation = Math.sqrt(noisePower / 2);
    this.grids = vectors.workspace.complexes(vectors.size * gridSymbols(paths.span) * paths.oversampling);
    this.symbolBytes = 16 * paths.oversampling;
  }

  /** Falls silent. The first sample that holds all its pulses and noise is that of step 2·span. */
  start(): void {
    this.grids.fill(0);
    this.position = 0;
  }

  /** Begins a pulse of the given amplitude at each antenna, and writes each one's next sample. */
  step(samples: Vector, amplitudes: Vector, noise: RandomStream): void {
    const { kernels, symbolBytes } = this;
    const { span, oversampling, matchedFilter, antennas } = this.paths;
    if (this.position + 2 * span > gridSymbols(span)) this.rewind();
    for (let k = 0; k < antennas.length; k++) {
      const { pulse } = antennas[k];
      const filterStart = this.addressOf(k, this.position);
      const pulseStart = filterStart + (span - 1) * symbolBytes;
      noise.fillNormal(pulseStart + span * symbolBytes, 2 * oversampling, this.noiseDeviation);
      kernels.addScaled(
        pulseStart,
        amplitudes[2 * k],
        amplitudes[2 * k + 1],
        pulse.byteOffset,
        pulse.length / 2,
      );
      kernels.dot(samples.byteOffset + 16 * k, matchedFilter.byteOffset, filterStart, span * oversampling);
    }
    this.position++;
  }

  /** Moves what is still needed to the start of each grid. */
  private rewind(): void {
    const { span, oversampling, antennas } = this.paths;
    for (let k = 0; k < antennas.length; k++)
      this.kernels.scale(
        this.addressOf(k, 0),
        1,
        this.addressOf(k, this.position),
        (2 * span - 1) * oversampling,
      );
    this.position = 0;
  }

  private addressOf(antenna: number, symbol: number): Address {
    return this.grids.byteOffset + (antenna * gridSymbols(this.paths.span) + symbol) * this.symbolBytes;
  }
}
