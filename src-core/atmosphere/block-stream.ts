import type { Address } from '../kernels/address.ts';
import type { Kernels } from '../kernels/signatures.ts';
import type { Workspace } from '../kernels/workspace.ts';

/** Time steps drawn at once. The kernels work on four rows at a time. */
export const BLOCK_ROWS = 16;

/** The kernels work on two antennas at a time, so their rows have an even width. */
export function paddedWidth(antennas: number): number {
  return antennas + (antennas % 2);
}

/** Hands out rows in any batches, from fixed blocks: so the values cannot depend on the batching. */
export abstract class BlockStream {
  protected readonly kernels: Kernels;
  protected readonly width: number;
  protected readonly block: Float64Array;
  private readonly antennas: number;
  private used = BLOCK_ROWS;

  constructor(workspace: Workspace, antennas: number) {
    this.kernels = workspace.kernels;
    this.antennas = antennas;
    this.width = paddedWidth(antennas);
    this.block = workspace.reals(BLOCK_ROWS * this.width);
  }

  next(out: Address, rows: number): void {
    while (rows > 0) {
      if (this.used === BLOCK_ROWS) {
        this.fillBlock();
        this.used = 0;
      }
      const taken = Math.min(rows, BLOCK_ROWS - this.used);
      const from = this.block.byteOffset + 8 * this.used * this.width;
      this.kernels.copyRows(out, from, taken, this.antennas, this.width);
      out += 8 * taken * this.antennas;
      rows -= taken;
      this.used += taken;
    }
  }

  protected discardBlock(): void {
    this.used = BLOCK_ROWS;
  }

  protected abstract fillBlock(): void;
}
