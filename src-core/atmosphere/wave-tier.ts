import { UPSAMPLING } from '../kernels/atmosphere-signatures.ts';
import type { Address } from '../kernels/address.ts';
import type { Workspace } from '../kernels/workspace.ts';
import { BLOCK_ROWS, BlockStream } from './block-stream.ts';

/** Rows of the slower tier that one block takes in, and that it keeps from the block before. */
const FRESH_ROWS = BLOCK_ROWS / UPSAMPLING.factor;
const KEPT_ROWS = UPSAMPLING.taps - 1;

/** Complex numbers for all the waves of a screen, sorted by tier. */
export interface WaveArrays {
  count: number;
  /** For each antenna, a row of exp(jκ·x). */
  spatial: Address;
  /** The conjugate of each wave's complex amplitude at its tier's next row. */
  present: Address;
  /** What one row of its tier multiplies that by. */
  rotation: Address;
  /** Room for a block of rows of `present`. */
  temporal: Address;
}

/** The sum of some waves on one grid of times, plus all slower waves, interpolated from a coarser grid. */
export class WaveTier extends BlockStream {
  private readonly waves: WaveArrays;
  private readonly slower: WaveTier | undefined;
  private readonly slowerRows: Address;
  private first = 0;
  private count = 0;

  constructor(workspace: Workspace, antennas: number, waves: WaveArrays, slower: WaveTier | undefined) {
    super(workspace, antennas);
    this.waves = waves;
    this.slower = slower;
    this.slowerRows = workspace.reals((KEPT_ROWS + FRESH_ROWS) * this.width).byteOffset;
  }

  /** Begins a realization with `count` waves from the `first`. The slower tier must have begun already. */
  begin(first: number, count: number): void {
    this.first = first;
    this.count = count;
    this.discardBlock();
    this.slower?.next(this.slowerRows + 8 * FRESH_ROWS * this.width, KEPT_ROWS);
  }

  protected fillBlock(): void {
    const { kernels, width, waves, slowerRows, count } = this;
    const block = this.block.byteOffset;
    if (this.slower) {
      kernels.copyRows(slowerRows, slowerRows + 8 * FRESH_ROWS * width, 1, KEPT_ROWS * width, 0);
      this.slower.next(slowerRows + 8 * KEPT_ROWS * width, FRESH_ROWS);
      kernels.upsampleRows(block, slowerRows, FRESH_ROWS, width);
    } else this.block.fill(0);
    if (count === 0) return;
    const skip = 16 * this.first;
    kernels.rotateWaves(waves.temporal, BLOCK_ROWS, waves.present + skip, waves.rotation + skip, count);
    kernels.addWaves(block, BLOCK_ROWS, width, waves.temporal, waves.spatial + skip, count, waves.count);
  }
}
